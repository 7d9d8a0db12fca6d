"""A result in templates. Numbers and texts follow the active language."""

import datetime
from collections.abc import Hashable
from functools import lru_cache
from typing import Any

from django import template
from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString

from bearings.calc import Case, Edition, Result, Text, format_number, format_utilisation
from bearings.calc.result import VERDICT_LABELS
from bearings.calc.scope import provisions_of, scope_of
from bearings.calc.scope.words import TO_PROVIDE

from .. import derivation, describe, inputs, load_tables
from ..combinations import combination_name
from ..describe import NO_VALUE, VERDICT_SIGNS, active_language
from ..drawing import cutting_figure, figure
from ..formulas import prose_html, symbol_html
from ..summary import printed_notice, summarise

register = template.Library()


@register.simple_tag
def kept(name: str, **context: Hashable) -> SafeString:
    """As `include ... only`, for a part that most keystrokes leave as it was.

    It is kept under all that the template can see, so it is never stale.
    """
    return _rendered(name, active_language(), tuple(context.items()))


@lru_cache(maxsize=256)
def _rendered(name: str, _language: str, context: tuple[tuple[str, Hashable], ...]) -> SafeString:
    return render_to_string(name, dict(context))


@register.filter
def say(text: Text | str | None) -> str:
    return text.in_language(active_language()) if isinstance(text, Text) else text or ""


@register.filter
def prose(text: Text | str | None) -> SafeString:
    """As `say`, for a sentence that may name a symbol. Not for an attribute."""
    return SafeString(prose_html(str(say(text))))


@register.filter
def number(value: float | str | None, decimals: int | None = None) -> str:
    if value is None or isinstance(value, str):
        return value or NO_VALUE
    return format_number(value, active_language(), None if decimals is None else int(decimals))


@register.filter
def utilisation(value: float | str | None) -> str:
    return format_utilisation(None if isinstance(value, str) else value, active_language())


@register.filter
def symbol(name: str) -> SafeString:
    return SafeString(symbol_html(name))


@register.filter
def bearing_size(case: Case) -> str:
    return describe.bearing_size(case, active_language())


@register.filter
def load_name(name: str) -> str:
    return combination_name(name, active_language())


@register.filter
def day(date: datetime.date | None) -> str:
    return describe.format_date(date, active_language()) if date else ""


@register.inclusion_tag("sheets/verdict_badge.html")
def verdict_badge(verdict: str) -> dict[str, Any]:
    return {"verdict": verdict, "sign": VERDICT_SIGNS[verdict], "words": VERDICT_LABELS[verdict]}


@register.inclusion_tag("sheets/result_panel.html")
def result_panel(case: Case, edition: Edition, result: Result) -> dict[str, Any]:
    summary = summarise(case, result, active_language())
    return {"case": case, "edition": edition, "summary": summary}


@register.simple_tag
def covers(case: Case) -> SafeString:
    """What a pass covers, in a few words."""
    return format_html('<span class="covers">{}</span>', say(scope_of(case).brief))


@register.inclusion_tag("sheets/provisions.html")
def provisions(case: Case, result: Result) -> dict[str, Any]:
    return {"title": TO_PROVIDE, "provisions": provisions_of(case, result)}


@register.inclusion_tag("sheets/drawing.html")
def drawing(case: Case, result: Result, edition: Edition | None = None) -> dict[str, Any]:
    """With the edition, a reinforced bearing is drawn as such."""
    return {"figure": figure(case, result, edition, active_language())}


@register.inclusion_tag("sheets/drawing.html")
def cutting_drawing(case: Case) -> dict[str, Any]:
    return {"figure": cutting_figure(case, active_language())}


@register.inclusion_tag("sheets/long_table.html")
def long_table(case: Case, result: Result) -> dict[str, Any]:
    language = active_language()
    return {
        "case": case,
        "loads": load_tables.load_table(case, result, language),
        "excerpt": load_tables.load_excerpt(case, result, language),
        "load_legend": load_tables.load_legend(case, language),
    }


@register.inclusion_tag("sheets/calculation.html")
def calculation(
    case: Case,
    edition: Edition,
    result: Result,
    with_drawing: bool = False,
    with_long_table: bool = True,
) -> dict[str, Any]:
    """A long load table comes last. Who prints more behind it leaves it to `long_table`."""
    language = active_language()
    return {
        "case": case,
        "edition": edition,
        "result": result,
        "with_drawing": with_drawing,
        "entries": tuple(inputs.bearing_entries(case, edition, language)),
        "with_long_table": with_long_table,
        **long_table(case, result),
        "chapters": derivation.chapters(result, language),
        "spacing": derivation.spacing_classes(result),
        "own_rule_mark": derivation.OWN_RULE_MARK if derivation.has_own_rules(result) else "",
        "notices": tuple(printed_notice(result, notice, language) for notice in result.notices),
    }
