from django import template

from bearings.calc import Catalog
from checks.sheets.describe import active_language

from ..fields import COLUMNS, flat
from ..importing.differences import shown
from ..models import PreviewRow

register = template.Library()


@register.filter
def loads_as_read(row: PreviewRow) -> list[list[tuple[str, str]]]:
    """Each load row's symbols and values, in the units that the calculation uses."""
    language, case = active_language(), row.case or {}
    return [
        [
            (
                COLUMNS[name].label.in_language(language)
                if name == "once"
                else COLUMNS[name].symbol,
                shown(name, values[name], case, Catalog(()), language),
            )
            for name in COLUMNS
            if name in values
        ]
        for values in map(flat, case["loads"])
    ]
