"""The sizes that a search may propose: on the step, inside the printed tables and the room."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...edition import Limits, Shape, Thickness
from ...parts import MAX_SIZE
from ...sizing.answer import DIGITS
from ...sizing.options import Room
from .plan import Plan, Sides

# Where the source gives no least size, nothing smaller is proposed: in mm, and in thicknesses.
_USUAL_LEAST, _USUAL_SLENDERNESS = 50, 5


class Column(NamedTuple):
    """The sizes with one side a. A circle or a strip has a single column, without an a."""

    a: float | None
    least_b: float
    most_b: float


@dataclass(frozen=True, slots=True)
class Grid:
    columns: tuple[Column, ...]  # None of them is empty.
    b_values: tuple[float, ...]

    def b_values_in(self, column: Column) -> tuple[float, ...]:
        values = self.b_values
        return values[bisect_left(values, column.least_b) : bisect_right(values, column.most_b)]

    def __contains__(self, sides: Sides) -> bool:
        a, b = sides
        return any(c.a in (a, None) and b in self.b_values_in(c) for c in self.columns)

    @property
    def smallest(self) -> Sides:
        corners = ((column.a or column.least_b, column.least_b) for column in self.columns)
        return min(corners, key=math.prod)

    @property
    def largest(self) -> Sides:
        corners = ((column.a or column.most_b, column.most_b) for column in self.columns)
        return max(corners, key=math.prod)


class _Side(NamedTuple):
    fixed: float | None
    room: float | None
    also: float | None  # A value off the step that may stay as it is.


def grid_for(plan: Plan, *, keep: Sides | None = None, step: float | None = None) -> Grid:
    """With `keep`, those sides count as on the step."""
    case, options, fixed = plan.case, plan.request.options, plan.request.fixed
    room = options.limits
    kept_a, kept_b = keep or (None, None)
    if case.shape == "circle":
        room = Room(a=min(room.a or MAX_SIZE, room.b or MAX_SIZE))
    return _grid(
        case.shape,
        plan.edition.thickness(case.t),
        plan.edition.limits,
        step or options.step,
        _Side(case.sides[0] if fixed & {"a", "diameter"} else None, room.a, kept_a),
        _Side(case.b if "b" in fixed else None, room.b, kept_b),
        _around_holes(case.holes, case.hole_diameter),
    )


def _around_holes(holes: int | None, diameter: float | None) -> Sides:
    """The least sides that the holes fit into."""
    if not holes or not diameter:
        return 0, 0
    return math.nextafter(diameter, math.inf), math.nextafter(holes * diameter, math.inf)


@lru_cache(maxsize=128)
def _grid(
    shape: Shape,
    thickness: Thickness,
    limits: Limits,
    step: float,
    a: _Side,
    b: _Side,
    holes: Sides,
) -> Grid:
    start = thickness.tables_from or (0, 0)
    usual = max(_USUAL_LEAST, _USUAL_SLENDERNESS * thickness.t)
    least_sizes = thickness.least_sizes(shape) or (thickness.tables_from or (usual, usual),)
    shorter, longer = (min(side, limits.max_side or side, MAX_SIZE) for side in limits.reach)
    if shape == "rectangle":
        b_values = _values(b, step, longer)
        bounds = [
            Column(
                side,
                max(_least_b(side, sizes) for sizes in (least_sizes, [start], [holes])),
                longer if side <= shorter else shorter,
            )
            for side in _values(a, step, longer)
        ]
    else:
        if shape == "circle":
            least, most = max(least_sizes[0][0], *start, *holes), min(shorter, longer)
        else:
            least = max(least_sizes[0][0], start[0])
            most = min(limits.tables_strip_to or shorter, limits.max_side or MAX_SIZE, MAX_SIZE)
        b_values = _values(a, step, most)
        bounds = [Column(None, least, most)]
    spans = (
        (c.a, bisect_left(b_values, c.least_b), bisect_right(b_values, c.most_b)) for c in bounds
    )
    columns = (Column(a, b_values[low], b_values[high - 1]) for a, low, high in spans if low < high)
    return Grid(tuple(columns), b_values)


def _least_b(a: float, least_sizes: Iterable[Sides]) -> float:
    """With which the rectangle covers one of these sizes, in either orientation."""
    return min(
        shorter if a >= longer else longer if a >= shorter else math.inf
        for shorter, longer in map(sorted, least_sizes)
    )


def _values(side: _Side, step: float, most: float) -> tuple[float, ...]:
    most = min(most, side.room or most)
    if side.fixed:
        values = {side.fixed}
    else:
        values = {round(count * step, DIGITS) for count in range(1, int(most / step) + 2)}
        values |= {side.also} if side.also else set()
    return tuple(sorted(value for value in values if value <= most))
