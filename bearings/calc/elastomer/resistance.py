"""The level at which an edition works, and its law of resistance."""

from dataclasses import dataclass
from functools import cache

from ..edition import Edition
from ..formulas.expression import Symbol
from ..formulas.sources import DataSheet
from ..formulas.worksheet import Condition, Remark, Trend, Worksheet
from ..laws import Law
from . import law_steps, words
from .symbols import S

LOAD_FACTOR_VALUE = 1.4


@dataclass(frozen=True, eq=False)
class Level:
    sigma_e: Symbol
    sigma_r: Symbol
    f_r: Symbol


DESIGN = Level(
    sigma_e=Symbol("σ_E,d", "N/mm²", words.MEAN_PRESSURE, key="sigma_e"),
    sigma_r=Symbol("σ_R,d", "N/mm²", words.DESIGN_RESISTANCE, key="sigma_r"),
    f_r=Symbol("F_R,d", "kN", words.LOAD_CAPACITY, key="f_r"),
)
CHARACTERISTIC = Level(
    sigma_e=Symbol("σ_E", "N/mm²", words.MEAN_PRESSURE, key="sigma_e"),
    sigma_r=Symbol("σ_R", "N/mm²", words.PERMISSIBLE_PRESSURE, key="sigma_r"),
    f_r=Symbol("F_R", "kN", words.PERMISSIBLE_LOAD, key="f_r"),
)

LOAD_CONVERTED = Remark("load_converted", words.LOAD_CONVERTED)
_SUPERSEDED = Remark("edition_superseded", words.SUPERSEDED)
_TEAM_EDITION = Remark("team_edition", words.TEAM_EDITION)
TOO_MANY_HOLES = Remark("too_many_holes", words.TOO_MANY_HOLES, "outside", trend=Trend.NONE)
TOO_LARGE = Remark("too_large", words.TOO_LARGE, "outside")

S_min = Symbol("S_min", "", words.RANGE_OF_LAW)
S_max = Symbol("S_max", "", words.RANGE_OF_LAW)


def level_of(edition: Edition) -> Level:
    return DESIGN if edition.level == "design" else CHARACTERISTIC


def introduce_edition(work: Worksheet, edition: Edition, t: float) -> None:
    """Gives the law's coefficients, and says what holds for every case of the edition."""
    law = edition.thickness(t).resistance
    work.give(law_steps.coefficients(law))
    work.give({end: value for end, value in ((S_min, law.s_min), (S_max, law.s_max)) if value})
    if edition.superseded:
        work.remark(_SUPERSEDED)
    if edition.team:
        work.remark(_TEAM_EDITION, team=edition.team, source=edition.source)
    work.statements += [*edition.statements, words.NO_CUT_OUTS]


@cache
def _ends(shape_factor: Symbol) -> tuple[Remark, Remark]:
    """S rises with either side, with holes too."""
    source = DataSheet("resistance")
    low = Condition(words.RANGE_OF_LAW, S_min, shape_factor, source)
    high = Condition(words.RANGE_OF_LAW, shape_factor, S_max, source)
    return (
        Remark("shape_factor_too_low", words.S_TOO_LOW, "outside", None, Trend.BETTER, low),
        Remark("shape_factor_too_high", words.S_TOO_HIGH, "outside", None, Trend.WORSE, high),
    )


def ends_of(law: Law, shape_factor: Symbol = S) -> list[tuple[Remark, float]]:
    """Each end of the law's range, with what is said beyond it."""
    ends = zip(_ends(shape_factor), (law.s_min, law.s_max), strict=True)
    return [(remark, end) for remark, end in ends if end]


def ends_passed(work: Worksheet, law: Law, shape_factor: Symbol) -> list[tuple[Remark, float]]:
    if not (law.s_min or law.s_max):
        return []
    ends = ends_of(law, shape_factor)
    return [(r, end) for r, end in ends if r.unless and work.decide(r.unless) is False]


def apply_law(work: Worksheet, law: Law, sigma_r: Symbol) -> None:
    """Beyond its range a law has no value. Its steps stay, as sizing tries them at other sizes."""
    passed = ends_passed(work, law, S)
    work.apply(*law_steps.steps(law, sigma_r, S))
    for remark, end in passed:
        work.remark(remark, end=end)
        if law.law != "constant":
            work.values.pop(sigma_r, None)
