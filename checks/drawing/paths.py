"""The data of SVG paths. They are kept, as a keystroke leaves most of a drawing as it was."""

import math
from functools import lru_cache
from typing import NamedTuple

Point = tuple[float, float]


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, x: float, y: float, width: float, height: float) -> "Rect":
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    def overlaps(self, other: "Rect") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def corners(self) -> list[Point]:
        left, top, right, bottom = self
        return [(left, top), (right, top), (right, bottom), (left, bottom)]


@lru_cache(maxsize=2048)
def through(*points: Point) -> str:
    return "M" + "L".join([f"{x:.1f} {y:.1f}" for x, y in points])


def along(upright: bool, one: Point, other: Point) -> str:
    """A line between points that are given along a dimension and across it."""
    return through(one[::-1], other[::-1]) if upright else through(one, other)


@lru_cache(maxsize=512)
def dimension_lines(
    start: float, end: float, at: float, origin: float, upright: bool, label: Rect
) -> tuple[str, str]:
    """The extension lines, and the line itself with its ticks and its label's leader."""
    away, (low, high) = math.copysign(1, at - origin), sorted((start, end))
    extensions, lines = "", along(upright, (low - 3, at), (high + 3, at))
    for tick in (low, high):
        extensions += along(upright, (tick, origin + 2 * away), (tick, at + 3 * away))
        lines += along(upright, (tick - 2.5, at + 2.5), (tick + 2.5, at - 2.5))
    first, last = (label.top, label.bottom) if upright else (label.left, label.right)
    if not first < (middle := (low + high) / 2) < last:
        foot = min(max(middle, first + 4), last - 4)
        lines += along(upright, (middle, at), (foot, at + 3.5 * away))
    return extensions, lines


@lru_cache(maxsize=512)
def around(rect: Rect) -> str:
    return through(*rect.corners) + "z"


@lru_cache(maxsize=512)
def arrow(start: Point, tip: Point) -> tuple[str, str]:
    """Its shaft and its head."""
    angle = math.atan2(tip[1] - start[1], tip[0] - start[0])

    def back(length: float, turn: float) -> Point:
        return tip[0] - length * math.cos(angle + turn), tip[1] - length * math.sin(angle + turn)

    return through(start, back(5, 0)), through(tip, back(7.5, 0.36), back(7.5, -0.36)) + "z"
