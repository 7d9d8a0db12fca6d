"""A private PostgreSQL on loopback, for tests and benchmarks.

`python -m scripts.postgres COMMAND…` runs the command with BEARINGS_TEST_DATABASE_URL set to it.
"""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Self


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def _program(name: str) -> str:
    """Debian keeps the server's programs off the PATH."""
    installed = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return str(installed[-1]) if installed else name


class Cluster:
    def __init__(self, durable: bool = False) -> None:
        self.durable = durable
        self.port = free_port()
        self.password = secrets.token_hex(16)
        # The server refuses to run as root.
        self.user = "postgres" if os.geteuid() == 0 else None

    def __enter__(self) -> Self:
        self.folder = Path(tempfile.mkdtemp(prefix="bearings-postgres-"))
        (self.folder / "password").write_text(self.password)
        if self.user:
            for path in (self.folder, self.folder / "password"):
                shutil.chown(path, self.user)
        options = ["--auth=scram-sha-256", "--pwfile=password", "--encoding=UTF8", "--no-locale"]
        self._run("initdb", "--pgdata=data", "--username=postgres", "--no-sync", *options)
        self.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        if (self.folder / "data" / "postmaster.pid").exists():
            self.stop()
        shutil.rmtree(self.folder)

    def url(self, database: str = "postgres") -> str:
        return f"postgres://postgres:{self.password}@127.0.0.1:{self.port}/{database}"

    def start(self) -> None:
        fsync = "on" if self.durable else "off"
        options = f"-p {self.port} -h 127.0.0.1 -k {self.folder} -c fsync={fsync}"
        self._run("pg_ctl", "start", "--wait", "--pgdata=data", "--log=log", "-o", options)

    def stop(self) -> None:
        """As a crash would: the next start recovers from the write-ahead log."""
        self._run("pg_ctl", "stop", "--wait", "--pgdata=data", "--mode=immediate")

    def _run(self, name: str, *arguments: str) -> None:
        command = [_program(name), *arguments]
        subprocess.run(
            command, cwd=self.folder, user=self.user, stdout=subprocess.DEVNULL, check=True
        )


if __name__ == "__main__":
    with Cluster() as cluster:
        environment = os.environ | {"BEARINGS_TEST_DATABASE_URL": cluster.url("bearings")}
        exit_code = subprocess.run(sys.argv[1:], env=environment).returncode
    sys.exit(exit_code)
