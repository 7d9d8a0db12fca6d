"""A position as the file gives it, and the values of one row."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from bearings.calc import InvalidCase, Text
from checks.kinds.support.schedule import PRESSING_FORCES

from ..fields import ACTION_COLUMNS, COLUMNS, KINDS, SIZES, TO_CHARACTERISTIC, TO_DESIGN
from .cells import Row
from .columns import Column
from .problems import Problem, listed_names
from .sizes import read_sizes
from .values import Value, ValueReader, without_noise

FOR_ALL = Text(
    "Given for all positions, {label}: {text}",
    "Für alle Positionen angegeben, {label}: {text}",
    "Opgegeven voor alle posities, {label}: {text}",
)
BARE_SERVICE = Text(
    "Are these characteristic combinations: {names}? They would count here, but may be frequent or "
    "quasi-permanent; then leave them out.",
    "Sind das charakteristische Kombinationen: {names}? Sie würden hier zählen, können aber häufig "
    "oder quasi-ständig sein; dann lassen Sie sie weg.",
    "Zijn dit karakteristieke combinaties: {names}? Ze zouden hier meetellen, maar kunnen frequent "
    "of quasi-blijvend zijn; laat ze dan weg.",
)
_OTHER_SIZE = Text(
    "Another column gives another size.",
    "Eine andere Spalte nennt ein anderes Maß.",
    "Een andere kolom geeft een andere maat.",
)
_REAL_UPLIFT = Text(
    "{text} Do not change the sign of this cell alone: it opposes the file’s other forces.",
    "{text} Ändern Sie nicht das Vorzeichen dieser Zelle allein: Sie wirkt den anderen Kräften der "
    "Datei entgegen.",
    "{text} Wijzig niet het teken van alleen deze cel: ze werkt tegen de andere krachten van het "
    "bestand in.",
)
_REVERSED_UPLIFT = Text(
    "The support lifts off: this column counts compression as negative, so a positive force is "
    "tension, which these bearings do not carry.",
    "Das Auflager hebt ab: Diese Spalte zählt Druck negativ; eine positive Kraft ist also Zug, den "
    "diese Lager nicht aufnehmen.",
    "Het steunpunt komt los: deze kolom telt druk negatief; een positieve kracht is dus trek, die "
    "deze opleggingen niet opnemen.",
)
# A row's force may be read at the other level than its column's.
_OTHER_LEVEL = TO_CHARACTERISTIC | TO_DESIGN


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
    notes: list[Text] = field(default_factory=list)
    # The fields whose value was given for all positions, and whether it was typed for this file.
    given: dict[str, bool] = field(default_factory=dict)
    # Of a table of reactions.
    node: str = ""
    says: frozenset[str] = frozenset()  # The rows' fields that it settles without a column.
    load_names: Collection[str] = ()  # All that count, also those that give no row.
    beside: list[dict[str, Value]] = field(default_factory=list)  # Characteristic combinations.
    unsettled: list[str] = field(default_factory=list)  # Names of some that may be so too.

    @property
    def needs_sizing(self) -> bool:
        return not any(kind.is_sized(self.values) for kind in KINDS.values())

    def at_level(self, level: str) -> "Entry":
        """With the rows that count for an edition of this level."""
        if not (self.beside or self.unsettled):
            return self
        own = replace(self, beside=[], unsettled=[])
        if level == "characteristic":
            own.loads = self.loads + self.beside
            own.load_rows = self.load_rows + [self.row] * len(self.beside)
            if self.unsettled:
                text = BARE_SERVICE.format(names=listed_names(self.unsettled))
                own.problems = [*self.problems, Problem(text, self.row, answer="combinations")]
        return own

    def problem(self, path: str, text: Text) -> Problem:
        """Places what is said about a field of the case, such as `loads.1.f_d`, in the file."""
        name, row = path, self.value_rows.get(path, self.row)
        value = None
        if path.startswith(("loads.", "actions.")):
            rows, index, name = (path + ".").split(".", 2)
            name = "load" if name == "name." else name.rstrip(".")
            name = ACTION_COLUMNS.get(name, name) if rows == "actions" else name
            row = self.load_rows[int(index)] if self.load_rows else self.row
            value = self.loads[int(index)].get(name) if self.loads and rows == "loads" else None
        if name in self.given:
            return Problem(FOR_ALL.format(label=COLUMNS[name].label, text=text), field=path)
        if column := column_of(name, self.columns):
            if name in PRESSING_FORCES and isinstance(value, float) and value < 0:
                text = _lifting_off(text, column)
            return Problem(text, row, column.index, column.heading, path)
        return Problem(text, row, heading=name if name in COLUMNS else "", field=path)

    def problems_of(self, invalid: InvalidCase) -> list[Problem]:
        found = (self.problem(error.field, error.text) for error in invalid.errors)
        # What is wrong with a value for all rows is said once.
        return list({problem.message: problem for problem in found}.values())


def _lifting_off(text: Text, column: Column) -> Text:
    if column.is_reversed:
        return _REVERSED_UPLIFT
    is_opposed = len(column.samples) > 1 and not column.is_signed
    return _REAL_UPLIFT.format(text=text) if is_opposed else text


def column_of(name: str, columns: Mapping[str, Column]) -> Column | None:
    other = SIZES if name in ("a", "b", "diameter", "t") else _OTHER_LEVEL.get(name, "")
    return columns.get(name) or columns.get(other)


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
                value = without_noise(value, column)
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
