"""Tables as a formatted Excel workbook."""

import io
import math
from collections.abc import Sequence
from typing import Any

from xlsxwriter import Workbook

from bearings.calc import format_utilisation

from ..escaping import for_workbook, unambiguous
from ..reading.cells import MAX_ROWS
from .tables import Cell, Table, Utilisation, Verdict

_A4 = 9
_LONGEST_TEXT = 32_767  # Excel's limit for a cell.
_WIDEST = 70  # Characters.
_LINE, _TALLEST = 15, 409  # Points.
_LEFT, _RIGHT = ({"align": side, "indent": 1, "valign": "top"} for side in ("left", "right"))
_HEADING = {"bold": True, "text_wrap": True, "font_color": "#FFFFFF", "bg_color": "#17466B"}
_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 14},
    "subtitle": {"font_color": "#566372"},
    "text heading": {**_HEADING, **_LEFT},
    "number heading": {**_HEADING, **_RIGHT},
    "text": {"num_format": "@", **_LEFT},
    "long text": {"num_format": "@", "text_wrap": True, **_LEFT},
    "number": {**_RIGHT},
    "utilisation": {"num_format": "0.0%", **_RIGHT},
    "pass": {"font_color": "#17663A", "bg_color": "#E5F4EA", **_LEFT},
    "fail": {"font_color": "#AC2218", "bg_color": "#FCEBE9", "bold": True, **_LEFT},
    "outside": {"font_color": "#7D4E00", "bg_color": "#FDF3DC", "bold": True, **_LEFT},
}


def as_workbook(tables: Sequence[Table]) -> bytes:
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        for table in tables:
            _write_table(book.add_worksheet(table.name), table, styles)
    return content.getvalue()


def _write_table(sheet: Any, table: Table, styles: dict[str, Any]) -> None:
    for row, title in enumerate(table.titles):
        _write_text(sheet, row, 0, title, styles["subtitle" if row else "title"])
    top = len(table.titles) + 1 if table.titles else 0
    for column, heading in enumerate(table.headings):
        texts = _texts(table, column)
        kind = "text" if texts or column in table.text_columns else "number"
        sheet.set_column(column, column, _width(heading, texts), styles[kind])
        _write_text(sheet, top, column, heading, styles[f"{kind} heading"])
    sheet.set_row(top, 48)
    for row, cells in enumerate(table.rows, start=top + 1):
        for column, cell in enumerate(cells):
            _write_cell(sheet, row, column, cell, styles)
        if (lines := max(map(_lines, cells), default=1)) > 1:
            sheet.set_row(row, min(lines * _LINE, _TALLEST))
    for column, choices in table.choices.items():
        offer = {"validate": "list", "source": list(choices), "show_error": False}
        if len(",".join(choices)) <= 255:  # Excel's limit.
            sheet.data_validation(top + 1, column, MAX_ROWS, column, offer)
    sheet.freeze_panes(top + 1, 1)
    sheet.autofilter(top, 0, top + len(table.rows), len(table.headings) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.repeat_rows(top)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)


def _texts(table: Table, column: int) -> list[str]:
    cells = (row[column] for row in table.rows[:500])
    return [
        c.words if isinstance(c, Verdict) else c
        for c in cells
        if c and isinstance(c, str | Verdict)
    ]


def _width(heading: str, texts: list[str]) -> int:
    longest = max(len(heading) // 3 + 3, *map(len, (*heading.split(), *texts)))
    return min(max(longest + 4, 9), _WIDEST)


def _lines(cell: Cell) -> int:
    """Not every program fits a row to its wrapped text."""
    return math.ceil(len(cell) / (_WIDEST - 4)) if isinstance(cell, str) else 1


def _write_cell(sheet: Any, row: int, column: int, cell: Cell, styles: dict[str, Any]) -> None:
    match cell:
        case str() if cell:
            style = styles["long text" if _lines(cell) > 1 else "text"]
            _write_text(sheet, row, column, for_workbook(cell), style)
        case Verdict():
            _write_text(sheet, row, column, cell.words, styles[cell.code])
        case Utilisation(float() as value):
            sheet.write_number(row, column, _rounded_up(value), styles["utilisation"])
        case int() | float() if float(f"{cell:.16g}") == cell:
            sheet.write_number(row, column, cell, styles["number"])
        case float():  # A workbook would drop its seventeenth digit.
            _write_text(sheet, row, column, unambiguous(cell, "en"), styles["text"])


def _rounded_up(utilisation: float) -> float:
    """As it is printed everywhere, so that Excel never shows a failing one as 100.0 %."""
    printed = format_utilisation(utilisation, "en").removesuffix("\u00a0%")
    return utilisation if printed.startswith(">") else round(float(printed) / 100, 3)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if len(text) > _LONGEST_TEXT:
        text = text[: _LONGEST_TEXT - 1] + "…"
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for markup of its own, and not escape it.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
