"""A worksheet for trials. It runs the method's own formulas, and records no steps."""

import math

from ...formulas.worksheet import TOLERANCE, Condition, Verification, Worksheet
from ..limits import SMALLER_MOMENT_GOVERNS

Faults = dict[str, float]  # The utilisation by a verification's name, or infinity by a remark's.


class Scratch(Worksheet):
    __slots__ = ()

    def for_row(self) -> "Scratch":
        return Scratch(dict(self.values), verifications=list(self.verifications))

    apply = Worksheet.apply_unprinted

    def decide(self, condition: Condition) -> bool | None:
        return self.holds(condition)


def utilisation(work: Worksheet, verification: Verification) -> float:
    demand, capacity = work.values.get(verification.left), work.values.get(verification.right)
    return math.inf if demand is None or capacity is None or capacity <= 0 else demand / capacity


def faults(work: Worksheet, target: float) -> Faults:
    """What keeps this sheet's joint from being proposed."""
    most, found, values = target * (1 + TOLERANCE), {}, work.values
    for each in work.verifications:
        capacity = values.get(each.right, 0.0)
        if not (capacity > 0 and values.get(each.left, math.inf) / capacity <= most):
            found[each.name] = utilisation(work, each)
    for remark, _ in work.remarks:
        if remark.level == "outside" or remark is SMALLER_MOMENT_GOVERNS:
            found[remark.code] = math.inf
    return found
