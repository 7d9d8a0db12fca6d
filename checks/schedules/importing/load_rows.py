"""A file's load rows laid over a stored position: no row and no value is lost unnoticed."""

import re
from collections.abc import Collection, Sequence

from bearings.calc import Case, FieldError, InvalidCase, Text
from bearings.calc.parts import MAX_LOAD_ROWS, MAX_NAME_LENGTH
from checks.kinds.schedule import Carried
from checks.kinds.support.schedule import PER_METRE_IN_STRIPS
from checks.kinds.support.stored_loads import CARRIED_ELSEWHERE
from checks.kinds.values import PerMetre, Values, flat, listed, without

from ..fields import FORCES, KINDS
from ..reading.cells import tidy
from ..reading.entries import Entry
from .questions import Interview, Topic

_PER_METRE = Text(
    "The stored bearing is a strip, whose forces are per metre. Give them in kN/m, or give the "
    "shape “Strip”.",
    "Gespeichert ist ein Streifenlager mit Lasten je Meter. Geben Sie sie in kN/m an oder nennen "
    "Sie die Form „Streifen“.",
    "Opgeslagen is een strook, met krachten per meter. Geef ze in kN/m op of geef de vorm "
    "‘Strook’ op.",
)
OTHER_UNIT = Text(
    "A strip counts in metres and a pad in pieces, so the stored value does not carry over. Give "
    "it in the file.",
    "Ein Streifenlager zählt in Metern, ein Einzellager in Stück; der gespeicherte Wert lässt sich "
    "nicht übernehmen. Geben Sie ihn in der Datei an.",
    "Een strook telt in meters en een losse oplegging in stuks; de opgeslagen waarde is niet over "
    "te nemen. Geef die op in het bestand.",
)
_WHICH_ROW = Text(
    "The file gives no force, and the position has no single load row of this name.",
    "Die Datei nennt keine Last, und die Position hat nicht genau einen Lastfall dieses Namens.",
    "Het bestand geeft geen kracht, en de positie heeft niet precies één belastinggeval met deze "
    "naam.",
)
_LACKING = Text(
    "The new load rows lack: {values}.",
    "Den neuen Lastfällen fehlt: {values}.",
    "In de nieuwe belastinggevallen ontbreekt: {values}.",
)
_LEAST_TOO_HIGH = Text(
    "Where the stored least force exceeds a new row’s own, the row’s own is taken.",
    "Wo die gespeicherte kleinste Auflast die eines neuen Lastfalls übersteigt, gilt dessen "
    "eigene.",
    "Waar de opgeslagen kleinste kracht groter is dan die van een nieuw belastinggeval, geldt die "
    "van het geval zelf.",
)
_REPEAT = re.compile(r"(.*) \(\d+\)")
_PRESSING = ("f_d", "f_k")
_MAIN_FORCES = (*_PRESSING, "g_k", "q_k", "m_d", "m_k")


def over_load_rows(
    entry: Entry, stored: Case, interview: Interview, *, same_unit: bool, replaces: bool
) -> list[tuple[Values, int]]:
    """Each with its row in the file."""
    before = [flat(load.to_dict()) for load in stored.loads]
    has_forces = not entry.columns.keys().isdisjoint(FORCES)
    forgot_one = has_forces and any(load.keys().isdisjoint(FORCES) for load in entry.loads)
    says_nothing = not has_forces and not entry.loads
    if same_unit and not forgot_one and (says_nothing or _agrees(entry, before)):
        return [(load, entry.row) for load in before]
    if not has_forces and not same_unit:
        raise InvalidCase([FieldError("f_d", OTHER_UNIT)])
    if same_unit and stored.outline.form == "strip" and "shape" not in entry.values:
        expect_per_metre(entry)
    loads, rows = list(entry.loads), entry.load_rows
    if not has_forces:
        loads, rows = amended_rows(entry, before)
    elif len(loads) == len(before) == 1 and "load" not in entry.columns and "load" in before[0]:
        loads = [{"load": before[0]["load"]} | loads[0]]
    lost = _lost_rows(entry, before) if has_forces and loads and not replaces else []
    keeps_lost = lost and interview.keeps_rows([name_of(before, index) for index in lost])
    kept = [(before[index], entry.row) for index in lost if keeps_lost]
    if kept and not same_unit:
        raise InvalidCase([FieldError("f_d", OTHER_UNIT)])
    lacks = _lacking(loads, before, stored, entry.says)
    if lacked := [lack for of_row in lacks for lack in of_row]:
        values = listed(lack.text for lack in lacked)
        forces = [lack.fields[0] for lack in lacked if lack.fields[0] in PER_METRE_IN_STRIPS]
        if forces and not same_unit:
            raise InvalidCase(FieldError(name, OTHER_UNIT) for name in dict.fromkeys(forces))
        if not interview.keeps_values(Topic.LOADS, _LACKING, values):
            lacks = [[] for _ in loads]
    whole, firsts, repeats = [], [], []
    for load, row, of_row in zip(loads, rows, lacks, strict=True):
        first, *further = KINDS[stored.kind].with_carried(load, of_row)
        if "f_min" not in first and any("f_min" in lack.fields for lack in of_row):
            interview.notes.append(_LEAST_TOO_HIGH)
        own = [(_renamed(variant, number), row) for number, variant in enumerate(further, 2)]
        firsts.append((first, row))
        repeats += own
        whole += [(first, row), *own]
    if len(whole) + len(kept) > MAX_LOAD_ROWS:
        whole = firsts + _fewer_repeats(repeats)
    return whole + kept


def _agrees(entry: Entry, before: list[Values]) -> bool:
    """Whether the file's rows are the stored ones, as far as its columns go."""

    whole, shown = entry.says, {*entry.columns, *entry.given}
    shown |= {name for load in entry.loads for name in load}

    def visible(load: Values) -> Values:
        named = load | {"load": tidy(load.get("load", ""))}
        return {
            n: v for n, v in named.items() if n.partition(".")[0] in whole or n in shown if v != ""
        }

    return entry.loads == list(map(visible, before))


def expect_per_metre(entry: Entry) -> None:
    for index, load in enumerate(entry.loads):
        for name, value in load.items():
            if name in PER_METRE_IN_STRIPS and not isinstance(value, PerMetre):
                raise InvalidCase([FieldError(f"loads.{index}.{name}", _PER_METRE)])


def amended_rows(entry: Entry, before: list[Values]) -> tuple[list[Values], list[int]]:
    """A file without forces amends the stored rows that it names."""
    loads, rows, amended = list(before), [entry.row] * len(before), set()
    for index, load in enumerate(entry.loads):
        was = _counterpart(index, entry.loads, before)
        if was is None or was in amended:
            raise InvalidCase([FieldError(f"loads.{index}.name", _WHICH_ROW)])
        amended.add(was)
        loads[was] = without(before[was], *entry.columns.keys() - {"load"}) | load
        rows[was] = entry.load_rows[index]
    return loads, rows


def _renamed(load: Values, number: int) -> Values:
    if "load" not in load:
        return load
    ending = f" ({number})"
    return load | {"load": load["load"][: MAX_NAME_LENGTH - len(ending)] + ending}


def _lacking(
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
            was = _counterpart(index, loads, before)
            never_had = was is not None and not carried.is_in(before[was])
            if is_gone or not (never_had or carried.gives_way_to(load)):
                lacks[index].append(carried)
    return lacks


def _lost_rows(entry: Entry, before: Sequence[Values]) -> list[int]:
    """The places of the stored rows that nothing in the file stands for."""
    names = [tidy(load.get("load", "")) for load in before]
    new = [str(load.get("load", "")) for load in entry.loads]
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


def _fewer_repeats(repeats: Sequence[tuple[Values, int]]) -> list[tuple[Values, int]]:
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


def _counterpart(index: int, loads: Sequence[Values], before: Sequence[Values]) -> int | None:
    """The stored row of the same name or, without names, in the same place."""
    if name := loads[index].get("load"):
        namesakes = [i for i, load in enumerate(before) if tidy(load.get("load", "")) == name]
        return namesakes[0] if len(namesakes) == 1 else None
    is_unnamed = len(loads) == len(before) and "load" not in before[index]
    return index if is_unnamed or len(loads) == len(before) == 1 else None
