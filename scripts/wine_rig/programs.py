"""Bearings' command on that PC: through pipes, and in a console."""

import os
import pty
import re
import signal
import socket
import subprocess
import termios
import threading
from contextlib import suppress
from pathlib import Path

from tests.installation import PATIENCE, Installation, Server, wait_for

from . import machine

_ESCAPE = re.compile(r"\x1b\[[?\d;]*[a-zA-Z]")


class WindowsInstallation(Installation):
    """Its commands run in `desk`, so that they take the names of files there."""

    def __init__(self, desk, name="Daten für Lager", pango=True):
        self.desk, self.folder, self.servers = desk, desk / name, []
        self.environment = machine.environment(pango)
        self.environment["BEARINGS_DATA"] = machine.windows_path(self.folder)

    def command(self, *words):
        return ["wine", machine.PYTHON.with_stem("bearings"), *map(str, words)]

    def attempt(self, *words):
        return subprocess.run(
            self.command(*words),
            env=self.environment,
            cwd=self.desk,
            input="",
            capture_output=True,
            encoding="cp1252",
            timeout=5 * PATIENCE,
        )

    def in_console(self, *words):
        self.servers.append(Console(self, words))
        return self.servers[-1]

    def serve(self, *options):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        server = self.in_console("serve", "--port", port, *options)
        server.url = f"http://127.0.0.1:{port}"
        wait_for(lambda: "Ctrl+C" in server.output or server.process.poll(), "the server")
        assert server.is_healthy(), server.output
        return server


class Console(Server):
    """Wine turns a terminal into a Windows console."""

    def __init__(self, installation, words):
        self._keyboard, screen = pty.openpty()
        termios.tcsetwinsize(screen, (200, 400))
        self._shown = bytearray()
        self._mark = f"BEARINGS_DATA={installation.environment['BEARINGS_DATA']}\0".encode()
        self.process = subprocess.Popen(
            ["setsid", "--ctty", *installation.command(*words)],
            env=installation.environment,
            cwd=installation.desk,
            stdin=screen,
            stdout=screen,
            stderr=screen,
        )
        os.close(screen)
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self):
        with suppress(OSError):
            while piece := os.read(self._keyboard, 4096):
                self._shown += piece

    @property
    def output(self):
        return _ESCAPE.sub("", self._shown.decode(errors="replace").replace("\x1b[1C", " "))

    def press_ctrl_c(self):
        os.write(self._keyboard, b"\x03")

    def processes(self):
        """Known by their data folder, as Wine gives them sessions of their own."""
        found = {}
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                command = (folder / "cmdline").read_text(errors="replace").replace("\0", " ")
                if "python.exe" in command and self._mark in (folder / "environ").read_bytes():
                    found[int(folder.name)] = command
        return found

    def kill(self, containing=""):
        for pid, command in self.processes().items():
            if containing in command:
                with suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGKILL)
