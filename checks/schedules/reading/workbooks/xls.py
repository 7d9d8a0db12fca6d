"""Excel 97 to 2003."""

import io
from typing import Any

import xlrd  # type: ignore[import-untyped]

from ..cells import Cell, Table, Unusable
from ..problems import UnreadableFile
from .causes import NO_VALUE, NO_WORKBOOK, PASSWORD
from .grid import ERRORS, Grid, Merged, cell_of, error_cell, format_of

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")  # A newer workbook, in this container.


def read(content: bytes) -> list[Table]:
    if _ENCRYPTED in content:
        raise UnreadableFile(PASSWORD)
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        causes = {"encrypted": PASSWORD, "Can't find workbook": NO_WORKBOOK}
        if cause := next((causes[words] for words in causes if words in str(error)), None):
            raise UnreadableFile(cause) from None
        raise
    own = {key: found.format_str for key, found in book.format_map.items()}
    formats = [format_of(style.format_key, own) for style in book.xf_list]
    # Programs that write formulas without calculating them save an empty text, and no author.
    never_calculated = book.user_name.strip() in ("", "None")
    tables = []
    for sheet in book.sheets():
        grid = Grid(sheet.name, hidden=sheet.visibility != 0)
        for index in range(sheet.nrows):
            cells = [_cell(cell, formats, never_calculated) for cell in sheet.row(index)]
            grid.add(index + 1, cells)
        grid.hidden_rows = {index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden}
        grid.merged = [Merged(top + 1, end, left) for top, end, left, _ in sheet.merged_cells]
        tables.append(grid.table())
    return tables


def _cell(cell: Any, formats: list[str | None], never_calculated: bool) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(ERRORS.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_of(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value and never_calculated:
        return Unusable("=…", NO_VALUE)
    return cell_of(cell.value, None if cell.ctype == xlrd.XL_CELL_DATE else formats[cell.xf_index])
