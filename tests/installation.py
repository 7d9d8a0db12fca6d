"""A real installation in a folder of its own: the `bearings` command and its server."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from urllib.error import URLError
from urllib.request import urlopen

ROOT = Path(__file__).parents[1]
PATIENCE = 120
MIGRATE = ("manage", "migrate")
RESTORE_FIRST_RELEASE = ("restore", ROOT / "tests/data/releases/0.1.0/backup.zip")


def wait_for(condition, what, pause=0.1):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}."
        time.sleep(pause)
    return found


class Installation:
    def __init__(self, folder, database_url=None, **variables):
        self.folder = folder
        self.servers = []
        ours = ("BEARINGS_", "DATABASE_URL", "DJANGO_")
        self.environment = {k: v for k, v in os.environ.items() if not k.startswith(ours)}
        self.environment |= {"BEARINGS_DATA": str(folder), "PYTHONPATH": str(ROOT), **variables}
        if database_url:
            self.environment["DATABASE_URL"] = database_url

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for server in self.servers:
            server.kill()

    def command(self, *words):
        return [sys.executable, "-m", "checks.cli", *map(str, words)]

    def attempt(self, *words):
        return subprocess.run(
            self.command(*words),
            env=self.environment,
            capture_output=True,
            text=True,
            timeout=5 * PATIENCE,
        )

    def run(self, *words):
        done = self.attempt(*words)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def python(self, code):
        """Runs code with Django set up and the models imported, and returns what it prints."""
        return self.run("manage", "shell", "--verbosity=0", "--command", code).strip()

    def start(self, *options):
        self.folder.mkdir(parents=True, exist_ok=True)
        log = self.folder / f"server-{len(self.servers)}.log"
        with log.open("w") as file:
            process = subprocess.Popen(
                self.command("serve", "--port", 0, *options),
                env=self.environment,
                stdout=file,
                stderr=file,
                start_new_session=True,
            )
        self.servers.append(Server(process, log))
        return self.servers[-1]

    def serve(self, *options):
        return self.start(*options).ready()


class Server:
    def __init__(self, process, log):
        self.process, self.log = process, log

    @property
    def output(self):
        return self.log.read_text()

    def ready(self):
        def announced():
            assert self.process.poll() is None, self.output
            return re.search(r"Bearings is at (\S+)/\n.*Ctrl\+C", self.output, re.DOTALL)

        self.url = wait_for(announced, "the server's address")[1]
        wait_for(self.is_healthy, "the server")
        return self

    def is_healthy(self):
        try:
            with urlopen(f"{self.url}/health/", timeout=PATIENCE) as response:
                return response.status == 200
        except (URLError, ConnectionError):
            return False

    def processes(self):
        """The command line of each of its living processes, by their ids."""
        found = {}
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if os.getsid(int(folder.name)) == self.process.pid:
                    found[int(folder.name)] = (folder / "cmdline").read_text().replace("\0", " ")
        return {pid: command for pid, command in found.items() if command}

    def kill(self, containing=""):
        """As a power cut would: no process gets to finish anything."""
        victims = [pid for pid, command in self.processes().items() if containing in command]
        for sign in (signal.SIGSTOP, signal.SIGKILL):
            for pid in victims:
                with suppress(ProcessLookupError):
                    os.kill(pid, sign)
        if not containing:
            self.process.wait()
