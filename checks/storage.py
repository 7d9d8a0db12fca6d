"""Whether an installation has room to write, and why a write has failed."""

import errno
import shutil
import sqlite3
import tempfile
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from django.conf import settings
from django.db import Error, OperationalError, connection, transaction
from django.utils.translation import gettext as _

from checks import system

# A disk counts as full a little early: the last bytes take no sheet and no upload.
LEAST_FREE_BYTES = 4 * 2**20
_PROBE_SECONDS = 5
_POSTGRESQL_DISK_FULL = "53100"


def disk_full_message() -> str:
    return _(
        "The server’s disk is full, so this could not be saved. Tell whoever runs this "
        "installation, and try again once there is room."
    )


def busy_message() -> str:
    return _(
        "Other work, such as a large import, has kept the database busy, so this could not "
        "be saved. Try again in a minute."
    )


def is_for_lack_of_room(error: BaseException | None) -> bool:
    chain = _with_causes(error)
    if any(map(_says_full, chain)):
        return True
    # SQLite may report no more than an I/O error.
    return any(isinstance(link, OperationalError | OSError) for link in chain) and a_disk_is_full()


def is_for_a_busy_database(error: BaseException | None) -> bool:
    """SQLite has one writer at a time, and the others do not wait for ever."""
    codes = [getattr(link, "sqlite_errorcode", None) for link in _with_causes(error)]
    return sqlite3.SQLITE_BUSY in codes


def a_disk_is_full() -> bool:
    """Of this machine's: the data folder's, SQLite's, and that for temporary files."""
    try:
        folders = {settings.DATA_DIR, Path(tempfile.gettempdir())}
    except FileNotFoundError:  # Python found no folder that takes a file.
        return True
    if connection.vendor == "sqlite":
        folders.add(Path(connection.settings_dict["NAME"]).parent)
    return any(map(_is_full, folders))


def database_is_full() -> bool:
    """Asks the database, which may be on another machine. Waits for no writer."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SELECT 1")
            return _postgresql_is_full(int(time.monotonic() / _PROBE_SECONDS))
        pages = {
            name: cursor.execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("max_page_count", "page_count", "freelist_count", "page_size")
        }
    free = pages["max_page_count"] - pages["page_count"] + pages["freelist_count"]
    return bool(free * pages["page_size"] < LEAST_FREE_BYTES)


@lru_cache(maxsize=1)
def _postgresql_is_full(period: int) -> bool:
    """Only writing tells. Once a period, as anybody may ask for the server's health."""
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("CREATE TEMPORARY TABLE room AS SELECT generate_series(1, 2000)")
            transaction.set_rollback(True)
    except Error as error:  # A missing privilege, say, tells nothing about room.
        return is_for_lack_of_room(error)
    return False


def _is_full(folder: Path) -> bool:
    """Writing finds what the free bytes do not tell: a quota, or no inode left."""
    try:
        with system.scratch_file(folder) as file:
            file.write(b"room")
    except OSError as error:  # A folder that only holds the keys may be read-only.
        return _says_full(error)
    with suppress(OSError):
        usage = shutil.disk_usage(folder)
        return usage.total > 0 and usage.free < LEAST_FREE_BYTES
    return False


def _with_causes(error: BaseException | None) -> list[BaseException]:
    """A library may have wrapped the error, or have failed again while rolling back."""
    chain: list[BaseException] = []
    while error is not None and error not in chain:
        chain.append(error)
        error = error.__cause__ or error.__context__
    return chain


def _says_full(error: BaseException) -> bool:
    return (
        (isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT))
        or getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL
        or getattr(error, "sqlstate", None) == _POSTGRESQL_DISK_FULL
    )
