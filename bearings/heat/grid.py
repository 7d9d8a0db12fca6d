"""A rectilinear grid that is fine at each material boundary and grows away from it."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .boxes import Box

Numbers = NDArray[np.float64]
DECIMALS = 6  # Faces closer than this are one.


class Grid(NamedTuple):
    """Its planes along each axis, in mm."""

    x: Numbers
    y: Numbers
    z: Numbers

    def halved(self) -> "Grid":
        return Grid(*(np.union1d(planes, (planes[:-1] + planes[1:]) / 2) for planes in self))

    def cells_of(self, box: Box) -> tuple[slice, ...]:
        spans = zip(self, np.round([box.x, box.y, box.z], DECIMALS), strict=True)
        return tuple(slice(*np.searchsorted(planes, span)) for planes, span in spans)


def graded(boxes: Sequence[Box], finest: float, growth: float) -> Grid:
    """Cells start at about `finest` mm, and each is about `growth` times its neighbour."""
    faces = np.round([(box.x, box.y, box.z) for box in boxes], DECIMALS)
    return Grid(*(_planes(np.unique(faces[:, axis]), finest, growth) for axis in range(3)))


def _planes(faces: Numbers, finest: float, growth: float) -> Numbers:
    """The two outermost faces are cuts, where nothing changes, so they need no fine cells."""
    rate, planes = math.log(growth), [faces]
    for low, high in pairwise(faces):
        is_fine = np.array([low > faces[0], high < faces[-1]])
        if not is_fine.any():
            continue
        # Equal steps in the logarithm of the distance from the nearer fine end.
        reach = math.log1p(rate * (high - low) / is_fine.sum() / finest) / rate
        whole = reach * is_fine.sum()
        steps = np.linspace(0, whole, math.ceil(whole) + 1)[1:-1]
        from_low, from_high = (finest * np.expm1(rate * s) / rate for s in (steps, whole - steps))
        planes.append(np.where(steps < reach * is_fine[0], low + from_low, high - from_high))
    return np.sort(np.concatenate(planes))
