"""What a method writes on: values, and the steps, decisions and notices that led to them.

Recording a step only keeps a reference to its formula. The print is made later, and only on demand.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Literal, NamedTuple

from ..text import Text
from .expression import TOLERANCE as TOLERANCE
from .expression import Evaluator, Expr, Symbol, evaluate, is_noise
from .expression import at_most as at_most
from .sources import DataSheet, Source

# `outside` sets the verdict; `acknowledge` stands beside it, and whoever signs must confirm it.
NoticeLevel = Literal["outside", "acknowledge", "notice"]


class Trend(Enum):
    """How a verification or a limit of the method answers to a longer side. Sizing builds on it."""

    UNKNOWN = auto()  # Always right, and slow: each size is calculated in full.
    BY_AREA = auto()  # Likewise, but sizes of one area come out alike.
    # These four also promise that the same formulas and given values hold at every size.
    BETTER = auto()
    WORSE = auto()
    EITHER = auto()
    BETTER_ACROSS = auto()  # Better with a rectangle's b, and either with any other side.
    NONE = auto()  # A limit that no size escapes.


@dataclass(frozen=True, eq=False)
class Formula:
    symbol: Symbol
    expr: Expr
    source: Source | DataSheet

    @cached_property
    def evaluator(self) -> Evaluator:
        return self.expr.evaluator()


@dataclass(frozen=True, eq=False)
class Condition:
    """`left` ≤ `right`, within the tolerance."""

    label: Text
    left: Symbol
    right: Symbol
    source: Source | DataSheet


@dataclass(frozen=True, eq=False)
class Verification(Condition):
    """A condition that counts toward the verdict: demand on the left, capacity on the right."""

    name: str
    advice: Text  # What would help where it fails.
    relief: Text | None = None  # What would help where it blocks every size.
    trend: Trend = Trend.UNKNOWN
    same_row: bool = False  # Whether one load row governs it at every size.


@dataclass(frozen=True, eq=False)
class Remark:
    """A notice's wording, before its numbers are filled in."""

    code: str
    text: Text
    level: NoticeLevel = "notice"
    field: str | None = None  # The input that it is about.
    trend: Trend = Trend.UNKNOWN
    unless: Condition | None = None  # It is given exactly where this fails. That speeds up sizing.


class Line(NamedTuple):
    topic: Text
    entry: Formula | Condition


@dataclass(slots=True)
class Worksheet:
    """Each symbol gets its value once. One that could not be computed has none."""

    values: dict[Symbol, float] = field(default_factory=dict)
    reported: list[Symbol] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    verifications: list[Verification] = field(default_factory=list)
    remarks: list[tuple[Remark, dict[str, float | str | Text]]] = field(default_factory=list)
    statements: list[Text] = field(default_factory=list)
    not_verified: list[Text] = field(default_factory=list)
    reports: set[Text] = field(default_factory=set)
    topic: Text = Text.same("")  # noqa: RUF009 (it is frozen)
    with_reports: bool = True  # Otherwise a method may leave out what verifies nothing.

    def for_row(self) -> Worksheet:
        """A load row's sheet, which starts from this one's values and verifications."""
        return Worksheet(
            dict(self.values),
            list(self.reported),
            verifications=list(self.verifications),
            topic=self.topic,
            with_reports=self.with_reports,
        )

    def begin(self, topic: Text) -> None:
        self.topic = topic

    def begin_report(self, topic: Text) -> None:
        """A topic that verifies nothing: it is printed for the row with its largest values."""
        self.topic = topic
        self.reports.add(topic)

    def give(self, values: dict[Symbol, float]) -> None:
        self.values.update(values)

    def apply(self, *formulas: Formula) -> None:
        self.lines += [Line(self.topic, formula) for formula in formulas]
        self.apply_unprinted(*formulas)

    def apply_unprinted(self, *formulas: Formula) -> None:
        """For values that only restate what is printed. No verification may build on one."""
        values = self.values
        for formula in formulas:
            if formula.symbol.key:
                self.reported.append(formula.symbol)
            if (value := evaluate(formula.evaluator, values)) is not None:
                is_tiny = value and -TOLERANCE < value < TOLERANCE
                is_zero = is_tiny and is_noise(value, formula.expr, values)
                values[formula.symbol] = 0.0 if is_zero else value

    def leave_open(self, *symbols: Symbol) -> None:
        """Reports these as applying to the case, but without a value."""
        self.reported += [symbol for symbol in symbols if symbol.key]

    def holds(self, condition: Condition) -> bool | None:
        """None where a side has no value."""
        left, right = self.values.get(condition.left), self.values.get(condition.right)
        return None if left is None or right is None else at_most(left, right)

    def decide(self, condition: Condition) -> bool | None:
        self.lines.append(Line(self.topic, condition))
        return self.holds(condition)

    def verify(self, verification: Verification) -> bool | None:
        self.verifications.append(verification)
        return self.decide(verification)

    def remark(self, remark: Remark, **fields: float | str | Text) -> None:
        self.remarks.append((remark, fields))

    @property
    def outside(self) -> bool:
        return any(remark.level == "outside" for remark, _ in self.remarks)

    @property
    def passes(self) -> bool:
        return not self.outside and all(map(self.holds, self.verifications))
