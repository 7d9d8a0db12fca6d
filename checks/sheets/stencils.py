"""Long tables, three times as quickly: rows of one build are written where the first one's text is.

WeasyPrint spends over a millisecond on a cell. Inside an element with `data-rows="TAG"`, it lays
out one sample of each build of row. Every row whose texts fit that sample's lines then becomes a
single image, which writes them in the sample's fonts. Any other row is laid out as ever.

Such rows need columns of fixed width, and no style that depends on their number. This module uses
WeasyPrint's inner parts, so `tests/sheets/test_stencils.py` holds both ways to the same picture.
"""

import copy
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from string import ascii_lowercase
from types import SimpleNamespace
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement

from weasyprint.draw.text import draw_emojis, draw_first_line
from weasyprint.formatting_structure import boxes
from weasyprint.matrix import Matrix
from weasyprint.text.line_break import Layout, line_size

LEAST_ROWS = 12  # Of one build. Fewer do not pay for the sample.
_SPARE_WIDTH = 0.25  # Pixels. Whether a closer fit wraps is left to WeasyPrint.
_SPACE = " \t\n\r\f"
_SPACES = re.compile(f"[{_SPACE}]+")
_MARKS = ascii_lowercase  # A sample has one in the place of each text.
_PLAIN_TAGS = {"td", "th", "b", "span"}
_PLAIN_ATTRIBUTES = {"class", "scope", "colspan"}
_PLAIN_STYLE = {
    "text_decoration_line": "none",
    "text_transform": "none",
    "visibility": "visible",
    "opacity": 1,
    "transform": (),
}
_FRAME = ("head", "colgroup", "thead")
_CELL_STYLE = ("padding_top", "padding_bottom", "border_top_width", "border_bottom_width")


class _Unsuitable(Exception):
    """The sample shows more than text on single lines."""


class _Pen:
    """Measures and writes in one style."""

    def __init__(self, style: Any) -> None:
        self.style, self.layout = style, Layout(style)
        self.height = self._size("x")[1]

    def width(self, text: str) -> float:
        """Endless where the text takes a higher line, as another font's letters may."""
        width, height = self._size(text)
        return width if height == self.height else float("inf")

    def _size(self, text: str) -> tuple[float, float]:
        self.layout.set_text(text)
        line, next_line = self.layout.get_first_line()
        return line_size(line, self.style) if next_line is None else (0, 0)

    def write(self, stream: Any, text: str, x: float, y: float) -> None:
        self.layout.set_text(text)
        box = SimpleNamespace(text=text, style=self.style, pango_layout=self.layout, baseline=0)
        stream.set_color(self.style["color"])
        stream.begin_text()
        emojis = draw_first_line(stream, box, "clip", "none", Matrix(d=-1, e=x, f=y))
        stream.end_text()
        draw_emojis(stream, self.style, x, y, emojis)


class _Run(NamedTuple):
    """A piece of text in one style. `y` is its baseline."""

    pen: _Pen
    text: str
    x: float
    y: float
    width: float


class _Line(NamedTuple):
    runs: list[_Run]
    spare: float
    flush_right: bool


@dataclass
class WrittenRow:
    """What WeasyPrint takes for an image."""

    runs: list[_Run]
    width: float
    height: float
    is_drawn: bool = False

    def get_intrinsic_size(self, *_style: object) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, *_size_and_style: object) -> None:
        for run in self.runs:
            run.pen.write(stream, run.text, run.x, run.y)
        self.is_drawn = True


class _Stencil:
    def __init__(self, row: Any, marks: str) -> None:
        holders = row.children if isinstance(row, boxes.TableRowBox) else [row]
        first, last = holders[0], holders[-1]
        self.left, self.top = first.content_box_x(), first.content_box_y()
        self.width = last.content_box_x() + last.width - self.left
        self.height = max(holder.height for holder in holders)
        for holder in holders:
            if holder.content_box_y() != self.top or _edges(holder) != _edges(first):
                raise _Unsuitable
        if any(_is_decorated(box, box in holders) for box in row.descendants() if box is not row):
            raise _Unsuitable
        blocks = [
            box
            for box in row.descendants()
            if any(isinstance(child, boxes.LineBox) for child in box.children)
        ]
        # In the order of reading, which is then that of the PDF's text.
        blocks.sort(key=lambda box: (box.position_x, box.position_y, box.width))
        self.lines = [self._line(block) for block in blocks]
        if sorted(run.text.strip() for line in self.lines for run in line.runs) != list(marks):
            raise _Unsuitable

    def _line(self, block: Any) -> _Line:
        line, *others = block.children
        alignment = block.style["text_align_all"]
        if others or alignment not in ("start", "left", "right"):
            raise _Unsuitable
        runs: list[_Run] = []
        for box in _inline_parts(line):
            if not isinstance(box, boxes.TextBox):
                if runs or alignment == "right":  # It would move with the texts.
                    raise _Unsuitable
            elif box.text.strip():
                x, y = box.position_x - self.left, box.position_y + box.baseline - self.top
                runs.append(_Run(_Pen(box.style), box.text, x, y, box.width))
        return _Line(runs, block.width - line.width - _SPARE_WIDTH, alignment == "right")

    def filled(self, texts: list[str]) -> WrittenRow | None:
        """None unless every text fits."""
        written = []
        for line in self.lines:
            runs, growth = [], 0.0
            for pen, sample, x, y, sample_width in line.runs:
                mark = sample.strip()
                text = sample.replace(mark, texts[_MARKS.index(mark)])
                runs.append(_Run(pen, text, x + growth, y, pen.width(text)))
                growth += runs[-1].width - sample_width
            if growth > line.spare:
                return None
            shift = growth if line.flush_right else 0
            written += [run._replace(x=run.x - shift) for run in runs]
        return WrittenRow(written, self.width, self.height)


def _edges(box: Any) -> list[object]:
    return [box.style[name] for name in _CELL_STYLE]


def _is_decorated(box: Any, is_cell: bool) -> bool:
    """Rules above and below a cell stay, since the image stands in one."""
    sides = ("left", "right") if is_cell else ("left", "right", "top", "bottom")
    return bool(
        box.background
        or any(box.style[f"border_{side}_width"] for side in sides)
        or any(box.style[name] != value for name, value in _PLAIN_STYLE.items())
        or box.style["white_space"] not in ("normal", "nowrap")
    )


def _inline_parts(box: Any) -> Iterator[Any]:
    for child in box.children:
        yield from _inline_parts(child) if isinstance(child, boxes.InlineBox) else [child]


def write_rows(html: Any, lay_out: Callable[[Any], Any]) -> dict[str, WrittenRow]:
    """Replaces what rows it can in `html`, and gives their images by address."""
    groups = [rows for rows in _rows_by_build(html.etree_element) if len(rows) >= LEAST_ROWS]
    if not groups:
        return {}
    samples = {rows[0]: _marked(rows[0]) for rows in groups}
    trial = _with_root(copy.copy(html), _only(html.etree_element, samples))
    laid_out: dict[Element, Any] = {}
    for page in lay_out(trial).pages:
        for box in page._page_box.descendants():
            laid_out.setdefault(box.element, box)
    images: dict[str, WrittenRow] = {}
    for rows in groups:
        try:
            stencil = _Stencil(laid_out[samples[rows[0]]], _MARKS[: len(_texts(rows[0]))])
        except _Unsuitable:
            continue
        for row in rows:
            if image := stencil.filled(_texts(row)):
                images[address := f"row:{len(images)}"] = image
                _hollow(row, address)
    _with_root(html, html.etree_element)
    return images


def _with_root(html: Any, root: Element) -> Any:
    html.etree_element, html.wrapper_element = root, html.wrapper_element.from_html_root(root)
    return html


def _rows_by_build(root: Element) -> list[list[Element]]:
    groups: dict[Hashable, list[Element]] = defaultdict(list)

    def search(parent: Element, tag: str | None, place: Hashable) -> None:
        for child in parent:
            if child.tag == tag:
                if _is_plain(child):
                    build = child is parent[-1], child.get("class"), _build(child)
                    groups[place, build].append(child)
            elif child.tag not in _FRAME:
                # Each table has columns of its own.
                step = child if child.tag == "table" else (child.tag, child.get("class"))
                search(child, child.get("data-rows", tag), (place, step))

    if root.find(".//*[@data-rows]") is not None:
        search(root, None, ())
    return list(groups.values())


def _is_plain(row: Element) -> bool:
    return 0 < len(_texts(row)) <= len(_MARKS) and all(
        part.tag in _PLAIN_TAGS and part.attrib.keys() <= _PLAIN_ATTRIBUTES
        for part in row.iterfind(".//*")
    )


def _build(element: Element) -> Hashable:
    """All of its inside but what the texts say."""
    parts = ((c.tag, *c.attrib.items(), _build(c), _as_mark(c.tail, "x")) for c in element)
    return _as_mark(element.text, "x"), *parts


def _as_mark(text: str | None, mark: str) -> str:
    """Keeps the spaces around it."""
    text = _SPACES.sub(" ", text or "")
    return text.replace(words, mark) if (words := text.strip(" ")) else text


def _texts(row: Element) -> list[str]:
    return [words for text in row.itertext() if (words := _SPACES.sub(" ", text).strip(" "))]


def _marked(row: Element) -> Element:
    marks = iter(_MARKS)

    def marked(text: str | None) -> str | None:
        return _as_mark(text, next(marks)) if text and text.strip(_SPACE) else text

    def copied(element: Element) -> Element:
        twin = Element(element.tag, element.attrib)
        twin.text = marked(element.text)
        for child in element:
            twin.append(copied(child))
            twin[-1].tail = marked(child.tail)
        return twin

    return copied(row)


def _only(element: Element, samples: dict[Element, Element]) -> Element:
    """The samples, in as much of the document as decides on their style and width."""
    twin = Element(element.tag, element.attrib)
    for child in element:
        if child.tag in _FRAME:
            twin.append(child)
        elif child in samples:
            twin.append(samples[child])
        elif any(part in samples for part in child.iter()):
            twin.append(_only(child, samples))
    if len(twin) and twin[-1] in samples.values() and element[-1] not in samples:
        SubElement(twin, twin[-1].tag)  # The sample is no last child.
    return twin


def _hollow(row: Element, address: str) -> None:
    cells = list(row)
    row.text, row[:] = None, []
    holder = row
    if row.tag == "tr":
        columns = sum(int(cell.get("colspan", 1)) for cell in cells)
        holder = SubElement(row, cells[0].tag, cells[0].attrib, colspan=str(columns))
    SubElement(holder, "img", {"src": address, "class": "written-row"})
