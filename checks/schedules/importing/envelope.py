"""What new load rows lack that a position's stored ones had."""

import re
from collections.abc import Collection, Sequence

from bearings.calc import Case
from checks.kinds.schedule import Carried
from checks.kinds.support.stored_loads import CARRIED_ELSEWHERE
from checks.kinds.values import Values, without

from ..fields import KINDS
from ..reading.cells import tidy
from ..reading.entries import Entry

_REPEAT = re.compile(r"(.*) \(\d+\)")
_PRESSING = ("f_d", "f_k")
_MAIN_FORCES = (*_PRESSING, "g_k", "q_k", "m_d", "m_k")


def lacking(
    loads: Sequence[Values], before: Sequence[Values], stored: Case, settled: Collection[str] = ()
) -> list[list[Carried]]:
    """For each new row. Where some rows give a thing, one that never had it need not."""
    lacks: list[list[Carried]] = [[] for _ in loads]
    for carried in KINDS[stored.kind].carried(stored, before, len(loads) < len(before)):
        if carried.fields[0] in settled:
            continue
        is_gone = not any(map(carried.is_in, loads))
        for index, load in enumerate(loads):
            if carried.is_in(load):
                continue
            was = counterpart(index, loads, before)
            never_had = was is not None and not carried.is_in(before[was])
            if is_gone or not (never_had or carried.gives_way_to(load)):
                lacks[index].append(carried)
    return lacks


def lost_rows(entry: Entry, before: Sequence[Values]) -> list[int]:
    """The places of the stored rows that nothing in the file stands for."""
    names, new = ([tidy(load.get("load", "")) for load in rows] for rows in (before, entry.loads))
    if not all(new) or not any(names):
        return list(range(len(before))) if len(new) < len(before) else []
    stands_for = {name: _count(load) for name, load in zip(new, entry.loads, strict=True)}

    def is_lost(name: str, load: Values) -> bool:
        if (repeat := _REPEAT.fullmatch(name)) and repeat[1] in names:
            first = before[names.index(repeat[1])]
            if all(load.get(force) == first.get(force) for force in _MAIN_FORCES):
                return False  # It holds only what is carried over, and that is asked about.
        if name not in new:
            return name not in entry.load_names
        return new.count(name) < names.count(name) or stands_for[name] < _count(load)

    return [index for index, name in enumerate(names) if is_lost(name, before[index])]


def _count(load: Values) -> float:
    return float(load.get("envelope.count", 1))


def name_of(rows: Sequence[Values], index: int) -> str:
    return str(rows[index].get("load", index + 1))


def fewer_repeats(repeats: Sequence[tuple[Values, int]]) -> list[tuple[Values, int]]:
    """Of repeated rows that differ only in a support's force, the heaviest and the lightest."""
    alike: dict[str, list[tuple[Values, int]]] = {}
    for repeat in repeats:
        rest = without(repeat[0], "load", "uplift", *CARRIED_ELSEWHERE)  # Its first row has them.
        key = sorted((name, None if name in _PRESSING else value) for name, value in rest.items())
        alike.setdefault(repr(key), []).append(repeat)
    kept = []
    for group in alike.values():
        group.sort(key=lambda repeat: sum(repeat[0].get(name, 0) for name in _PRESSING))
        kept += [group[-1], *group[:-1][:1]]
    return kept


def counterpart(index: int, loads: Sequence[Values], before: Sequence[Values]) -> int | None:
    """The stored row of the same name or, without names, in the same place."""
    if name := loads[index].get("load"):
        namesakes = [i for i, load in enumerate(before) if tidy(load.get("load", "")) == name]
        return namesakes[0] if len(namesakes) == 1 else None
    is_unnamed = len(loads) == len(before) and "load" not in before[index]
    return index if is_unnamed or len(loads) == len(before) == 1 else None
