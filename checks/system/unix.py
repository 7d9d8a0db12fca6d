"""Linux and macOS: file modes, signals and gunicorn."""

import ctypes
import os
import signal
import socket
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO

__all__ = [
    "PANGO_COMMANDS",
    "ask_to_stop",
    "create_private_file",
    "create_private_folder",
    "inherited_listener",
    "is_closed_pipe",
    "kill",
    "move_unless_taken",
    "on_stop",
    "scratch_file",
    "server_command",
    "start_child",
]

PANGO_COMMANDS = (
    ["brew install pango"]
    if sys.platform == "darwin"
    else ["sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"]
)
_LOW_PRIORITY = 10
_PR_SET_PDEATHSIG = 1


def create_private_folder(path: Path) -> None:
    """For this user alone. One that exists stays as it is."""
    path.mkdir(mode=0o700, parents=True, exist_ok=True)


def create_private_file(path: Path) -> None:
    """Empty, and for this user alone. One that exists stays as it is."""
    path.touch(mode=0o600)


def move_unless_taken(source: Path, target: Path) -> None:
    """In one step. Raises FileExistsError."""
    os.link(source, target)
    source.unlink()


def scratch_file(folder: Path) -> IO[bytes]:
    """Unbuffered, and gone once it is closed."""
    return tempfile.TemporaryFile(dir=folder, buffering=0)


def is_closed_pipe(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError)


def server_command(listener: socket.socket, processes: int, threads: int) -> list[str]:
    # No access log: addresses hold cases and one-time links.
    return [
        *[sys.executable, "-P", "-m", "gunicorn", "checks.config.wsgi"],
        *["--bind", f"fd://{listener.fileno()}", "--no-control-socket", "--log-level", "warning"],
        *["--workers", str(processes), "--threads", str(threads)],
        *["--timeout", "120", "--graceful-timeout", "8"],
        # The address of a case with many load rows is longer than the default allows.
        *["--limit-request-line", "8190", "--limit-request-field_size", "16380"],
    ]


def start_child(
    command: Sequence[str], *, listener: socket.socket | None = None, low_priority: bool = False
) -> subprocess.Popen[bytes]:
    """A process that Ctrl+C reaches only through us, and that ends if we are killed outright."""

    def prepare() -> None:
        os.nice(_LOW_PRIORITY if low_priority else 0)
        if sys.platform == "linux":
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGTERM)

    return subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        pass_fds=[listener.fileno()] if listener else [],
        process_group=0,
        preexec_fn=prepare,
    )


def inherited_listener(number: int) -> socket.socket:
    """In the child: the one given to `start_child`, which had this number there."""
    return socket.socket(fileno=number)


def on_stop(action: Callable[[], object]) -> None:
    """When the user, the system or our parent's `ask_to_stop` wants this process to end."""
    endings = [signal.SIGINT, signal.SIGTERM]
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # Not under nohup.
        endings.append(signal.SIGHUP)
    for number in endings:
        signal.signal(number, lambda *_: action())


def ask_to_stop(child: subprocess.Popen[bytes]) -> None:
    child.terminate()


def kill(child: subprocess.Popen[bytes]) -> None:
    """With all that it has started."""
    os.killpg(child.pid, signal.SIGKILL)
