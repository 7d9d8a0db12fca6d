"""χ and f_Rsi of a joint, or of the beam that runs through unbroken."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .boxes import NotConverged
from .conduction import Field, Point, solve, solve_each
from .figures import Cut, Solution
from .grid import DECIMALS, Grid, graded
from .model import INSIDE, INSIDE_FOR_SURFACE, VERSION, Beam, Joint

MOST_CHANGE = 0.01  # Of the heat flow, when the cells are halved.
# These leave χ and f_Rsi within 0.00003 of the equations' own answer. The flow's error is the
# square of the temperatures'.
FLOW_TOLERANCE, TOLERANCE = 1e-3, 1e-5
MOST_NODES = 2_500_000  # Of a halved grid, air included.
_AROUND = 150  # How far the cuts reach beyond the plate and the insulation, in mm.


class Grading(NamedTuple):
    """The finest cell in mm, and how the cells grow."""

    finest: float
    across: float
    along: float  # Within the insulation.
    along_bare: float  # The bare beam is a fin: its few cells carry much of the error.

    def grid(self, body: Joint | Beam) -> Grid:
        boxes, face = body.boxes(INSIDE), np.round(_beam_of(body).insulation / 2, DECIMALS)
        x, y, _ = graded(boxes, self.finest, self.across)
        within, bare = (graded(boxes, self.finest, g).z for g in (self.along, self.along_bare))
        return Grid(x, y, np.union1d(within[abs(within) <= face], bare[abs(bare) > face]))


# From the quickest on.
GRADINGS = (Grading(3, 3, 2, 1.2), Grading(2.5, 2.2, 1.6, 1.15), Grading(2, 1.6, 1.3, 1.12))


@dataclass(frozen=True)
class Bridge:
    """The figures are those of the halved grid."""

    chi: float  # W/K
    f_rsi: float
    coldest: Point
    cells: int  # Of the quarter.
    change: float  # By which share halving them changed the heat flow.
    field: Field  # With R_si = 0.25, from 0 outside to 1 inside.


def bridge(body: Joint | Beam) -> Bridge:
    """Raises NotConverged, also where no grid within the limit is fine enough."""
    for_flow, for_surface = body.boxes(INSIDE), body.boxes(INSIDE_FOR_SURFACE)
    for grading in GRADINGS:
        grid = grading.grid(body)
        halved = grid.halved()
        if halved.x.size * halved.y.size * halved.z.size > MOST_NODES:
            break
        before = 4 * solve(for_flow, grid, FLOW_TOLERANCE).flow(INSIDE)
        fields = solve_each([(for_flow, FLOW_TOLERANCE), (for_surface, TOLERANCE)], halved)
        flow = 4 * next(fields).flow(INSIDE)
        if (change := abs(before / flow - 1)) < MOST_CHANGE:
            field = next(fields)
            f_rsi, coldest = field.coldest(INSIDE_FOR_SURFACE)
            chi = flow - _beam_of(body).plain_wall
            return Bridge(chi, f_rsi, coldest, field.cells, change, field)
    raise NotConverged


def solution(body: Joint | Beam) -> Solution:
    """What is kept of a solve. Raises NotConverged."""
    found = bridge(body)
    cuts = {}
    if isinstance(body, Joint):
        beam = body.beam
        reach = max(body.h_p, body.b_p, beam.h, beam.b) / 2 + _AROUND, beam.insulation / 2 + _AROUND
        cuts = {"section": _cut(found, 0, *reach), "plan": _cut(found, 1, *reach)}
    return Solution(
        version=VERSION,
        chi=round(found.chi, 4),
        f_rsi=round(found.f_rsi, 4),
        coldest=found.coldest,
        cells=found.cells,
        change=round(found.change, 5),
        **cuts,
    )


def _beam_of(body: Joint | Beam) -> Beam:
    return body.beam if isinstance(body, Joint) else body


def _cut(found: Bridge, axis: int, across: float, along: float) -> Cut:
    """Through the coldest point, at right angles to this axis."""
    grid = found.field.grid
    index = np.searchsorted(grid[axis], found.coldest[axis])
    solid = np.moveaxis(found.field.temperatures, axis, 0)[index]
    plane = np.where(np.isnan(solid), grid.z > 0, solid)  # The air has its own temperature.
    planes = grid[1 - axis]
    across = min(across, planes[-1])
    rows = np.union1d(planes[planes < across], [across])
    columns = np.union1d(grid.z[abs(grid.z) < along], [-along, along])
    window = np.array([np.interp(columns, grid.z, row) for row in plane])
    window = np.array([np.interp(rows, planes, column) for column in window.T]).T
    return Cut(
        across=rows.round(2).tolist(),
        along=columns.round(2).tolist(),
        per_mille=np.rint(1000 * window).astype(int).tolist(),
    )
