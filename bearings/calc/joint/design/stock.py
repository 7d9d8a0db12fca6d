"""The sizes that a design chooses from. What a request gives takes their place."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...materials import BOLT_SIZES, LARGEST_STAINLESS_BOLT
from ..steel.fields import LEAST_THROAT
from .request import Task

DRILLING_STEP = 5


class Stock(NamedTuple):
    bolt_sizes: tuple[str, ...] = tuple(BOLT_SIZES)
    bolt_counts: tuple[int, ...] = (4, 6, 8, 10, 12)
    plates: tuple[float, ...] = (12, 15, 20, 25, 30, 35, 40, 45, 50, 60)
    throats: tuple[float, ...] = tuple(range(LEAST_THROAT, 31))
    # What is added to the least height and width of a plate, and to the least extended e_2.
    more_plate: tuple[float, ...] = (0, 10, 20, 30, 50, 80, 120, 200)
    more_lever: tuple[float, ...] = (0, 10, 20, 40, 70, 110, 160, 240)


class Window(NamedTuple):
    """Preloads that must all hold."""

    low: float
    high: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) // 2 if self.low < self.high else self.low


_WINDOW_STARTS = (5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 130, 160, 200, 250, 300)
_HIGH_OVER_LOW = 1.5  # The middle may be missed by a fifth,
_WIDTH_PER_AREA = 0.1  # and a large bolt by more kN than a small one: 100 N/mm² in all.


def is_wide(window: Window, size: str) -> bool:
    return window.high >= _least_high(window.low, size)


def _least_high(low: float, size: str) -> float:
    width = up(_WIDTH_PER_AREA * BOLT_SIZES[size].stress_area, 5)
    return math.ceil(max(_HIGH_OVER_LOW * low, low + width))


def windows(task: Task, size: str, wide: bool) -> list[Window]:
    """In rising order."""
    if "preload" in task.given:
        return [Window(task.given["preload"], task.given["preload"])]
    if wide:
        return [Window(low, _least_high(low, size)) for low in _WINDOW_STARTS]
    return [Window(low, low) for low in (1, 2, 3, *range(5, 100, 5), *range(100, 580, 10))]


def up(length: float, step: float) -> float:
    return round(math.ceil(round(length / step, 9)) * step, 6)


def down(length: float, step: float) -> float:
    return -up(-length, step)


def given_or(task: Task, path: str, usual: Iterable[float]) -> list[float]:
    values = [task.given[path]] if path in task.given else usual
    most = task.limits.get(path, math.inf)
    return [value for value in values if value <= most]


def sides(task: Task, stock: Stock, path: str, least: float) -> list[float]:
    """A plate's heights or widths. The last few millimetres under a limit are used too."""
    usual = {up(up(least, task.step) + more, task.step) for more in stock.more_plate}
    if (most := task.limits.get(path, math.inf)) < max(usual):
        usual.add(down(most, DRILLING_STEP if task.step % DRILLING_STEP == 0 else task.step))
    return [side for side in given_or(task, path, sorted(usual)) if side >= least - 1e-9]


def bolts(task: Task, stock: Stock, is_stainless: bool) -> Iterator[tuple[str, float]]:
    """Sizes with their holes. A hole that is given gets the bolt that it is made for."""
    hole = task.given.get("hole_diameter")
    if "bolts.size" in task.given:
        sizes = [task.given["bolts.size"]]
    elif hole:
        sizes = [size for size in stock.bolt_sizes if BOLT_SIZES[size].diameter < hole][-1:]
    else:
        most = BOLT_SIZES[LARGEST_STAINLESS_BOLT].diameter if is_stainless else math.inf
        sizes = [size for size in stock.bolt_sizes if BOLT_SIZES[size].diameter <= most]
    return ((size, hole or BOLT_SIZES[size].normal_hole) for size in sizes)
