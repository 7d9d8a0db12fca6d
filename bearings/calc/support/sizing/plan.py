"""One product in one thickness, with the request's fields carried over to it on the safe side."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...case import Case
from ...edition import Edition
from ...formulas.worksheet import at_most
from ...result import Notice
from ...service import result_of
from ...sizing.answer import Candidate, Reason
from ...sizing.reasons import not_accepted, reservations, too_thick
from ...sizing.request import Request, errors_of
from ...text import Text
from ..case import SIZES_OF_SHAPE, SupportCase
from ..rules import takes_allowance
from . import words

Sides = tuple[float, float]  # a and b. Both are a circle's diameter, and a strip's width.
Trial = tuple[SupportCase, Edition]


@dataclass(frozen=True, slots=True)
class Plan:
    request: Request
    case: SupportCase
    edition: Edition
    notices: tuple[Notice, ...]
    # The same case with the engineer's allowance, where that may exceed the data sheet's.
    second_trial: Trial | None

    @property
    def trials(self) -> tuple[Trial, ...]:
        first = self.case, self.edition
        return (first, self.second_trial) if self.second_trial else (first,)

    @property
    def target(self) -> float:
        return self.request.options.target_utilisation

    def volume(self, a: float, b: float) -> float:
        if self.case.shape == "rectangle":
            return a * b * self.case.t
        return a * self.case.t * (math.pi * a / 4 if self.case.shape == "circle" else 1000)

    def confirm(self, sides: Sides) -> Candidate | None:
        """The ordinary calculation has the last word."""
        results = []
        for case, edition in self.trials:
            if errors_of(case := sized(case, sides), edition):
                return None
            results.append(result := result_of(case, edition, derivation=False))
            if result.verdict != "pass" or not at_most(result.utilisation or 0, self.target):
                return None
        case = sized(self.case, sides)
        return Candidate(case, self.edition, results[0], self.volume(*sides), self.notices)


def sized(case: SupportCase, sides: Sides) -> SupportCase:
    return case.model_copy(update=dict(zip(SIZES_OF_SHAPE[case.shape], sides, strict=False)))


def plan_for(request: Request, case: Case, edition: Edition) -> Plan | Reason:
    assert isinstance(case, SupportCase)
    if reason := too_thick(request, case):
        return reason
    if case.alpha_allowance and not edition.rotation:
        return Reason("takes_no_rotation", words.ALLOWANCE_IS_A_ROTATION)
    changes = list(_changes(request, case, edition))
    carried = case.model_copy(update={field: value for field, value, _ in changes})
    if case.c_s and "c_s" in {error.field for error in errors_of(carried, edition)}:
        return Reason("needs_stiffness", words.STIFFNESS_NEEDED)
    if reason := not_accepted(carried, edition):
        return reason
    is_bare = takes_allowance(edition) and not carried.alpha_allowance
    notices = (*reservations(request, edition, is_bare), *(n for _, _, n in changes if n))
    return Plan(request, carried, edition, notices, _second_trial(carried, edition, case))


def _changes(
    request: Request, case: SupportCase, edition: Edition
) -> Iterator[tuple[str, Any, Notice | None]]:
    if case.alpha_allowance is not None and not takes_allowance(edition):
        notice = _notice("allowance_replaced", words.ALLOWANCE_REPLACED, case.alpha_allowance)
        yield "alpha_allowance", None, notice if case.alpha_allowance else None
    same_material = request.read_for == (case.product, case.t)
    same_bearing = same_material and request.fixed.issuperset(SIZES_OF_SHAPE[case.shape])
    if case.c_s is not None and not same_material:
        yield "c_s", None, _notice("stiffness_left_out", words.STIFFNESS_LEFT_OUT, case.c_s)
    elif case.c_s is not None and not same_bearing:
        yield "c_s", case.c_s, _notice("stiffness_kept", words.STIFFNESS_KEPT, case.c_s)
    if case.deflection is not None and not same_bearing:
        notice = _notice("deflection_left_out", words.DEFLECTION_LEFT_OUT, case.deflection)
        yield "deflection", None, notice
    least = edition.limits.seat_edge
    if case.seat and case.seat.edge_min is not None and least and case.seat.edge_min < least:
        seat = case.seat.model_copy(update={"edge_min": least})
        yield "seat", seat, _notice("edge_distance_raised", words.EDGE_RAISED, least)


def _notice(code: str, text: Text, value: float) -> Notice:
    return Notice(code, "notice", text.format(value=value), ())


def _second_trial(case: SupportCase, edition: Edition, asked: SupportCase) -> Trial | None:
    rule, allowance = edition.rotation, asked.alpha_allowance
    if not (allowance and rule and rule.imperfections):
        return None
    if allowance <= (rule.imperfections.skew or 0):
        return None
    return (
        case.model_copy(update={"alpha_allowance": allowance}),
        edition.model_copy(update={"rotation": rule.model_copy(update={"imperfections": None})}),
    )
