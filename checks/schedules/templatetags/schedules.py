from django import template
from django.utils.translation import gettext as _

from bearings.calc import Catalog
from checks.kinds.values import stated
from checks.sheets.describe import active_language

from ..fields import COLUMNS, flat_rows
from ..importing.differences import shown
from ..importing.questions import KEEP, Question, Topic
from ..models import Preview, PreviewRow

register = template.Library()
_MOST_LOADS = 20


@register.filter
def answer_in(question: Question, preview: Preview) -> str:
    answer = preview.decisions[question.key]
    if question.reading:
        value = stated(question.reading, answer).in_language(active_language())
        return _("Read again: %(value)s.") % {"value": value}
    if answer == KEEP:
        return _("Kept.")
    if question.key == Topic.REPLACED:
        return ""
    return _("Sized anew.") if question.key == Topic.SIZES else _("Left out.")


@register.filter
def loads_as_read(row: PreviewRow) -> list[list[tuple[str, str]]]:
    """Each load row's symbols and values, in the units that the calculation uses."""
    language, case = active_language(), row.case or {}
    return [
        [
            (
                COLUMNS[name].label.in_language(language)
                if name != "load" and not COLUMNS[name].symbol
                else COLUMNS[name].symbol,
                shown(name, values[name], case, Catalog(()), language),
            )
            for name in COLUMNS
            if name in values
        ]
        for values in flat_rows(case)[:_MOST_LOADS]
    ]


@register.filter
def loads_not_shown(row: PreviewRow) -> int:
    case = row.case or {}
    return max(len(case.get("loads") or case.get("actions", ())) - _MOST_LOADS, 0)
