"""Steady conduction through boxes, by finite volumes around the grid's nodes.

Nodes lie on the material boundaries, so a surface's temperature needs no extrapolation.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pyamg
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import LinearOperator

from .boxes import Air, Box, NotConverged
from .grid import Grid, Numbers

TOLERANCE = 1e-8  # Of the residual, against the heat that drives the body.
MOST_ITERATIONS = 200
Point = tuple[float, float, float]


@dataclass(frozen=True)
class Field:
    grid: Grid
    cells: int  # The solid ones.
    temperatures: Numbers  # At each node; NaN where no solid touches it.
    surfaces: dict[Air, Numbers]  # The area that each node has in that air, in m².

    def flow(self, air: Air) -> float:
        """From the air into the body, in W."""
        drop = air.temperature - np.nan_to_num(self.temperatures)
        return float((self.surfaces[air] * drop).sum() / air.resistance)

    def on_surface(self, air: Air) -> Numbers:
        return self.temperatures[self.surfaces[air] > 0]

    def coldest(self, air: Air) -> tuple[float, Point]:
        on_surface = np.where(self.surfaces[air] > 0, self.temperatures, np.inf)
        i, j, k = np.unravel_index(on_surface.argmin(), on_surface.shape)
        x, y, z = self.grid
        return float(on_surface[i, j, k]), (float(x[i]), float(y[j]), float(z[k]))

    def nearest(self, point: Point) -> float:
        node = (np.abs(planes - at).argmin() for planes, at in zip(self.grid, point, strict=True))
        return float(self.temperatures[tuple(node)])


@dataclass(frozen=True)
class System:
    """matrix · temperatures = heat, over the nodes that a solid touches."""

    grid: Grid
    cells: int
    nodes: NDArray[np.bool_]
    surfaces: dict[Air, Numbers]
    matrix: Any
    heat: Numbers


def solve(boxes: Sequence[Box], grid: Grid, tolerance: float = TOLERANCE) -> Field:
    """Raises NotConverged."""
    return next(solve_each([(boxes, tolerance)], grid))


def solve_each(bodies: Iterable[tuple[Sequence[Box], float]], grid: Grid) -> Iterator[Field]:
    """The same solids in different airs, each to its tolerance and only when it is asked for.

    Building the levels is half of the work, and the first body's serve the others as well.
    """
    levels = None
    for boxes, tolerance in bodies:
        system = assemble(boxes, grid)
        levels = levels or multigrid(system)
        temperatures = np.full(system.nodes.shape, np.nan)
        temperatures[system.nodes] = iterate(system, levels, tolerance)
        yield Field(grid, system.cells, temperatures, system.surfaces)


def multigrid(system: System) -> pyamg.MultilevelSolver:
    """The classical method copes with long thin cells and with steel beside insulation."""
    matrix, heat = system.matrix, system.heat
    if not (system.surfaces and np.isfinite(matrix.data).all() and np.isfinite(heat).all()):
        raise NotConverged
    return pyamg.ruge_stuben_solver(
        matrix,
        strength=("classical", {"theta": 0.25, "norm": "min"}),  # Only negative links are strong.
        presmoother=("gauss_seidel", {"sweep": "forward"}),
        postsmoother=("gauss_seidel", {"sweep": "backward"}),
    )


def iterate(system: System, levels: pyamg.MultilevelSolver, tolerance: float) -> Numbers:
    matrix, heat = system.matrix, system.heat
    cycle = LinearOperator(matrix.shape, partial(_v_cycle, levels), dtype=float)
    found: Numbers = pyamg.krylov.cg(
        matrix, heat, None, tolerance, maxiter=MOST_ITERATIONS, M=cycle
    )[0]
    if not np.linalg.norm(heat - matrix @ found) <= 10 * tolerance * np.linalg.norm(heat):
        raise NotConverged
    return found


def _v_cycle(solver: pyamg.MultilevelSolver, heat: Numbers, depth: int = 0) -> Numbers:
    """pyamg's own also measures the residual before and after, which costs a fifth more."""
    level = solver.levels[depth]
    if level is solver.levels[-1]:
        return np.asarray(solver.coarse_solver(level.A, heat))
    found = np.zeros_like(heat)
    level.presmoother(level.A, found, heat)
    found += level.P @ _v_cycle(solver, level.R @ (heat - level.A @ found), depth + 1)
    level.postsmoother(level.A, found, heat)
    return found


def assemble(boxes: Sequence[Box], grid: Grid) -> System:
    sizes = np.ix_(*(np.diff(planes) / 1000 for planes in grid))
    volume = sizes[0] * sizes[1] * sizes[2]
    airs = list(dict.fromkeys(box.fill for box in boxes if isinstance(box.fill, Air)))
    conductivity, air = np.zeros(volume.shape), np.full(volume.shape, -1, np.int8)
    for box in boxes:
        cells, fill = grid.cells_of(box), box.fill
        conductivity[cells], air[cells] = (
            (0, airs.index(fill)) if isinstance(fill, Air) else (fill, -1)
        )
    solid = conductivity > 0
    nodes = _shared_out(solid.astype(float), 0, 1, 2) > 0
    number = np.cumsum(nodes, dtype=np.int32).reshape(nodes.shape) - 1

    surfaces = {each: np.zeros(nodes.shape) for each in airs}
    starts, ends, conductances = [], [], []
    for axis, size in enumerate(sizes):
        across, (before, after) = {0, 1, 2} - {axis}, _neighbours(axis)
        along = _shared_out(conductivity * volume / size**2, *across)
        linked = along > 0
        starts.append(number[before][linked])
        ends.append(number[after][linked])
        conductances.append(along[linked])
        face = (volume / size)[before]
        for index, each in enumerate(airs):
            is_air = air == index
            touches = solid[before] & is_air[after] | is_air[before] & solid[after]
            surfaces[each][(slice(None),) * axis + (slice(1, -1),)] += _shared_out(
                face * touches, *across
            )

    count = int(nodes.sum())
    pairs = np.concatenate(starts), np.concatenate(ends)
    links = sparse.csr_matrix((np.concatenate(conductances), pairs), shape=(count, count))
    links += links.T
    diagonal, heat = links @ np.ones(count), np.zeros(count)
    for each, area in surfaces.items():
        diagonal += area[nodes] / each.resistance
        heat += area[nodes] / each.resistance * each.temperature
    matrix = (sparse.diags(diagonal) - links).tocsr()
    return System(grid, int(solid.sum()), nodes, surfaces, matrix, heat)


def _neighbours(axis: int) -> tuple[tuple[slice, ...], tuple[slice, ...]]:
    """All but the last along the axis, and all but the first."""
    others = (slice(None),) * axis
    return (*others, slice(None, -1)), (*others, slice(1, None))


def _shared_out(values: Numbers, *axes: int) -> Numbers:
    """Along each of these axes, a cell gives half of its value to either of its two planes."""
    for axis in axes:
        before, after = _neighbours(axis)
        padded = np.pad(values, [(1, 1) if each == axis else (0, 0) for each in range(3)])
        values = (padded[before] + padded[after]) / 2
    return values
