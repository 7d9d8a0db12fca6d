"""From rows to positions: the rows of one position are its load rows."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bearings.calc import Text

from ..fields import BEARING_FIELDS, COLUMNS, IGNORE, LOAD_FIELDS, ROOM_FIELDS, SIZES
from .cells import Row
from .columns import Column
from .headings import key
from .problems import Problem, excerpt
from .sizes import read_sizes
from .values import Value, ValueReader
from .vocabulary import TOTALS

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
    "“{text}” is a heading or a total, and was left out.",
    "„{text}“ ist eine Überschrift oder Summe und wurde ausgelassen.",
    "‘{text}’ is een kop of totaal en is weggelaten.",
)
_SECOND_DESCRIPTION = Text(
    "The position has a description already, so “{text}” was left out.",
    "Die Position hat schon eine Bezeichnung; „{text}“ wurde ausgelassen.",
    "De positie heeft al een omschrijving; ‘{text}’ is weggelaten.",
)
_TOTAL_BETWEEN = Text(
    "Is this total a load on the position above? Give it that position, or delete the row.",
    "Ist diese Summe eine Last der Position darüber? Geben Sie ihr diese Position oder löschen Sie "
    "die Zeile.",
    "Is dit totaal een belasting van de positie erboven? Geef het die positie of verwijder de rij.",
)
_OTHER_SIZE = Text(
    "Another column gives another size.",
    "Eine andere Spalte nennt ein anderes Maß.",
    "Een andere kolom geeft een andere maat.",
)
_WORD = re.compile(r"[^\W\d]{4}|^#")
_OF_LOADS = frozenset(LOAD_FIELDS)
_OF_BEARING = frozenset({*BEARING_FIELDS, *ROOM_FIELDS, SIZES})


@dataclass(slots=True)
class Entry:
    """A position as the file gives it."""

    number: str
    row: int
    columns: Mapping[str, Column]
    values: dict[str, Value] = field(default_factory=dict)  # All but the loads.
    value_rows: dict[str, int] = field(default_factory=dict)
    loads: list[dict[str, Value]] = field(default_factory=list)
    load_rows: list[int] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def problem(self, path: str, text: Text) -> Problem:
        """Places what is said about a field of the case, such as `loads.1.f_d`, in the file."""
        name, row = path, self.value_rows.get(path, self.row)
        if path.startswith("loads."):
            _, index, name = (path + ".").split(".", 2)
            name = "load" if name == "name." else name.rstrip(".")
            row = self.load_rows[int(index)] if self.load_rows else self.row
        if column := _column_of(name, self.columns):
            return Problem(text, row, column.index, column.heading, path)
        return Problem(text, row, heading=name if name in COLUMNS else "", field=path)


def _column_of(name: str, columns: Mapping[str, Column]) -> Column | None:
    return columns.get(name) or (
        columns.get(SIZES) if name in ("a", "b", "diameter", "t") else None
    )


def nested(values: Mapping[str, Value]) -> dict[str, Any]:
    """`seat.a` as the case format has it."""
    data: dict[str, Any] = {}
    for name, value in values.items():
        part, _, inner = name.partition(".")
        if inner:
            data.setdefault(part, {})[inner] = value
        else:
            data["name" if name == "load" else name] = value
    return data


def read_row(
    row: Row, columns: Mapping[str, Column], reader: ValueReader
) -> tuple[dict[str, Value], dict[str, Text]]:
    """The row's values, and what is wrong with its other cells."""
    values, faults = {}, {}
    for name, column in columns.items():
        if name != SIZES and (cell := row.cell(column.index)):
            value = reader.value(cell, name, column.unit)
            if isinstance(value, Text):
                faults[name] = value
            elif value is not None:
                values[name] = value
    if SIZES in columns:
        sizes = read_sizes(row.cell(columns[SIZES].index), columns[SIZES].unit, reader)
        if isinstance(sizes, Text):
            faults[SIZES] = sizes
        elif any(values.setdefault(name, size) != size for name, size in sizes.items()):
            faults[SIZES] = _OTHER_SIZE
    return values, faults


def by_field(columns: Iterable[Column]) -> dict[str, Column]:
    return {column.field: column for column in columns if column.field and column.field != IGNORE}


def gather(
    rows: Sequence[Row], mapping: Iterable[Column], reader: ValueReader
) -> tuple[list[Entry], list[Problem]]:
    """The positions, and a note on each row that is none."""
    columns = by_field(mapping)
    numbered = "position" in columns and bool(columns["position"].samples)
    has_bearings = any(columns[name].samples for name in _OF_BEARING & columns.keys())
    entries: dict[str | int, Entry] = {}
    notes = []
    entry = None
    for index, row in enumerate(rows):
        values, faults = read_row(row, columns, reader)
        if not values and not faults:
            continue
        following = rows[index + 1] if index + 1 < len(rows) else None
        if caption := _caption(row, values, faults, following, columns):
            notes.append(Problem(_NOT_A_POSITION.format(text=excerpt(caption)), row.number))
            entry = None
            continue
        if _is_total(values):
            faults["position"] = _TOTAL_BETWEEN
        number = str(values.pop("position", ""))
        if not numbered and not (has_bearings and _OF_LOADS.issuperset([*values, *faults])):
            number = str(len(entries) + 1)
        if number:
            entry = entries.setdefault(number, Entry(number, row.number, columns))
        elif entry is None or "position" in faults:
            entry = entries[row.number] = Entry("", row.number, columns)
            faults.setdefault("position", _NO_POSITION)
        # Another description changes no result, so it need not hold up the import.
        if "description" in entry.values and "description" in values:
            other = str(values.pop("description"))
            if other != entry.values["description"]:
                notes.append(Problem(_SECOND_DESCRIPTION.format(text=excerpt(other)), row.number))
        _add(entry, row.number, values, faults, may_extend=bool(number) or not entry.loads)
    return list(entries.values()), notes


def _caption(
    row: Row,
    values: Mapping[str, Value],
    faults: Mapping[str, Text],
    following: Row | None,
    columns: Mapping[str, Column],
) -> str | None:
    """The words of a row that is a heading, a footnote or a total."""
    given = {*values, *faults}
    if "product" in given:
        return None
    words = str(values.get("position") or values.get("description") or "")
    if following is None and _is_total(values):
        return words
    if len(given) > 1 or not _WORD.search(words):
        return None
    # Rows without a position of their own would belong to this one.
    position = columns.get("position")
    leads_rows = following and position and not following.cell(position.index)
    return None if leads_rows else words


def _is_total(values: Mapping[str, Value]) -> bool:
    return "product" not in values and key(str(values.get("position", ""))) in TOTALS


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
        column = _column_of(name, entry.columns)
        path = f"loads.{len(entry.loads) - 1}.{name}" if name in _OF_LOADS else name
        index, heading = (column.index, column.heading) if column else (None, "")
        entry.problems.append(Problem(text, row, index, heading, path))
