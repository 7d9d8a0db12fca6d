"""Whether the settings lead to an installation, and to the one that the data folder belongs to.

A mistyped folder or a missing DATABASE_URL must never pass for an office without records.
"""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.core.management import CommandError
from django.db import connection

from checks import system
from checks.key_files import read_or_generate

_OWN_FILE = "bearings.sqlite3"
# Without the folder's path, so that the folder can be moved.
_OWN_DATABASE = f"SQLite, {_OWN_FILE} in the data folder"
_THIS_MACHINE = ("", "127.0.0.1", "::1")


def require_installation() -> None:
    """Creates nothing where there is none."""
    _check_folder()
    _require_tables()
    _load_secret_key()
    # Release 0.1.0 remembered no database, and may have left an empty one beside the real one.
    if _remembered() is None and _is_in_use():
        with suppress(OSError):
            remember_database()


def require_folder() -> None:
    """The part that needs no connection, for processes that outlast a database that is away."""
    _check_folder()
    _load_secret_key()


def create_installation() -> None:
    """All but the tables. What exists already stays."""
    refuse_another_database()
    make_folder()
    connection.ensure_connection()  # A database that cannot be reached is not remembered.
    settle()


def refuse_another_database() -> None:
    expected = _remembered()
    is_elsewhere = configured_database() != _OWN_DATABASE
    if not expected and is_elsewhere and _has_content(settings.DATA_DIR / _OWN_FILE):
        expected = None if _has_tables() else _OWN_DATABASE
    _refuse_another_database(expected)


def make_folder() -> None:
    system.create_private_folder(settings.DATA_DIR)


def settle() -> None:
    """From now on the folder is an installation's, and belongs to the configured database."""
    _load_secret_key()
    remember_database()


def adopt_database() -> None:
    if not settings.DATA_DIR.is_dir():
        raise _no_installation("the folder does not exist")
    _require_tables()
    remember_database()


def remember_database() -> None:
    if _remembered() != configured_database():
        draft = _note().with_name(f".database-{secrets.token_hex(8)}")
        try:
            with draft.open("w", encoding="utf-8") as file:
                print(configured_database(), file=file, flush=True)
                os.fsync(file.fileno())
            draft.chmod(0o644)  # Written by root, it must still be readable for the server.
            draft.replace(_note())
        finally:
            draft.unlink(missing_ok=True)


def configured_database() -> str:
    """Without user and password, which may change while the database stays the same."""
    if file := _sqlite_file():
        return (
            _OWN_DATABASE
            if file == (settings.DATA_DIR / _OWN_FILE).resolve()
            else f"SQLite, {file}"
        )
    database = connection.settings_dict
    options = database["OPTIONS"]
    host = str(database["HOST"] or options.get("host", ""))
    host = "localhost" if host in _THIS_MACHINE or host.startswith("/") else host
    port = database["PORT"] or options.get("port", 5432)
    name = database["NAME"] or f"service {options.get('service')}"
    return f"PostgreSQL, {name} on {host}, port {port}"


def sqlite_file_is_missing() -> bool:
    """Connecting would create it."""
    file = _sqlite_file()
    return file is not None and not _has_content(file)


def _check_folder() -> None:
    _refuse_another_database(_remembered())
    if sqlite_file_is_missing():
        raise _no_installation(f"the database {_sqlite_file()} does not exist")
    has_key = settings.SECRET_KEY_FILE.exists() or os.environ.get("BEARINGS_SECRET_KEY")
    is_known = _remembered() or configured_database() == _OWN_DATABASE
    if not (settings.DATA_DIR.is_dir() and (has_key or is_known)):
        raise _no_installation("it holds no keys")


def _sqlite_file() -> Path | None:
    is_sqlite = connection.vendor == "sqlite"
    return Path(connection.settings_dict["NAME"]).resolve() if is_sqlite else None


def _has_content(file: Path) -> bool:
    return file.is_file() and file.stat().st_size > 0


def _has_tables() -> bool:
    return not sqlite_file_is_missing() and "teams_team" in connection.introspection.table_names()


def _require_tables() -> None:
    if not _has_tables():
        raise _no_installation(f"the database ({configured_database()}) is empty")


def _is_in_use() -> bool:
    with connection.cursor() as cursor:  # In SQL, as the tables may be an earlier release's.
        cursor.execute("SELECT 1 FROM teams_team LIMIT 1")
        return cursor.fetchone() is not None


def _note() -> Path:
    return Path(settings.DATA_DIR, "database.txt")


def _remembered() -> str | None:
    return _note().read_text(encoding="utf-8").strip() if _note().is_file() else None


def _load_secret_key() -> None:
    if not os.environ.get("BEARINGS_SECRET_KEY"):
        key = read_or_generate(settings.SECRET_KEY_FILE, lambda: secrets.token_hex(48).encode())
        settings.SECRET_KEY = key.decode().strip()


def _refuse_another_database(expected: str | None) -> None:
    if expected and expected != configured_database():
        source = "names" if os.environ.get("DATABASE_URL") else "is not set, which means"
        raise CommandError(
            f"The data folder {settings.DATA_DIR} belongs to one database ({expected}), but "
            f"DATABASE_URL {source} another ({configured_database()}). Nothing was done. Give "
            "this command the server's DATABASE_URL. To move on purpose: if the other database "
            "holds the records already, run 'bearings manage adopt_database'; if it is empty, "
            "name it in DATABASE_URL and run 'bearings restore' with a backup. For a new "
            "installation, give BEARINGS_DATA a new folder."
        )


def _no_installation(reason: str) -> CommandError:
    reason = reason if settings.DATA_DIR.is_dir() else "the folder does not exist"
    return CommandError(
        f"There is no installation in {settings.DATA_DIR}: {reason}. Nothing was created. Give "
        "this command the server's BEARINGS_DATA and DATABASE_URL, or start a new installation "
        "with 'bearings serve'.",
        returncode=2,
    )
