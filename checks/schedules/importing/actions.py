"""A file's actions laid over a stored position: no stored effect is lost unnoticed."""

from collections.abc import Sequence
from typing import Any

from bearings.calc import Case, FieldError, InvalidCase, Text
from bearings.calc.fields import FIELDS
from checks.kinds.values import Values, listed, stated, without

from ..fields import COLUMNS, FORCES, KINDS, UNFACTORED, flat_rows
from ..reading.cells import tidy
from ..reading.entries import Entry
from .load_rows import name_of
from .questions import Interview, Topic

_LACKING = Text(
    "The new actions lack: {values}.",
    "Den neuen Einwirkungen fehlt: {values}.",
    "In de nieuwe belastingen ontbreekt: {values}.",
)
_CANNOT_KEEP = Text(
    "The stored load rows have what cannot be added to actions: {values}. Give it in the file (0 "
    "for none), or change the position itself.",
    "Die gespeicherten Lastfälle haben etwas, das sich Einwirkungen nicht hinzufügen lässt: "
    "{values}. Geben Sie es in der Datei an (0 für keines) oder ändern Sie die Position selbst.",
    "De opgeslagen belastinggevallen hebben iets wat niet aan belastingen is toe te voegen: "
    "{values}. Geef het op in het bestand (0 voor geen) of wijzig de positie zelf.",
)
_OF = Text.same("{value} ({name})")
_NAMED = Text.same("{label} {value}")
_NO_EFFECTS = ("load", "action", "group")


def over_actions(entry: Entry, stored: Case, interview: Interview) -> list[Values]:
    """An action keeps what its namesake had. One that the file lacks stays whole, or keeps all but
    its forces."""
    before, actions = flat_rows(stored.to_dict()), [dict(load) for load in entry.loads]
    settled = {*_NO_EFFECTS, *entry.says, *(name for name in FORCES if name in entry.columns)}
    lacks: list[tuple[Values, Values | None, Values]] = []
    namesakes = [_namesake(index, before, actions) for index in range(len(before))]
    # An export that brings nothing in its place never had it: it was added by hand.
    only_loses = bool(entry.node) and sum(new is not None for new in namesakes) == len(actions)
    gone = [i for i, new in enumerate(namesakes) if new is None and not only_loses]
    keeps_gone = bool(gone) and interview.keeps_rows([name_of(before, index) for index in gone])
    may_retype = not entry.node or "action" in entry.says
    for old, new in zip(before, namesakes, strict=True):
        if new is None and keeps_gone:
            actions.append(old)
            continue
        said = _NO_EFFECTS if new is None and only_loses else (*settled, *(new or ()))
        effects = {name: value for name, value in without(old, *said).items() if value}
        if new and new["action"] != old["action"] and not may_retype:
            effects |= {name: old[name] for name in ("action", "group") if name in old}
        elif new and new["action"] == old["action"] and "group" in old.keys() - entry.columns:
            new.setdefault("group", old["group"])
        if effects:
            lacks.append((old, new, effects))
    values = [
        _OF.format(value=_stated(name, value), name=str(old.get("load", old["action"])))
        for old, _, effects in lacks
        for name, value in effects.items()
    ]
    if lacks and interview.keeps_values(Topic.LOADS, _LACKING, listed(values)):
        for old, new, effects in lacks:
            if new is None:
                actions.append({name: old[name] for name in _NO_EFFECTS if name in old} | effects)
            else:
                new |= effects
    return actions


def from_load_rows(entry: Entry, stored: Case, interview: Interview) -> Values:
    """What the stored rows had and the actions lack, as values without factors."""
    said = {*entry.says, *(name for load in entry.loads for name in load)}
    said |= {name for name, own in UNFACTORED.items() if own in entry.values}
    lacks = without(KINDS[stored.kind].peaks(stored), *said)
    if "h" in lacks and "h_elsewhere" in entry.columns:
        del lacks["h"]  # The file says who carries it now.
    values = listed(stated(*pair) for pair in lacks.items())
    if not lacks or not interview.keeps_values(Topic.LOADS, _LACKING, values):
        return {}
    if unfit := [stated(name, value) for name, value in lacks.items() if name not in UNFACTORED]:
        raise InvalidCase([FieldError("position", _CANNOT_KEEP.format(values=listed(unfit)))])
    return {UNFACTORED[name]: value for name, value in lacks.items()}


def _stated(name: str, value: Any) -> Text:
    if name in FIELDS:
        return stated(name, value)
    info = COLUMNS[name]
    return _NAMED.format(label=info.label, value=info.choices.get(value, value))


def _namesake(index: int, before: Sequence[Values], actions: Sequence[Values]) -> Values | None:
    """Without names, the one of the same type in the same place."""
    names = [tidy(old.get("load", "")) for old in before]
    alike = [new for new in actions if new.get("load", "") == names[index]]
    if names[index] and len(alike) == names.count(names[index]) == 1:
        return alike[0]
    new = actions[index] if len(actions) == len(before) else {}
    is_same = new.get("action") == before[index]["action"] and new.get("load", "") == names[index]
    return new if is_same else None
