"""Columns whose heading is clear, but whose cells or surroundings tell another story."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from bearings.calc import Text
from bearings.calc.numbers import NumberError, read_cell

from ..fields import COLUMNS, FORCES, IGNORE, KINDS, applies
from .cells import Cell, Figure
from .columns import WHICH_UNIT, Column, by_field
from .headings import as_unit, fits, is_same_unit, recognise
from .layout import Layout, is_number
from .problems import Problem, excerpt
from .units import WEIGHTS, in_own_units, spelt_out
from .values import NOISE

_FILE_SAYS = Text(
    "The file says “{words}”. {question}",
    "In der Datei steht „{words}“. {question}",
    "In het bestand staat ‘{words}’. {question}",
)

_OVERRULED = Text(
    "By your answer, this column is read in {unit} and not in {other}.",
    "Nach Ihrer Antwort wird diese Spalte in {unit} gelesen und nicht in {other}.",
    "Volgens uw antwoord wordt deze kolom in {unit} gelezen en niet in {other}.",
)
# Bare numbers that all stay below the limit are likelier in this unit, and would pass without it.
_LARGER_UNITS = {
    **dict.fromkeys(("alpha_a", "alpha_b"), ("rad", 0.1)),
    **dict.fromkeys(("f_d", "f_k", "g_k"), ("MN", 5.0)),
    "u": ("m", 0.1),
}
_STATED_UNIT = re.compile(
    r"(?:\b(?i:in)\s+|[\[(])([^\s\[\](),;.]+)|(?<![\d\s])\s*\b(MNm?|kNcm|cm|rad)\b(?!/)"
)
# A unit is named so. Elsewhere “kip”, “to” and “t” are words, and the t of “10 t” is its number's.
_BEFORE_UNITS = re.compile(
    r"(?:\bin\s+|[\[(]\s*)(?:(?:metric|short|long|us) )?([^\W\d]+)\b(?!/[cm]?m[²2])"
    r"|\b(?:units?|einheit(?:en)?|eenhe(?:id|den)|forces?|kräfte|krachten)\b ?[:=]?"
    r"((?:[ ,;/-]+[^\W\d]+){1,3})",
    re.IGNORECASE,
)
_ALWAYS_A_UNIT = re.compile(
    r"(?<![\d\s])\s*(?<![^\W_])((?i:tonf|kgf|lbf|kips|tonnes|kip(?=-))|daN|KIP)(?![^\W_])"
)
_INCHES = re.compile(r"(?:\bin\s+|[\[(])(inch(?:es)?|zoll|in(?=[\])]))", re.IGNORECASE)
_DEGREES = re.compile(r"(?:\bin\s+|[\[(])(°(?!C)|deg(?:rees)?\b|grad(?:en)?\b)", re.IGNORECASE)
_UNCONVERTED = {"u": _INCHES, "alpha_a": _DEGREES, "alpha_b": _DEGREES}


def doubt_units(columns: list[Column], layout: Layout, worksheet: str = "") -> list[Column]:
    """Asks where a column names no unit, and a note or the size of its numbers suggests one."""
    hints = _Hints(columns, layout, worksheet)

    def doubted(column: Column) -> Column:
        base = _base(column)
        if not base or column.unit:
            return column
        if others := [hint for hint in hints.about(column) if not is_same_unit(hint[0], base)]:
            question = WHICH_UNIT.format(unit=base, other=others[0][0])
            words = excerpt(others[0][1])
            return replace(column, question=_FILE_SAYS.format(words=words, question=question))
        if suggested := _suggested_unit(column, layout):
            return replace(column, question=WHICH_UNIT.format(unit=base, other=suggested))
        return column

    return list(map(doubted, columns))


def overruled_units(columns: list[Column], layout: Layout, worksheet: str) -> Iterator[Problem]:
    """Where an answer reads a column in a unit, and the file's words name only others."""
    told = [c for c in columns if _base(c) and c.unit and not recognise(c.heading).units]
    if not told:
        return
    hints = _Hints(columns, layout, worksheet)
    for column in told:
        others = hints.about(column)
        if others and not any(is_same_unit(unit, column.unit) for unit, _ in others):
            answer = _OVERRULED.format(unit=column.unit, other=others[0][0])
            text = _FILE_SAYS.format(words=excerpt(others[0][1]), question=answer)
            yield Problem(text, None, column.index, column.heading, answer="columns")


def _base(column: Column) -> str:
    """The case format's unit of a column that is read."""
    is_read = column.field in COLUMNS and column.samples and not column.question
    return COLUMNS[column.field or ""].unit if is_read else ""


class _Hints:
    """The units that titles and notes name, each with its words."""

    def __init__(self, columns: list[Column], layout: Layout, worksheet: str) -> None:
        self.notes = list(dict.fromkeys([*_notes(columns, layout), worksheet]))
        self.stated = [(unit, text) for text in self.notes for unit in _stated_units(text)]
        self.weights = [(unit, text) for text in self.notes for unit in _other_forces(text)]

    def about(self, column: Column) -> list[tuple[str, str]]:
        base = _base(column)
        found = [(unit, text) for unit, text in self.stated if fits(unit, base)]
        if base in ("kN", "kNm"):
            last_word = re.split(r"[\s_/,]", column.heading)[-1]
            own = [(unit, column.heading) for unit in _other_forces(last_word)]
            found += [(u if base == "kN" else f"{u}·m", text) for u, text in (*own, *self.weights)]
        if pattern := _UNCONVERTED.get(column.field or ""):
            found += [(unit[1], text) for text in self.notes if (unit := pattern.search(text))]
        return found


def doubt_kind(columns: list[Column], answered: Collection[str]) -> list[Column]:
    """Asks where all the forces are of one kind, and nothing else in the file is."""
    filled = by_field(column for column in columns if column.samples)
    forces = filled.keys() & FORCES
    kinds = (kind for name, kind in KINDS.items() if all(applies(f, name) for f in forces))
    if not (kind := next(kinds, None)) or not (question := kind.doubts_forces(filled)):
        return columns
    return [
        replace(column, field=None, question=question)
        if column.field in FORCES and column.samples and column.letter not in answered
        else column
        for column in columns
    ]


def units_named(texts: Iterable[str], base: str) -> list[str]:
    """The units of that quantity which these titles name."""
    named = (
        u for text in texts for u in (*_stated_units(text), *_ALWAYS_A_UNIT.findall(f".{text}"))
    )
    found: list[str] = []
    for unit in named:
        if fits(unit, base) and not any(is_same_unit(unit, other) for other in found):
            found.append(unit)
    return found


def _notes(columns: list[Column], layout: Layout) -> Iterator[str]:
    """The words above, between, below and beside the positions."""
    for row in layout.titles:
        yield from map(str, row.cells)
    for row in layout.body:
        if sum(map(is_number, row.cells)) < 2:
            yield from map(str, row.cells)
    for column in columns:
        if column.field == IGNORE:
            yield from (cell for cell in layout.cells(column.index) if isinstance(cell, str))


def _stated_units(text: str) -> Iterator[str]:
    """Such as the MN of “All forces in MN”. The cm of “20 cm” belongs to its number."""
    candidates = ["".join(groups) for groups in _STATED_UNIT.findall(text)]
    return filter(None, map(as_unit, (text, *candidates) if len(text) > 1 else ()))


def _other_forces(text: str) -> Iterator[str]:
    """Such as the tonf of “Reactions in tonf” and of “Lasten [t]”."""
    words = [text] if text.islower() or len(text) > 2 else []  # A lone T is a grid line.
    words += _ALWAYS_A_UNIT.findall(f".{text}")
    for single, several in _BEFORE_UNITS.findall(text):
        words += [single, *(word for word in re.findall(r"\w+", several) if word != "to")]
    for word in words:
        if word.lower() in WEIGHTS:
            yield spelt_out(word)
        elif word == "MN" or (as_unit(word) and in_own_units(word)[0] != 1 and fits(word, "kN")):
            yield word


def _suggested_unit(column: Column, layout: Layout) -> str | None:
    if column.field not in _LARGER_UNITS:
        return None
    unit, limit = _LARGER_UNITS[column.field]
    cells, largest = layout.cells(column.index), 0.0
    # The case format's own name of a force says kN, unless cells beside the bare ones say MN.
    if unit == "MN" and column.heading == column.field and not any(unit in str(c) for c in cells):
        return None
    for cell in cells:
        if (largest := max(largest, _bare_size(cell))) >= limit:
            return None
    return unit if largest >= NOISE else None


def _bare_size(cell: Cell) -> float:
    """Zero for a number with a unit of its own, and for what is no number."""
    if isinstance(cell, Figure):
        return 0 if re.search(r'[%‰"\\]', cell.number_format) else abs(cell.value)
    try:
        return max(abs(read_cell(str(cell), mark).value) for mark in ",.")
    except NumberError:
        return 0
