"""From a support's reactions to its load rows, or to its actions."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from bearings.calc.actions.factors import TYPES
from bearings.calc.parts import MAX_LOAD_ROWS, MAX_NAME_LENGTH
from checks.kinds.load_names import is_envelope

from ..reading.answers import BEARING, ELSEWHERE
from ..reading.columns import Column
from ..reading.combinations import CHARACTERISTIC, DESIGN
from ..reading.entries import Entry
from ..reading.problems import Problem, excerpt, listed_names
from ..reading.values import NOISE, Value
from . import words
from .header import Header
from .load_cases import SERVICE, WHOLE
from .values import Reaction

_FORCE = {DESIGN: "f_d", CHARACTERISTIC: "f_k"}
# What a table of reactions says even where it has nothing: a stored value does not outlive it.
_ALWAYS_SAID = frozenset({"f_min", "uplift", "envelope", "m_pad"})


class Load(NamedTuple):
    name: str
    stem: str
    role: str
    row: int
    force: float  # Positive in compression.
    horizontal: float
    moment: float


@dataclass
class Reading:
    """How the answers read the table."""

    header: Header
    roles: Mapping[str, str | None]
    vertical: int
    sign: int
    horizontal: str | None
    moments: str | None
    settles_h: bool  # A remembered answer takes no force off a stored bearing.
    settles_types: bool  # Nor does it change the type of a stored action.
    columns: dict[str, Column] = field(init=False)

    def __post_init__(self) -> None:
        header = self.header
        by_index = {heading.index: heading for heading in header.headings}
        headings = {
            "position": by_index[header.words["node"]],
            "load": by_index[header.words["case"]],
            **dict.fromkeys(("f_d", "f_k"), header.forces[self.vertical]),
        }
        self.columns = {name: Column(h.index, h.name, (), name) for name, h in headings.items()}
        self.counted = {name for name, role in self.roles.items() if role in (*WHOLE, *TYPES)}
        self.level = DESIGN if DESIGN in self.roles.values() else CHARACTERISTIC
        self.has_actions = any(role in TYPES for role in self.roles.values())
        self.h = "h" if self.horizontal == BEARING else "h_elsewhere"
        self.m = "m_elsewhere" if self.moments == ELSEWHERE else "m_pad"


def entry_of(number: str, reactions: Sequence[Reaction], reading: Reading) -> Entry:
    node = " ".join(filter(None, reactions[0].support))
    entry = Entry(number, reactions[0].row, reading.columns, {"kind": "support"}, node=node)
    entry.says = _ALWAYS_SAID | {"h_elsewhere", "m_elsewhere"}
    counted = _each_once(entry, (r for r in reactions if r.case.name in reading.counted), reading)
    loads = _loads(entry, counted, reading)
    entry.load_names = {_short(load.name) for load in loads}
    for column in zip(*((*r.forces, *r.moments) for r in counted), strict=True):
        if None in column and any(column):
            entry.notes.append(words.EMPTY_CELL.format(row=str(counted[column.index(None)].row)))
    if reading.settles_h and any(load.horizontal for load in loads):
        entry.says |= {"h"}
    if missing := reading.counted - {load.name for load in loads}:
        names = listed_names([name for name in reading.roles if name in missing])
        lacks_level = not any(load.role == reading.level for load in loads)
        if reading.has_actions or lacks_level:
            entry.problems.append(Problem(words.LACKS_CASES.format(names=names), entry.row))
        else:
            entry.notes.append(words.LACKS_CASES.format(names=names))
    if entry.problems:
        return entry
    if reading.has_actions:
        _add_actions(entry, loads, reading)
    else:
        _add_combinations(entry, loads, reading)
    return entry


def _each_once(entry: Entry, reactions: Iterable[Reaction], reading: Reading) -> list[Reaction]:
    found: dict[str, Reaction] = {}
    for reaction in reactions:
        entry.problems += reaction.faults
        if reaction.forces[reading.vertical] is None and not reaction.faults:
            column = reading.columns["f_d"]
            entry.problems.append(Problem(words.NO_FORCE, reaction.row, column.index))
        first = found.setdefault(reaction.case.name, reaction)
        if (first.forces, first.moments) != (reaction.forces, reaction.moments):
            text = words.TWICE if reaction.names_node else words.UNTITLED_SUM
            text = text.format(name=excerpt(reaction.case.name), row=str(first.row))
            entry.problems.append(Problem(text, reaction.row))
    return list(found.values())


def _loads(entry: Entry, reactions: Sequence[Reaction], reading: Reading) -> list[Load]:
    program, vertical = reading.header.program, reading.vertical
    envelopes: dict[str, list[Reaction]] = {}
    for reaction in reactions:
        if reaction.case.extreme or program.says(program.envelope, reaction.case.stem):
            envelopes.setdefault(reaction.case.stem, []).append(reaction)
    for stem, parts in envelopes.items():
        case = parts[0].case
        is_sure = case.name != case.stem and (case.type or is_envelope(case.name))
        extremes = {part.case.extreme for part in parts}
        if (is_sure or program.says(program.envelope, stem)) and not {"max", "min"} <= extremes:
            text = words.HALF_AN_ENVELOPE.format(name=excerpt(stem))
            entry.problems.append(Problem(text, parts[0].row))
    loads = []
    for reaction in reactions:
        case, forces, moments = reaction.case, reaction.forces, reaction.moments
        force = reading.sign * (forces[vertical] or 0) + 0.0
        # Max and Min are of each component on its own, so the largest may meet in either.
        if parts := envelopes.get(case.stem, []):
            forces = _largest(part.forces for part in parts)
            moments = _largest(part.moments for part in parts)
        horizontal = _resultant((*forces[:vertical], *forces[vertical + 1 :]))
        role = reading.roles[case.name] or ""
        loads.append(
            Load(case.name, case.stem, role, reaction.row, force, horizontal, _resultant(moments))
        )
    return loads


def _largest(rows: Iterable[tuple[float | None, ...]]) -> tuple[float, ...]:
    return tuple(max(abs(value or 0) for value in column) for column in zip(*rows, strict=True))


def _resultant(components: Iterable[float | None]) -> float:
    size = math.hypot(*filter(None, components))
    return round(size, 4) if size >= NOISE else 0.0


def _short(name: str) -> str:
    return name if len(name) <= MAX_NAME_LENGTH else excerpt(name, MAX_NAME_LENGTH - 1)


def _sideways(load: Load, reading: Reading) -> dict[str, Value]:
    both = {reading.h: load.horizontal, reading.m: load.moment}
    return {name: value for name, value in both.items() if value}


def _add_actions(entry: Entry, loads: Sequence[Load], reading: Reading) -> None:
    stems = [load.stem for load in loads]
    if reading.settles_types:
        entry.says |= {"action"}
    for load in loads:
        action: dict[str, Value] = {"load": _short(load.name), "action": load.role}
        if stems.count(load.stem) > 1 and load.role != "permanent":
            action["group"] = _short(load.stem)  # The steps of one case never act together.
        entry.loads.append(action | {"f_k": load.force} | _sideways(load, reading))
        entry.load_rows.append(load.row)


def _add_combinations(entry: Entry, loads: Sequence[Load], reading: Reading) -> None:
    least = min(loads, key=lambda load: load.force)
    main = [load for load in loads if load.role == reading.level]
    beside = [load for load in loads if load.role == CHARACTERISTIC != reading.level]

    def row(load: Load) -> dict[str, Value]:
        values: dict[str, Value] = {"load": _short(load.name)}
        values |= {_FORCE[load.role]: max(load.force, 0.0), "f_min": max(least.force, 0.0)}
        return (
            values | ({"uplift": -load.force} if load.force < 0 else {}) | _sideways(load, reading)
        )

    def envelope(group: Sequence[Load]) -> dict[str, Value]:
        heaviest = max(group, key=lambda load: load.force)
        pushed = max(group, key=lambda load: load.horizontal)
        bent = max(group, key=lambda load: load.moment)
        values = row(heaviest._replace(horizontal=pushed.horizontal, moment=bent.moment))
        behind = {"force": heaviest, "f_min": least}
        behind |= {"h": pushed} if pushed.horizontal else {}
        behind |= {"moment": bent} if bent.moment else {}
        if least.force < 0:
            values["uplift"], behind["uplift"] = -least.force, least
        values |= {f"envelope.{name}": _short(load.name) for name, load in behind.items()}
        name = "Envelope" if heaviest.role == reading.level else "Envelope, characteristic"
        return values | {"load": name, "envelope.count": float(len(group))}

    # One that lifts off, bends the pad or outweighs all others counts, whatever its level.
    bent = max(loads, key=lambda load: load.moment)
    heaviest = max(loads, key=lambda load: load.force)
    is_heavier = heaviest.force > max(0, *(other.force for other in main))
    if is_heavier:
        entry.notes.append(words.OUTWEIGHS.format(name=excerpt(heaviest.name)))
    bends = bent.moment and not any(other.moment for other in main)
    lifts = least.force < 0 and all(other.force >= 0 for other in main)
    decisive = ((least, lifts), (bent, bends), (heaviest, is_heavier))
    for load in dict.fromkeys(load for load, matters in decisive if matters):
        main.append(load._replace(role=CHARACTERISTIC))
        beside = [other for other in beside if other is not load]
    if len(main) + len(beside) > MAX_LOAD_ROWS:
        beside += [load for load in main if load.role != reading.level]
        main = [load for load in main if load.role == reading.level]
        entry.loads, entry.load_rows = [envelope(main)], [entry.row]
        entry.beside = [envelope(beside)] if beside else []
        if bends or is_heavier:
            entry.loads, entry.load_rows = entry.loads + entry.beside, [entry.row] * 2
            entry.beside = []
    else:
        entry.loads, entry.load_rows = list(map(row, main)), [load.row for load in main]
        entry.beside = list(map(row, beside))
    entry.unsettled = [load.name for load in loads if load.role == SERVICE]
