"""An expression as it is printed: a tree of boxes that HTML or plain text can lay out."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple

from ..text import WRITTEN_OUT, localise, plain_number, power_of_ten, significant
from .expression import (
    Coefficient,
    Evaluator,
    Expr,
    Number,
    Operation,
    Symbol,
    Tabled,
    Values,
    evaluate,
)

DIGITS = 4
_MOST_DIGITS = 17
_AS_GOOD_AS_ZERO = 1e-6

BoxKind = Literal[
    "number", "symbol", "operator", "word", "row", "fraction", "power", "root", "brackets", "bars"
]


class Box(NamedTuple):
    """`number` (written with a point), `symbol` (subscript after the underscore), `operator` and
    `word` have a text. `fraction` and `power` have two parts; `root`, `brackets` and `bars` one."""

    kind: BoxKind
    text: str = ""
    parts: tuple["Box", ...] = ()


@lru_cache(maxsize=2048)  # A value is printed again in each step that uses it.
def rounded(value: float, digits: int = DIGITS) -> str:
    """To `digits` significant figures, but with a whole part that is written out in full."""
    return plain_number(significant(value, _figures(value, digits)))


def _figures(value: float, digits: int) -> int:
    magnitude = _magnitude(value)
    return max(digits, magnitude + 1) if magnitude in WRITTEN_OUT else digits


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value))) if value else 0


def _last_place(value: float) -> float:
    """One unit of the last digit that is printed."""
    return 10.0 ** (_magnitude(value) + 1 - _figures(value, DIGITS)) if value else _AS_GOOD_AS_ZERO


def operand_numbers(
    evaluator: Evaluator, exact: Values, computed: Values, result: float | None
) -> dict[Symbol, str]:
    """The operands' digits: as few as let a reader get the printed result back from them."""
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        numbers = {symbol: rounded(value, digits) for symbol, value in computed.items()}
        if result is None or not computed:
            break
        again = evaluate(evaluator, {**exact, **{s: float(text) for s, text in numbers.items()}})
        if again is not None and abs(again - float(rounded(result))) < _last_place(result):
            break
    return numbers | {symbol: plain_number(value) for symbol, value in exact.items()}


def sides(left: float, right: float, holds: bool) -> tuple[str, str]:
    """Both sides of a comparison, with enough digits to show its outcome."""
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        printed = rounded(left, digits), rounded(right, digits)
        if (float(printed[0]) <= float(printed[1])) == holds:
            return printed
    # It holds by the tolerance alone.
    return rounded(right), rounded(right)


def with_symbols(expr: Expr, numbers: Mapping[Symbol, str]) -> Box:
    if isinstance(expr, Tabled):
        return _cell(expr, numbers)
    return _with_symbols(expr, tuple(n for n in numbers.items() if isinstance(n[0], Coefficient)))


@lru_cache(maxsize=1024)
def _with_symbols(expr: Expr, coefficients: tuple[tuple[Symbol, str], ...]) -> Box:
    def show(symbol: Symbol) -> Box:
        if isinstance(symbol, Coefficient):
            return Box("number", dict(coefficients)[symbol])
        return Box("symbol", symbol.name)

    return _box(expr, show)


def with_numbers(expr: Expr, numbers: Mapping[Symbol, str]) -> Box:
    if isinstance(expr, Tabled):
        return _cell(expr, numbers)
    return _box(expr, lambda symbol: Box("number", numbers[symbol]))


def _cell(row: Tabled, numbers: Mapping[Symbol, str]) -> Box:
    argument = {row.argument: float(numbers[row.argument])} if row.argument in numbers else {}
    cell = evaluate(row.evaluator(), argument)
    return Box("word", "–") if cell is None else Box("number", plain_number(cell))


_SIGNS = {"+": "+", "-": "−", "*": "·"}


def _box(expr: Expr, show: Callable[[Symbol], Box]) -> Box:
    if isinstance(expr, Symbol):
        return show(expr)
    if isinstance(expr, Number):
        return Box("symbol", expr.name) if expr.name else Box("number", plain_number(expr.value))
    assert isinstance(expr, Operation)
    parts = [_box(operand, show) for operand in expr.operands]
    first, last = parts[0], parts[-1]
    match expr.operator:
        case "+" | "-" | "*" as name:
            if name == "*" and _is_sum(first):
                first = _bracket(first)
            if _is_negative(last) or (name != "+" and _is_sum(last)):
                last = _bracket(last)
            return _row([first, Box("operator", _SIGNS[name]), last])
        case "/":
            return Box("fraction", parts=(first, last))
        case "**":
            simple = first.kind in ("number", "symbol", "bars") and not _is_negative(first)
            simple = simple and not _has_power_of_ten(first)
            return Box("power", parts=(first if simple else _bracket(first), last))
        case "neg":
            wrap = _is_sum(first) or _is_negative(first)
            return _row([Box("word", "−"), _bracket(first) if wrap else first])
        case "abs":
            return Box("bars", parts=(first,))
        case "sqrt":
            return Box("root", parts=(first,))
        case name:
            listed = [box for part in parts for box in (Box("operator", ";"), part)][1:]
            return _row([Box("word", name), _bracket(_row(listed))])


def _row(boxes: Iterable[Box]) -> Box:
    flat = (part for box in boxes for part in (box.parts if box.kind == "row" else (box,)))
    return Box("row", parts=tuple(flat))


def _bracket(box: Box) -> Box:
    return Box("brackets", parts=(box,))


def _is_sum(box: Box) -> bool:
    return box.kind == "row" and any(
        part.kind == "operator" and part.text in "+−" for part in box.parts
    )


def _is_negative(box: Box) -> bool:
    return (box.parts[0] if box.kind == "row" else box).text.startswith(("-", "−"))


def _has_power_of_ten(box: Box) -> bool:
    return box.kind == "number" and power_of_ten(box.text)[1] != 0


@lru_cache(maxsize=4096)  # Where a line changes, most of its boxes do not.
def as_text(box: Box, language: str = "en") -> str:
    """The box on one line, for terminals and screen readers."""
    parts = [as_text(part, language) for part in box.parts]

    def grouped(index: int) -> str:
        part = box.parts[index]
        compound = part.kind in ("row", "fraction") or _has_power_of_ten(part)
        return f"({parts[index]})" if compound else parts[index]

    match box.kind:
        case "number":
            return localise(box.text, language)
        case "operator":
            return "; " if box.text == ";" else f" {box.text} "
        case "row":
            return "".join(parts)
        case "fraction":
            return f"{grouped(0)} / {grouped(1)}"
        case "power":
            return f"{grouped(0)}^{grouped(1)}"
        case "root":
            return f"√({parts[0]})"
        case "brackets":
            return f"({parts[0]})"
        case "bars":
            return f"|{parts[0]}|"
        case _:
            return box.text
