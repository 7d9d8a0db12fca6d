"""Polynomials, as their coefficients from the constant up."""

from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import pairwise

_HALVINGS = 80


def value_at(coefficients: Sequence[float], x: float) -> float:
    return reduce(lambda total, coefficient: total * x + coefficient, reversed(coefficients), 0.0)


@lru_cache(maxsize=256)
def corners(coefficients: tuple[float, ...], low: float, high: float) -> tuple[float, ...]:
    """Both ends and the turning points between them. From one to the next it goes one way."""
    slope = tuple(power * coefficient for power, coefficient in enumerate(coefficients))[1:]
    return low, *(roots(slope, low, high) if slope[1:] else ()), high


def roots(coefficients: tuple[float, ...], low: float, high: float) -> list[float]:
    """Where it passes from positive to not positive, or back."""
    found = []
    for left, right in pairwise(corners(coefficients, low, high)):
        starts_positive = value_at(coefficients, left) > 0
        if starts_positive != (value_at(coefficients, right) > 0):
            before, after = left, right
            for _ in range(_HALVINGS):
                middle = (before + after) / 2
                is_before = (value_at(coefficients, middle) > 0) == starts_positive
                before, after = (middle, after) if is_before else (before, middle)
            found.append(after)
    return found
