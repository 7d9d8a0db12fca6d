"""What stands in the way of reading a schedule, and where."""

from collections.abc import Sequence
from dataclasses import dataclass

from bearings.calc import Text

_CELL = Text("Cell {cell}", "Zelle {cell}", "Cel {cell}")
_ROW = Text("Row {row}", "Zeile {row}", "Rij {row}")
_COLUMN = Text("Column {column}", "Spalte {column}", "Kolom {column}")
_HEADED = Text.same("{place} ({heading})")
_PLACED = Text.same("{place}: {text}")
_MOST_NAMED = 6


def letter(column: int) -> str:
    before, last = divmod(column, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)


def excerpt(text: str, length: int = 60) -> str:
    """A cell's text as a message may quote it."""
    shown = "".join(c if c.isprintable() else " " for c in text[:length])
    return shown + "…" if len(text) > length else shown


def listed_names(names: Sequence[str]) -> str:
    more = [f"… ({len(names)})"] if len(names) > _MOST_NAMED else []
    return ", ".join([*(excerpt(name, 40) for name in names[:_MOST_NAMED]), *more])


@dataclass(frozen=True, slots=True)
class Problem:
    text: Text
    row: int | None = None  # As a spreadsheet numbers it.
    column: int | None = None  # From 0.
    heading: str = ""
    field: str = ""  # Its path in the case, such as `loads.0.f_d`.
    answer: str = ""  # The one of the answers that settles it.

    @property
    def place(self) -> Text | None:
        if self.column is None:
            place = None if self.row is None else _ROW.format(row=str(self.row))
        elif self.row is None:
            place = _COLUMN.format(column=letter(self.column))
        else:
            place = _CELL.format(cell=f"{letter(self.column)}{self.row}")
        if place and self.heading:
            return _HEADED.format(place=place, heading=excerpt(self.heading))
        return place

    @property
    def message(self) -> Text:
        place = self.place
        return _PLACED.format(place=place, text=self.text) if place else self.text


class UnreadableFile(ValueError):
    """Nothing of the file can be used."""

    def __init__(self, text: Text, row: int | None = None, column: int | None = None) -> None:
        self.problem = Problem(text, row, column)
        super().__init__(self.problem.message.en)
