"""Workbooks of any format, told by their content. Formulas are read by their saved values.

The readers are imported late: they bring numpy, and 17 MB into every web process.
"""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from ..cells import MAX_UNPACKED_BYTES, TOO_LARGE_UNPACKED, Table
from ..problems import UnreadableFile
from .causes import DAMAGED, NO_WORKBOOK

_ZIP = b"PK\x03\x04"
_XLS = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _XLS))


def unpacked_size(content: bytes) -> int:
    """The zipfile module never unpacks more than an entry declares."""
    if not content.startswith(_ZIP):
        return len(content)
    with _as_unreadable(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        return sum(entry.file_size for entry in archive.infolist())


def refuse_oversized_workbook(content: bytes) -> None:
    """Takes a fraction of the time that parsing does."""
    from . import xlsx

    if unpacked_size(content) > MAX_UNPACKED_BYTES:
        raise UnreadableFile(TOO_LARGE_UNPACKED)
    if content.startswith(_ZIP):
        with _as_unreadable(), zipfile.ZipFile(io.BytesIO(content)) as archive:
            xlsx.refuse_too_many_rows(archive)


def read_workbook(content: bytes) -> list[Table]:
    from . import ods, xls, xlsb, xlsx

    refuse_oversized_workbook(content)
    with _as_unreadable():
        if content.startswith(_XLS):
            return xls.read(content)
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            names = archive.namelist()
            if "xl/workbook.bin" in names:
                return xlsb.read(content, archive)
            if "mimetype" in names and b".spreadsheet" in archive.read("mimetype"):
                return ods.read(archive)
            if "[Content_Types].xml" not in names or not any("workbook" in n for n in names):
                raise UnreadableFile(NO_WORKBOOK)
        return xlsx.read(content)


@contextmanager
def _as_unreadable() -> Iterator[None]:
    """A damaged workbook fails in the libraries in every conceivable way."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except UnreadableFile:
        raise
    except BaseException as error:
        # A panic in calamine is no Exception.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise UnreadableFile(DAMAGED) from error
        raise
