"""A whole installation in one ZIP file: every table's rows as JSON lines, and the keys.

The file does not depend on the database that it came from, so it is also the way from SQLite to
PostgreSQL. It names its migrations: a later version rebuilds that schema, loads the rows, and then
migrates as an upgrade would.
"""

import base64
import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError, call_command
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model
from django.utils import timezone

from bearings import __version__
from checks import system

from .files import replacing

FORMAT = "bearings-backup"
FORMAT_VERSION = 1
_MANIFEST = "manifest.json"
_TEAMS = "teams_team"
_ROWS_AT_A_TIME = 100  # A row may hold a PDF.
_FROM_A_LATER_VERSION = "The data comes from a later version of Bearings. Upgrade first."

Migration = tuple[str, str]


def write_backup(target: Path) -> int:
    """One consistent state, while others go on writing. Returns the number of rows."""
    with replacing(target) as draft:
        system.create_private_file(draft)
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive, _snapshot():
            loader = MigrationLoader(connection)
            migrations = sorted(loader.applied_migrations)
            tables = _tables(loader, migrations)
            counts = {name: _write_table(archive, name, model) for name, model in tables.items()}
            if not counts.get(_TEAMS) and _holds_teams(target):
                raise CommandError(
                    f"The installation in {settings.DATA_DIR} has no records, and would replace "
                    f"{target}, which has. Check BEARINGS_DATA and DATABASE_URL, or name "
                    "another file."
                )
            for key in _key_files():
                archive.write(key, f"keys/{key.name}")
            manifest = {
                "format": FORMAT,
                "format_version": FORMAT_VERSION,
                "program_version": __version__,
                "made": timezone.now().isoformat(),
                "migrations": migrations,
                "rows": counts,
            }
            archive.writestr(_MANIFEST, json.dumps(manifest, indent=1))
    return sum(counts.values())


def restore_backup(source: Path) -> int:
    """Into an empty database only, which stays empty if it fails. Returns the number of rows."""
    if connection.introspection.table_names():
        raise CommandError(
            "This installation already has a database, and restoring never overwrites one. Point "
            "BEARINGS_DATA at a new folder, or DATABASE_URL at a new database."
        )
    try:
        with zipfile.ZipFile(source) as archive, _all_or_nothing():
            manifest = json.loads(archive.read(_MANIFEST))
            if manifest["format"] != FORMAT:
                raise ValueError("it is another kind of file")
            if manifest["format_version"] > FORMAT_VERSION:
                raise CommandError(_FROM_A_LATER_VERSION)
            _load(archive, [(app, name) for app, name in manifest["migrations"]], manifest["rows"])
            _restore_keys(archive)
    except (
        zipfile.BadZipFile,
        zlib.error,
        DatabaseError,
        KeyError,
        TypeError,
        ValueError,
    ) as error:
        raise CommandError(f"{source} is not a whole backup: {error}") from None
    call_command("migrate", interactive=False, verbosity=0)
    return sum(manifest["rows"].values())


def _holds_teams(backup: Path) -> bool:
    try:
        with zipfile.ZipFile(backup) as archive:
            return archive.getinfo(f"tables/{_TEAMS}.jsonl").file_size > 0
    except (FileNotFoundError, zipfile.BadZipFile, KeyError):
        return False


@contextmanager
def _snapshot() -> Iterator[None]:
    """A read transaction. Django's own would take SQLite's write lock."""
    is_postgresql = connection.vendor == "postgresql"
    with connection.cursor() as cursor:
        cursor.execute("BEGIN ISOLATION LEVEL REPEATABLE READ" if is_postgresql else "BEGIN")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    # Django changes an SQLite schema only with foreign keys off, which a transaction cannot switch.
    with connection.constraint_checks_disabled(), transaction.atomic():
        yield
        connection.check_constraints()


def _tables(loader: MigrationLoader, migrations: list[Migration]) -> dict[str, type[Model]]:
    """The models as those migrations left them."""
    if any(migration not in loader.disk_migrations for migration in migrations):
        raise CommandError(_FROM_A_LATER_VERSION)
    state = loader.project_state([node for node in migrations if node in loader.graph.nodes])
    models = state.apps.get_models(include_auto_created=True)
    return {m._meta.db_table: m for m in models if m._meta.managed and not m._meta.proxy}


def _write_table(archive: zipfile.ZipFile, name: str, model: type[Model]) -> int:
    columns = [field.attname for field in model._meta.concrete_fields]
    rows = model._base_manager.order_by("pk").values(*columns).iterator(_ROWS_AT_A_TIME)
    count = 0
    with archive.open(f"tables/{name}.jsonl", "w", force_zip64=True) as file:
        for row in rows:
            file.write(json.dumps(row, default=_as_text).encode() + b"\n")
            count += 1
    return count


def _as_text(value: Any) -> str:
    """In the form that the field's `to_python` reads, and to the microsecond."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if isinstance(value, date | time) else str(value)


def _load(archive: zipfile.ZipFile, migrations: list[Migration], counts: dict[str, int]) -> None:
    executor = MigrationExecutor(connection)
    tables = _tables(executor.loader, migrations)
    graph = executor.loader.graph
    # Only those that nothing builds on: naming an earlier one would mean going back to it.
    executor.migrate(
        [
            node
            for node in migrations
            if node in graph.nodes
            and not any(child.key in migrations for child in graph.node_map[node].children)
        ]
    )
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SET CONSTRAINTS ALL DEFERRED")  # A migration may have undone that.
    for name, model in tables.items():
        if _load_table(archive, name, model) != counts[name]:
            raise ValueError(f"rows of {name} are missing")
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)


def _load_table(archive: zipfile.ZipFile, name: str, model: type[Model]) -> int:
    """In SQL, because saving a model would stamp it with the present time."""
    fields, quote = model._meta.concrete_fields, connection.ops.quote_name
    columns = ", ".join(quote(str(field.column)) for field in fields)
    insert = f"INSERT INTO {quote(name)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    count = 0
    with archive.open(f"tables/{name}.jsonl") as file, connection.cursor() as cursor:
        if model._base_manager.exists():
            cursor.execute(f"DELETE FROM {quote(name)}")  # What a migration has put there.
        for row in map(json.loads, file):
            values = [f.get_db_prep_save(f.to_python(row[f.attname]), connection) for f in fields]
            cursor.execute(insert, values)
            count += 1
    return count


def _key_files() -> list[Path]:
    return sorted(path for path in (settings.DATA_DIR / "keys").glob("[!.]*") if path.is_file())


def _restore_keys(archive: zipfile.ZipFile) -> None:
    folder = settings.DATA_DIR / "keys"
    system.create_private_folder(folder)
    keys = {Path(n).name: archive.read(n) for n in archive.namelist() if n.startswith("keys/")}
    for name, content in keys.items():
        path = folder / name
        if path.exists() and path.read_bytes() != content:
            path.rename(folder / f".{name}.replaced-{timezone.now():%Y%m%d%H%M%S}")
        system.create_private_file(path)
        path.write_bytes(content)
