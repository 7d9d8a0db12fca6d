import argparse
from pathlib import Path

from django.core.management import CommandError

from .startup import migration_lock, start_unmigrated


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE.zip")


def run(arguments: argparse.Namespace) -> int:
    start_unmigrated()
    from checks.config.backup import restore_backup

    try:
        with migration_lock():
            rows = restore_backup(arguments.file)
    except OSError as error:
        raise CommandError(f"Cannot restore {arguments.file}: {error.strerror}") from None
    print(f"Restored {rows} rows and the keys from {arguments.file}.")
    return 0
