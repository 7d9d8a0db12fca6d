"""Rotation of a support about either axis, and both together."""

import math
from functools import cache
from typing import NamedTuple

from ..edition import Edition
from ..elastomer.symbols import t
from ..formulas.expression import Coefficient, Expr, Symbol, evaluate, minimum, sqrt
from ..formulas.sources import OWN, DataSheet, Source
from ..formulas.worksheet import Formula, Remark, Trend, Verification, Worksheet, at_most
from ..text import Text
from .case import SupportCase, SupportLoad
from .symbols import D, T, a, alpha_a, b, given
from .words import rotation as words

alpha_b = given("alpha_b")
alpha_imp = given("alpha_allowance")
_factor, _skew, _unevenness = map(Coefficient, ("factor", "skew", "unevenness"))
_cap = Coefficient("cap", "‰")

totals = {axis: Symbol(f"α_E,{axis}", "‰", words.WITH_IMPERFECTIONS) for axis in "ab"}
alpha_E = Symbol("α_E", "‰", words.RESULTANT)
_SHEET = DataSheet("rotation")

_THICKER_OR_SHORTER = {
    "a": words.THICKER_OR_SHORTER_A,
    "b": words.THICKER_OR_SHORTER_B,
    "D": words.THICKER_OR_SMALLER,
}
_NO_ALLOWANCE = Remark("no_rotation_allowance", words.NO_ALLOWANCE)
_NO_ALLOWANCE_IN_OWN_EDITION = Remark(_NO_ALLOWANCE.code, words.NO_ALLOWANCE_IN_OWN_EDITION)
_IMPERFECTIONS_ACROSS_B = Remark("imperfections_across_b", words.IMPERFECTIONS_ACROSS_B)

_BOTH_AXES = Formula(alpha_E, sqrt(totals["a"] ** 2 + totals["b"] ** 2), OWN)
_BOTH_AXES_HOLD = Verification(
    words.RESULTANT, alpha_E, _cap, OWN, "rotation", words.LESS_ROTATION, trend=Trend.BETTER
)


class _Form(NamedTuple):
    """Which figures the edition's rule has."""

    thickness: Symbol | None  # None where the limit is the cap alone.
    is_capped: bool
    is_prescribed: bool  # The imperfections.


class _Steps(NamedTuple):
    total: Formula
    limit: Formula
    within_cap: Verification
    # The same verification, with other advice.
    thickest: Verification
    above_cap: Verification


def _steps(
    name: str,
    label: Text,
    total: Formula,
    limit: Symbol,
    side: Symbol,
    form: _Form,
    source: Source | DataSheet,
) -> _Steps:
    advised = (
        _THICKER_OR_SHORTER[side.name],
        words.SHORTER.format(side=side.name),
        words.LESS_ROTATION,
    )
    # The imperfections set a least side, and the limit a greatest one.
    holds = (
        Verification(
            label,
            total.symbol,
            limit,
            source,
            name,
            advice,
            trend=Trend.EITHER,
            same_row=side is not D,
        )
        for advice in advised
    )
    return _Steps(total, Formula(limit, _permissible(form, side), source), *holds)


def _permissible(form: _Form, side: Symbol) -> Expr:
    if form.thickness is None:
        return _cap
    by_size = _factor * form.thickness / side
    return minimum(by_size, _cap) if form.is_capped else by_size


def _with_imperfections(rotation: Expr, side: Symbol, form: _Form) -> Expr:
    return rotation + _skew + _unevenness / side if form.is_prescribed else rotation + alpha_imp


@cache
def _across(axis: str, form: _Form) -> _Steps:
    """The side that tips governs, though S 65's data sheet names the shorter: its tables agree."""
    side, rotation = {"a": (a, alpha_a), "b": (b, alpha_b)}[axis]
    total = Formula(totals[axis], _with_imperfections(abs(rotation), side, form), _SHEET)
    limit = Symbol(f"α_R,{axis}", "‰", words.PERMISSIBLE_ROTATION)
    label = SupportCase.fields()[f"alpha_{axis}"].label
    return _steps(f"rotation_{axis}", label, total, limit, side, form, _SHEET)


@cache
def _circle(form: _Form, in_data_sheet: bool) -> _Steps:
    source = _SHEET if in_data_sheet else OWN
    resultant = _with_imperfections(sqrt(alpha_a**2 + alpha_b**2), D, form)
    total, limit = (
        Formula(alpha_E, resultant, source),
        Symbol("α_R", "‰", words.PERMISSIBLE_ROTATION),
    )
    return _steps("rotation", words.RESULTANT, total, limit, D, form, source)


def introduce(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    rule = edition.rotation
    assert rule
    factor = rule.circle_factor if case.shape == "circle" else None
    figures = (_factor, factor or rule.factor), (_cap, rule.cap)
    work.give({symbol: value for symbol, value in figures if value})
    if added := rule.imperfections:
        work.give({_skew: added.skew or 0.0, _unevenness: added.unevenness or 0.0})
    else:
        work.give({alpha_imp: case.alpha_allowance or 0.0})
        if not case.alpha_allowance:
            work.remark(_NO_ALLOWANCE_IN_OWN_EDITION if edition.team else _NO_ALLOWANCE)


def verify_rotation(work: Worksheet, case: SupportCase, row: SupportLoad, edition: Edition) -> None:
    rule = edition.rotation
    assert rule
    thickness = T if edition.thickness(case.t).elastomer else t
    form = _Form(thickness if rule.factor else None, bool(rule.cap), bool(rule.imperfections))
    is_thickest = all(entry.t <= case.t for entry in edition.thicknesses)
    work.begin(words.ROTATION)
    work.give({alpha_b: row.alpha_b or 0.0})
    if case.shape == "circle":
        in_data_sheet = rule.circle_factor is not None
        _verify(work, _circle(form, in_data_sheet), is_thickest)
        return
    _verify(work, _across("a", form), is_thickest)
    if row.alpha_b:
        _verify(work, _across("b", form), is_thickest)
        if rule.cap:
            work.apply(_BOTH_AXES)
            work.verify(_BOTH_AXES_HOLD)
    elif case.shape == "rectangle":
        steps = _across("b", form)
        total, limit = (
            evaluate(step.evaluator, work.values) for step in (steps.total, steps.limit)
        )
        if total is not None and limit is not None and not at_most(total, limit):
            work.remark(_IMPERFECTIONS_ACROSS_B)


def _verify(work: Worksheet, steps: _Steps, is_thickest: bool) -> None:
    work.apply(steps.total, steps.limit)
    if not at_most(work.values.get(steps.total.symbol, 0.0), work.values.get(_cap, math.inf)):
        work.verify(steps.above_cap)
    else:
        work.verify(steps.thickest if is_thickest else steps.within_cap)
