from typing import Any

from django import template

from bearings.calc import EndPlateCase
from bearings.heat.figures import Figures, format_factor
from bearings.heat.report import report

from ..describe import active_language
from ..inputs import wall_values
from ..temperature_field import picture

register = template.Library()


@register.inclusion_tag("sheets/heat.html")
def thermal_bridge(case: EndPlateCase, figures: Figures) -> dict[str, Any]:
    assert case.wall
    language = active_language()
    return {
        "report": report(figures, case.wall, language),
        "wall": wall_values(case.wall, language),
        "picture": picture(case, figures.joint, language),
    }


@register.filter
def factor(f_rsi: float) -> str:
    return format_factor(f_rsi, active_language())
