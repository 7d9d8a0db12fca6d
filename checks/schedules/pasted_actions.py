"""Cells that are pasted into a form's actions, with or without a header.

They go into the form as texts, a heading's unit beside each figure. The form reads them as if
typed, and marks at its cell whatever it cannot read.
"""

import re
from collections.abc import Sequence
from functools import cache

from bearings.calc import Text
from bearings.calc.actions.factors import type_named
from bearings.calc.case import KINDS
from bearings.calc.fields import ACTION_FIELDS, unit_for
from bearings.calc.parts import MAX_ACTIONS
from bearings.calc.text import LANGUAGES

from .pasting import pasted_table, with_gaps
from .reading.problems import Problem, UnreadableFile

_HEADING = re.compile(r"(?P<name>.*?)\s*(?:[\[(](?P<unit>[^\[(]*)[\])])?", re.DOTALL)
_OTHER_HEADINGS = {
    "actions.name": ("Load case", "Lastfall", "Belastinggeval", "Naam", "Bezeichnung"),
    "actions.type": ("Category", "Typ", "Kategorie", "Categorie"),
}
_TOO_MANY = Text(
    "Paste at most {most} actions.",
    "Fügen Sie höchstens {most} Einwirkungen ein.",
    "Plak ten hoogste {most} belastingen.",
).format(most=MAX_ACTIONS)
_NO_FIELD = Text(
    "An action has no such column. It has these, as characteristic values: {columns}.",
    "Eine Einwirkung hat keine solche Spalte. Sie hat diese, als charakteristische Werte: "
    "{columns}.",
    "Een belasting heeft zo’n kolom niet. Ze heeft deze, als karakteristieke waarden: {columns}.",
)
_TWICE = Text(
    "This column is there twice.", "Diese Spalte ist doppelt.", "Deze kolom staat er twee keer."
)


def read_pasted_actions(
    text: str, kind: str, shape: str, fields: Sequence[str]
) -> tuple[list[dict[str, str]], list[Problem]]:
    """All the rows or the problems. `fields` are the form's columns, for cells without a header."""
    try:
        pasted = with_gaps(pasted_table(text, _TOO_MANY), 1)
    except UnreadableFile as error:
        return [], [error.problem]
    lines = [[str(cell) for cell in row.cells] for row in pasted]
    headings = lines.pop(0) if len(lines) > 1 and _is_header(lines[0], kind) else []
    if len(lines) > MAX_ACTIONS:
        return [], [Problem(_TOO_MANY)]
    known = _fields(kind)
    meanings = [_meaning(h, kind) for h in headings] or [(field, "") for field in fields]
    rows: list[dict[str, str]] = [{} for _line in lines]
    problems = []
    for index in range(max(map(len, lines), default=0)):
        field, unit = meanings[index] if index < len(meanings) else ("", "")
        cells = ["".join(line[index : index + 1]) for line in lines]
        if field in known and field not in rows[0]:
            for row, cell in zip(rows, cells, strict=True):
                row[field] = _typed(cell, field, unit, shape)
        elif any(cells):
            columns = ", ".join(name.removeprefix("actions.") for name in known)
            objection = _TWICE if field in known else _NO_FIELD.format(columns=columns)
            problems.append(Problem(objection, None, index, "".join(headings[index : index + 1])))
    return ([], problems) if problems else (rows, [])


def _fields(kind: str) -> list[str]:
    return [name for name in KINDS[kind].case.fields() if name.startswith("actions.")]


def _plain(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


@cache
def _by_heading(kind: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for field in _fields(kind):
        info = ACTION_FIELDS[field]
        labels = [info.label.in_language(language) for language in LANGUAGES]
        spellings = [
            field,
            field.removeprefix("actions."),
            *_OTHER_HEADINGS.get(field, ()),
            *labels,
        ]
        if info.symbol:
            spellings += info.symbol, f"{info.symbol}_k", *(f"{w} {info.symbol}" for w in labels)
        found |= dict.fromkeys(map(_plain, spellings), field)
    return found


def _meaning(heading: str, kind: str) -> tuple[str, str]:
    """Its field, if it has one, and its unit."""
    parts = _HEADING.fullmatch(heading[:200])
    assert parts
    return _by_heading(kind).get(_plain(parts["name"]), ""), (parts["unit"] or "").strip()


def _is_header(cells: list[str], kind: str) -> bool:
    """An action may be called “F” or “Moment”, but then it has a type or a figure."""
    if any(type_named(cell) or cell.lstrip("+-−")[:1].isdigit() for cell in cells):
        return False
    return any(_meaning(cell, kind)[0] for cell in cells)


def _typed(cell: str, field: str, unit: str, shape: str) -> str:
    if field == "actions.type":
        return type_named(cell) or cell
    info = ACTION_FIELDS[field]
    is_bare = info.holds == "number" and cell[-1:].isdigit()
    return f"{cell} {unit}" if is_bare and unit not in ("", unit_for(info.unit, shape)) else cell
