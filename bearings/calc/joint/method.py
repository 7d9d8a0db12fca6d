"""The thermal-break layer between two end plates."""

from collections.abc import Iterator
from functools import cache

from ..edition import Edition
from ..elastomer import law_steps, topics
from ..elastomer.resistance import (
    DESIGN,
    LOAD_CONVERTED,
    LOAD_FACTOR_VALUE,
    Level,
    apply_law,
    ends_passed,
    introduce_edition,
    level_of,
)
from ..elastomer.symbols import S, d, n, t
from ..elastomer.words import COMPRESSION
from ..formulas.expression import KILO, MEGA, PI, Expr, Number, Symbol, evaluate
from ..formulas.sources import GEOMETRY, LOAD_FACTOR, OWN
from ..formulas.worksheet import Condition, Formula, Verification, Worksheet, at_most
from ..laws import Law
from . import bolts, heat_flow, limits
from .case import EndPlateCase, EndPlateLoad
from .statics import (
    SHEET,
    F,
    F_s,
    M,
    M_d,
    M_k,
    N_d,
    N_k,
    P,
    V_d,
    V_k,
    b,
    b_p,
    e_2,
    given,
    h,
    h_p,
    row_tension,
    z_0,
    z_e,
)
from .steel import method as steel
from .steel.geometry import geometry_of
from .words import method as words

d_r = given("edge")
h_m = Symbol("h_m", "mm", words.EFFECTIVE_HEIGHT, key="h_m")
h_lim = Symbol("h_lim", "mm", words.LIMIT_HEIGHT)
k = Symbol("k", "", words.HOLES_COUNTED, key="holes_counted")
sigma_m = Symbol("σ_m", "N/mm²", words.BLOCK_PRESSURE, key="sigma_m")
sigma_1 = Symbol("σ_1", "N/mm²", words.EDGE_STRESS, key="sigma_linear_max")
sigma_2 = Symbol("σ_2", "N/mm²", words.EDGE_STRESS, key="sigma_linear_min")
M_lim = Symbol("M_lim", "kNm", words.LIMIT_MOMENT)
S_lim = Symbol("S_lim", "", S.label)

LAYER = (
    Formula(h, h_p - 2 * d_r, SHEET),
    Formula(b, b_p - 2 * d_r, SHEET),
    Formula(z_e, h / 2, GEOMETRY),
    Formula(h_lim, 2 * h / 3, SHEET),
)
_FROM_DESIGN = (
    Formula(M, abs(M_d) / LOAD_FACTOR_VALUE, LOAD_FACTOR),
    Formula(N_k, N_d / LOAD_FACTOR_VALUE, LOAD_FACTOR),
)
_FROM_CHARACTERISTIC = Formula(M, abs(M_k), SHEET)
_ROW_TENSION = row_tension(M, N_k, P, z_0, F, SHEET)
_LINEAR_STRESS = (
    Formula(sigma_1, P * KILO / (b * h) + 6 * M * MEGA / (b * h**2), SHEET),
    Formula(sigma_2, P * KILO / (b * h) - 6 * M * MEGA / (b * h**2), SHEET),
)
_EFFECTIVE_HEIGHT = Formula(h_m, h - (2 * M * KILO - F * e_2) / (P + F), SHEET)
_BLOCK_PRESSURE = Formula(sigma_m, (P + F) * KILO / (b * h_m), SHEET)
# On the boundary all holes count, which is the safer side.
_ALL_HOLES_COUNT = Condition(words.HOLES_IN_BLOCK, h_lim, h_m, SHEET)
_ALL_HOLES, _ONE_ROW = Formula(k, n, SHEET), Formula(k, Number(2.0), SHEET)


def _net_area(height: Symbol, holes: Expr) -> Expr:
    return height * b - holes * PI * d**2 / 4


def _shape_factor(height: Symbol, holes: Expr) -> Expr:
    return _net_area(height, holes) / (t * (2 * height + 2 * b + holes * PI * d))


_SHAPE_FACTOR = Formula(S, _shape_factor(h_m, k), SHEET)
_BLOCK_AREA = _net_area(h_m, k).evaluator()
_LIMIT_AREA = _net_area(h_lim, n).evaluator()
_LARGEST_BLOCKS = _shape_factor(h, n).evaluator(), _shape_factor(h_lim, Number(2.0)).evaluator()
_LIMIT_MOMENT = Formula(M_lim, P * h / (6 * KILO), OWN)
_LIMIT_SHAPE_FACTOR = Formula(S_lim, _shape_factor(h_lim, n), OWN)


def _at_level(level: Level, pressure: Expr) -> Expr:
    return LOAD_FACTOR_VALUE * pressure if level is DESIGN else pressure


@cache
def _compression(level: Level) -> tuple[Formula, Verification]:
    return (
        Formula(level.sigma_e, _at_level(level, sigma_m), SHEET),
        Verification(
            COMPRESSION, level.sigma_e, level.sigma_r, SHEET, "compression", words.RELIEVE
        ),
    )


@cache
def _compression_at_limit(level: Level) -> tuple[Formula, Condition]:
    demand = Symbol("σ_E,lim", "N/mm²", level.sigma_e.label)
    capacity = Symbol("σ_R,lim", "N/mm²", level.sigma_r.label)
    return (
        Formula(demand, _at_level(level, P * KILO / (b * h_lim)), OWN),
        Condition(words.SMALLER_MOMENT, demand, capacity, OWN),
    )


def worksheets(case: EndPlateCase, edition: Edition) -> Iterator[Worksheet]:
    layer = shared_sheet(Worksheet(), case, edition)
    yield layer
    for row in case.loads:
        yield row_sheet(layer.for_row(), case, row, edition)


def shared_sheet(work: Worksheet, case: EndPlateCase, edition: Edition) -> Worksheet:
    work.give({h_p: case.h_p, b_p: case.b_p, d_r: case.layer_edge, t: case.t})
    work.give({n: case.holes, d: case.hole_diameter, e_2: case.e_2, F_s: case.preload})
    introduce_edition(work, edition, case.t)
    work.begin(topics.GEOMETRY)
    work.apply(*LAYER)
    limits.check_layer(work, case, edition)
    law = edition.thickness(case.t).resistance
    if law.falls() or (law.s_max and not at_most(_largest_shape_factor(work), law.s_max)):
        work.remark(limits.SMALLER_MOMENT_NOT_COVERED)
    bolts.verify_preload(work, case)
    if joint := geometry_of(case):
        steel.describe(work, joint, any(row.has_shear for row in case.loads))
    heat_flow.report(work, case, edition)
    return work


def _largest_shape_factor(work: Worksheet) -> float:
    return max(evaluate(of_block, work.values) or 0.0 for of_block in _LARGEST_BLOCKS)


def row_sheet(
    work: Worksheet, case: EndPlateCase, row: EndPlateLoad, edition: Edition
) -> Worksheet:
    level, law = level_of(edition), edition.thickness(case.t).resistance
    work.begin(topics.LOADS)
    _give_loads(work, row)
    if row.is_design or level is DESIGN or case.bolts:
        work.remark(LOAD_CONVERTED)

    work.begin(topics.COMPRESSION)
    demand, compression = _compression(level)
    _ROW_TENSION.apply(work)
    clamped = _ROW_TENSION.is_clamped(work)
    limits.check_clamping(work, clamped)
    if clamped and _stress_block(work, case):
        apply_law(work, law, level.sigma_r)
        work.apply(demand)
    work.leave_open(h_m, S, level.sigma_e, level.sigma_r)
    if work.verify(compression) and work.values[k] < case.holes:
        _check_smaller_moment(work, level, law)
    bolts.verify_bolts(work, case, row)
    if case.steel:
        steel.verify(work, row.has_shear)
    return work


def _give_loads(work: Worksheet, row: EndPlateLoad) -> None:
    if row.is_design:
        work.give({M_d: row.m_d or 0.0, N_d: row.n_d or 0.0, V_d: row.v_d or 0.0})
        work.apply(*_FROM_DESIGN)
    else:
        work.give({M_k: row.m_k or 0.0, N_k: row.n_k or 0.0, V_k: row.v_k or 0.0})
        work.apply(_FROM_CHARACTERISTIC)


def _stress_block(work: Worksheet, case: EndPlateCase) -> bool:
    """Whether a stress block with a net area is left."""
    work.apply(*_LINEAR_STRESS, _EFFECTIVE_HEIGHT)
    if h_m not in work.values:
        return False
    if work.values[h_m] > 0:
        all_holes = work.decide(_ALL_HOLES_COUNT)
        work.apply(_ALL_HOLES if all_holes else _ONE_ROW)
        if case.holes > 4 and not all_holes:
            work.remark(limits.ONE_ROW_COUNTED)
        if _BLOCK_AREA(work.values) > 0:
            work.apply(_BLOCK_PRESSURE, _SHAPE_FACTOR)
            return True
    work.remark(limits.NO_STRESS_BLOCK)
    return False


def _check_smaller_moment(work: Worksheet, level: Level, law: Law) -> None:
    """S jumps where the block reaches the other holes, so a smaller moment can fail."""
    work.begin_report(words.SMALLER_MOMENT)
    demand, holds = _compression_at_limit(level)
    work.apply(_LIMIT_MOMENT)
    if _LIMIT_AREA(work.values) > 0:
        work.apply(demand, _LIMIT_SHAPE_FACTOR)
        if not ends_passed(work, law, S_lim):
            work.apply(*law_steps.steps(law, holds.right, S_lim))
            if work.decide(holds):
                return
    moment = work.values[M_lim]
    work.remark(limits.SMALLER_MOMENT_GOVERNS, moment=round(moment, 2) or moment)
