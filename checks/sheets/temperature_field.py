"""A joint's temperatures in section and plan, laid out for `sheets/temperature_field.html`."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from django.utils.translation import gettext as _

from bearings.calc import EndPlateCase, format_number
from bearings.calc.joint.steel.geometry import Geometry, geometry_of
from bearings.heat.figures import Cut, Solution
from checks.drawing.contours import Point, outlines

# From cold to warm, each lighter than the last, so that their order shows in grey too.
BANDS = (
    "#5b7fbd", "#6f92c8", "#86a4d0", "#a0b4d2", "#bcc1cf",
    "#dccac0", "#f3d3ae", "#fde0ad", "#ffeebb", "#fffbdc",
)  # fmt: skip
_LEVELS = range(100, 1000, 100)
_WIDTH, _HEIGHT, _ABOVE, _BELOW = 320, 380, 32, 18
_LABEL_ROOM = 10


class View(NamedTuple):
    title: str
    box: str
    frame: str
    bands: tuple[tuple[str, str], ...]  # Colour and path. Each lies on the colder ones.
    parts: str
    layer: str
    bolts: str
    insulation: str
    labels: tuple[tuple[str, str], ...]  # Place and temperature of the isotherms.
    coldest: str
    sides: tuple[tuple[str, str, str], ...]  # Place, anchor and word.


class _Layout(NamedTuple):
    """What differs between section and plan. The sizes are those across the beam, in mm."""

    title: str
    cut: Cut
    coldest: Point
    plate: float
    beam: float
    bolts: tuple[float, ...]


class Picture(NamedTuple):
    views: tuple[View, ...]
    legend: tuple[tuple[int, str], ...]
    scale: tuple[tuple[int, str], ...]


def picture(case: EndPlateCase, solved: Solution, language: str) -> Picture | None:
    joint, wall = geometry_of(case), case.wall
    if not (joint and wall and solved.section and solved.plan):
        return None
    degrees = {
        n: format_number(wall.temperature(n / 1000), language, 1) for n in range(0, 1001, 100)
    }
    x, y, z = solved.coldest
    cuts = solved.section, solved.plan
    length = max(max(abs(cut.along[0]), cut.along[-1], 1) for cut in cuts)
    scale = min(_WIDTH / 2 / length, _HEIGHT / 2 / max(max(cut.across[-1], 1) for cut in cuts))
    at_x, at_y = (format_number(at, language, 0) for at in (x, y))
    section = _("Section, %(offset)s mm beside the axis") % {"offset": at_x}
    plan = _("Plan, %(offset)s mm above the axis") % {"offset": at_y}
    columns = joint.gauge / 2, -joint.gauge / 2
    layouts = (
        _Layout(section, solved.section, (z, y), joint.h_p, joint.section.h, joint.rows),
        _Layout(plan, solved.plan, (z, x), joint.b_p, joint.section.b, columns),
    )
    views = tuple(_view(layout, joint, wall.insulation / 2, scale, degrees) for layout in layouts)
    legend = tuple((20 + 32 * index, colour) for index, colour in enumerate(BANDS))
    return Picture(views, legend, tuple((20 + 32 * n // 100, text) for n, text in degrees.items()))


def _view(
    layout: _Layout, joint: Geometry, face: float, scale: float, degrees: dict[int, str]
) -> View:
    title, cut, coldest, plate, beam, bolts = layout

    def rectangle(start: float, end: float, size: float, centre: float = 0) -> str:
        low, high = centre - size / 2, centre + size / 2
        return _path([(start, low), (end, low), (end, high), (start, high)], scale)

    start, end, top, grip = (
        cut.along[0],
        cut.along[-1],
        cut.across[-1] * scale,
        joint.grip_length / 2,
    )
    steel = (
        (start, -grip, beam),
        (grip, end, beam),
        (-grip, -joint.t / 2, plate),
        (joint.t / 2, grip, plate),
    )
    return View(
        title=title,
        box=f"{-_WIDTH / 2 - 2} {-top - _ABOVE:.0f} {_WIDTH + 4} {2 * top + _ABOVE + _BELOW:.0f}",
        frame=rectangle(start, end, 2 * cut.across[-1]),
        bands=tuple(zip(BANDS[1:], _bands(cut, scale), strict=True)),
        parts="".join(rectangle(*part) for part in steel),
        layer=rectangle(-joint.t / 2, joint.t / 2, plate - 2 * joint.edge),
        bolts="".join(rectangle(-grip, grip, joint.bolt.diameter, at) for at in bolts),
        insulation=rectangle(-face, face, 2 * cut.across[-1]),
        labels=tuple(
            (f"{at + 3:.1f} {-top - 3:.1f}", degrees[n]) for n, at in _labelled(cut, scale)
        ),
        coldest=f"{coldest[0] * scale:.1f} {-coldest[1] * scale:.1f}",
        sides=(
            (f"{start * scale:.1f} {top + 13:.1f}", "start", _("Outdoors")),
            (f"{end * scale:.1f} {top + 13:.1f}", "end", _("Indoors")),
        ),
    )


@lru_cache(maxsize=32)  # The form shows the same field again with each change of a load.
def _bands(cut: Cut, scale: float) -> tuple[str, ...]:
    across = [*(-at for at in cut.across[:0:-1]), *cut.across]
    rows = [*cut.per_mille[:0:-1], *cut.per_mille]
    return tuple(
        "".join(_path(outline, scale) for outline in outlines(cut.along, across, rows, level))
        for level in _LEVELS
    )


def _labelled(cut: Cut, scale: float) -> Iterator[tuple[int, float]]:
    """Where the isotherms meet the upper edge, as many as have room."""
    free = -float(_WIDTH)
    for (z, low), (next_z, high) in pairwise(zip(cut.along, cut.per_mille[-1], strict=True)):
        for level in (level for level in _LEVELS if low < level <= high):
            if (at := scale * (z + (next_z - z) * (level - low) / (high - low))) >= free:
                free = at + _LABEL_ROOM
                yield level, at


def _path(points: list[Point], scale: float) -> str:
    return "M" + "L".join(f"{x * scale:.1f} {-y * scale:.1f}" for x, y in points) + "Z"
