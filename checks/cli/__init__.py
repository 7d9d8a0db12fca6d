"""The `bearings` command.

Each subcommand is a module here with `add_arguments(parser)` and `run(arguments) -> int`. Only the
one that is called is imported, so `bearings check` starts without the web application.
"""

import argparse
import importlib
import os
import sys
from collections.abc import Callable, Sequence

from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError
from django.db import OperationalError, ProgrammingError

from bearings import __version__

from .spelling import spell_out_on_all_outputs

COMMANDS = {
    "serve": "migrate the database and serve the application",
    "check": "verify a case, a list of cases or a schedule",
    "size": "find the smallest bearings that carry the loads of a case",
    "heat": "calculate a joint as a thermal bridge: χ and f_Rsi",
    "demo": "create the project 'demo' with issued sheets",
    "export": "write a project with its whole history to a ZIP file",
    "import": "read a project from a ZIP file",
    "bill": "write a project's bill of quantities as GAEB, Excel, CSV or PDF",
    "verify": "tell whether a PDF is an unchanged sheet that this installation issued",
    "backup": "write all data and keys to one file",
    "restore": "fill an empty installation from a backup",
    "manage": "run one of Django's management commands, as manage.py does",
}


def main(argv: Sequence[str] | None = None) -> int:
    spell_out_on_all_outputs()
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(
        prog="bearings", description="Verify and size elastomeric building bearings."
    )
    parser.add_argument("--version", action="version", version=f"bearings {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if words[:1] == [name]:
            module = importlib.import_module(f"{__name__}.{name}_command")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(words)
    return exit_code_of(lambda: arguments.run(arguments))


def exit_code_of(command: Callable[[], int]) -> int:
    """Runs it with our settings. What an operator can mend is said in a line, and gives 2."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "checks.config.settings")
    try:
        return command()
    except (
        CommandError,
        ImproperlyConfigured,
        OperationalError,
        ProgrammingError,
        OSError,
    ) as error:
        print(f"bearings: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
