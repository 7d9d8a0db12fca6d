"""The feasible region: for each size of one product and thickness, what governs and if it holds."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import count
from typing import NamedTuple

from ...formulas.worksheet import Trend, at_most
from ...sizing.options import Room
from ...text import Text
from .grid import Column, Grid, grid_for
from .plan import Plan, Sides
from .rules import Rule, sheets_at
from .search import worst_findings

MOST_SIZES_PER_SIDE = 60
MOST_WORK = 60_000  # A region that would take more is drawn on a coarser step.
OUTSIDE = "outside"


class Zone(NamedTuple):
    check: str  # The governing verification, or OUTSIDE.
    holds: bool


@dataclass(frozen=True, slots=True)
class Region:
    step: float
    zones: dict[Sides, Zone]  # Every size inside the tables, whatever the room.
    labels: dict[str, Text]


def region(plan: Plan) -> Region:
    options = plan.request.options.model_copy(update={"limits": Room()})
    plan = replace(plan, request=replace(plan.request, fixed=frozenset({"t"}), options=options))
    grid = grid_for(plan)
    if not grid.columns:
        return Region(options.step, {}, {})
    checks, limits = _rules(plan, grid)
    work = sum(rule.work for rule in checks + limits if _is_tried_at_each_size(rule)) or 1
    per_side = max(min(MOST_SIZES_PER_SIDE, math.isqrt(MOST_WORK // work)), 2)
    step = next(s for n in count(1) if (s := n * options.step) * per_side >= grid.b_values[-1])
    grid = grid_for(plan, step=step)
    remembered = [_remembering(rule, plan.case.shape) for rule in checks]
    zones = {
        sides: _zone(remembered, sides, plan.target) if covered else Zone(OUTSIDE, False)
        for column in grid.columns
        for sides, covered in _coverage(column, grid.b_values_in(column), limits)
    }
    return Region(step, zones, {rule.name: rule.text for rule in checks})


def _is_tried_at_each_size(rule: Rule) -> bool:
    return len(rule.sides) == 2 and (rule.advice is not None or rule.trend is not Trend.BETTER)


def _rules(plan: Plan, grid: Grid) -> tuple[list[Rule], list[Rule]]:
    checks: list[Rule] = []
    limits: dict[str, Rule] = {}
    for trial in plan.trials:
        sheets = sheets_at(trial, grid.largest)
        findings = [f for f in worst_findings(sheets) if f.verification.same_row]
        findings += [f for f in sheets.findings() if not f.verification.same_row]
        checks += map(sheets.rule_for, findings)
        limits |= {rule.name: rule for rule in sheets.limits_of_law()}
        for extreme in (sheets, sheets_at(trial, grid.smallest)):
            limits |= {rule.name: rule for rule in extreme.limits_passed()}
    return checks, list(limits.values())


def _remembering(rule: Rule, shape: str) -> Rule:
    """A rule that depends on one side at most is evaluated once for each value of it."""
    if len(rule.sides) == 2 or shape != "rectangle":
        return rule
    of_side = cache(lambda side: rule.utilisation(side, side))
    uses_a, uses_b = "a" in rule.sides, "b" in rule.sides
    return replace(rule, utilisation=lambda a, b: of_side(a if uses_a else b if uses_b else 1.0))


def _coverage(
    column: Column, values: Sequence[float], limits: list[Rule]
) -> Iterator[tuple[Sides, bool]]:
    """Each size of the column, and whether the method covers it."""

    def within(rules: list[Rule], b: float) -> bool:
        return not any(rule.utilisation(column.a or b, b) for rule in rules)

    better = [rule for rule in limits if rule.trend is Trend.BETTER]
    others = [rule for rule in limits if rule not in better]
    first = bisect_left(values, True, key=lambda b: within(better, b))
    for index, b in enumerate(values):
        yield (column.a or b, b), index >= first and (not others or within(others, b))


def _zone(checks: list[Rule], sides: Sides, target: float) -> Zone:
    utilisations = [rule.utilisation(*sides) for rule in checks]
    highest = max(utilisations)
    return Zone(checks[utilisations.index(highest)].name, at_most(highest, target))
