"""Starting Django for a command."""

import django
from django.core.management import call_command


def start_without_database() -> None:
    """For commands that only render. Nothing is written to the data folder."""
    django.setup()


def start_with_database() -> None:
    """For commands that read or write records: the database exists and is up to date after it."""
    from django.conf import settings

    settings.DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
    django.setup()
    call_command("migrate", interactive=False, verbosity=0)
