"""Horizontal movement of a support: shear deformation, slip and the restoring force."""

from dataclasses import replace
from functools import cache

from ..edition import Edition, ShearRule
from ..elastomer.resistance import level_of
from ..elastomer.symbols import t
from ..formulas.expression import KILO, Coefficient, Symbol
from ..formulas.sources import ENGINEER, OWN, STATICS, DataSheet
from ..formulas.worksheet import Condition, Formula, Remark, Trend, Verification, Worksheet, at_most
from . import diagrams
from .case import SupportCase, SupportLoad
from .diagrams import c_s
from .limits import least_area
from .loads import force_at, force_of
from .symbols import A, F_k, G_k, T, given, u
from .words import shear as words

MOST_FRICTION = 0.2

F_min = given("f_min")
H_given = given("h")
_factor, _deduction, _pressure, _stiffness_area = map(
    Coefficient, ("factor", "deduction", "pressure", "stiffness area")
)

u_E = Symbol("u_E", "mm", words.SHEAR_DEFORMATION)
u_R = Symbol("u_R", "mm", words.PERMISSIBLE_DEFORMATION)
u_once = Symbol("u_max", "mm", words.SINGLE_MOVEMENT_LIMIT)
sigma_min = Symbol("σ_min", "N/mm²", words.LEAST_PRESSURE)
sigma_0 = Symbol("σ_0", "N/mm²", words.PRESSURE_NEEDED)
H = Symbol("H", "kN", words.RESTORING_FORCE, key="h")
_SHEET = DataSheet("shear")

_FROM_MOVEMENT = Formula(u_E, abs(u), ENGINEER)
_FROM_FORCE = Formula(u_E, abs(H_given) * _stiffness_area / (c_s * A), _SHEET)
_SHEAR_HOLDS = Verification(
    words.SHEAR_DEFORMATION, u_E, u_R, _SHEET, "shear", words.THICKER, trend=Trend.BETTER
)
# Which stretch of a team's curve applies changes with the pressure, and so do the steps.
_SHEAR_HOLDS_ON_CURVE = replace(_SHEAR_HOLDS, trend=Trend.BY_AREA)
_PRESSURE_NEEDED = Formula(sigma_0, _pressure, _SHEET)
_LEAST_PRESSURE = {
    force: Formula(sigma_min, force * KILO / A, STATICS) for force in (F_min, G_k, F_k)
}
_SLIP_HOLDS = Verification(
    words.SLIP,
    sigma_0,
    sigma_min,
    _SHEET,
    "slip",
    words.LESS_AREA,
    trend=Trend.WORSE,
    same_row=True,
)
_NO_AREA_HOLDS = replace(_SLIP_HOLDS, advice=words.NO_AREA_HOLDS)
_ONCE_LIMIT = Formula(u_once, 2 * u_R, OWN)
_ONCE_IS_COVERED = Condition(words.SINGLE_MOVEMENT, u_E, u_once, OWN)
_RESTORING_FORCE = Formula(H, c_s * u_E * A / _stiffness_area, _SHEET)
_GIVEN_FORCE = Formula(H, abs(H_given), ENGINEER)

_LEAST_LOAD_ASSUMED = Remark("least_load_assumed", words.LEAST_LOAD_ASSUMED)
_LEAST_LOAD_HIGH = Remark("least_load_above_characteristic", words.LEAST_LOAD_HIGH)
_ONCE = Remark("movement_once", words.ONCE)
_ONCE_TOO_FAR = Remark("movement_once_too_large", words.ONCE_TOO_FAR, "outside", trend=Trend.NONE)
_HORIZONTAL_FORCE = Remark("horizontal_force", words.HORIZONTAL_FORCE)
_FRICTION_DOUBTFUL = Remark("friction_doubtful", words.FRICTION_DOUBTFUL, "acknowledge")


@cache
def _limit(thickness: Symbol, with_deduction: bool) -> Formula:
    return Formula(u_R, _factor * (thickness - _deduction if with_deduction else thickness), _SHEET)


def introduce(work: Worksheet, rule: ShearRule) -> None:
    work.give({_factor: rule.factor, _deduction: rule.deduction})
    optional = (_pressure, rule.min_pressure), (_stiffness_area, rule.stiffness_area)
    work.give({symbol: value for symbol, value in optional if value})


def verify_movement(work: Worksheet, case: SupportCase, row: SupportLoad, edition: Edition) -> None:
    assert edition.shear
    limit = _limit(T if edition.thickness(case.t).elastomer else t, edition.shear.deduction > 0)
    if not row.once and edition.shear.min_pressure:
        _verify_slip(work, case, row, edition)

    if row.once:
        work.begin_report(words.SINGLE_MOVEMENT)  # It has a limit, but verifies nothing.
    else:
        work.begin(words.SHEAR_DEFORMATION)
    pressure = level_of(edition).sigma_e
    if row.h:
        work.give({H_given: row.h})
        work.remark(_HORIZONTAL_FORCE)
        diagrams.read_least_stiffness(work, case, edition, (sigma_min, pressure))
    work.apply(_FROM_FORCE if row.h else _FROM_MOVEMENT, limit)
    if row.once:
        work.remark(_ONCE)
        work.apply(_ONCE_LIMIT)
        if work.decide(_ONCE_IS_COVERED) is False:
            work.remark(_ONCE_TOO_FAR, most=work.values[u_once])
    else:
        work.verify(_SHEAR_HOLDS_ON_CURVE if row.h and case.c_s is None else _SHEAR_HOLDS)

    work.begin_report(words.RESTORING_FORCE)
    if row.h:
        work.apply(_GIVEN_FORCE)
    elif edition.shear.stiffness_area and diagrams.read_stiffness(work, case, edition, pressure):
        work.apply(_RESTORING_FORCE)
    else:
        work.leave_open(H)


def _verify_slip(work: Worksheet, case: SupportCase, row: SupportLoad, edition: Edition) -> None:
    work.begin(words.SLIP)
    if row.f_min is not None:
        work.give({F_min: row.f_min})
        least, characteristic = F_min, force_at(F_k, row)
        if characteristic is not None and not at_most(row.f_min, characteristic):
            work.remark(_LEAST_LOAD_HIGH)
    elif row.g_k is not None:
        least = G_k
    else:
        work.remark(_LEAST_LOAD_ASSUMED)
        least = F_k
    work.apply(_PRESSURE_NEEDED, _LEAST_PRESSURE[least])
    force = work.values.get(least, 0.0)
    work.verify(_SLIP_HOLDS if _less_area_helps(work, force, case, edition) else _NO_AREA_HOLDS)
    if row.h and not at_most(abs(row.h), MOST_FRICTION * force):
        needed = abs(row.h) / force if force > abs(row.h) / 100 else None
        # Never rounded down to the coefficient that it exceeds.
        work.remark(_FRICTION_DOUBTFUL, needed=max(round(needed, 2), 0.21) if needed else "> 100")


def _less_area_helps(work: Worksheet, least: float, case: SupportCase, edition: Edition) -> bool:
    """Whether the area that this load holds in place is made, and could carry the full load."""
    area = least * 1000 / work.values[_pressure]
    carried = edition.thickness(case.t).resistance.greatest * area / 1000
    full = work.values.get(force_of(edition), 0.0)
    return at_most(least_area(case, edition), area) and at_most(full, carried)
