"""Two people at the same moment, each on a connection of their own."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from checks.projects import services
from checks.projects.models import IssuedSheet
from checks.projects.services import issuing, writing
from tests.examples import S65, example
from tests.fixtures.projects import stored

pytestmark = pytest.mark.usefixtures("transactional_db", "quick_sheets")


@pytest.fixture
def race(monkeypatch):
    """Gives the number of winners. Whoever has read waits a while for the other to read too."""

    def run(*attempts):
        start, both_have_read = threading.Barrier(2), threading.Barrier(2)
        write = writing.Event

        def linger(**fields):
            try:
                both_have_read.wait(0.3)
            except threading.BrokenBarrierError:
                return write(**fields)  # The lock kept the other out.
            raise AssertionError("both were let in")

        def attempt(work):
            start.wait()
            try:
                return bool(work())
            except services.Refused:
                return False
            finally:
                connection.close()

        monkeypatch.setattr(writing, "Event", linger)
        with ThreadPoolExecutor(2) as pool:
            return sum(pool.map(attempt, attempts))

    return run


def test_two_saves(race, position, engineer, checker):
    assert (
        race(
            lambda: services.save_position(position, engineer, example(S65, b=400), expected=1),
            lambda: services.save_position(position, checker, example(S65, b=500), expected=1),
        )
        == 1
    )
    assert [revision.number for revision in position.revisions.all()] == [1, 2]
    assert stored(position).revision.number == 2


def test_two_new_positions_of_one_number(race, project, make_position):
    assert race(lambda: make_position("B-5"), lambda: make_position("B-5")) == 1
    assert project.positions.count() == 1


def test_preparing_twice(race, position, engineer):
    assert race(*[lambda: services.prepare(position, engineer, expected=1)] * 2) == 1


def test_two_checkers(race, prepared, checker, owner):
    one, other = (issuing.seal_sheet(prepared, user, 1, ()) for user in (checker, owner))
    assert (
        race(lambda: issuing.store_sheet(one, checker), lambda: issuing.store_sheet(other, owner))
        == 1
    )
    assert stored(prepared).sheet == IssuedSheet.objects.get()


def test_issuing_against_returning(race, prepared, checker, owner):
    sealed = issuing.seal_sheet(prepared, checker, 1, ())
    assert (
        race(
            lambda: issuing.store_sheet(sealed, checker),
            lambda: services.return_to_author(prepared, owner, expected=1, comment="No"),
        )
        == 1
    )
    assert (stored(prepared).state, IssuedSheet.objects.count()) in [("issued", 1), ("returned", 0)]
