import argparse
import io
import sys
from collections.abc import Sequence

from django.core.management import BaseCommand, ManagementUtility
from django.db import connection

from checks.operation import data_folder

_NEED_NO_INSTALLATION = {
    "check",
    "compilemessages",
    "diffsettings",
    "findstatic",
    "makemessages",
    "makemigrations",
    "sendtestemail",
    "sqlmigrate",
    "startapp",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs=argparse.REMAINDER, metavar="COMMAND ...")


def run(arguments: argparse.Namespace) -> int:
    return manage(["bearings manage", *arguments.words])


def manage(argv: Sequence[str]) -> int:
    _Utility(list(argv)).execute()
    return 0


class _Utility(ManagementUtility):
    def fetch_command(self, subcommand: str) -> BaseCommand:
        command = super().fetch_command(subcommand)
        if self.argv[1] == subcommand and {"-h", "--help", "--version"}.isdisjoint(self.argv):
            _prepare(subcommand, self.argv[2:])
        return command


def _prepare(name: str, options: Sequence[str]) -> None:
    if name == "dumpdata" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # Data must not be spelled out.
    if name in _NEED_NO_INSTALLATION:
        if data_folder.sqlite_file_is_missing():
            connection.settings_dict["NAME"] = ":memory:"
    elif name == "migrate" and {"--check", "--plan"}.isdisjoint(options):
        data_folder.create_installation()
    elif name == "worker":
        data_folder.require_folder()
    elif name != "adopt_database":
        data_folder.require_installation()
