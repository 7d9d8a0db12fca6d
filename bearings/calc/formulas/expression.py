"""Expression trees. One tree gives a formula's value here, and its print in `typeset`."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from ..text import Text

Values = Mapping["Symbol", float]
Evaluator = Callable[[Values], float]

TOLERANCE = 1e-9  # Relative, for float noise only.
NOISE = 1e-14  # The share of a value that some dozen roundings to binary can amount to.


class Expr:
    """Python's arithmetic operators build trees from these."""

    def __add__(self, other: Expr | float) -> Expr:
        return _operation("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return _operation("+", other, self)

    def __sub__(self, other: Expr | float) -> Expr:
        return _operation("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return _operation("-", other, self)

    def __mul__(self, other: Expr | float) -> Expr:
        return _operation("*", self, other)

    def __rmul__(self, other: float) -> Expr:
        return _operation("*", other, self)

    def __truediv__(self, other: Expr | float) -> Expr:
        return _operation("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return _operation("/", other, self)

    def __pow__(self, other: Expr | float) -> Expr:
        return _operation("**", self, other)

    def __neg__(self) -> Expr:
        return _operation("neg", self)

    def __abs__(self) -> Expr:
        return _operation("abs", self)

    def evaluator(self) -> Evaluator:
        """One Python function, which is several times faster than walking the tree."""
        leaves: list[object] = []
        return _compiled(self.code(leaves), len(leaves))(*leaves)

    def code(self, leaves: list[object]) -> str:
        """In Python. Symbols and figures join `leaves`: no input ever becomes code."""
        raise NotImplementedError

    def symbols(self) -> Iterator[Symbol]:
        return iter(())


@dataclass(frozen=True, eq=False)
class Number(Expr):
    value: float
    name: str = ""  # Printed in place of the digits, as for π.

    def code(self, leaves: list[object]) -> str:
        return _leaf(self.value, leaves)


@dataclass(frozen=True, eq=False)
class Symbol(Expr):
    """A quantity. What follows the underscore of its name is a subscript."""

    name: str
    unit: str = ""
    label: Text | None = None
    key: str = ""  # Its name among a result's `values`, if it is reported there.

    def code(self, leaves: list[object]) -> str:
        return f"values[{_leaf(self, leaves)}]"

    def symbols(self) -> Iterator[Symbol]:
        yield self


class Coefficient(Symbol):
    """A figure of the edition. Formulas show its number, as the data sheets do."""


@dataclass(frozen=True, eq=False)
class Operation(Expr):
    operator: str
    operands: tuple[Expr, ...]

    def code(self, leaves: list[object]) -> str:
        operands = [operand.code(leaves) for operand in self.operands]
        return _CODE[self.operator].format(*operands, all=", ".join(operands))

    def symbols(self) -> Iterator[Symbol]:
        for operand in self.operands:
            yield from operand.symbols()


@dataclass(frozen=True, eq=False)
class Tabled(Expr):
    """A row of a table, whose column `argument` chooses. A cell of None has no value."""

    argument: Symbol
    bounds: tuple[float, ...]  # Up to which each column holds, but the last.
    cells: tuple[float | None, ...]

    def at(self, argument: float) -> float:
        cell = self.cells[sum(not at_most(argument, bound) for bound in self.bounds)]
        if cell is None:
            raise ValueError
        return float(cell)

    def code(self, leaves: list[object]) -> str:
        return f"{_leaf(self.at, leaves)}({self.argument.code(leaves)})"

    def symbols(self) -> Iterator[Symbol]:
        yield self.argument


def at_most(demand: float, capacity: float) -> bool:
    return demand <= capacity + TOLERANCE * abs(capacity)


def evaluate(evaluator: Evaluator, values: Values) -> float | None:
    """The value, or None where an operand has none or the arithmetic fails. Never NaN."""
    try:
        value = evaluator(values)
    except (ArithmeticError, KeyError, ValueError):
        return None
    return value if math.isfinite(value) else None


def is_noise(value: float, expr: Expr, values: Values) -> bool:
    """Whether `value` is what binary arithmetic leaves of terms that cancel: 0.1 + 0.2 − 0.3."""
    evaluator = expr.evaluator()
    for symbol in expr.symbols():
        nudged = evaluate(evaluator, {**values, symbol: values[symbol] * (1 + NOISE)})
        if nudged is not None and abs(nudged - value) > abs(value):
            return True
    return False


# A divisor, min and max would turn an overflow back into a plausible number. x − x is 0 only if
# x is finite.
_CODE = {
    "+": "({} + {})",
    "-": "({} - {})",
    "*": "({} * {})",
    "/": "({} / (x if (x := {}) - x == 0 else overflow()))",
    "**": "pow({all})",
    "neg": "(-{})",
    "abs": "abs({})",
    "sqrt": "sqrt({})",
    "min": "(min(x) if isfinite(sum(x := ({all},))) else overflow())",
    "max": "(max(x) if isfinite(sum(x := ({all},))) else overflow())",
}


def _overflow() -> float:
    raise OverflowError


def _leaf(leaf: object, leaves: list[object]) -> str:
    leaves.append(leaf)
    return f"_{len(leaves)}"


@lru_cache(maxsize=2048)
def _compiled(code: str, leaves: int) -> Callable[..., Evaluator]:
    """Formulas of one shape share it, whatever their leaves."""
    names = ", ".join(f"_{number + 1}" for number in range(leaves))
    scope = {name: getattr(math, name) for name in ("pow", "sqrt", "isfinite")}
    scope["overflow"] = _overflow
    maker: Callable[..., Evaluator] = eval(f"lambda {names}: lambda values: {code}", scope)
    return maker


def _operation(name: str, *operands: Expr | float) -> Expr:
    return Operation(name, tuple(x if isinstance(x, Expr) else Number(float(x)) for x in operands))


def sqrt(radicand: Expr | float) -> Expr:
    return _operation("sqrt", radicand)


def minimum(*operands: Expr | float) -> Expr:
    return _operation("min", *operands)


def maximum(*operands: Expr | float) -> Expr:
    return _operation("max", *operands)


PI = Number(math.pi, "π")
KILO = Number(10.0) ** 3
MEGA = Number(10.0) ** 6
