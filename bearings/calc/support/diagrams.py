"""Shear stiffness and deflection, which the manufacturer prints only as diagrams.

They are never estimated: the engineer enters them, or they lie between two points that the team
has read from the diagram, or they are not determined.
"""

from functools import cache
from itertools import pairwise

from ..edition import Curve, Edition
from ..elastomer.resistance import level_of
from ..elastomer.words import NO_DEFLECTION, NO_DEFLECTION_GIVEN
from ..formulas.expression import Coefficient, Symbol, minimum
from ..formulas.sources import OWN, Source
from ..formulas.worksheet import Formula, Remark, Trend, Worksheet, at_most
from .case import SupportCase
from .symbols import given
from .words import diagrams as words

c_s = given("c_s")
delta_t = given("deflection", key="deflection")
_FIELDS = SupportCase.fields()
_readings = tuple(Symbol(f"c_s,{index}", c_s.unit, c_s.label) for index in (1, 2))

_TEAM_READING = Source(words.TEAM_READING)
_SOFTER_READING = Formula(c_s, minimum(*_readings), OWN)

_ENTERED = Remark("diagram_value_entered", words.ENTERED)
_INTERPOLATED = Remark("diagram_value_interpolated", words.INTERPOLATED)
_NOT_READ = Remark("beyond_diagram_points", words.OFF_THE_CURVE)
_NEEDED_BUT_NOT_READ = Remark(
    "beyond_diagram_points", words.OFF_THE_CURVE, "outside", trend=Trend.BY_AREA
)


@cache
def _interpolation(value: Symbol, pressure: Symbol) -> tuple[tuple[Symbol, ...], Formula]:
    x_1, y_1, x_2, y_2 = points = tuple(map(Coefficient, ("x₁", "y₁", "x₂", "y₂")))
    return points, Formula(value, y_1 + (y_2 - y_1) * (pressure - x_1) / (x_2 - x_1), _TEAM_READING)


def introduce(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    if edition.shear and not edition.shear.stiffness_area:
        work.not_verified.append(words.NO_RULE_FOR_RESTORING_FORCE)
    elif case.c_s is not None:
        work.give({c_s: case.c_s})
        work.remark(_ENTERED, quantity=_FIELDS["c_s"].label)
    elif edition.shear and not edition.curve("c_s", case.t):
        work.not_verified.append(words.NO_RESTORING_FORCE)
    if case.deflection is not None:
        work.give({delta_t: case.deflection})
        work.remark(_ENTERED, quantity=_FIELDS["deflection"].label)
    elif not edition.curve("deflection", case.t):
        work.not_verified.append(NO_DEFLECTION_GIVEN if edition.team else NO_DEFLECTION)


def read_stiffness(work: Worksheet, case: SupportCase, edition: Edition, pressure: Symbol) -> bool:
    """Whether c_s has a value afterwards."""
    if case.c_s is None and (curve := edition.curve("c_s", case.t)):
        _interpolate(work, curve, c_s, pressure, _NOT_READ)
    return c_s in work.values


def read_least_stiffness(
    work: Worksheet, case: SupportCase, edition: Edition, pressures: tuple[Symbol, Symbol]
) -> None:
    """Under a given force the softer bearing moves further, at whichever pressure that is."""
    if case.c_s is None and (curve := edition.curve("c_s", case.t)):
        for reading, pressure in zip(_readings, pressures, strict=True):
            _interpolate(work, curve, reading, pressure, _NEEDED_BUT_NOT_READ)
        work.apply(_SOFTER_READING)


def report_deflection(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    if case.deflection is None and (curve := edition.curve("deflection", case.t)):
        work.begin_report(words.DEFLECTION)
        _interpolate(work, curve, delta_t, level_of(edition).sigma_e, _NOT_READ)


def least_deflection(work: Worksheet, case: SupportCase, edition: Edition) -> float:
    """Where none is known. Beyond a team's last point it is no less than there."""
    curve, pressure = edition.curve("deflection", case.t), level_of(edition).sigma_e
    is_beyond = curve and work.values.get(pressure, 0) > curve.points[-1][0]
    return max(edition.bedding_in or 0.0, curve.points[-1][1] if curve and is_beyond else 0.0)


def _interpolate(
    work: Worksheet, curve: Curve, value: Symbol, pressure: Symbol, otherwise: Remark
) -> None:
    label, at = _FIELDS[curve.quantity].label, work.values.get(pressure)
    for left, right in pairwise(curve.points):
        if at is not None and at_most(left[0], at) and at_most(at, right[0]):
            points, formula = _interpolation(value, pressure)
            work.give(dict(zip(points, (*left, *right), strict=True)))
            work.apply(formula)
            work.remark(_INTERPOLATED, quantity=label, source=curve.source)
            return
    work.remark(otherwise, quantity=label, low=curve.points[0][0], high=curve.points[-1][0])
