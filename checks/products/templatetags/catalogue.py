import json
from typing import Any
from urllib.parse import quote

from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from bearings.calc import format_number
from bearings.calc.formulas.typeset import Box, as_text
from bearings.calc.result import Check
from checks.sheets.describe import active_language, check_sides
from checks.sheets.formulas import box_html

from ..tables import Cell

register = template.Library()

# Browsers and servers refuse longer addresses.
_LONGEST_ADDRESS = 8000


def _in_calculator(case: dict[str, Any]) -> str:
    """The address of the case's form."""
    text = json.dumps(case, separators=(",", ":"), ensure_ascii=False)
    return f"{reverse('calculator:' + case['kind'])}?case={quote(text, safe=':,')}"


@register.filter
def typeset(box: Box) -> SafeString:
    """As a sheet prints it, and on one line for screen readers."""
    return format_html(
        '<span aria-hidden="true">{}</span><span class="visually-hidden">{}</span>',
        SafeString(box_html(box, active_language())),
        as_text(box, active_language()),
    )


@register.filter
def sides(check: Check) -> str:
    return " ".join(check_sides(check, active_language()))


@register.inclusion_tag("products/open_case.html")
def open_case(case: dict[str, Any], label: str, small: bool = False) -> dict[str, Any]:
    address = _in_calculator(case)
    return {"address": address * (len(address) <= _LONGEST_ADDRESS), "label": label, "small": small}


@register.simple_tag
def table_cell(cell: Cell, as_force: bool, unlinked: bool) -> SafeString:
    """A table has hundreds, which is too many for an included template."""
    value = cell.f_r if as_force else cell.sigma_r
    if value is None or not cell.has_values:
        return SafeString('<td class="cell-outside">–</td>')
    decimals = 0 if as_force and value >= 100 else 1
    text = format_number(value, active_language(), decimals)
    if cell.state == "beyond_tables":
        text += "*"
    elif cell.state == "tilts":
        text = format_html('<s>{}</s><span class="visually-hidden"> ✗</span>', text)
    if not unlinked:
        text = format_html('<a href="{}">{}</a>', _in_calculator(cell.case), text)
    return format_html('<td class="cell-{}">{}</td>', cell.state, text)
