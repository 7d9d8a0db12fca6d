"""From worksheets to the printed derivation. Of many load rows, only what governs is printed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from .actions import printing
from .actions.combinations import Origin
from .actions.words import COMBINATIONS
from .case import Case
from .edition import Edition
from .elastomer import topics
from .fields import unit_for
from .formulas.expression import Coefficient, Symbol
from .formulas.sources import GEOMETRY, DataSheet, Source
from .formulas.typeset import Box, operand_numbers, rounded, sides, with_numbers, with_symbols
from .formulas.worksheet import Condition, Formula, Line, Verification, Worksheet
from .result import Chapter, Check, Comparison, LoadResult, Result, Section, Step
from .text import Text, plain_number

_TEAM_EDITION = Source(Text("Team’s edition", "Ausgabe des Teams", "Uitgave van het team"))
_PAGE = Text("Data sheet p. {page}", "Datenblatt S. {page}", "Datablad p. {page}")


def derive(
    result: Result,
    shared: Worksheet,
    rows: Sequence[Worksheet],
    edition: Edition,
    shape: str | None,
    combinations: Sequence[tuple[Step, ...]],
) -> tuple[Chapter, ...]:
    """`combinations` lead each row's chapter, where it comes from actions."""

    def chapter(row: int | None, work: Worksheet, lines: Sequence[Line]) -> Chapter:
        computed = {e.symbol for _, e in [*shared.lines, *work.lines] if isinstance(e, Formula)}
        printer = _Printer(work, computed, result.loads[row or 0].checks, edition, shape)
        sections = (
            Section(topic, tuple(printer.line(line.entry) for line in group))
            for topic, group in groupby(lines, key=lambda line: line.topic)
        )
        steps = () if row is None else combinations[row]
        return Chapter(row, (*([Section(COMBINATIONS, steps)] if steps else ()), *sections))

    chapters = [chapter(None, shared, shared.lines)]
    wanted = _governing_topics(result, rows)
    for row, work in enumerate(rows):
        if row in wanted or combinations[row]:
            lines = _lines_for(work, wanted.get(row, set()) | {topics.LOADS})
            chapters.append(chapter(row, work, lines))
    return tuple(chapters)


def combination_steps(case: Case, origins: Sequence[Origin], load: LoadResult) -> tuple[Step, ...]:
    """With all their digits, as the steps after them take these values as given."""
    steps, fields = [], case.fields()
    for origin in origins:
        info = fields[origin.field]
        symbols, numbers = printing.sums(origin, fields[f"actions.{origin.effect}"].symbol)
        if numbers.parts:
            step = Step(
                label=info.label,
                symbol=Box("symbol", info.symbol),
                formula=symbols,
                numbers=numbers if len(numbers.parts) > 1 else None,
                result=Box("number", plain_number(load.values[origin.field] or 0)),
                unit=unit_for(info.unit, case.outline.form),
                source=printing.source_of(origin),
            )
            steps.append(step)
    return tuple(steps)


def _governing_topics(result: Result, rows: Sequence[Worksheet]) -> Mapping[int, set[Text]]:
    """For each row, the topics in which it governs a verification or has the largest value."""
    wanted: dict[int, set[Text]] = defaultdict(set)
    for check in result.summary:
        for topic, entry in rows[check.row].lines:
            if isinstance(entry, Verification) and entry.name == check.name:
                wanted[check.row].add(topic)
    for topic, (_, row) in _largest_reported(rows).items():
        wanted[row].add(topic)
    return wanted


def _largest_reported(rows: Sequence[Worksheet]) -> dict[Text, tuple[list[float], int]]:
    """A topic that verifies nothing is ranked by its last step, then by those before it."""
    largest: dict[Text, tuple[list[float], int]] = {}
    for row, work in enumerate(rows):
        ranks: dict[Text, list[float]] = defaultdict(list)
        for topic, entry in reversed(work.lines):
            if topic in work.reports:
                symbol = entry.symbol if isinstance(entry, Formula) else entry.left
                ranks[topic].append(work.values.get(symbol, 0.0))
        for topic, rank in ranks.items():
            if topic not in largest or rank > largest[topic][0]:
                largest[topic] = rank, row
    return largest


def _lines_for(work: Worksheet, wanted: set[Text]) -> list[Line]:
    """The lines of these topics, those that they build on, and the decisions that led there."""
    needed: set[Symbol] = set()
    kept: list[Line] = []
    for line in reversed(work.lines):
        entry = line.entry
        if isinstance(entry, Formula):
            is_needed = entry.symbol in needed
        else:
            is_needed = not isinstance(entry, Verification) and any(
                later.topic == line.topic for later in kept
            )
        if is_needed or line.topic in wanted:
            kept.append(line)
            needed.update(_operands(entry))
    return kept[::-1]


@lru_cache(maxsize=1024)
def _operands(entry: Formula | Condition) -> tuple[Symbol, ...]:
    if isinstance(entry, Formula):
        return tuple(dict.fromkeys(entry.expr.symbols()))
    return entry.left, entry.right


def _number(digits: str | None) -> Box | None:
    return None if digits is None else Box("number", digits)


@dataclass(frozen=True)
class _Printer:
    work: Worksheet
    computed: set[Symbol]
    checks: Mapping[str, Check]
    edition: Edition
    shape: str | None

    def line(self, entry: Formula | Condition) -> Step | Comparison:
        return self._step(entry) if isinstance(entry, Formula) else self._comparison(entry)

    def _source(self, source: Source | DataSheet) -> Source:
        """A subject without a page is the shape factor of a product that needs none."""
        if isinstance(source, Source):
            return source
        if self.edition.team:
            return _TEAM_EDITION
        page = self.edition.pages.get(source.subject)
        return _data_sheet(page) if page else GEOMETRY

    def _step(self, formula: Formula) -> Step:
        values, computed = self.work.values, self.computed
        operands = tuple([(s, values.get(s), s in computed) for s in _operands(formula)])
        source = self._source(formula.source)
        return _printed_step(formula, operands, values.get(formula.symbol), self.shape, source)

    def _comparison(self, condition: Condition) -> Comparison:
        left, right = self.work.values.get(condition.left), self.work.values.get(condition.right)
        holds = self.work.holds(condition)
        printed: Sequence[str | None]
        if left is None or right is None:
            printed = [None if side is None else rounded(side) for side in (left, right)]
        else:
            printed = sides(left, right, bool(holds))
        is_figure = isinstance(condition.right, Coefficient)
        return Comparison(
            label=condition.label,
            left=Box("symbol", condition.left.name),
            left_value=_number(printed[0]),
            relation="?" if holds is None else "≤" if holds else ">",
            right=None if is_figure else Box("symbol", condition.right.name),
            right_value=_number(printed[1]),
            unit=unit_for(condition.left.unit, self.shape),
            source=self._source(condition.source),
            check=self.checks[condition.name] if isinstance(condition, Verification) else None,
        )


@lru_cache(maxsize=64)
def _data_sheet(page: str) -> Source:
    return Source(_PAGE.format(page=page))


@lru_cache(maxsize=1024)  # Most steps stay as they were from one keystroke to the next.
def _printed_step(
    formula: Formula,
    operands: tuple[tuple[Symbol, float | None, bool], ...],
    value: float | None,
    shape: str | None,
    source: Source,
) -> Step:
    """`operands` come with their values, and with whether an earlier step computed them."""
    exact: dict[Symbol, float] = {}
    computed: dict[Symbol, float] = {}
    for operand, figure, is_computed in operands:
        if figure is not None:
            (computed if is_computed else exact)[operand] = figure
    digits = operand_numbers(formula.evaluator, exact, computed, value)
    result = _number(None if value is None else rounded(value))
    symbol, symbols = formula.symbol, with_symbols(formula.expr, digits)
    numbers = with_numbers(formula.expr, digits) if len(digits) == len(operands) else None
    assert symbol.label, symbol.name
    return Step(
        label=symbol.label,
        symbol=Box("symbol", symbol.name),
        formula=None if symbols in (numbers, result) else symbols,
        numbers=None if numbers == result else numbers,
        result=result,
        unit=unit_for(symbol.unit, shape),
        source=source,
    )
