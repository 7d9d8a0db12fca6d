"""Values that are given once for all positions, such as a rotation or the seat's concrete."""

from collections.abc import Collection, Iterable, Mapping

from bearings.calc import Catalog, Text
from bearings.calc.actions.factors import FACTORS

from ..fields import COLUMNS, GIVEN_FIELDS, LOAD_FIELDS, TO_DESIGN, UNFACTORED, is_action
from .cells import tidy
from .entries import FOR_ALL, Entry
from .problems import Problem, excerpt
from .values import Value, ValueReader

_NOT_FOR_ALL = Text(
    "“{name}” is no field that can be given for all positions.",
    "„{name}“ ist kein Feld, das sich für alle Positionen angeben lässt.",
    "‘{name}’ is geen veld dat voor alle posities kan worden opgegeven.",
)
_NEEDING_FACTORS = frozenset({"action", "g_k", *TO_DESIGN})


def read_given(
    typed: Mapping[str, str], catalog: Catalog
) -> tuple[dict[str, Value], list[Problem]]:
    reader, values, problems = ValueReader(None, catalog), {}, []
    for name, text in typed.items():
        if name not in GIVEN_FIELDS:
            problems.append(Problem(_NOT_FOR_ALL.format(name=excerpt(name))))
        elif isinstance(value := reader.value(tidy(text), name, ""), Text):
            problems.append(Problem(FOR_ALL.format(label=COLUMNS[name].label, text=value)))
        elif value is not None:
            values[name] = value
    return values, problems


def give(entries: Iterable[Entry], values: Mapping[str, Value], earlier: Collection[str]) -> None:
    """What the file itself says stays. `earlier` are the values that nobody typed for this file."""
    for entry in entries:
        has_actions = any(map(is_action, entry.loads))
        for name, value in values.items():
            if name == "annex" and not _bears_on(entry, str(value)):
                continue
            own = UNFACTORED.get(name, name) if has_actions else name
            holders = [*entry.loads, *entry.beside] if own in LOAD_FIELDS else [entry.values]
            if lacking := [holder for holder in holders if own not in holder]:
                entry.given[own] = name not in earlier
            for holder in lacking:
                holder[own] = value


def _bears_on(entry: Entry, annex: str) -> bool:
    """A Dutch annex bears on design rows too, which an edition may divide by 1.4."""
    is_dutch = annex in FACTORS and FACTORS[annex].reduces_permanent
    return is_dutch or not all(map(_NEEDING_FACTORS.isdisjoint, entry.loads))
