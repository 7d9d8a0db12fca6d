"""Large projects, and their books."""

import itertools
import resource
import time
from statistics import median
from unittest import mock

from checks.books.orders import Order
from checks.config.warming import warm_up_in_background
from checks.products.lookup import catalog_for
from checks.projects import services
from checks.projects.models import Project
from checks.teams.models import Role, Team, User
from checks.teams.services import add_member, create_stand_in
from tests.examples import S65, example

from .timing import Figure

REAL_SHEETS = 10
_ISSUING = "checks.projects.services.issuing"


def project_of(count: int, team: Team, user: User) -> Project:
    project = services.create_project(team, user, number=f"P-{count}", name="Hall")
    catalog = catalog_for(team)
    entries = [
        services.Entry(
            case=example(S65, {"f_k": 100 + n % 490}), number=f"B-{n}", description="Beam"
        )
        for n in range(count)
    ]
    services.save_many(project, user, [services.calculate_entry(e, catalog) for e in entries])
    return project


def issue_sheets() -> list[Figure]:
    """Ten sheets are really rendered and sealed, and the other positions take turns with them."""
    team = Team.objects.create(name="Books")
    author, checker = create_stand_in("Author"), create_stand_in("Checker")
    for user in (author, checker):
        add_member(team, user, Role.CHECKER)

    def issue_all(count: int) -> list[bytes]:
        pdfs = []
        for position in project_of(count, team, author).positions.all():
            services.prepare(position, author, expected=1)
            pdfs.append(services.issue(position, checker, expected=1).pdf)
        return pdfs

    real = itertools.cycle(issue_all(REAL_SHEETS))
    with (
        mock.patch(f"{_ISSUING}.revision_pdf", side_effect=real),
        mock.patch(f"{_ISSUING}.seal_pdf", bytes),
    ):
        issue_all(100)
        issue_all(1000)
    return []


def _bind(count: int) -> float:
    """Its seconds."""
    start, order = time.perf_counter(), Order()
    project = Project.objects.get(team__name="Books", number=f"P-{count}")
    plan, file = order.make(order.plan(project))
    file.close()
    assert len(plan.entries) == count
    return time.perf_counter() - start


def first_book() -> list[Figure]:
    warm_up_in_background().join()
    first = _bind(100)
    return [Figure("A web process's first book of 100", f"{first:.2f} s", "1.5 s", first <= 1.5)]


def books() -> list[Figure]:
    cold, hundred, thousand = _bind(100), median(_bind(100) for _ in range(5)), _bind(1000)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    small = f"{hundred:.2f} s; {cold:.2f} s where WeasyPrint has yet to be loaded"
    large = f"{thousand:.1f} s, {thousand / hundred:.1f} times that of 100; {megabytes:.0f} MB"
    met = thousand <= 12 * hundred and megabytes < 500
    return [
        Figure("Book of 100 issued sheets", small, "1.5 s", hundred <= 1.5),
        Figure("Book of 1,000", large, "12 times, 500 MB", met),
    ]
