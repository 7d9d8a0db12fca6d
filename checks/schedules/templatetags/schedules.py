from typing import Any

from django import template
from django.utils.translation import gettext as _

from bearings.calc import Catalog
from bearings.calc.fields import unit_for
from checks.kinds.values import stated
from checks.sheets.describe import active_language, exact

from ..fields import COLUMNS, flat_rows
from ..importing.questions import KEEP, Question, Topic
from ..models import Preview, PreviewRow
from ..writing.schedule import worded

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

    def shown(name: str, value: Any) -> tuple[str, str]:
        info, words = COLUMNS[name], worded(name, value, Catalog(()), language)
        if not isinstance(words, str):
            words = f"{exact(words, language)} {unit_for(info.unit, case.get('shape'))}".strip()
        return "" if name == "load" else info.symbol or info.label.in_language(language), words

    rows = flat_rows(case)[:_MOST_LOADS]
    return [[shown(name, values[name]) for name in COLUMNS if name in values] for values in rows]


@register.filter
def loads_not_shown(row: PreviewRow) -> int:
    case = row.case or {}
    return max(len(case.get("loads") or case.get("actions", ())) - _MOST_LOADS, 0)
