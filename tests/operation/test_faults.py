"""Whatever breaks off, all that was confirmed is there, and nothing is half done."""

import itertools
import re
import threading
import time
from http.client import HTTPException

import pytest

from tests.crowd import work_together
from tests.examples import S65, example
from tests.installation import MIGRATE, wait_for
from tests.office import audit, call, open_office, signed_in
from tests.visitor import Visitor

pytestmark = pytest.mark.slow

SHEETS, IMPORTED, MOST_SAVES = 12, 1000, 2000
SCHEDULE = "position;product;a;b;t;f_d\n" + "".join(
    f"I-{number};s65;160;370;15;{number % 800}\n" for number in range(IMPORTED)
)


class Saver(threading.Thread):
    """Saves one position again and again, until the server fails to confirm."""

    def __init__(self, visitor, project_id, number):
        super().__init__(daemon=True)
        self.visitor, self.number, self.confirmed = visitor, number, [0]
        first = {"number": number, "case": example(S65, {"f_k": 0})}
        self.id = visitor.api("POST", f"/projects/{project_id}/positions", first)["id"]
        self.start()

    def run(self):
        for force in range(1, MOST_SAVES):
            change = {"expected_revision": force, "case": example(S65, {"f_k": force})}
            try:
                self.visitor.api("PATCH", f"/positions/{self.id}", change)
            except (OSError, HTTPException):
                return
            self.confirmed.append(force)
            time.sleep(0.1)


def progress(visitor, job):
    found = re.search(r'<progress[^>]* value="(\d+)"', visitor.get(job))
    return int(found[1]) if found else 0


def count(visitor, path):
    return visitor.api("GET", path)["count"]


@pytest.mark.parametrize(
    ("database", "fault"),
    [("sqlite", "kill"), ("postgresql", "kill"), ("postgresql", "stop the database")],
)
def test_a_fault_during_saves_an_import_and_a_bulk_sign_off(install, request, database, fault):
    installation = install(database, after=MIGRATE)
    office = open_office(installation, prepared=SHEETS)
    project = f"/projects/{office['id']}"
    server = installation.serve()
    engineer, checker = (signed_in(server, office, name) for name in ("engineer0", "checker"))
    engineer.submit(f"{project}/schedule/import/", cells=SCHEDULE)
    preview = engineer.address
    wait_for(lambda: 'name="import"' in engineer.get(preview), "the preview")

    savers = [Saver(Visitor(server, engineer.token), office["id"], f"W-{n}") for n in range(2)]
    checker.submit(f"{project}/issue/")
    wait_for(lambda: count(checker, f"{project}/sheets"), "the first sheet")
    engineer.submit(preview, **{"import": ""})
    importing = engineer.address
    wait_for(lambda: progress(engineer, importing), "the import to be under way")
    sheets_seen = count(checker, f"{project}/sheets")

    if fault == "kill":
        server.kill()
    else:
        request.getfixturevalue("cluster").stop()
        assert not server.is_healthy()
    for saver in savers:
        saver.join()
    if fault != "kill":
        request.getfixturevalue("cluster").start()

    stored = call(installation, audit)
    assert sum(number.startswith("I-") for number in stored) in (0, IMPORTED)
    assert sum(position["sheets"] for position in stored.values()) >= sheets_seen
    for saver in savers:
        # The save that was under way may have been stored without its answer arriving.
        forces = stored[saver.number]["forces"]
        assert len(saver.confirmed) > 1
        assert saver.confirmed in (forces, forces[:-1])

    if fault == "kill":
        checker.server = installation.serve()
    wait_for(checker.server.is_healthy, "the server")
    everything = SHEETS + IMPORTED + len(savers)
    wait_for(lambda: count(checker, f"{project}/positions?number=I-0"), "the import", pause=1)
    wait_for(lambda: count(checker, f"{project}/sheets") == SHEETS, "all sheets", pause=1)
    stored = call(installation, audit)
    assert len(stored) == everything
    for number, position in stored.items():
        assert position["sheets"] == number.startswith("S-")
        assert number.startswith("W-") or len(position["forces"]) == 1


def test_two_instances_share_only_the_database_and_the_keys(install):
    first = install("postgresql")
    (first.folder / "keys").mkdir(parents=True)
    second = install(DATABASE_URL=first.environment["DATABASE_URL"])
    second.folder.mkdir()
    (second.folder / "keys").symlink_to(first.folder / "keys")
    # Both find an empty database, and want to migrate it.
    starting = [installation.start("--processes", 1) for installation in (first, second)]
    servers = itertools.cycle([server.ready() for server in starting])

    office = open_office(first, prepared=2)
    project = f"/projects/{office['id']}"
    checker = signed_in(next(servers), office, "checker")
    checker.server = next(servers)
    checker.submit(f"{project}/issue/")
    checker.server = next(servers)
    wait_for(lambda: count(checker, f"{project}/sheets") == 2, "both sheets")
    assert [position["sheets"] for position in call(second, audit).values()] == [1, 1]

    sheet = first.folder / "sheet.pdf"
    sheet_id = checker.api("GET", f"{project}/sheets")["items"][0]["id"]
    sheet.write_bytes(checker.request(f"/projects/sheets/{sheet_id}.pdf"))
    for installation in (first, second):
        assert installation.attempt("verify", sheet).returncode == 0


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_people_who_work_at_once_get_no_error_and_lose_no_write(install, database):
    """The benchmark runs the same with 20 people for a minute."""
    tally = work_together(install(database, after=MIGRATE), users=8, seconds=3)
    assert (tally.errors, tally.lost) == ([], 0)
    assert tally.saves > 8
