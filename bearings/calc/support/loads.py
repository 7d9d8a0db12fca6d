"""A support's forces at the levels that its verifications need."""

from functools import cache

from ..actions.factors import FACTORS, PERMANENT
from ..edition import Edition
from ..elastomer.resistance import LOAD_CONVERTED, LOAD_FACTOR_VALUE
from ..formulas.expression import Symbol, evaluate
from ..formulas.sources import LOAD_FACTOR, standard
from ..formulas.worksheet import Formula, Remark, Worksheet, at_most
from .case import SupportCase, SupportLoad
from .seat_method import needs_design_force
from .symbols import F_d, F_k, G_k, given
from .words import loads as words

Q_k = given("q_k")

_FROM_OTHER_LEVEL = {
    F_d: Formula(F_d, LOAD_FACTOR_VALUE * F_k, LOAD_FACTOR),
    F_k: Formula(F_k, F_d / LOAD_FACTOR_VALUE, LOAD_FACTOR),
}
_MOSTLY_VARIABLE = Remark("mostly_variable_load", words.MOSTLY_VARIABLE)


@cache
def _from_g_and_q(force: Symbol, annex: str) -> Formula:
    if force is F_k:
        return Formula(F_k, G_k + Q_k, standard("EN 1990 (6.14b)"))
    factors = FACTORS[annex]
    return Formula(F_d, factors.g_sup * G_k + factors.q * Q_k, standard("EN 1990 (6.10)"))


def force_of(edition: Edition) -> Symbol:
    return F_d if edition.level == "design" else F_k


def give_forces(work: Worksheet, case: SupportCase, row: SupportLoad, edition: Edition) -> None:
    work.give(_typed_forces(row))
    needed = {force_of(edition)}
    if edition.transverse_factor or needs_design_force(case):
        needed.add(F_d)
    may_slip = edition.shear and edition.shear.min_pressure and row.moves and not row.once
    if may_slip and row.f_min is None and row.g_k is None:
        needed.add(F_k)
    for force in (F_d, F_k):
        if force in needed and force not in work.values:
            work.apply(_conversion(row, force, case.annex))
            if row.g_k is None:
                work.remark(LOAD_CONVERTED)
    if edition.mostly_permanent and _is_mostly_variable(case, row):
        work.remark(_MOSTLY_VARIABLE)
    if case.actions:
        work.statements.append(words.ENVELOPE)
        if edition.level == "design" and any(a.alpha_a or a.alpha_b or a.u for a in case.actions):
            work.statements.append(words.DEFORMATIONS_FACTORED)


def _is_mostly_variable(case: SupportCase, row: SupportLoad) -> bool:
    if not case.actions:
        return (row.q_k or 0) > (row.g_k or 0)
    permanent = sum(action.f or 0 for action in case.actions if action.type == PERMANENT)
    return not at_most(row.f_k or 0, 2 * permanent)


def force_at(level: Symbol, row: SupportLoad, annex: str | None = None) -> float | None:
    """F_d or F_k, for a comparison that is not printed."""
    typed = _typed_forces(row)
    if level in typed:
        return typed[level]
    return evaluate(_conversion(row, level, annex).evaluator, typed)


def _typed_forces(row: SupportLoad) -> dict[Symbol, float]:
    typed = {F_d: row.f_d, F_k: row.f_k, G_k: row.g_k, Q_k: row.q_k}
    return {symbol: value for symbol, value in typed.items() if value is not None}


def _conversion(row: SupportLoad, force: Symbol, annex: str | None) -> Formula:
    return _FROM_OTHER_LEVEL[force] if row.g_k is None else _from_g_and_q(force, annex or "en")
