"""Several sizes in one cell: 160 × 370 × 15, 160 × 370, or Ø 200 × 20."""

import re

from bearings.calc import Text

from .cells import Cell, Unusable, is_blank
from .values import Value, ValueReader

_FORM = Text(
    "Write the sizes as a × b × t, as a × b, or as Ø D × t.",
    "Schreiben Sie die Maße als a × b × t, a × b oder Ø D × t.",
    "Schrijf de maten als a × b × t, a × b of Ø D × t.",
)
_CELL = re.compile(r"(?P<circle>[Øø⌀∅])?(?P<sizes>.*?)(?P<unit>[mc]?m)?", re.IGNORECASE)
_TIMES = re.compile(r"[xX×*/]")


def read_sizes(cell: Cell, unit: str, reader: ValueReader) -> dict[str, Value] | Text:
    if is_blank(cell):
        return {}
    if isinstance(cell, Unusable):
        return cell.reason
    found = _CELL.fullmatch(str(cell))
    assert found
    parts = [part.strip() for part in _TIMES.split(found["sizes"])]
    names = ("diameter", "t") if found["circle"] else ("a", "b", "t")
    if not len(names) - 1 <= len(parts) <= len(names):
        return _FORM
    sizes = {}
    for name, part in zip(names, parts, strict=False):
        size = reader.value(part, name, found["unit"] or unit)
        if size is None or isinstance(size, Text):
            return size or _FORM
        sizes[name] = size
    return sizes
