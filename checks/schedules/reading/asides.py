"""Rows that are no load rows: headings between positions, notes and totals."""

import math
import re
from collections.abc import Mapping, Sequence

from bearings.calc import Text

from ..fields import FORCES, LOAD_FIELDS, NUMBER_FIELDS
from .cells import Row
from .columns import Column
from .values import Value

Values = Mapping[str, Value]

WHICH_TOTAL = Text(
    "Is this total a load on the position above? Give it that position, or delete the row.",
    "Ist diese Summe eine Last der Position darüber? Geben Sie ihr diese Position oder löschen Sie "
    "die Zeile.",
    "Is dit totaal een belasting van de positie erboven? Geef het die positie of verwijder de rij.",
)

_WORD = re.compile(r"[^\W\d]{4}|^#")
_TOTAL = re.compile(
    r"(?:(?:grand |sub-?)?(?:totals?|totaal)|sum|som|\w*summen?|(?:ins)?gesamt|[Σ∑])(?![\w-])",
    re.IGNORECASE,
)
_NOTE = re.compile(r".*\w:$|\*+\)?$|\d\)$")
_OF_LOADS = frozenset(LOAD_FIELDS)


def caption(
    row: Row, values: Values, faults: Mapping[str, Text], *, leads_rows: bool
) -> str | None:
    """The words of a heading or a note. `leads_rows`: the next row has no position of its own."""
    given = {*values, *faults}
    if len(given) > 3 or leads_rows or not _OF_LOADS.isdisjoint(given):
        return None
    first, *_ = texts = [str(cell) for cell in row.cells if cell]
    if _NOTE.match(first) and NUMBER_FIELDS.isdisjoint(values):
        return " ".join(texts)
    words = str(values.get("position") or values.get("description") or "")
    return words if len(given) == 1 and _WORD.search(words) else None


def total_label(row: Row, values: Values, columns: Mapping[str, Column]) -> str | None:
    """Such as “Summe Achse A”, which may stand in any column but the load case's."""
    product = str(values.get("product", ""))
    if product and not _TOTAL.match(product):
        return None
    names = ["position"] if "position" in values else [name for name in columns if name != "load"]
    texts = (str(row.cell(columns[name].index)) for name in names if name in columns)
    return next(filter(_TOTAL.match, texts), None)


class Sums:
    """The forces of the rows so far, by which a total is told from a load."""

    def __init__(self) -> None:
        self._whole: dict[str, float] = {}
        self._section: dict[str, float] = {}

    def add(self, values: Values) -> None:
        for name, force in _forces(values).items():
            for sums in (self._whole, self._section):
                sums[name] = sums.get(name, 0) + force

    def end_section(self) -> None:
        self._section = {}

    def give(self, values: Values) -> bool:
        return _agree(values, self._whole) or _agree(values, self._section)


def has_force(values: Values) -> bool:
    return bool(_forces(values))


def is_sum_of(loads: Sequence[Values], values: Values) -> bool:
    """As G + Q is, which the position then has to carry."""
    sums = Sums()
    for load in loads:
        sums.add(load)
    return len(loads) > 1 and sums.give(values)


def _forces(values: Values) -> dict[str, float]:
    return {name: force for name in FORCES if isinstance(force := values.get(name), float)}


def _agree(values: Values, sums: Mapping[str, float]) -> bool:
    forces = _forces(values)
    return bool(forces) and all(
        math.isclose(force, sums.get(name, 0), rel_tol=0.002) for name, force in forces.items()
    )
