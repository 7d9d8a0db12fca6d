"""Tables as a file in one of the formats."""

import csv
import io
from collections.abc import Sequence

from bearings.calc import format_utilisation
from bearings.calc.text import decimal_mark

from ..escaping import for_csv, unambiguous
from .tables import Cell, Table, Utilisation, Verdict

CONTENT_TYPES = {
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv; charset=utf-8",
}


def as_file(tables: Sequence[Table], file_format: str, language: str) -> bytes:
    """CSV holds the first table only."""
    if file_format != "xlsx":
        return as_csv(tables[0], language)
    from .workbook import as_workbook  # Late, so that a process without workbooks stays small.

    return as_workbook(tables)


def as_csv(table: Table, language: str) -> bytes:
    """As that language's Excel expects it. A `sep=` line would make Excel ignore the encoding."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_mark(language) == "," else ",")
    for row in (table.headings, *table.rows):
        writer.writerow([_written(cell, language) for cell in row])
    return text.getvalue().encode("utf-8-sig")


def _written(cell: Cell, language: str) -> str:
    match cell:
        case str():
            return for_csv(cell)
        case Verdict():
            return cell.words
        case Utilisation(float() as value):
            return format_utilisation(value, language).replace("\u00a0", "")
        case int() | float():
            return unambiguous(cell, language)
    return ""
