"""The tension that a bulging bearing puts into the members. Reported, not verified."""

from ..case import SupportCase
from ..edition import Edition
from ..expression import Coefficient
from ..sources import DataSheet
from ..text import Text
from ..worksheet import Formula, Worksheet
from . import topics
from .symbols import F_d, a, b, quantity, t

_FORCE = ("kN", "Transverse tension", "Querzugkraft", "Dwarstrekkracht")
Z_a = quantity("Z_a", *_FORCE, key="z_a")
Z_b = quantity("Z_b", *_FORCE, key="z_b")
_factor = Coefficient("factor")

_AT_SIDE_A = Formula(Z_a, _factor * F_d * t / b, DataSheet("transverse_tension"))
_AT_SIDE_B = Formula(Z_b, _factor * F_d * t / a, DataSheet("transverse_tension"))

_NONE_FOR_CIRCLES = Text(
    "Transverse tension was not determined: the data sheet gives none for circles.",
    "Der Querzug wurde nicht ermittelt: Das Datenblatt gibt ihn für runde Lager nicht an.",
    "De dwarstrek is niet bepaald: het datablad geeft die niet voor ronde opleggingen.",
)


def formulas(case: SupportCase, edition: Edition) -> tuple[Formula, ...]:
    if not edition.transverse_factor:
        return ()
    return {"rectangle": (_AT_SIDE_A, _AT_SIDE_B), "strip": (_AT_SIDE_B,), "circle": ()}[case.shape]


def report(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    if edition.transverse_factor:
        work.begin(topics.TRANSVERSE_TENSION)
        work.give({_factor: edition.transverse_factor})
        work.apply(*formulas(case, edition))
        if case.shape == "circle":
            work.not_verified.append(_NONE_FOR_CIRCLES)
