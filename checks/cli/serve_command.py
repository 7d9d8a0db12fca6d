import argparse
import ctypes.util
import os
import socket
import sys
import threading
import webbrowser

from django.conf import settings
from django.core.management import CommandError
from django.db import connection, connections

from checks import system
from checks.operation.supervisor import Child, supervise
from checks.sheets.pango import PangoMissing, has_pango

from .startup import start_with_database

THREADS = 4


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes a free one")
    parser.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1, this machine only")
    parser.add_argument("--processes", type=int, default=2, help="web processes; default: 2")
    parser.add_argument("--workers", type=int, default=2, help="background workers; default: 2")
    parser.add_argument("--open", action="store_true", help="open it in the browser")


def run(arguments: argparse.Namespace) -> int:
    if arguments.processes < 1 or arguments.workers < 0:
        raise CommandError("--processes must be at least 1, and --workers at least 0.")
    listener = _listen(arguments.host, arguments.port)
    local = _local_address(arguments.host, listener.getsockname()[1])
    os.environ["BEARINGS_URL"] = os.environ.get("BEARINGS_URL") or local
    # Otherwise glibc keeps a heap for each thread that has ever rendered a PDF.
    os.environ.setdefault("MALLOC_ARENA_MAX", "1")
    start_with_database(may_create=True)
    _check_seal()
    _check_pango()
    _announce(local)
    connections.close_all()
    worker = [sys.executable, "-P", "-m", "checks.cli", "manage", "worker"]
    return supervise(
        Child(system.server_command(listener, arguments.processes, THREADS), listener),
        # Sealing a hundred sheets must not slow down anybody's typing.
        [Child(worker, low_priority=True) for _ in range(arguments.workers)],
        # In a thread, as some browsers return only when they are closed.
        threading.Thread(target=_open_browser, daemon=True).start if arguments.open else None,
    )


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, so that a taken port is reported at once, and early requests wait."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}:{port} ({error}). Try --port.") from None


def _local_address(host: str, port: int) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _check_seal() -> None:
    """Only a warning: an expired certificate stops the issuing of sheets, and nothing else."""
    if settings.SEAL_FILE:
        from checks.projects.seal import SealUnusable, current_seal

        try:
            current_seal()
        except SealUnusable as error:
            print(f"No sheet can be issued. {error}", file=sys.stderr)


def _check_pango() -> None:
    # Where the system knows the library, we spare the second that loading it takes.
    if not (ctypes.util.find_library("pangoft2-1.0") or has_pango()):
        print(PangoMissing("en"), file=sys.stderr)


def _open_browser() -> None:
    """Never at the one-time link: other users can read a browser's command line."""
    if not webbrowser.open(f"{settings.BASE_URL}/"):
        print(f"No browser could be opened. Go to {settings.BASE_URL}/", file=sys.stderr)


def _announce(local: str) -> None:
    from checks.teams.first_account import setup_path

    database = "PostgreSQL" if connection.vendor == "postgresql" else "SQLite"
    print(f"Bearings is at {settings.BASE_URL}/")
    if local != settings.BASE_URL:
        print(f"It listens on {local}/")
    print(f"Database: {database}. Data folder: {settings.DATA_DIR}")
    if path := setup_path():
        print(f"Create the first account with this one-time link:\n  {settings.BASE_URL}{path}")
    print("Stop with Ctrl+C.", flush=True)
