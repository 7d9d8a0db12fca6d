"""The headings and cells of a list of positions."""

from dataclasses import replace
from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _

from bearings.calc.fields import FIELDS, unit_for
from checks.sheets.describe import active_language, exact

from ..changes.forms import FORMS
from ..columns import COLUMNS, descends
from ..listing import Filter
from ..models import Position

register = template.Library()


@register.inclusion_tag("projects/list/heading.html")
def heading(chosen: Filter | str, *names: str, css: str = "") -> dict[str, Any]:
    """Of one column, or of two that share a cell. Without a filter it sorts nothing."""
    links, sorted_as = [], ""
    for name in names:
        link: dict[str, Any] = {"label": COLUMNS[name].label}
        if isinstance(chosen, Filter):
            order = chosen.order or "number"
            link["query"] = replace(chosen, order=f"-{name}" if order == name else name).query
            if order.removeprefix("-") == name:
                link["sorted_as"] = sorted_as = "descending" if descends(order) else "ascending"
        links.append(link)
    return {"links": links, "sorted_as": sorted_as, "css": css}


@register.simple_tag(takes_context=True)
def change_button(context: template.Context, action: str, css: str = "") -> str:
    address = reverse("projects:change", args=[context["project"].pk, action])
    label = _("%(action)s…") % {"action": FORMS[action].title}
    return format_html('<button class="{}" formaction="{}">{}</button>', css, address, label)


@register.filter
def governing_check(position: Position) -> str:
    return str(position.governing_label.get(active_language()[:2], ""))


@register.filter
def governing_forces(position: Position) -> list[tuple[str, str]]:
    """Each symbol with its value. Of a row that holds both levels, the design values."""
    forces, shape = position.governing_forces or {}, position.revision.case.get("shape")
    names = [name for name in FIELDS if name in forces]
    design = [name for name in names if FIELDS[name].level == "design"]
    return [
        (
            FIELDS[name].symbol,
            f"{exact(round(forces[name], 1), active_language())}\u00a0"
            f"{unit_for(FIELDS[name].unit, shape)}",
        )
        for name in design or names
    ]
