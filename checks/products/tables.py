"""Design tables. Every cell is one call of the calculation service."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any, Literal

from bearings.calc import Edition, calculate, parse_case
from bearings.calc.edition import Shape, Thickness

_SIZES = (*range(50, 151, 10), *range(175, 301, 25), *range(350, 601, 50), *range(700, 1201, 100))
_STRIP_WIDTHS = (*range(50, 251, 10), *range(300, 601, 50), *range(700, 1201, 100))

# `tilts`: the prescribed imperfections alone are more than the permissible rotation.
State = Literal["inside", "beyond_tables", "tilts", "outside"]


@dataclass(frozen=True)
class Cell:
    state: State
    sigma_r: float | None
    f_r: float | None
    alpha_r: float | None
    u_r: float | None
    case: dict[str, Any]  # The bearing under the whole load that it carries.

    @property
    def has_values(self) -> bool:
        return self.state != "outside"


@dataclass(frozen=True)
class Row:
    size: float
    cells: list[Cell]

    @property
    def first_with_values(self) -> Cell | None:
        return _first_with_values(self.cells)


@dataclass(frozen=True)
class Table:
    columns: list[float]
    rows: list[Row]

    @property
    def states(self) -> set[State]:
        return {cell.state for row in self.rows for cell in row.cells}

    @property
    def first_with_values(self) -> Cell | None:
        return _first_with_values(cell for row in self.rows for cell in row.cells)

    @property
    def column_heads(self) -> list[tuple[float, Cell | None]]:
        columns = zip(*(row.cells for row in self.rows), strict=True)
        return list(zip(self.columns, map(_first_with_values, columns), strict=True))


def _first_with_values(cells: Iterable[Cell]) -> Cell | None:
    return next((cell for cell in cells if cell.has_values), None)


def design_table(edition: Edition, shape: Shape, t: float) -> Table:
    return rectangle_table(edition, t) if shape == "rectangle" else thickness_table(edition, shape)


def rectangle_table(edition: Edition, t: float) -> Table:
    """Side a down, side b across."""
    return _rectangle_table(_figures(edition), t)


def thickness_table(edition: Edition, shape: Shape, *, fine: bool = False) -> Table:
    """The diameter, the strip's width or the square's side down, the thicknesses across."""
    return _thickness_table(_figures(edition), shape, fine)


def _figures(edition: Edition) -> str:
    """What a table depends on, as the key under which it is kept."""
    return edition.model_dump_json(exclude={"curves", "source_values"})


@lru_cache(maxsize=8)
def _rectangle_table(figures: str, t: float) -> Table:
    edition = Edition.model_validate_json(figures)
    sizes = _grid(edition, "rectangle", [edition.thickness(t)])
    rows = [Row(a, [cell_at(edition, "rectangle", t, a, b) for b in sizes]) for a in sizes]
    return Table(sizes, rows)


@lru_cache(maxsize=8)
def _thickness_table(figures: str, shape: Shape, fine: bool) -> Table:
    edition = Edition.model_validate_json(figures)
    thicknesses = [entry.t for entry in edition.thicknesses]
    sizes = _grid(edition, shape, list(edition.thicknesses))
    if fine:
        sizes = sorted({*sizes, *((low + high) / 2 for low, high in pairwise(sizes))})
    rows = [
        Row(size, [cell_at(edition, shape, t, size, size) for t in thicknesses]) for size in sizes
    ]
    return Table(thicknesses, rows)


def cell_at(edition: Edition, shape: Shape, t: float, a: float, b: float) -> Cell:
    sizes = {"rectangle": {"a": a, "b": b}, "circle": {"diameter": a}, "strip": {"a": a}}[shape]
    bearing = {"product": edition.product, "edition": edition.edition, "shape": shape, "t": t}
    force = "f_d" if edition.level == "design" else "f_k"
    # A token movement brings out the permissible one.
    case = parse_case(
        {
            "kind": "support",
            **bearing,
            **sizes,
            "loads": [{force: 0, "u": int(bool(edition.shear))}],
        }
    )
    result = calculate(case, edition, derivation=False)
    values, checks = result.loads[0].values, result.loads[0].checks
    rotation, shear = checks.get("rotation_a") or checks.get("rotation"), checks.get("shear")
    state: State = "inside"
    if result.verdict == "outside":
        state = "outside"
    elif rotation and rotation.verdict != "pass":
        state = "tilts"
    elif any(notice.code == "beyond_tables" for notice in result.notices):
        state = "beyond_tables"
    capacity = math.floor((values.get("f_r") or 0) * 10) / 10
    return Cell(
        state=state,
        sigma_r=values.get("sigma_r"),
        f_r=values.get("f_r"),
        alpha_r=rotation.capacity if rotation else None,
        u_r=shear.capacity if shear else None,
        case=case.to_dict() | {"loads": [{force: capacity}]},
    )


def _grid(edition: Edition, shape: Shape, thicknesses: list[Thickness]) -> list[float]:
    """From one step below the least size, to show where the method starts, to the tables' end."""
    steps: tuple[float, ...]
    steps, most = _SIZES, edition.limits.reach[shape == "rectangle"]
    if shape == "strip":
        steps, most = _STRIP_WIDTHS, edition.limits.tables_strip_to or most
    sizes = [entry.least_sizes(shape) or ((steps[0], steps[0]),) for entry in thicknesses]
    least = {side for each in sizes for sides in each for side in sides}
    start = max((size for size in steps if size < min(least)), default=0)
    return sorted({*(size for size in steps if start <= size <= most), *least, most})
