"""A joint as a thermal bridge: all of it, beside a direct solver, and at ten times the cells."""

import resource
import time
from collections.abc import Callable
from functools import partial

from scipy.sparse.linalg import spsolve

from bearings.heat.bridge import GRADINGS, TOLERANCE, Grading, solution
from bearings.heat.conduction import System, assemble, iterate, multigrid
from bearings.heat.model import INSIDE, Beam, Joint

from .timing import Figure

MOST_SECONDS, MOST_MEGABYTES = 5, 500
MOST_GROWTH = 2  # Of the time for each cell.
_JOINT = Joint(
    Beam(300, 150, 7.1, 10.7, 200, 0.035), 340, 150, 20, 10, 10, 0.2, 20, False, 80, (105, -105)
)
_HEB, _HEM = Beam(400, 300, 13.5, 24, 200, 0.035), Beam(1008, 302, 21, 40, 240, 0.035)
_JOINTS = {
    "IPE 300 with 4 bolts": _JOINT,
    "HEB 400 with 8": Joint(
        _HEB, 560, 300, 30, 10, 10, 0.2, 24, False, 150, (240, 120, -120, -240)
    ),
    "HEM 1000 with 12": Joint(
        _HEM, 1200, 340, 40, 10, 10, 0.2, 30, False, 170, (555, 400, 250, -250, -400, -555)
    ),
}
_TENFOLD = Grading(1.5, 1.4, 1.3, 1.15)


def measure() -> list[Figure]:
    """In CPU time. The memory is this process's peak, so the smallest joint comes first."""
    whole = [_whole(name, joint) for name, joint in _JOINTS.items()]
    boxes = _JOINT.boxes(INSIDE)
    grid = GRADINGS[0].grid(_JOINT)
    coarse, usual, fine = (
        assemble(boxes, g) for g in (grid, grid.halved(), _TENFOLD.grid(_JOINT).halved())
    )
    on_coarse, on_usual, on_fine = (_seconds(partial(_solve, s)) for s in (coarse, usual, fine))
    direct = _seconds(lambda: spsolve(coarse.matrix.tocsc(), coarse.heat, "MMD_AT_PLUS_A"))
    cells, growth = fine.cells / usual.cells, on_fine / on_usual
    return [
        *whole,
        Figure(
            f"Multigrid on its grid before halving, {coarse.cells:,} cells",
            f"{on_coarse:.2f} s",
            f"scipy's direct solver: {direct:.2f} s",
            on_coarse <= direct,
        ),
        Figure(
            f"Multigrid at {cells:.1f} times the {usual.cells:,} cells",
            f"{growth:.1f} times the time",
            f"{MOST_GROWTH * cells:.0f} times",
            growth <= MOST_GROWTH * cells,
        ),
    ]


def _whole(name: str, joint: Joint) -> Figure:
    taken = _seconds(lambda: (solution(joint), solution(joint.beam)))
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return Figure(
        f"Thermal bridge and unbroken beam, {name}",
        f"{taken:.1f} s, {megabytes:.0f} MB",
        f"{MOST_SECONDS} s, {MOST_MEGABYTES} MB",
        taken <= MOST_SECONDS and megabytes <= MOST_MEGABYTES,
    )


def _solve(system: System) -> None:
    iterate(system, multigrid(system), TOLERANCE)


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start
