"""What a bearing must satisfy, cut out of a worksheet so that it is quick to try at other sizes.

No formula is written here. A rule replays those steps of the method that lead to one verification
and depend on the sides. Where its `trend` promises too little for that, it calculates the row.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from ...case import rows_of
from ...elastomer.resistance import ends_of
from ...formulas.expression import Symbol, evaluate
from ...formulas.worksheet import (
    Condition,
    Formula,
    Remark,
    Trend,
    Verification,
    Worksheet,
    at_most,
)
from ...service import worksheets
from ...sizing.options import ROW_WORK
from ...text import Text
from ..symbols import D, a, b
from .plan import Sides, Trial, sized

Utilisation = Callable[[float, float], float]  # At sides a and b; infinite where there is none.

_SAME_STEPS = (Trend.BETTER, Trend.WORSE, Trend.EITHER)


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    name: str  # The verification's name, or the code of a limit of the method.
    text: Text  # The verification's label, or what is said about the limit.
    advice: Text | None  # None for a limit.
    utilisation: Utilisation
    trend: Trend
    sides: frozenset[str]  # Those that it depends on.
    work: int = 1
    relief: Text | None = None


@dataclass(frozen=True, slots=True)
class Finding:
    """A verification as it came out in one load row."""

    utilisation: float
    verification: Verification
    row: int
    demand: float  # It tells the rows apart where the capacity has no value.


@dataclass(frozen=True, slots=True)
class Sheets:
    """A trial's worksheets at one size."""

    trial: Trial
    bearing: Worksheet
    rows: list[Worksheet]

    def findings(self) -> Iterator[Finding]:
        for row, work in enumerate(self.rows):
            # The bearing's own come out alike in every row.
            for verification in work.verifications[len(self.bearing.verifications) if row else 0 :]:
                demand = work.values.get(verification.left, 0.0)
                yield Finding(_utilisation(work.values, verification), verification, row, demand)

    def limits_passed(self) -> Iterator[Rule]:
        """A rule for each limit of the method that this size lies beyond."""
        for row, work in [(None, self.bearing), *enumerate(self.rows)]:
            for remark, fields in work.remarks:
                if remark.level == "outside":
                    yield self._limit(row, work, remark, remark.text.format(**fields))

    def limits_of_law(self) -> Iterator[Rule]:
        """A rule for each end of its range, wherever this size lies."""
        case, edition = self.trial
        for remark, end in ends_of(edition.thickness(case.t).resistance):
            yield self._limit(None, self.bearing, remark, remark.text.format(end=end))

    def _limit(self, row: int | None, work: Worksheet, remark: Remark, text: Text) -> Rule:
        if remark.unless is None:
            return _limit_rule(self.trial, row, remark, text)
        steps, sides = _steps_to(remark.unless, [*_formulas(self.bearing), *_formulas(work)])
        share = _replay(steps, dict(work.values), remark.unless)

        def utilisation(side_a: float, side_b: float) -> float:
            return 0.0 if at_most(share(side_a, side_b), 1) else math.inf

        return Rule(remark.code, text, None, utilisation, remark.trend, sides)

    def rule_for(self, finding: Finding) -> Rule:
        verification, work = finding.verification, self.rows[finding.row]
        trend = verification.trend
        if trend is Trend.BETTER_ACROSS:
            # A search bisects along b alone, which for any other shape is its only side.
            trend = Trend.BETTER if self.trial[0].shape == "rectangle" else Trend.EITHER
        if trend in _SAME_STEPS:
            steps, sides = _steps_to(verification, [*_formulas(self.bearing), *_formulas(work)])
            utilisation, cost = _replay(steps, dict(work.values), verification), 1
        else:
            in_full = _in_full(self.trial, finding.row, verification.name)
            utilisation, sides, cost = _remembered(in_full, trend), frozenset("ab"), ROW_WORK
        said = verification.name, verification.label, verification.advice
        return Rule(*said, utilisation, trend, sides, cost, verification.relief)


def sheets_at(trial: Trial, sides: Sides) -> Sheets:
    sheets = worksheets(sized(trial[0], sides), trial[1])
    bearing = next(sheets)
    bearing.with_reports = False  # The rows are yet to be calculated, and start from this sheet.
    return Sheets(trial, bearing, list(sheets))


def _utilisation(values: dict[Symbol, float], verification: Condition) -> float:
    demand, capacity = values.get(verification.left), values.get(verification.right)
    if demand is None or capacity is None:
        return math.inf
    if capacity <= 0:
        return 0.0 if demand <= capacity else math.inf
    return demand / capacity


def _formulas(work: Worksheet) -> Iterator[Formula]:
    return (entry for _, entry in work.lines if isinstance(entry, Formula))


@cache
def _inputs(formula: Formula) -> frozenset[Symbol]:
    return frozenset(formula.expr.symbols())


def _steps_to(
    verification: Condition, formulas: list[Formula]
) -> tuple[list[Formula], frozenset[str]]:
    """The steps between the sides and the verification, and the sides that they start from."""
    needed = {verification.left, verification.right}
    for formula in reversed(formulas):
        if formula.symbol in needed:
            needed |= _inputs(formula)
    changing, steps = {a, b, D}, []
    for formula in formulas:
        if formula.symbol in needed and not changing.isdisjoint(_inputs(formula)):
            changing.add(formula.symbol)
            steps.append(formula)
    sides = {"a": a in needed or D in needed, "b": b in needed}
    return steps, frozenset(side for side, used in sides.items() if used)


def _replay(
    steps: list[Formula], values: dict[Symbol, float], verification: Condition
) -> Utilisation:
    evaluators = [(step.symbol, step.evaluator) for step in steps]

    def utilisation(side_a: float, side_b: float) -> float:
        values[a] = values[D] = side_a
        values[b] = side_b
        for symbol, evaluator in evaluators:
            if (value := evaluate(evaluator, values)) is None:
                return math.inf
            values[symbol] = value
        return _utilisation(values, verification)

    return utilisation


def _with_row(trial: Trial, row: int) -> Trial:
    case, edition = trial
    return case.model_copy(update={"loads": (rows_of(case, edition)[row],)}), edition


def _in_full(trial: Trial, row: int, name: str) -> Utilisation:
    alone = _with_row(trial, row)

    def utilisation(side_a: float, side_b: float) -> float:
        findings = sheets_at(alone, (side_a, side_b)).findings()
        return next((f.utilisation for f in findings if f.verification.name == name), 0.0)

    return utilisation


def _remembered(utilisation: Utilisation, trend: Trend) -> Utilisation:
    if trend is not Trend.BY_AREA:
        return utilisation
    known: dict[float, float] = {}

    def remembered(side_a: float, side_b: float) -> float:
        if (area := side_a * side_b) not in known:
            known[area] = utilisation(side_a, side_b)
        return known[area]

    return remembered


def _limit_rule(trial: Trial, row: int | None, remark: Remark, text: Text) -> Rule:
    if remark.trend is Trend.NONE:
        return Rule(remark.code, text, None, lambda _a, _b: math.inf, Trend.NONE, frozenset())
    case, edition = _with_row(trial, row or 0)

    def utilisation(side_a: float, side_b: float) -> float:
        sheets = worksheets(sized(case, (side_a, side_b)), edition)
        work = next(sheets) if row is None else list(sheets)[-1]
        return math.inf if any(found is remark for found, _ in work.remarks) else 0.0

    in_full = _remembered(utilisation, remark.trend)
    return Rule(remark.code, text, None, in_full, remark.trend, frozenset("ab"), ROW_WORK)
