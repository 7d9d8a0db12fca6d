"""Many people at once on one server: they type, save, read, and fight over one position."""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from urllib.error import HTTPError

from tests.examples import S65, example
from tests.office import audit, call, open_office, signed_in
from tests.visitor import form_fields

MOST_ROUNDS = 1000


@dataclass
class Tally:
    requests: int = 0
    conflicts: int = 0
    errors: list = field(default_factory=list)
    confirmed: list = field(default_factory=list)  # (position, revision, force)
    lost: int = 0

    @property
    def saves(self):
        return len(self.confirmed)


def work_together(installation, users, seconds):
    office = open_office(installation, engineers=users)
    server = installation.serve()
    people = [signed_in(server, office, f"engineer{number}") for number in range(users)]
    project = f"/projects/{office['id']}"

    def new_position(number):
        first = {"number": number, "case": example(S65)}
        return people[0].api("POST", f"{project}/positions", first)["id"]

    shared, own = new_position("shared"), [new_position(f"own-{n}") for n in range(users)]
    end = time.monotonic() + seconds
    with ThreadPoolExecutor(users) as pool:
        work = [(people[n], project, (own[n], shared), n, end) for n in range(users)]
        tallies = list(pool.map(lambda arguments: _work(*arguments), work))
    stored = call(installation, audit)
    confirmed = [save for tally in tallies for save in tally.confirmed]
    kept = {
        (number, revision, force)
        for number, position in stored.items()
        for revision, force in enumerate(position["forces"], 1)
    }
    logged = [line for line in server.output.splitlines() if " ERROR " in line]
    return Tally(
        requests=sum(tally.requests for tally in tallies),
        conflicts=sum(tally.conflicts for tally in tallies),
        errors=[error for tally in tallies for error in tally.errors] + logged,
        confirmed=confirmed,
        lost=len(set(confirmed) - kept),
    )


def _work(person, project, positions, index, end):
    tally, form = Tally(), form_fields(person.get("/support/"))
    for turn in range(MOST_ROUNDS):
        try:
            person.post("/support/", form, HX_Request="true")
            person.get(f"{project}/")
            tally.requests += 2
            for position in positions:
                tally.requests += 2
                _save(person, position, force=index + turn / MOST_ROUNDS, tally=tally)
        except OSError as error:
            tally.errors.append(repr(error))
        if time.monotonic() > end:
            break
    return tally


def _save(person, position_id, force, tally):
    seen = person.api("GET", f"/positions/{position_id}")
    change = {"expected_revision": seen["revision"], "case": example(S65, {"f_k": force})}
    try:
        person.api("PATCH", f"/positions/{position_id}", change)
    except HTTPError as error:
        if error.code != 409:
            raise
        tally.conflicts += 1
    else:
        tally.confirmed.append((seen["number"], seen["revision"] + 1, force))
