"""Columns whose heading is clear, but whose cells or surroundings tell another story."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from bearings.calc import Text
from bearings.calc.numbers import NumberError, read_cell
from bearings.calc.text import LANGUAGES

from ..fields import COLUMNS, FORCES, IGNORE, RESULT_COLUMNS, SUPPORT_FORCES
from .cases import AS_SUPPORT_FORCE
from .cells import Cell, Figure
from .columns import WHICH_UNIT, Column, by_field
from .headings import as_unit, fits, is_same_unit
from .layout import Layout, is_number
from .problems import excerpt

_NEGATIVE = Text(
    "These forces are negative, and a bearing cannot take uplift. If the file counts downward "
    "forces as negative, read the column with the unit -{unit}.",
    "Diese Kräfte sind negativ, und ein Lager nimmt keine abhebenden Kräfte auf. Zählt die Datei "
    "Auflasten negativ, lesen Sie die Spalte mit der Einheit -{unit}.",
    "Deze krachten zijn negatief, en een oplegging neemt geen trek op. Telt het bestand "
    "neerwaartse krachten negatief, lees de kolom dan met de eenheid -{unit}.",
)
_UNCOMBINED = Text(
    "“{permanent}” and “{variable}” look like single actions. Each row is verified alone, and rows "
    "are never added: give G_k and Q_k side by side in one row. If each row is a whole "
    "combination, confirm that this column holds the load case.",
    "„{permanent}“ und „{variable}“ sehen nach einzelnen Einwirkungen aus. Jede Zeile wird für "
    "sich nachgewiesen, Zeilen werden nie addiert: Geben Sie G_k und Q_k nebeneinander in einer "
    "Zeile an. Ist jede Zeile eine ganze Kombination, bestätigen Sie diese Spalte als Lastfall.",
    "‘{permanent}’ en ‘{variable}’ lijken afzonderlijke belastingen. Elke rij wordt apart getoetst "
    "en rijen worden nooit opgeteld: geef G_k en Q_k naast elkaar in één rij. Is elke rij een "
    "volledige combinatie, bevestig deze kolom dan als belastinggeval.",
)
_IN_SERVICE = Text(
    "All load cases are named like “{name}”, for serviceability. Are these design values (F_d) or "
    "characteristic values (F_k)?",
    "Alle Lastfälle sind wie „{name}“ nach der Gebrauchstauglichkeit benannt. Sind das "
    "Bemessungswerte (F_d) oder charakteristische Werte (F_k)?",
    "Alle belastinggevallen zijn zoals ‘{name}’ naar de bruikbaarheid genoemd. Zijn dit "
    "rekenwaarden (F_d) of karakteristieke waarden (F_k)?",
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
_WEIGHT = re.compile(r"(?:\bin\s+|\[)(t|to|mp|tonnen|tonnes|tons?|kips?)\b", re.IGNORECASE)
_ACTION = r"(?:(?:lf|lc|bg)? ?\d+\W*)?(?:{})(?: ?(?:load|last|belasting)(?:s|en)?)?\W*\d?"
_PERMANENT = re.compile(
    _ACTION.format(
        "g_?k?|eg|dl|dead|self.?weight|permanente?|ständige?|eigen ?(?:gewicht)?|blijvende?"
    ),
    re.IGNORECASE,
)
_VARIABLE = re.compile(
    _ACTION.format(
        "q_?k?|ll|live|imposed|variable|snow|wind|nutz|verkehrs?|schnee|veränderliche?|"
        "veranderlijke?|variabele?|opgelegde?|sneeuw"
    ),
    re.IGNORECASE,
)
_SERVICE = re.compile(r"(?:sls|gzg|bgt|char|karakt)", re.IGNORECASE)
_OF_JOINTS = frozenset({"kind", "h_p", "b_p", "e_2", "preload", "m_d", "m_k"})
_OUR_EXPORT = {RESULT_COLUMNS["row_utilisation"].in_language(code) for code in LANGUAGES}


def doubt_units(columns: list[Column], layout: Layout) -> list[Column]:
    """Asks where a column names no unit, and a note or the size of its numbers suggests one."""
    notes = list(dict.fromkeys(_notes(columns, layout)))
    stated = [unit for text in notes for unit in _stated_units(text)]
    weights = [found[1] for found in map(_WEIGHT.search, notes) if found]

    def doubted(column: Column) -> Column:
        base = COLUMNS[column.field].unit if column.field in COLUMNS else ""
        if not base or column.unit or column.question or not column.samples:
            return column
        others = [unit for unit in stated if fits(unit, base) and not is_same_unit(unit, base)]
        others += [*(weights if base == "kN" else ()), *_suggested_unit(column, layout)]
        if not others:
            return column
        return replace(column, question=WHICH_UNIT.format(unit=base, other=others[0]))

    return list(map(doubted, columns))


def doubt_loads(columns: list[Column], layout: Layout, answered: Collection[str]) -> list[Column]:
    """`answered` are the letters of the columns whose field the user has given."""
    filled = by_field(column for column in columns if column.samples)
    doubts = dict(_joint_forces(filled))
    if "load" in filled and _OUR_EXPORT.isdisjoint(layout.headings):
        doubts |= _load_names(filled, layout)

    def doubted(column: Column) -> Column:
        if column.field in doubts and column.samples and column.letter not in answered:
            return replace(column, field=None, question=doubts[column.field])
        if column.field in SUPPORT_FORCES and not column.question and _is_negative(column, layout):
            return replace(column, question=_NEGATIVE.format(unit=column.shown_unit))
        return column

    return list(map(doubted, columns))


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


def _suggested_unit(column: Column, layout: Layout) -> list[str]:
    if column.field not in _LARGER_UNITS:
        return []
    unit, limit = _LARGER_UNITS[column.field]
    cells, largest = layout.cells(column.index), 0.0
    # The case format's own name of a force says kN, unless cells beside the bare ones say MN.
    if unit == "MN" and column.heading == column.field and not any(unit in str(c) for c in cells):
        return []
    for cell in cells:
        if (largest := max(largest, _bare_size(cell))) >= limit:
            return []
    return [unit] if largest else []


def _bare_size(cell: Cell) -> float:
    """Zero for a number with a unit of its own, and for what is no number."""
    if isinstance(cell, Figure):
        return 0 if re.search(r'[%‰"\\]', cell.number_format) else abs(cell.value)
    try:
        return max(abs(read_cell(str(cell), mark).value) for mark in ",.")
    except NumberError:
        return 0


def _is_negative(column: Column, layout: Layout) -> bool:
    """All of several. A single one is a problem of its cell."""
    if column.is_reversed:
        return False
    negative = 0
    for cell in layout.cells(column.index):
        if str(cell).startswith(("-", "−", "–")):
            negative += 1
        elif re.search("[1-9]", str(cell)):
            return False
    return negative > 1


def _joint_forces(filled: dict[str, Column]) -> Iterator[tuple[str, Text]]:
    """A beam's V_Ed or a column's N_Ed, in a file that knows nothing of joints."""
    if _OF_JOINTS.isdisjoint(filled) and filled.keys().isdisjoint(SUPPORT_FORCES):
        yield from ((field, AS_SUPPORT_FORCE) for field in FORCES if field in filled)


def _load_names(filled: dict[str, Column], layout: Layout) -> dict[str, Text]:
    names = list(dict.fromkeys(map(str, layout.cells(filled["load"].index))))
    permanent = next(filter(_PERMANENT.fullmatch, names), None)
    variable = next(filter(_VARIABLE.fullmatch, names), None)
    if permanent and variable and "g_k" not in filled:
        return {"load": _UNCOMBINED.format(permanent=permanent, variable=variable)}
    if all(map(_SERVICE.match, names)):
        return {"f_d": _IN_SERVICE.format(name=excerpt(names[0]))}
    return {}
