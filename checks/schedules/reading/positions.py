"""From rows to positions: the rows of one position are its load rows."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from bearings.calc import Text

from ..fields import BEARING_FIELDS, KINDS, LOAD_FIELDS, ROOM_FIELDS, SIZES
from .asides import (
    WHICH_TOTAL,
    Sums,
    caption,
    doubt_untitled_totals,
    has_force,
    is_sum_of,
    total_label,
)
from .cells import Row
from .columns import Column, by_field
from .entries import Entry, column_of, read_row
from .problems import Problem, excerpt
from .values import Value, ValueReader
from .vocabulary import DITTO

_NO_POSITION = Text("The position is missing.", "Die Position fehlt.", "De positie ontbreekt.")
_DISAGREES = Text(
    "This differs from row {row} of the same position. The rows of a position share one bearing; "
    "another bearing needs a position of its own.",
    "Das weicht von Zeile {row} derselben Position ab. Die Zeilen einer Position gelten für ein "
    "Lager; ein anderes Lager braucht eine eigene Position.",
    "Dit wijkt af van rij {row} van dezelfde positie. De rijen van een positie gelden voor één "
    "oplegging; een andere oplegging heeft een eigen positie nodig.",
)
_NOT_A_POSITION = Text(
    "“{text}” is a heading, a note or a total, and was left out.",
    "„{text}“ ist eine Überschrift, Anmerkung oder Summe und wurde ausgelassen.",
    "‘{text}’ is een kop, opmerking of totaal en is weggelaten.",
)
_SECOND_DESCRIPTION = Text(
    "The position has a description already, so “{text}” was left out.",
    "Die Position hat schon eine Bezeichnung; „{text}“ wurde ausgelassen.",
    "De positie heeft al een omschrijving; ‘{text}’ is weggelaten.",
)
_COMES_BACK = Text(
    "“{number}” stands in row {row} already. This is another load row of it, and its quantity is "
    "not added.",
    "„{number}“ steht schon in Zeile {row}. Dies ist ein weiterer Lastfall dazu; die Anzahl wird "
    "nicht addiert.",
    "‘{number}’ staat al in rij {row}. Dit is een extra belastinggeval ervan; het aantal wordt "
    "niet opgeteld.",
)
_SPELT_OTHERWISE = Text(
    "Is this the position “{number}”? Write it the same way, or give this one its own sizes.",
    "Ist das die Position „{number}“? Schreiben Sie sie gleich oder geben Sie dieser eigene Maße.",
    "Is dit de positie ‘{number}’? Schrijf haar hetzelfde of geef deze eigen maten.",
)
_LOOSE = re.compile(r"(?<=[^\W\d])[ ._-]+|\.$")  # What B-1, b 1 and B1. differ in.
_SIDES = frozenset(name for kind in KINDS.values() for name in kind.sides)
_OF_LOADS = frozenset(LOAD_FIELDS)
_OF_BEARING = frozenset({*BEARING_FIELDS, *ROOM_FIELDS, SIZES})


class _Line(NamedTuple):
    row: Row
    values: dict[str, Value]
    faults: dict[str, Text]


def gather(
    rows: Sequence[Row], mapping: Iterable[Column], reader: ValueReader
) -> tuple[list[Entry], list[Problem]]:
    """The positions, and a note on each row that is none."""
    columns = by_field(mapping)
    lines = [_Line(row, *read_row(row, columns, reader)) for row in rows]
    lines = [line for line in lines if line.values or line.faults]
    last_load = max((line.row.number for line in lines if has_force(line.values)), default=0)
    positions = _Positions(columns)
    for line, following in zip_longest(lines, lines[1:]):
        if line.values.get("position") in DITTO and _SIDES.isdisjoint(line.values):
            del line.values["position"]
        leads_rows = bool(following and positions.numbered and "position" not in following.values)
        aside = caption(*line, leads_rows=leads_rows)
        if aside := aside or positions.total(line, is_last=line.row.number >= last_load):
            positions.leave_out(line.row, aside)
        else:
            positions.add(line)
    entries = list(positions.entries.values())
    doubt_spellings(entries, {e.number for e in entries if not _SIDES.isdisjoint(e.values)})
    doubt_untitled_totals(entries, positions.unnumbered)
    return entries, positions.notes


class _Positions:
    def __init__(self, columns: Mapping[str, Column]) -> None:
        self.columns = columns
        self.numbered = "position" in columns and bool(columns["position"].samples)
        self.entries: dict[str | int, Entry] = {}
        self.notes: list[Problem] = []
        self.unnumbered: set[int] = set()
        self._has_bearings = any(columns[name].samples for name in _OF_BEARING & columns.keys())
        self._current: Entry | None = None
        self._sums = Sums()

    def total(self, line: _Line, *, is_last: bool) -> str | None:
        """The label of a total that is surely no load. One that may be gets a fault."""
        row, values, faults = line
        if not (label := total_label(row, values, self.columns)):
            is_bare = is_last and values.keys().isdisjoint(("position", "load", "product"))
            if is_bare and len(self.entries) > 1 and self._sums.give(values):
                faults["position"] = WHICH_TOTAL
            return None
        loads = self._current.loads if self._current else []
        ends_table = is_last and "position" in values and len(self.entries) > 1
        if not is_sum_of(loads, values) and (
            ends_table or not has_force(values) or self._sums.give(values)
        ):
            self._sums.end_section()
            return label
        faults["position"] = WHICH_TOTAL
        return None

    def leave_out(self, row: Row, words: str) -> None:
        self.notes.append(Problem(_NOT_A_POSITION.format(text=excerpt(words)), row.number))
        self._current = None

    def add(self, line: _Line) -> None:
        row, values, faults = line.row.number, line.values, line.faults
        number = str(values.pop("position", ""))
        only_loads = self._has_bearings and _OF_LOADS.issuperset([*values, *faults])
        if not self.numbered and not only_loads:
            number = str(len(self.entries) + 1)
        if not number:
            self.unnumbered.add(row)
        entry = self._current
        if number in self.entries:
            entry = self.entries[number]
            if entry is not self._current and "quantity" in values:
                text = _COMES_BACK.format(number=excerpt(number), row=str(entry.row))
                self.notes.append(Problem(text, row))
        elif number:
            entry = self.entries[number] = Entry(number, row, self.columns)
        elif entry is None or "position" in faults:
            entry = self.entries[row] = Entry("", row, self.columns)
            faults.setdefault("position", _NO_POSITION)
        # Another description changes no result, so it need not hold up the import.
        if "description" in entry.values and "description" in values:
            other = str(values.pop("description"))
            if other != entry.values["description"]:
                self.notes.append(Problem(_SECOND_DESCRIPTION.format(text=excerpt(other)), row))
        _add(entry, row, values, faults, may_extend=bool(number) or not entry.loads)
        self._sums.add(values)
        self._current = entry


def doubt_spellings(entries: Iterable[Entry], sized: Collection[str]) -> None:
    """A load of B1 under “b 1” would get a bearing of its own, and B1 would pass without it."""
    unsized = [entry for entry in entries if entry.number not in sized and _is_unsized(entry)]
    alike = {_loosely(number): number for number in sized} if unsized else {}
    for entry in unsized:
        if number := alike.get(_loosely(entry.number)):
            text = _SPELT_OTHERWISE.format(number=excerpt(number))
            entry.problems.append(entry.problem("position", text))


def _is_unsized(entry: Entry) -> bool:
    return entry.needs_sizing or _SIDES.isdisjoint(entry.values)


def _loosely(number: str) -> str:
    return _LOOSE.sub("", number.casefold())


def _add(
    entry: Entry, row: int, values: dict[str, Value], faults: dict[str, Text], *, may_extend: bool
) -> None:
    load = {name: value for name, value in values.items() if name in _OF_LOADS}
    if load or not _OF_LOADS.isdisjoint(faults):
        entry.loads.append(load)
        entry.load_rows.append(row)
    for name, value in values.items():
        if name in _OF_LOADS:
            continue
        if may_extend and name not in entry.values:
            entry.values[name], entry.value_rows[name] = value, row
        elif entry.values.get(name) != value:
            faults[name] = _DISAGREES.format(row=str(entry.value_rows.get(name, entry.row)))
    for name, text in faults.items():
        column = column_of(name, entry.columns)
        path = f"loads.{len(entry.loads) - 1}.{name}" if name in _OF_LOADS else name
        index, heading = (column.index, column.heading) if column else (None, "")
        entry.problems.append(Problem(text, row, index, heading, path))
