"""Windows: access lists, job objects and waitress. `unix.py` says what each name promises."""

import errno
import os
import secrets
import signal
import socket
import subprocess
import sys
import threading
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO, Any
from weakref import WeakKeyDictionary

import ntsecuritycon
import pywintypes
import win32api
import win32con
import win32event
import win32file
import win32job
import win32security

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

PANGO_COMMANDS = [
    "winget install MSYS2.MSYS2",
    r'C:\msys64\usr\bin\bash -lc "pacman -S --noconfirm mingw-w64-ucrt-x86_64-pango"',
]
# Windows has no signal for a single process, so each child is told the name of an event.
_STOP_EVENT = "BEARINGS_STOP_EVENT"
# Each child's event and job object. Closing the job, as our own end does, ends all that is in it.
_children: WeakKeyDictionary[subprocess.Popen[bytes], tuple[Any, Any]] = WeakKeyDictionary()


def create_private_folder(path: Path) -> None:
    if not path.is_dir():
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            win32file.CreateDirectoryW(str(path), _for_us_alone(inherited="OICI"))
        except pywintypes.error as error:
            if not path.is_dir():  # Or another process was quicker.
                raise _os_error(error, path) from None


def create_private_file(path: Path) -> None:
    shared = win32con.FILE_SHARE_READ | win32con.FILE_SHARE_WRITE
    try:
        win32file.CreateFile(
            str(path),
            win32con.GENERIC_WRITE,
            shared,
            _for_us_alone(),
            win32con.OPEN_ALWAYS,
            0,
            None,
        ).Close()
    except pywintypes.error as error:
        raise _os_error(error, path) from None


def _for_us_alone(inherited: str = "") -> Any:
    """Full access for this user and the system, and none handed down from the folder above."""
    token = win32security.OpenProcessToken(win32api.GetCurrentProcess(), ntsecuritycon.TOKEN_QUERY)
    user, _ = win32security.GetTokenInformation(token, ntsecuritycon.TokenUser)
    entries = "".join(
        f"(A;{inherited};FA;;;{who})" for who in (win32security.ConvertSidToStringSid(user), "SY")
    )
    attributes = pywintypes.SECURITY_ATTRIBUTES()
    attributes.bInheritHandle = False
    attributes.SECURITY_DESCRIPTOR = (
        win32security.ConvertStringSecurityDescriptorToSecurityDescriptor(
            f"D:P{entries}", win32security.SDDL_REVISION_1
        )
    )
    return attributes


def _os_error(error: Any, path: Path) -> OSError:
    return OSError(None, error.strerror, str(path), error.winerror)


def move_unless_taken(source: Path, target: Path) -> None:
    source.rename(target)


def scratch_file(folder: Path) -> IO[bytes]:
    # In a folder that it may not write to, `tempfile` tries two billion names.
    path = folder / f".scratch-{secrets.token_hex(8)}"
    return open(path, "xb+", 0, opener=lambda name, flags: os.open(name, flags | os.O_TEMPORARY))


def is_closed_pipe(error: OSError) -> bool:
    return error.errno in (errno.EPIPE, errno.EINVAL)


def server_command(listener: socket.socket, processes: int, threads: int) -> list[str]:
    """Waitress is one process, which gets the threads of all."""
    module = "checks.operation.waitress_server"
    return [sys.executable, "-P", "-m", module, str(listener.fileno()), str(processes * threads)]


def start_child(
    command: Sequence[str], *, listener: socket.socket | None = None, low_priority: bool = False
) -> subprocess.Popen[bytes]:
    event_name = f"bearings-stop-{secrets.token_hex(16)}"
    event = win32event.CreateEvent(None, True, False, event_name)
    job = _job_that_ends_with_us()
    priority = subprocess.BELOW_NORMAL_PRIORITY_CLASS if low_priority else 0
    child = subprocess.Popen(
        command,
        stdin=subprocess.PIPE if listener else subprocess.DEVNULL,
        stdout=subprocess.PIPE if listener else None,
        env=os.environ | {_STOP_EVENT: event_name},
        creationflags=subprocess.CREATE_NEW_PROCESS_GROUP | priority,
    )
    _children[child] = event, job
    rights = win32con.PROCESS_SET_QUOTA | win32con.PROCESS_TERMINATE
    try:
        win32job.AssignProcessToJobObject(job, win32api.OpenProcess(rights, False, child.pid))
    except pywintypes.error:
        if child.poll() is None:  # One that has ended already needs no job.
            child.kill()
            raise
    if listener:
        _hand_over(listener, child)
    return child


def _hand_over(listener: socket.socket, child: subprocess.Popen[bytes]) -> None:
    """The child must say its id: in a virtual environment, `child.pid` is only its launcher's."""
    assert child.stdin
    assert child.stdout
    with child.stdin, child.stdout:
        if process_id := child.stdout.readline():
            child.stdin.write(listener.share(int(process_id)))


def inherited_listener(number: int) -> socket.socket:
    print(os.getpid(), flush=True)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # Nobody reads that pipe any more.
    return socket.fromshare(sys.stdin.buffer.read())


def _job_that_ends_with_us() -> Any:
    job: Any = win32job.CreateJobObject(None, "")
    kind = win32job.JobObjectExtendedLimitInformation
    limits = win32job.QueryInformationJobObject(job, kind)
    limits["BasicLimitInformation"]["LimitFlags"] = win32job.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
    win32job.SetInformationJobObject(job, kind, limits)
    return job


def on_stop(action: Callable[[], object]) -> None:
    for number in (signal.SIGINT, signal.SIGBREAK, signal.SIGTERM):
        signal.signal(number, lambda *_: action())
    if event_name := os.environ.pop(_STOP_EVENT, ""):
        event = win32event.OpenEvent(win32con.SYNCHRONIZE, False, event_name)

        def wait() -> None:
            win32event.WaitForSingleObject(event, win32event.INFINITE)
            action()

        threading.Thread(target=wait, daemon=True).start()


def ask_to_stop(child: subprocess.Popen[bytes]) -> None:
    event, _ = _children[child]
    win32event.SetEvent(event)


def kill(child: subprocess.Popen[bytes]) -> None:
    _, job = _children[child]
    win32job.TerminateJobObject(job, 1)
