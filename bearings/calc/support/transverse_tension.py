"""The tension that a bulging bearing puts into the members. Reported, not verified."""

from ..edition import Edition
from ..elastomer.symbols import t
from ..formulas.expression import Coefficient, Symbol
from ..formulas.sources import DataSheet
from ..formulas.worksheet import Formula, Worksheet
from .case import SupportCase
from .symbols import F_d, a, b
from .words import transverse_tension as words

Z_a = Symbol("Z_a", "kN", words.FORCE, key="z_a")
Z_b = Symbol("Z_b", "kN", words.FORCE, key="z_b")
_factor = Coefficient("factor")

_AT_SIDE_A = Formula(Z_a, _factor * F_d * t / b, DataSheet("transverse_tension"))
_AT_SIDE_B = Formula(Z_b, _factor * F_d * t / a, DataSheet("transverse_tension"))


def formulas(case: SupportCase, edition: Edition) -> tuple[Formula, ...]:
    if not edition.transverse_factor:
        return ()
    return {"rectangle": (_AT_SIDE_A, _AT_SIDE_B), "strip": (_AT_SIDE_B,), "circle": ()}[case.shape]


def report(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    if edition.transverse_factor:
        work.begin_report(words.TRANSVERSE_TENSION)
        work.give({_factor: edition.transverse_factor})
        work.apply(*formulas(case, edition))
        if case.shape == "circle":
            work.not_verified.append(words.NONE_FOR_CIRCLES)
    elif edition.team:
        work.not_verified.append(words.NO_RULE)
