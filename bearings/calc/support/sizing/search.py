"""The best size of one product in one thickness.

The search starts without rules. It takes the cheapest sizes that its rules allow and calculates
them in full; where none holds, it learns what failed as further rules and starts again. Rules only
ever exclude sizes that fail, so the first size that holds is the cheapest of the whole grid.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ...case import rows_of
from ...formulas.worksheet import at_most
from ...sizing.answer import DIGITS, Candidate, Reason
from ...sizing.options import ROW_WORK, Budget
from ...sizing.reasons import within
from ...text import joined
from . import words
from .grid import Grid
from .plan import Plan, Sides
from .rules import Finding, Rule, Sheets, sheets_at
from .scan import Goal, Scan


@dataclass(slots=True)
class Search:
    plan: Plan
    grid: Grid
    budget: Budget
    rules: list[Rule] = field(default_factory=list)
    ignored: frozenset[str] = frozenset()  # Verifications that `best_sides` lets fail.

    def best(self, goal: Goal) -> Candidate | None:
        sides = self.best_sides(goal)
        return self.plan.confirm(sides) if sides else None

    def best_sides(self, goal: Goal) -> Sides | None:
        """Of equal cost: the lowest utilisation, then the squarest, then the shortest a."""
        scan = Scan(self.rules, self.plan.target, self.budget)
        while self.grid.columns and (cheapest := scan.cheapest(self.grid, goal)):
            if sides := self._best_of(cheapest, scan):
                return sides
        return None

    def _best_of(self, cheapest: list[Sides], scan: Scan) -> Sides | None:
        """What governs one size bounds the others' utilisation, and spares most of them a try."""
        best: tuple[float, float, Sides] | None = None
        governing: list[Rule] = []
        for sides in cheapest:
            least = max((rule.utilisation(*sides) for rule in governing), default=0.0)
            if (best and _rank(least, sides) > best) or not scan.allows(self.rules, *sides):
                continue
            if tried := self._try(sides):
                sheets, finding = tried
                rank = _rank(finding.utilisation, sides)
                best = min(best or rank, rank)
                if sides != cheapest[-1] and (rule := sheets.rule_for(finding)).work == 1:
                    governing.append(rule)
        return best[-1] if best else None

    def _try(self, sides: Sides) -> tuple[Sheets, Finding] | None:
        """What governs where the size holds. Otherwise learns why it does not."""
        tried = []
        for trial in self.plan.trials:
            self.budget.spend(ROW_WORK * len(rows_of(*trial)))
            sheets = sheets_at(trial, sides)
            worst = [f for f in worst_findings(sheets) if f.verification.name not in self.ignored]
            if broken := list(self._broken(sheets, worst)):
                self.rules += broken
                return None
            tried.append((sheets, max(worst, key=lambda finding: finding.utilisation)))
        return tried[0]

    def _broken(self, sheets: Sheets, worst: list[Finding]) -> Iterator[Rule]:
        for finding in worst:
            if not at_most(finding.utilisation, self.plan.target):
                yield sheets.rule_for(finding)
        yield from {rule.name: rule for rule in sheets.limits_passed()}.values()

    def obstacle(self) -> Reason:
        """After a search in vain: the fewest rules that leave no size."""
        if not self.grid.columns:
            fixed = words.WITH_FIXED if self.plan.request.fixed - {"t"} else ""
            holes = words.WITH_HOLES if self.plan.case.holes else ""
            return Reason("no_room", words.NO_ROOM.format(fixed=fixed, holes=holes))
        needed = self.rules
        for rule in sorted(self.rules, key=_says):
            others = [other for other in needed if other is not rule]
            if not self._leave_a_size(others):
                needed = others
        return _reason(needed, self.plan.target)

    def _leave_a_size(self, rules: list[Rule]) -> bool:
        scan = Scan(rules, self.plan.target, self.budget)
        return not rules or bool(scan.cheapest(self.grid, Goal(self.plan.volume)))


def _rank(utilisation: float, sides: Sides) -> tuple[float, float, Sides]:
    return round(utilisation, DIGITS), abs(sides[0] - sides[1]), sides


def _says(rule: Rule) -> tuple[bool, bool, bool]:
    """A limit of the method says more than a verification, and most if it holds at every size."""
    return rule.name != "not_computable", rule.advice is None, not rule.sides


def _reason(rules: list[Rule], target: float) -> Reason:
    by_name = sorted({rule.name: rule for rule in rules}.items())
    checks = [rule for _, rule in by_name if rule.advice]
    limits = [rule for _, rule in by_name if not rule.advice]
    sentences = [rule.text for rule in limits]
    if checks:
        pattern = (
            words.ELSEWHERE if limits else words.SEVERAL_FAIL if checks[1:] else words.ONE_FAILS
        )
        labels = joined((rule.text for rule in checks), " + ")
        sentences.insert(0, pattern.format(checks=labels, target=within(target)))
    # Other advice is to change the sides, which the search has tried.
    if len(by_name) == 1 and checks and not checks[0].sides and checks[0].advice:
        sentences.append(checks[0].advice)
    sentences += [rule.relief for rule in checks if rule.relief]
    code = limits[0].name if limits else "no_size_holds"
    return Reason(code, joined(sentences), tuple(rule.name for rule in checks))


def worst_findings(sheets: Sheets) -> list[Finding]:
    """Each verification once, in the row that governs it."""
    worst: dict[str, Finding] = {}
    for finding in sheets.findings():
        known = worst.setdefault(finding.verification.name, finding)
        if (finding.utilisation, finding.demand) > (known.utilisation, known.demand):
            worst[finding.verification.name] = finding
    return list(worst.values())
