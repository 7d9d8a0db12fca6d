"""A case's input as the sheet lists it: every given field, with all its digits."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from bearings.calc import Case, Edition
from bearings.calc.fields import ACTION_FIELDS, FIELDS, unit_for
from bearings.calc.joint.wall import Wall
from bearings.calc.parts import Part
from checks.kinds.values import YES_OR_NO

from .describe import NO_VALUE, exact
from .formulas import symbol_html

_NAMED_ELSEWHERE = ("kind", "product", "edition", "loads", "actions", "name")
DECLARED = FIELDS | ACTION_FIELDS
_FIRST_GROUPS = ("shape", "sizes", "thickness")


class Entry(NamedTuple):
    label: str
    symbol: SafeString
    value: str
    unit: str
    heading: str = ""  # Of a column that has no symbol.


def bearing_entries(case: Case, edition: Edition, language: str) -> list[Entry]:
    declared, given = case.fields(), dict(given_in(case))
    for field, info in declared.items():
        part = field.rpartition(".")[0]
        if info.same_as in given and not info.in_row and any(f.startswith(part) for f in given):
            given.setdefault(field, given[info.same_as])
    first = [f for group in _FIRST_GROUPS for f in given if declared[f].group == group]
    entries = []
    for field in dict.fromkeys([*sorted(first, key=lambda f: declared[f].order), *given]):
        entries.append(entry_of(field, given[field], None, language))
        if field == "t" and (elastomer := edition.thickness(case.t).elastomer):
            value = exact(elastomer, language)
            entries.append(Entry(_("Elastomer thickness"), SafeString("T"), value, "mm"))
    return entries


def wall_values(wall: Wall, language: str) -> SafeString:
    """With the defaults, which no step of the derivation shows."""
    entries = (entry_of(f"wall.{name}", wall.value(name), None, language) for name in wall.fields())
    return SafeString(" · ".join(f"{escape(e.label)} {equation_html(e)}".strip() for e in entries))


def given_in(part: Part, prefix: str = "") -> Iterator[tuple[str, object]]:
    for name, value in vars(part).items():
        if value is None or prefix + name in _NAMED_ELSEWHERE:
            continue
        if isinstance(value, Part):
            yield from given_in(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


@lru_cache(maxsize=512, typed=True)
def entry_of(field: str, value: object, shape: str | None, language: str) -> Entry:
    info = DECLARED[field]
    return Entry(
        info.label.in_language(language),
        SafeString(symbol_html(info.symbol)),
        field_text(field, value, language),
        unit_for(info.unit, shape),
        (info.heading or info.label).in_language(language),
    )


def field_text(field: str, value: object, language: str) -> str:
    label = DECLARED[field].choices.get(str(value))
    return label.in_language(language) if label else value_text(value, language)


def value_text(value: object, language: str) -> str:
    if isinstance(value, bool):
        return YES_OR_NO[value].in_language(language)
    if isinstance(value, int | float):
        return exact(value, language)
    if isinstance(value, str):
        return value
    return NO_VALUE


def equation_html(entry: Entry) -> str:
    times = "·\u00a0" if entry.unit[:1].isdigit() else ""  # A unit such as 10⁻⁶/K.
    if not entry.symbol:
        return escape(f"{entry.label}: {entry.value}")
    return f"{entry.symbol}\u00a0=\u00a0{escape(entry.value)}\u00a0{times}{entry.unit}"
