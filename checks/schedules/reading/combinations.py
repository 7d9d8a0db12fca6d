"""Whether each load row is a whole combination, and at which level. Rows are never added."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from bearings.calc import Text
from bearings.calc.actions.factors import TYPES
from bearings.calc.text import LANGUAGES
from checks.kinds.load_names import ACTIONS, IN_SERVICE, Says, what_names_say

from ..fields import IGNORE, RESULT_COLUMNS, TO_CHARACTERISTIC, TO_DESIGN
from .axes import force_components
from .cells import Row, is_blank
from .columns import Column, by_field
from .entries import Entry
from .headings import recognise
from .layout import is_number
from .patterns import Patterns, answers_by_name
from .problems import Problem, excerpt, listed_names

DESIGN, CHARACTERISTIC = "design", "characteristic"
# What the user can say of a load case.
ROLES = {
    DESIGN: Text(
        "A whole combination, design values",
        "Eine ganze Kombination, Bemessungswerte",
        "Een volledige combinatie, rekenwaarden",
    ),
    CHARACTERISTIC: Text(
        "A whole combination, characteristic values",
        "Eine ganze Kombination, charakteristische Werte",
        "Een volledige combinatie, karakteristieke waarden",
    ),
    IGNORE: Text("Leave out", "Weglassen", "Weglaten"),
}

_UNCOMBINED = Text(
    "These load cases look like single actions: {names}. Each row is verified alone, and rows are "
    "never added: give combinations, G_k and Q_k side by side in one row, or each action’s type.",
    "Diese Lastfälle sehen nach einzelnen Einwirkungen aus: {names}. Jede Zeile wird für sich "
    "nachgewiesen, Zeilen werden nie addiert: Geben Sie Kombinationen an, G_k und Q_k "
    "nebeneinander in einer Zeile oder die Art jeder Einwirkung.",
    "Deze belastinggevallen lijken afzonderlijke belastingen: {names}. Elke rij wordt apart "
    "getoetst en rijen worden nooit opgeteld: geef combinaties, G_k en Q_k naast elkaar in één "
    "rij, of de soort van elke belasting.",
)
_IN_SERVICE = Text(
    "A bearing would be verified with load cases for serviceability alone: {names}. These are no "
    "design values, and frequent or quasi-permanent ones are less than characteristic.",
    "Ein Lager würde allein mit Lastfällen der Gebrauchstauglichkeit nachgewiesen: {names}. Das "
    "sind keine Bemessungswerte, und häufige oder quasi-ständige liegen unter den "
    "charakteristischen.",
    "Een oplegging zou alleen met belastinggevallen voor de bruikbaarheid worden getoetst: "
    "{names}. Dat zijn geen rekenwaarden, en frequente of quasi-blijvende zijn kleiner dan "
    "karakteristieke.",
)
_NOT_DESIGN = Text(
    "The heading of the forces says that they are characteristic, so these cannot be design "
    "values: {names}.",
    "Laut Überschrift sind die Kräfte charakteristisch; dies können also keine Bemessungswerte "
    "sein: {names}.",
    "Volgens de kop zijn de krachten karakteristiek; dit kunnen dus geen rekenwaarden zijn: "
    "{names}.",
)
NO_SUCH_NAME = Text(
    "No load case is named like “{pattern}”.",
    "Kein Lastfall heißt wie „{pattern}“.",
    "Geen belastinggeval heet zoals ‘{pattern}’.",
)
LEFT_OUT = Text(
    "Load cases left out: {names}.",
    "Ausgelassene Lastfälle: {names}.",
    "Weggelaten belastinggevallen: {names}.",
)
_READ_AS = {
    CHARACTERISTIC: Text(
        "Read as characteristic values: {names}.",
        "Als charakteristische Werte gelesen: {names}.",
        "Als karakteristieke waarden gelezen: {names}.",
    ),
    IGNORE: LEFT_OUT,
}

_WITH_LEVEL = {*TO_CHARACTERISTIC, *TO_DESIGN}
_MOVES = {DESIGN: TO_DESIGN, CHARACTERISTIC: TO_CHARACTERISTIC}
_OUR_EXPORT = {RESULT_COLUMNS["row_utilisation"].in_language(code) for code in LANGUAGES}
_SINGLE_TYPE = re.compile(r"(?:lin|non)(?:ear|linear)? ?(?:static|modal|respspec)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class LoadCase:
    """A name that is asked about, or that was answered."""

    name: str
    role: str | None = None
    is_asked: bool = False


@dataclass(slots=True)
class Settlement:
    load_cases: list[LoadCase] = field(default_factory=list)
    questions: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)


def settle_combinations(
    entries: Sequence[Entry],
    rows: Sequence[Row],
    columns: Sequence[Column],
    patterns: Patterns = (),
    answered: Collection[str] = (),
) -> Settlement:
    """Changes the entries as `patterns` say. `answered` are the letters of the columns whose field
    the user has given."""
    table = _Table(entries, rows, columns, answered)
    column = table.column_of_names()
    names = table.names(column) if column else {}
    said = what_names_say(dict.fromkeys(names.values()))
    roles, unused = answers_by_name(said, patterns)
    settlement = Settlement()
    for pattern, role in unused:
        # The rows that it was meant for would stay design values, and so count too little.
        matters = role == CHARACTERISTIC and (len(roles) < len(said) or not said)
        found = Problem(NO_SUCH_NAME.format(pattern=excerpt(pattern)))
        (settlement.questions if matters else settlement.notes).append(found)
    if column is None:
        return settlement
    doubts = {_NOT_DESIGN: {name for name in roles if table.contradicts(roles[name])}}
    if _OUR_EXPORT.isdisjoint(other.heading for other in columns):
        doubts[_UNCOMBINED] = table.single_actions(column, names, said) - roles.keys()
        doubts[_IN_SERVICE] = table.in_service(names, said, roles) - roles.keys()
        if not table.states(DESIGN):
            roles = {n: CHARACTERISTIC for n in said if said[n] is Says.CHARACTERISTIC} | roles
    asked = set().union(*doubts.values())
    for text, doubted in doubts.items():
        if doubted:
            question = text.format(names=listed_names([name for name in said if name in doubted]))
            settlement.questions.append(Problem(question, None, column.index, column.heading))
    settlement.load_cases = [
        LoadCase(name, None if name in asked else roles[name], name in asked)
        for name in said
        if name in asked or name in roles
    ]
    for role, note in _READ_AS.items():
        if meant := [case.name for case in settlement.load_cases if case.role == role]:
            settlement.notes.append(Problem(note.format(names=listed_names(meant))))
    if roles:
        by_row = {row: roles[name] for row, name in names.items() if name in roles}
        for entry in entries:
            _apply(entry, by_row)
    return settlement


class _Table:
    """The load rows, as evidence. Names are given by row number."""

    def __init__(
        self,
        entries: Sequence[Entry],
        rows: Sequence[Row],
        columns: Sequence[Column],
        answered: Collection[str],
    ) -> None:
        self.loads = {
            row: load for e in entries for row, load in zip(e.load_rows, e.loads, strict=True)
        }
        self.rows = [row for row in rows if row.number in self.loads]
        self.columns = [column for column in columns if column.samples]
        self.read, self.answered = by_field(self.columns), answered
        self.has_axes = bool(force_components(self.columns))
        self.bearings = [entry.load_rows for entry in entries]
        self.forces = [column for column in self.read.values() if column.field in _WITH_LEVEL]

    def names(self, column: Column) -> dict[int, str]:
        if column.field == "load":
            return {row: str(load["load"]) for row, load in self.loads.items() if "load" in load}
        cells = {row.number: row.cell(column.index) for row in self.rows}
        return {row: str(cell) for row, cell in cells.items() if not is_blank(cell)}

    def column_of_names(self) -> Column | None:
        """Leaving the names out does not make combinations of single actions."""
        others = [c for c in self.columns if c.field in (IGNORE, "description")]
        if (own := self.read.get("load")) and any("load" in load for load in self.loads.values()):
            return own
        for column in others:
            if all(map(is_number, column.samples)):
                continue
            names = self.names(column)
            said = what_names_say(set(names.values()))
            if any(_uncombined(group, said) for group in self._groups(names)):
                return column
            if said and column.letter in self.answered and IN_SERVICE.issuperset(said.values()):
                return column
        return None

    def states(self, level: str) -> bool:
        """Whether the forces' own headings give this level, and not only the user's answer."""
        fields = _MOVES[level].values()
        return bool(self.forces) and all(
            column.field in fields
            and (column.letter not in self.answered or recognise(column.heading).field in fields)
            for column in self.forces
        )

    def contradicts(self, role: str) -> bool:
        return role == DESIGN and self.states(CHARACTERISTIC)

    def single_actions(
        self, column: Column, names: Mapping[int, str], said: Mapping[str, Says]
    ) -> set[str]:
        is_known = not column.heading or recognise(column.heading).field == "load"
        if is_known and column.field == "load" and column.letter in self.answered:
            return set()
        names = {row: name for row, name in names.items() if self._has_level(row)}
        found = {name for group in self._groups(names) for name in _uncombined(group, said)}
        # A program numbers its single cases too.
        doubts_numbers = self.has_axes and not self.states(DESIGN)
        for group in self._groups(names) if column.field == "load" else ():
            if len(group) > 1 and all(said[n] in (Says.VARIABLE, Says.NOTHING) for n in group):
                variable = {name for name in group if said[name] is Says.VARIABLE}
                numbered = {name for name in group if name.isdecimal()}
                if variable or (doubts_numbers and numbered == group):
                    found |= variable | numbered
        kinds = {said[name] for name in names.values()}
        if column.field == "load" and (
            {Says.PERMANENT, Says.VARIABLE} <= kinds or (not is_known and kinds <= ACTIONS)
        ):
            found |= {name for name in names.values() if said[name] in ACTIONS}
        for other in self.columns:
            if other.field == IGNORE:  # Such as the “Case Type” of ETABS.
                types = self.names(other).items()
                single = (names[r] for r, kind in types if r in names and _SINGLE_TYPE.match(kind))
                found |= {name for name in single if said[name] in (*ACTIONS, Says.NOTHING)}
        return found

    def in_service(
        self, names: Mapping[int, str], said: Mapping[str, Says], roles: Mapping[str, str]
    ) -> set[str]:
        """Of the bearings that have no row at the level at which they are read."""
        if self.states(DESIGN) and all(column.letter in self.answered for column in self.forces):
            return set()
        found = set()
        for rows in self.bearings:
            kept = [row for row in rows if roles.get(names.get(row, "")) != IGNORE]
            if all(row in names and self._is_too_low(row, said[names[row]]) for row in kept):
                found |= {names[row] for row in kept}
        return found

    def _has_level(self, row: int) -> bool:
        """Not a row of G and Q, which is whole, nor an action, nor a row without a force."""
        load = self.loads[row]
        return "g_k" not in load and "action" not in load and not _WITH_LEVEL.isdisjoint(load)

    def _is_too_low(self, row: int, says: Says) -> bool:
        load = self.loads[row]
        if not TO_CHARACTERISTIC.keys().isdisjoint(load):
            return says in IN_SERVICE
        return says is Says.REDUCED and self._has_level(row)

    def _groups(self, names: Mapping[int, str]) -> Iterator[frozenset[str]]:
        """The names of each bearing. Without positions, any rows may be of one support."""
        bearings = self.bearings if "position" in self.read else [list(names)]
        yield from {frozenset(names[row] for row in rows if row in names) for rows in bearings}


def _uncombined(names: Collection[str], said: Mapping[str, Says]) -> set[str]:
    """Beside a combination, a variable action may name another, in which it leads."""
    actions = {name for name in names if said[name] in ACTIONS}
    if all(said[name] is Says.VARIABLE for name in actions):
        return set()
    # Beside “Dead”, an unknown name is likely an action too. A mere G may be one of A, B, C.
    unknown = {name for name in names if said[name] is Says.NOTHING}
    is_telling = len(actions | unknown) == len(names) and any(len(name) > 1 for name in actions)
    found = actions | unknown if is_telling else actions
    return found if len(found) > 1 else set()


def _apply(entry: Entry, roles: Mapping[int, str]) -> None:
    kept = {}
    for row, load in zip(entry.load_rows, entry.loads, strict=True):
        if (role := roles.get(row)) != IGNORE:
            moves = {old: new for old, new in _MOVES.get(role or "", {}).items() if new not in load}
            kept[row] = {moves.get(name, name): value for name, value in load.items()}
            kept[row] |= {"action": role} if role in TYPES else {}
    entry.load_rows, entry.loads = list(kept), list(kept.values())
    places = {row: index for index, row in enumerate(kept)}
    problems = []
    for problem in entry.problems:
        if not problem.field.startswith("loads."):
            problems.append(problem)
        elif problem.row in places:
            name = problem.field.split(".", 2)[2]
            problems.append(replace(problem, field=f"loads.{places[problem.row]}.{name}"))
    entry.problems = problems
