"""A real `bearings serve` on loopback: under sign-off, over many PDFs, and with many users."""

import re
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from scripts.postgres import Cluster
from tests.crowd import work_together
from tests.installation import Installation, Server
from tests.office import open_office, signed_in
from tests.visitor import Visitor, form_fields

from .timing import Figure, seconds

SHEETS, PDFS, USERS, LOAD_SECONDS = 100, 200, 20, 60
TYPING_PAUSE = 0.1
WARM_UP_SECONDS = 5  # Less than anybody needs to sign in and type a case.
POLL_SECONDS = 0.5


@contextmanager
def installed(database_url: str | None = None) -> Iterator[Installation]:
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder), database_url) as made:
        yield made


def until_done(visitor: Visitor) -> str:
    """Their page, once it shows no job under way."""
    deadline = time.monotonic() + 3600
    while "<progress" in (page := visitor.get(visitor.address)):
        assert time.monotonic() < deadline
        time.sleep(POLL_SECONDS)
    return page


def issuing() -> list[Figure]:
    with installed() as installation:
        office = open_office(installation, prepared=SHEETS)
        checker = signed_in(installation.serve(), office, "checker")
        form, project = form_fields(checker.get("/support/")), f"/projects/{office['id']}"

        def keystrokes(count: int) -> list[float]:
            times = []
            for _ in range(count):
                times.append(seconds(lambda: checker.post("/support/", form, HX_Request="true")))
                time.sleep(TYPING_PAUSE)
            return times

        time.sleep(WARM_UP_SECONDS)
        idle, busy = keystrokes(80)[20:], []
        checker.submit(f"{project}/issue/")
        start = time.monotonic()
        while checker.api("GET", f"{project}/sheets")["count"] < SHEETS:
            assert time.monotonic() - start < 900
            busy += keystrokes(10)
        duration = time.monotonic() - start
    ratio = median(busy) / median(idle)
    live = f"{median(busy) * 1000:.1f} ms, {ratio:.2f} times idle"
    return [
        Figure(f"Issuing {SHEETS} sheets", f"{duration:.0f} s", "38 s", duration <= 38),
        Figure("Live check meanwhile", live, "2 times", ratio <= 2),
    ]


def draft(engineer: Visitor, page: str, number: int) -> None:
    """Of another bearing for each number."""
    pdf = engineer.send("/calculator/sheet/", form_fields(page, a=150 + number))
    assert pdf.startswith(b"%PDF")


def _largest_web_process(server: Server) -> float:
    """Resident memory in MB."""
    pids = [pid for pid, command in server.processes().items() if "gunicorn" in command]
    statuses = [Path(f"/proc/{pid}/status").read_text() for pid in pids]
    return max(int(re.search(r"VmRSS:\s*(\d+)", status)[1]) for status in statuses) / 1024


def memory() -> list[Figure]:
    with installed() as installation:
        office = open_office(installation)
        server = installation.serve("--processes", 1)
        engineer, sizes = signed_in(server, office, "engineer0"), []
        page = engineer.get("/support/")
        for number in range(PDFS):
            draft(engineer, page, number)
            sizes.append(_largest_web_process(server))
    half, end = max(sizes[: PDFS // 2]), max(sizes)
    measured = f"{sizes[0]:.0f} MB after the first, {half:.0f} after 100, {end:.0f} after 200"
    met = end < 200 and end < 1.05 * half
    return [Figure(f"One web process over {PDFS} PDFs", measured, "200 MB, levelling off", met)]


def many_users() -> list[Figure]:
    with Cluster(durable=True) as cluster:
        return [_many_users("SQLite", None), _many_users("PostgreSQL", cluster.url())]


def _many_users(name: str, database_url: str | None) -> Figure:
    with installed(database_url) as installation:
        tally = work_together(installation, users=USERS, seconds=LOAD_SECONDS)
    measured = (
        f"{tally.requests} requests, {tally.saves} saves, {tally.conflicts} conflicts refused; "
        f"{len(tally.errors)} errors, {tally.lost} lost"
    )
    met = not tally.errors and not tally.lost
    return Figure(f"{USERS} users for a minute, {name}", measured, "no error, none lost", met)
