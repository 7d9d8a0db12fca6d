"""What each load case is: a whole combination at some level, a single action, or no load."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from bearings.calc import Text
from bearings.calc.actions.factors import TYPES
from checks.kinds.load_names import (
    IN_SERVICE,
    Says,
    action_type_named,
    says_besides_level,
    what_names_say,
)

from ..fields import IGNORE
from ..reading.combinations import CHARACTERISTIC, DESIGN, NO_SUCH_NAME
from ..reading.entries import BARE_SERVICE
from ..reading.patterns import Patterns, answers_by_name
from ..reading.problems import Problem, excerpt, listed_names
from . import words
from .programs import Program
from .rows import Case

# Besides the roles that can be answered.
BESIDE = "beside"  # A single action beside combinations.
NO_LOAD = "no_load"
LOW = "low"  # Frequent or quasi-permanent: it counts only towards the least force.
SERVICE = "service"  # Characteristic or less: it is asked about only where it would count.
WHOLE = (DESIGN, CHARACTERISTIC, LOW, SERVICE)

_NO_LOAD = re.compile(r".*(?:modal|resp\w* ?spec|spectrum|buckling)|lin ?mod\b", re.IGNORECASE)
_SINGLE = re.compile(r"lin(?:ear)? ?(?:static|moving|multi)|single|load ?case", re.IGNORECASE)
_COMBINED = re.compile(r"(?:load ?)?[ck]omb", re.IGNORECASE)
_FACTOR = re.compile(r"\d[.,]\d")
_LEVELS = (Says.DESIGN, *IN_SERVICE)
_LEVELS_IN_TITLES = {"accidental": Says.DESIGN, "seismic": Says.DESIGN}


class _Kind(Enum):
    UNKNOWN = auto()
    SINGLE = auto()
    COMBINATION = auto()
    NO_LOAD = auto()


@dataclass(frozen=True, slots=True)
class LoadCaseRead:
    name: str
    role: str | None  # None while it is open.
    own: str | None  # What the file says.
    choices: tuple[str, ...]  # The answers that do not contradict the file.


@dataclass(slots=True)
class Roles:
    cases: list[LoadCaseRead]
    questions: list[Problem]
    notes: list[Problem]

    @property
    def by_name(self) -> dict[str, str | None]:
        return {case.name: case.role for case in self.cases}

    @property
    def are_actions(self) -> bool:
        """Or will be, when the open ones have their types."""
        left = [case for case in self.cases if case.role not in (IGNORE, NO_LOAD)]
        return bool(left) and all(
            case.role in TYPES or (case.role is None and not _may_be_whole(case)) for case in left
        )


def settle_roles(
    cases: Iterable[Case], program: Program, patterns: Patterns, *, takes_characteristic: bool
) -> Roles:
    """`takes_characteristic`: the product is known to be verified with characteristic values."""
    by_name = {case.name: case for case in cases}
    told, unused = _answers(by_name, patterns)
    spelt_out = {pattern.casefold() for pattern, _ in patterns}
    read, refused = [], []
    for own in _as_the_file_says(list(by_name.values()), program):
        answer = told.get(own.name)
        # A wildcard answers what is open; it does not overrule the file.
        is_meant = own.name.casefold() in spelt_out or own.own is None
        if answer and answer not in own.choices and is_meant:
            refused.append(own.name)
        role = answer if answer in own.choices else None if own.name in refused else own.own
        read.append(LoadCaseRead(own.name, role, own.own, own.choices))
    read = _among_each_other(read, takes_characteristic=takes_characteristic)
    roles = Roles(read, [], _notes(read))
    is_open = [case.name for case in read if case.role is None]
    if contradicted := [name for name in is_open if name in refused]:
        roles.questions.append(Problem(words.CONTRADICTED.format(names=listed_names(contradicted))))
    for text, asked in _questions([c for c in read if c.role is None], roles.are_actions).items():
        roles.questions.append(Problem(text.format(names=listed_names(asked))))
    for pattern, role in unused:
        # The rows that it was meant for may have been taken for design values.
        matters = role == CHARACTERISTIC and any(
            case.role == DESIGN and case.own != DESIGN and case.name.casefold() not in spelt_out
            for case in read
        )
        found = Problem(NO_SUCH_NAME.format(pattern=excerpt(pattern)))
        (roles.questions if matters else roles.notes).append(found)
    return roles


def _answers(cases: Mapping[str, Case], patterns: Patterns) -> tuple[dict[str, str], Patterns]:
    """An envelope's name answers for its Max and its Min."""
    parts: dict[str, list[str]] = {}
    for name, case in cases.items():
        parts.setdefault(case.stem.casefold(), []).append(name)
    spelt_out = [
        (name, role)
        for pattern, role in patterns
        for name in ([pattern] if pattern in cases else parts.get(pattern.casefold(), [pattern]))
    ]
    return answers_by_name(cases, spelt_out)


def _as_the_file_says(cases: Sequence[Case], program: Program) -> Iterable[LoadCaseRead]:
    names = what_names_say({case.stem for case in cases})
    titles = what_names_say({case.title for case in cases if case.title})
    said = {}
    for case in cases:
        name, title = names[case.stem], titles.get(case.title, Says.NOTHING)
        if _COMBINED.match(case.type):
            title = _LEVELS_IN_TITLES.get(case.title.lower(), title)
        elif case.type == "Single":
            title = Says.NOTHING  # FEM-Design calls its load cases ultimate.
        if name in _LEVELS and title in _LEVELS and Says.SERVICE not in (name, title):
            said[case] = name if name is title else Says.COMBINATION
        elif {name, title} == {Says.DESIGN, Says.SERVICE}:
            said[case] = Says.COMBINATION
        else:
            is_vague = name in (Says.NOTHING, Says.ACTION, Says.SERVICE, Says.COMBINATION)
            is_better = title in _LEVELS or (title is not Says.NOTHING and name is Says.NOTHING)
            said[case] = title if is_vague and is_better else name
    has_permanent = any(
        says is Says.PERMANENT and not _FACTOR.search(case.stem) for case, says in said.items()
    )
    for case, says in said.items():
        kind = _kind(case, program)
        # Without a dead load beside it, “Snow” may be the combination in which snow leads.
        is_action = says is Says.PERMANENT or (says is Says.VARIABLE and has_permanent)
        if kind is _Kind.UNKNOWN and is_action and not _FACTOR.search(case.stem + case.title):
            kind = _Kind.SINGLE
        own, choices = _allowed(case, kind, says)
        yield LoadCaseRead(case.name, own, own, (*choices, IGNORE))


def _kind(case: Case, program: Program) -> _Kind:
    if _NO_LOAD.match(case.type):
        return _Kind.NO_LOAD
    if _COMBINED.match(case.type) or program.says(program.combination, case.stem):
        return _Kind.COMBINATION
    if _SINGLE.match(case.type) or program.says(program.single, case.stem):
        return _Kind.SINGLE
    return _Kind.UNKNOWN


def _allowed(case: Case, kind: _Kind, says: Says) -> tuple[str | None, tuple[str, ...]]:
    """The role that the file gives, and those that an answer may."""
    types = tuple(name for name in TYPES if says is not Says.VARIABLE or name != "permanent")
    if kind is _Kind.NO_LOAD:
        return NO_LOAD, ()
    if kind is _Kind.SINGLE and says not in _LEVELS:
        own = action_type_named(f"{case.stem} {case.title}")
        return own, ("permanent",) if own == "permanent" else types
    # “G char” is a single action, and a single case called ULS may hold a whole combination.
    is_doubtful = kind is _Kind.SINGLE or (kind is _Kind.UNKNOWN and says_besides_level(case.stem))
    if says is Says.DESIGN:
        return None if kind is _Kind.SINGLE else DESIGN, (DESIGN,)
    if says is Says.REDUCED:
        return LOW, ()
    if says in IN_SERVICE and is_doubtful:
        return None, (CHARACTERISTIC, *types)
    if says in IN_SERVICE:
        return CHARACTERISTIC if says is Says.CHARACTERISTIC else SERVICE, (CHARACTERISTIC,)
    return None, (DESIGN, CHARACTERISTIC, *(() if kind is _Kind.COMBINATION else types))


def _may_be_whole(case: LoadCaseRead) -> bool:
    return DESIGN in case.choices or CHARACTERISTIC in case.choices


def _among_each_other(
    cases: list[LoadCaseRead], *, takes_characteristic: bool
) -> list[LoadCaseRead]:
    roles = {case.role for case in cases}
    is_open = any(case.role is None and _may_be_whole(case) for case in cases)
    has_whole = is_open or not roles.isdisjoint((DESIGN, CHARACTERISTIC, SERVICE))
    service_counts = takes_characteristic or not (DESIGN in roles or is_open)

    def settled(case: LoadCaseRead) -> LoadCaseRead:
        role = case.role
        if role == SERVICE and service_counts:
            role = None
        elif (has_whole and role is None and not _may_be_whole(case)) or (
            role in TYPES and not roles.isdisjoint((DESIGN, CHARACTERISTIC, SERVICE))
        ):
            role = BESIDE
        return LoadCaseRead(case.name, role, case.own, case.choices)

    return list(map(settled, cases))


def _questions(open_cases: Sequence[LoadCaseRead], are_actions: bool) -> dict[Text, list[str]]:
    found: dict[Text, list[str]] = {}
    for case in open_cases:
        text = words.WHICH_TYPE if are_actions else words.WHICH_ROLE
        found.setdefault(BARE_SERVICE if case.own == SERVICE else text, []).append(case.name)
    return found


def _notes(cases: Sequence[LoadCaseRead]) -> list[Problem]:
    named = {role: [case.name for case in cases if case.role == role] for role in words.READ_AS}
    return [
        Problem(text.format(names=listed_names(named[role])))
        for role, text in words.READ_AS.items()
        if named[role]
    ]
