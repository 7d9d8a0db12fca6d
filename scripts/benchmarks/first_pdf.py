"""The first PDF of a server that has just started, against its later ones."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from statistics import median
from types import SimpleNamespace

from tests.installation import Installation
from tests.office import open_office, signed_in

from .server import WARM_UP_SECONDS, draft, installed
from .timing import Figure, seconds

STARTS, LATER = 3, 5


@contextmanager
def _gunicorn(installation: Installation) -> Iterator[object]:
    server = installation.serve()
    yield server
    server.process.terminate()
    server.process.wait()


@contextmanager
def _waitress(installation: Installation) -> Iterator[object]:
    """As `serve` starts it on Windows."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url, number = f"http://127.0.0.1:{listener.getsockname()[1]}", listener.fileno()
        command = [sys.executable, "-m", "checks.operation.waitress_server", str(number), "4"]
        environment = installation.environment | {"BEARINGS_URL": url}
        with subprocess.Popen(command, env=environment, pass_fds=[number]) as process:
            try:
                yield SimpleNamespace(url=url)
            finally:
                process.terminate()


def _first_and_later(server: object, office: dict) -> tuple[float, float]:
    engineer = signed_in(server, office, "engineer0")
    page = engineer.get("/support/")
    time.sleep(WARM_UP_SECONDS)
    first, *later = (seconds(partial(draft, engineer, page, n)) for n in range(1 + LATER))
    return first, median(later)


def measure() -> list[Figure]:
    figures = []
    with installed() as installation:
        office = open_office(installation)
        for name, started in (("gunicorn", _gunicorn), ("waitress", _waitress)):
            times = []
            for _ in range(STARTS):
                with started(installation) as server:
                    times.append(_first_and_later(server, office))
            ratio = median(first / later for first, later in times)
            measured = f"{median(first for first, _ in times):.2f} s, {ratio:.2f} times a later one"
            work = f"A server's first PDF, {name}"
            figures.append(Figure(work, measured, "1.3 times", ratio <= 1.3))
    return figures
