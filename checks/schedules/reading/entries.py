"""A position as the file gives it, and the values of one row."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from bearings.calc import Text

from ..fields import COLUMNS, SIZES
from .cells import Row
from .columns import Column
from .problems import Problem
from .sizes import read_sizes
from .values import Value, ValueReader

_OTHER_SIZE = Text(
    "Another column gives another size.",
    "Eine andere Spalte nennt ein anderes Maß.",
    "Een andere kolom geeft een andere maat.",
)


@dataclass(slots=True)
class Entry:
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
        if column := column_of(name, self.columns):
            return Problem(text, row, column.index, column.heading, path)
        return Problem(text, row, heading=name if name in COLUMNS else "", field=path)


def column_of(name: str, columns: Mapping[str, Column]) -> Column | None:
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
                values[name] = _reversed(value) if column.is_reversed else value
    if SIZES in columns:
        sizes = read_sizes(row.cell(columns[SIZES].index), columns[SIZES].unit, reader)
        if isinstance(sizes, Text):
            faults[SIZES] = sizes
        elif any(values.setdefault(name, size) != size for name, size in sizes.items()):
            faults[SIZES] = _OTHER_SIZE
    return values, faults


def _reversed(force: Value) -> Value:
    assert isinstance(force, float)
    return type(force)(0 - force)
