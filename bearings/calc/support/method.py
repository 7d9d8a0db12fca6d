"""A bearing under a beam, slab or column: what the bearing offers, then each load row."""

from collections.abc import Iterator
from functools import cache

from ..edition import Edition
from ..elastomer import topics
from ..elastomer.resistance import Level, apply_law, introduce_edition, level_of
from ..elastomer.symbols import S, d, n, t
from ..elastomer.words import COMPRESSION
from ..formulas.expression import KILO, PI, Symbol, sqrt
from ..formulas.sources import GEOMETRY, STATICS, DataSheet
from ..formulas.worksheet import Formula, Trend, Verification, Worksheet
from . import (
    diagrams,
    gap,
    limits,
    loads,
    member,
    not_carried,
    rotation,
    seat_method,
    shear,
    unit_slips,
)
from .case import SupportCase, SupportLoad
from .symbols import A, D, T, a, b
from .words import method as words

_SHAPE_FACTOR = DataSheet("shape_factor")

_RECTANGLE = (Formula(A, a * b, GEOMETRY), Formula(S, A / (t * (2 * a + 2 * b)), _SHAPE_FACTOR))
_RECTANGLE_WITH_HOLES = (
    Formula(A, a * b - n * PI * d**2 / 4, GEOMETRY),
    Formula(S, A / (t * (2 * a + 2 * b + n * PI * d)), _SHAPE_FACTOR),
)
_STRIP = (Formula(A, a * 1000, GEOMETRY), Formula(S, a / (2 * t), _SHAPE_FACTOR))


@cache
def _circle(with_hole: bool, reduced: bool) -> tuple[Formula, ...]:
    area = PI * (D**2 - d**2 if with_hole else D**2) / 4
    shape_factor = (D - d if with_hole else D) / (4 * sqrt(2) * t if reduced else 4 * t)
    return Formula(A, area, GEOMETRY), Formula(S, shape_factor, _SHAPE_FACTOR)


_CIRCLE_WITH_MANY_HOLES = Formula(A, PI * (D**2 - n * d**2) / 4, GEOMETRY)


@cache
def _load_capacity(level: Level) -> Formula:
    return Formula(level.f_r, level.sigma_r * A / KILO, STATICS)


@cache
def _compression(
    level: Level, force: Symbol, shape_helps: bool, law_falls: bool
) -> tuple[Formula, Verification]:
    advice = words.MORE_AREA if shape_helps else words.AREA_ALONE
    source = DataSheet("resistance")
    # S rises with either side, with holes too, and so does A · σ_R unless the law falls.
    holds = Verification(
        COMPRESSION,
        level.sigma_e,
        level.sigma_r,
        source,
        "compression",
        advice,
        trend=Trend.EITHER if law_falls else Trend.BETTER,
        same_row=True,
    )
    return Formula(level.sigma_e, force * KILO / A, STATICS), holds


def worksheets(case: SupportCase, edition: Edition) -> Iterator[Worksheet]:
    bearing = _bearing(case, edition)
    yield bearing
    rows = [_load_row(bearing.for_row(), case, row, edition) for row in case.loads]
    unit_slips.check_largest_force(rows, case)
    gap.say_margin(rows)
    yield from rows


def _bearing(case: SupportCase, edition: Edition) -> Worksheet:
    work = Worksheet()
    thickness, level = edition.thickness(case.t), level_of(edition)
    work.give({t: case.t, T: thickness.elastomer or case.t})
    work.give({n: case.holes or 0, d: case.hole_diameter or 0})
    work.give({a: case.sides[0], b: case.sides[1], D: case.sides[0]})
    introduce_edition(work, edition, case.t)

    work.begin(topics.RESISTANCE)
    work.apply(*_geometry(case, edition))
    apply_law(work, thickness.resistance, level.sigma_r)
    work.apply(_load_capacity(level))
    limits.check_bearing(work, case, edition)
    unit_slips.check_bearing(work, case)
    diagrams.introduce(work, case, edition)
    if edition.rotation:
        rotation.introduce(work, case, edition)
    if edition.shear:
        shear.introduce(work, edition.shear)
    seat_method.introduce(work, case, edition)
    return work


def _geometry(case: SupportCase, edition: Edition) -> tuple[Formula, ...]:
    if case.shape == "strip":
        return _STRIP
    if case.shape == "rectangle":
        return _RECTANGLE_WITH_HOLES if case.holes else _RECTANGLE
    if (case.holes or 0) > 1:
        return (_CIRCLE_WITH_MANY_HOLES,)
    return _circle(bool(case.holes), edition.circle_reduced)


def _load_row(work: Worksheet, case: SupportCase, row: SupportLoad, edition: Edition) -> Worksheet:
    work.begin(topics.LOADS)
    loads.give_forces(work, case, row, edition)
    member.give_rotation_and_movement(work, row)
    limits.check_row(work, row, edition)
    not_carried.check_row(work, row)
    unit_slips.check_row(work, case, row)

    work.begin(topics.COMPRESSION)
    law = edition.thickness(case.t).resistance
    pressure, compression = _compression(
        level_of(edition),
        loads.force_of(edition),
        law.law != "constant",
        law.falls(beyond_range=True),
    )
    work.apply(pressure)
    work.verify(compression)
    if edition.rotation:
        rotation.verify_rotation(work, case, row, edition)
    if row.moves and limits.covers_movement(row, edition):
        shear.verify_movement(work, case, row, edition)
    diagrams.report_deflection(work, case, edition)
    seat_method.verify_row(work, case, row, edition)
    return work
