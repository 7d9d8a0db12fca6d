"""Candidates as the panel offers them: with the way into the form, and with their notes."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bearings.calc import Case, Text
from bearings.calc.sizing import Candidate
from bearings.calc.sizing.notes import numbered_notes

from ..address import address_of

_SIZES = ("product", "edition", "t", "a", "b", "diameter", "preload")
_BOUND_TO_A_PRODUCT = ("c_s", "deflection", "alpha_allowance")


@dataclass(frozen=True)
class Offer:
    candidate: Candidate
    notes: tuple[int, ...] = ()  # Their numbers in the list under the table.

    @property
    def litres(self) -> float:
        return self.candidate.volume / 1e6

    @property
    def take(self) -> str:
        return fields_to_take(self.candidate.case)

    @property
    def address(self) -> str:
        return address_of(self.candidate.case.to_dict())


def with_notes(candidates: Sequence[Candidate]) -> tuple[list[Offer], list[Text]]:
    numbers, notes = numbered_notes(candidates)
    return [Offer(*pair) for pair in zip(candidates, numbers, strict=True)], notes


def fields_to_take(bearing: Case) -> str:
    """The fields that the form is to set, as JSON. Null empties one."""
    case = bearing.to_dict()
    fields: dict[str, Any] = {name: case[name] for name in _SIZES if name in case}
    if case["kind"] == "support":
        fields |= {name: case.get(name) for name in _BOUND_TO_A_PRODUCT}
    if "edge_min" in case.get("seat", {}):
        fields["seat"] = {"edge_min": case["seat"]["edge_min"]}
    return json.dumps(fields)
