"""Starting Django for a command."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.conf import settings
from django.core.management import call_command
from django.db import connection
from filelock import FileLock

from checks.operation import data_folder

_MIGRATION_LOCK = 0x6265_6172  # Any number that no other program in the database uses.


def start_without_database() -> None:
    """For commands that only render. Nothing is written to the data folder."""
    if not settings.configured:
        os.environ.setdefault("BEARINGS_SECRET_KEY", secrets.token_urlsafe(64))
        os.environ["DATABASE_URL"] = "sqlite://:memory:"
    django.setup()


def start_unmigrated() -> None:
    """For commands that must find an installation, and its database as it is."""
    django.setup()
    data_folder.require_installation()


def start_with_database(*, may_create: bool = False) -> None:
    """For commands that read or write records: the database is up to date after it."""
    if may_create:
        django.setup()
        data_folder.create_installation()
    else:
        start_unmigrated()
    with migration_lock():
        call_command("migrate", interactive=False, verbosity=0)


@contextmanager
def migration_lock() -> Iterator[None]:
    """Instances that start together migrate one after the other."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        try:
            yield
        finally:
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])
    else:
        with FileLock(settings.DATA_DIR / "migrate.lock"):
            yield
