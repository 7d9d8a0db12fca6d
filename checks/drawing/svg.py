"""A small SVG canvas. It uses attributes only, which the CSP allows and WeasyPrint reads."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from html import escape
from itertools import product
from typing import Literal, NamedTuple

from django.utils.safestring import SafeString

from . import paths
from .lettering import label_width, set_apart, subscripted
from .paths import Point as Point
from .paths import Rect as Rect

Anchor = Literal["start", "middle", "end"]

INK = "#1b2733"
ALARM = "#9c1c12"  # Dark enough to print as black.
FONT_SIZE = 11.5
_SMALLEST_FONT = 5
PAPER_MM = 0.2  # The length of one unit on the sheet.
_LINES_ASIDE = (0, *(14 * lines * sign for lines in range(1, 11) for sign in (1, -1)))
_SLIDES = list(product(_LINES_ASIDE, sorted(range(-150, 151, 3), key=abs)))
_CROSS, _FRAME = 13, 2  # What the mark of a failure adds before a label, and around it.
_LABEL_OFF = 9.5  # From a dimension line to the middle of its label.


def paint(fill: str = "none", stroke: str = INK, width: float = 1, dashes: str = "") -> str:
    """The attributes of a shape."""
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'fill="{fill}" stroke="{stroke}" stroke-width="{width}"{dashed}'


THIN = paint(width=0.6)
THICK = paint(width=1.3)
DASHED = paint(width=0.8, dashes="4 2.5")
SOLID = paint(INK, "none")
FAILING = paint(stroke=ALARM, width=1.5)
_BACKING = paint("#fff", "none")


class Span(NamedTuple):
    """One link of a chain of dimensions. `field` is the path of the input that sets it."""

    start: float
    end: float
    label: str
    field: str = ""
    fails: bool = False
    label_at: float | None = None  # Where the label should stand, if not in the middle.

    @property
    def wanted(self) -> float:
        return (self.start + self.end) / 2 if self.label_at is None else self.label_at


class _Label(NamedTuple):
    words: str
    element: str
    field: str
    lines: str = ""  # Those of its dimension, which light up with it.


class Canvas:
    """y runs downwards. Labels are drawn last, and are kept inside the canvas."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.label_boxes: list[Rect] = []
        self._shapes: list[tuple[str, list[str]]] = []
        self.failures: list[str] = []  # The labels that are marked as failing.
        self._labels: list[_Label] = []
        self._marks: list[str] = []

    def path(self, data: str, style: str = THIN) -> None:
        """Unfilled neighbours of one style become one element, which prints faster."""
        if self._shapes and self._shapes[-1][0] == style and style.startswith('fill="none"'):
            self._shapes[-1][1].append(data)
        else:
            self._shapes.append((style, [data]))

    def line(self, *points: Point, style: str = THIN) -> None:
        self.path(paths.through(*points), style)

    def polygon(self, points: Iterable[Point], style: str = THIN) -> None:
        self.path(paths.through(*points) + "z", style)

    def rect(self, rect: Rect, style: str = THIN) -> None:
        self.path(paths.around(rect), style)

    def circles(self, centres: Iterable[Point], radius: float, style: str = THIN) -> None:
        arc = f"a{radius:.1f} {radius:.1f} 0 1 0"
        across = 2 * round(radius, 1)
        rings = (f"M{x - radius:.1f} {y:.1f}{arc} {across} 0{arc} {-across} 0z" for x, y in centres)
        self.path("".join(rings), style)

    def arrow(self, start: Point, tip: Point, style: str = THICK) -> None:
        shaft, head = paths.arrow(start, tip)
        self.path(shaft, style)
        self.path(head, SOLID)

    def double_arrow(self, one: Point, other: Point, style: str = THICK) -> None:
        middle = (one[0] + other[0]) / 2, (one[1] + other[1]) / 2
        self.arrow(middle, one, style)
        self.arrow(middle, other, style)

    def text(
        self,
        x: float,
        y: float,
        words: str,
        anchor: Anchor = "middle",
        upright: bool = False,
        room: float | None = None,
        size: float = FONT_SIZE,
        slide: bool = False,
        field: str = "",
        fails: bool = False,
    ) -> Rect:
        """Centred on `y`; `upright` text reads upwards, centred on the point. It shrinks to `room`.

        With `slide` it keeps clear of earlier labels: along its line, off it, or at last smaller.
        What follows an underscore is a subscript. What `fails` is framed and crossed.
        """
        em, limit = label_width(words), self.height if upright else self.width
        cross, frame = _CROSS * fails, _FRAME * fails
        size = min(size, max((room or limit - 2) - cross - frame, 1) / max(em, 0.1))
        length, height = em * size + cross + frame, 1.1 * size + frame
        middle = y if upright else x + length * {"start": 0.5, "middle": 0, "end": -0.5}[anchor]

        def box_at(position: float, aside: float = 0) -> Rect:
            position = min(max(position, length / 2 + 1), limit - length / 2 - 1)
            if upright:
                return Rect.around(x + aside, position, height, length)
            return Rect.around(position, y + aside, length, height)

        box = box_at(middle)
        if slide and any(map(box.overlaps, self.label_boxes)):
            places = (box_at(middle + shift, aside) for aside, shift in _SLIDES)
            free = next(filter(self.is_free, places), None)
            if free is None and size > _SMALLEST_FONT:
                return self.text(x, y, words, anchor, upright, room, 0.8 * size, True, field, fails)
            box = free or box
        x, y = box.centre
        if upright:
            start = box.bottom - cross
            place = f'transform="translate({x + 0.33 * size:.1f} {start:.1f}) rotate(-90)"'
        else:
            place = f'x="{box.left + cross:.1f}" y="{y + 0.33 * size:.1f}"'
        if fails:
            self.failures.append(words)
            self._marks.append(paths.around(box))
            self.cross((x, box.bottom - cross / 2) if upright else (box.left + cross / 2, y))
            place += f' fill="{ALARM}"'
        element = f'<text {place} font-size="{size:.1f}">{subscripted(words, size)}</text>'
        self.label_boxes.append(box)
        self._labels.append(_Label(words, element, field))
        return box

    def room_for(self, words: str, fails: bool = False, size: float = FONT_SIZE) -> float:
        return label_width(words) * size + (_CROSS + _FRAME) * fails

    def row(
        self, spans: Sequence[Span], at: float, upright: bool = False, size: float = FONT_SIZE
    ) -> list[Rect]:
        """The spans' labels alone, on one line, in their order along it and clear of each other."""
        if not spans:
            return []
        spans = sorted(spans, key=lambda span: span.wanted)
        lengths = tuple(self.room_for(span.label, span.fails, size) for span in spans)
        limit = self.height if upright else self.width
        places = set_apart(tuple(span.wanted for span in spans), lengths, limit)
        boxes = []
        for span, (place, room) in zip(spans, places, strict=True):
            x, y = (at, place) if upright else (place, at)
            boxes.append(
                self.text(x, y, span.label, "middle", upright, room, size, True, *span[3:5])
            )
        return boxes

    def is_free(self, box: Rect) -> bool:
        is_inside = min(box.left, box.top, self.width - box.right, self.height - box.bottom) >= 0
        return is_inside and not any(map(box.overlaps, self.label_boxes))

    def cross(self, centre: Point, reach: float = 2.8) -> None:
        """The sign of a failure, over all else."""
        x, y = centre
        for rise in (reach, -reach):
            self._marks.append(paths.through((x - reach, y - rise), (x + reach, y + rise)))

    def width_dimension(
        self,
        x1: float,
        x2: float,
        y: float,
        origin: float,
        label: str,
        field: str = "",
        fails: bool = False,
    ) -> None:
        """At `y`, with extension lines from `origin` and the label on the far side."""
        self.chain([Span(x1, x2, label, field, fails)], y, origin)

    def height_dimension(
        self,
        y1: float,
        y2: float,
        x: float,
        origin: float,
        label: str,
        field: str = "",
        fails: bool = False,
    ) -> None:
        """At `x`, with extension lines from `origin` and the label on the far side."""
        self.chain([Span(y1, y2, label, field, fails)], x, origin, upright=True)

    def chain(
        self,
        spans: Sequence[Span],
        at: float,
        origin: float,
        upright: bool = False,
        size: float = FONT_SIZE,
    ) -> None:
        """Dimensions on one line, at y = `at` or, if `upright`, at that x.

        Labels keep their order. One that has no room at its span moves aside, with a leader.
        """
        away = math.copysign(1, at - origin)
        spans, count = sorted(spans, key=lambda span: span.wanted), len(self._labels)
        boxes = self.row(spans, at + _LABEL_OFF * away, upright, size)
        for index, (span, box) in enumerate(zip(spans, boxes, strict=True), count):
            extensions, lines = paths.dimension_lines(
                span.start, span.end, at, origin, upright, box
            )
            self.path(extensions + lines)
            self._labels[index] = _Label(*self._labels[index][:3], lines)
            if span.fails:
                self._marks.append(paths.along(upright, (span.start, at), (span.end, at)))

    def svg(self, description: str, id_of: Callable[[str], str] | None = None) -> SafeString:
        """With `id_of`, a label that names a field is a link to the input of that id, if any."""
        shapes = "".join(f'<path d="{"".join(data)}" {style}/>' for style, data in self._shapes)
        backings = list(map(paths.around, self.label_boxes))
        if backings:
            shapes += f'<path d="{"".join(backings)}" {_BACKING}/>'
        labels = "".join(
            _link(label, backing, id_of(label.field) if id_of and label.field else "")
            for label, backing in zip(self._labels, backings, strict=True)
        )
        marks = f'<path d="{"".join(self._marks)}" {FAILING}/>' if self._marks else ""
        return SafeString(
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}" '
            f'width="{self.width * PAPER_MM:g}mm" height="{self.height * PAPER_MM:g}mm" '
            f'role="{"group" if id_of else "img"}" aria-label="{escape(description)}">{shapes}'
            f'<g font-family="Inter" fill="{INK}">{labels}</g>{marks}</svg>'
        )


@lru_cache(maxsize=512)
def _link(label: _Label, backing: str, target: str) -> str:
    if not target:
        return label.element
    lines = f'<path class="dimension-lines" d="{label.lines}" fill="none"/>' if label.lines else ""
    return (
        f'<a class="dimension" href="#{escape(target)}" data-go-to '
        f'aria-label="{escape(label.words.replace("_", " "))}">{lines}'
        f'<path class="dimension-face" d="{backing}" fill="#fff"/>{label.element}</a>'
    )
