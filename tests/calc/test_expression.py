import math

import pytest

from bearings.calc.formulas.expression import Symbol, Tabled, evaluate, maximum, minimum, sqrt

x, y = Symbol("x"), Symbol("y")


def value(expr, **numbers):
    return evaluate(expr.evaluator(), {s: numbers[s.name] for s in (x, y) if s.name in numbers})


def test_nested_divisions_and_extremes_keep_their_own_operands():
    expr = (x / y) / (y / minimum(x / 4, maximum(y / x, 0.1, -x), abs(-y))) + sqrt(x) ** 3
    assert value(expr, x=4.0, y=2.0) == pytest.approx(2 / (2 / 0.5) + 8)


def test_formulas_of_one_shape_keep_their_own_leaves():
    assert (value(2 * x - y, x=5, y=1), value(3 * y - x, x=5, y=1)) == (9, -2)


@pytest.mark.parametrize(
    "expr", [1 / (x * x), minimum(x * x, 1), maximum(-x * x, 1), x * x, 1 / (x - x), sqrt(-x), y]
)
def test_an_overflow_or_a_missing_operand_gives_no_plausible_number(expr):
    assert value(expr, x=1e200) is None


def test_a_table_has_no_value_in_an_empty_cell():
    row = Tabled(x, (1.0,), (7, None))
    assert [value(row, x=at) for at in (1.0, 1.1, math.inf)] == [7, None, None]
