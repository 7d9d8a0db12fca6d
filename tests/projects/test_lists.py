"""The lists of projects and positions, the timeline and the inbox."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from checks.projects import services
from tests.examples import END_PLATE, S65, SANDWICH, example

MARKUP = '<script>alert("x")</script>'


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        ({}, ["B-1", "B-2", "B-10"]),
        ({"q": "stutze NORD"}, ["B-10"]),
        ({"q": "sandwich"}, ["B-10"]),
        ({"q": "%"}, []),
        ({"verdict": "fail"}, ["B-2"]),
        ({"product": "s65", "state": "prepared"}, ["B-1"]),
        ({"state": "archived"}, ["B-3"]),
        ({"order": "utilisation"}, ["B-2", "B-1", "B-10"]),
        ({"q": "\0", "product": "\0", "state": "x", "page": "-"}, ["B-1", "B-2", "B-10"]),
    ],
)
def test_search_and_filters(client, prepared, make_position, engineer, query, numbers):
    make_position("B-10", example(SANDWICH), description="STÜTZE Nord")
    make_position("B-2", example(S65, b=300))
    services.set_position_archived(make_position("B-3"), engineer, True)
    client.force_login(engineer)
    response = client.get(prepared.project.get_absolute_url(), query)
    assert [position.number for position in response.context["page"]] == numbers
    assert response.context["tally"].total == 3


def test_paging(client, project, make_position, reader):
    for number in range(1, 53):
        make_position(f"B-{number}")
    client.force_login(reader)
    page = client.get(project.get_absolute_url(), {"page": 2}).context["page"]
    assert [position.number for position in page] == ["B-51", "B-52"]


def test_projects_of_the_own_team_only(client, project, engineer, other_team, outsider):
    services.create_project(other_team, outsider, number="X", name="Example theirs")
    old = services.create_project(project.team, engineer, number="P-9", name="Example old")
    services.set_project_archived(old, engineer, True)
    client.force_login(engineer)
    for query, found in [
        ({"q": "example"}, [project]),
        ({"show": "archived"}, [old]),
        ({"q": "zz"}, []),
    ]:
        assert list(client.get(reverse("projects:list"), query).context["page"]) == found


def test_each_sees_what_waits_for_them(client, prepared, make_position, engineer, checker, reader):
    make_position("B-2")
    services.prepare(returned := make_position("B-3"), engineer, expected=1)
    services.return_to_author(returned, checker, expected=1, comment="Wind is missing")
    own = services.create_position(prepared.project, checker, example(S65), number="B-4")
    services.prepare(own, checker, expected=1)
    for user, waiting in [
        (engineer, [[], ["B-3"], ["B-2"]]),
        (checker, [["B-1"], [], []]),
        (reader, [[], [], []]),
    ]:
        client.force_login(user)
        response = client.get(reverse("projects:inbox"))
        lists = [response.context[name] for name in ("to_check", "returned", "drafts")]
        assert [[position.number for position in found] for found in lists] == waiting
        assert ("Checker: Wind is missing" in response.text) == (user == engineer)


def addresses(position):
    of_project = ("detail", "timeline", "prepare_many", "issue_many", "add_position", "settings")
    of_position = ("position", "history", "differences", "edit_position", "copy_position")
    return [
        *(reverse(f"projects:{name}") for name in ("list", "inbox")),
        *(reverse(f"projects:{name}", args=[position.project_id]) for name in of_project),
        *(reverse(f"projects:{name}", args=[position.pk]) for name in of_position),
        reverse("projects:revision", args=[position.pk, 1]),
    ]


def test_query_counts_do_not_grow(client, quick_sheets, position, make_position, engineer, checker):
    def grow(turn):
        services.create_project(position.project.team, engineer, number=f"{turn}", name="More")
        services.create_position(position.project, checker, example(END_PLATE), number=f"T{turn}")
        services.prepare(make_position(f"P{turn}"), engineer, expected=1)
        services.save_position(position, engineer, example(S65, b=400 + turn), expected=turn)
        services.prepare(position, engineer, expected=turn + 1)
        services.issue(position, checker, expected=turn + 1)

    def counts():
        found = {}
        for address in addresses(position) * 2:  # The first round fills the caches.
            with CaptureQueriesContext(connection) as queries:
                assert client.get(address).status_code == 200
            found[address] = len(queries)
            is_list = not any(part in address for part in ("positions", "prepare", "issue"))
            assert not (is_list and any("storedresult" in query["sql"] for query in queries))
        return found

    client.force_login(checker)
    grow(1)
    before = counts()
    for turn in range(2, 6):
        grow(turn)
    assert counts() == before


def test_markup_stays_text(client, quick_sheets, project, make_position, engineer, checker):
    engineer.name = MARKUP
    engineer.save()
    services.change_project(project, engineer, **dict.fromkeys(["number", "name", "site"], MARKUP))
    position = make_position(
        MARKUP, example(S65, {"name": MARKUP}), description=MARKUP, reason=MARKUP
    )
    services.prepare(position, engineer, expected=1, comment=MARKUP)
    services.withdraw(services.issue(position, checker, expected=1), checker, reason=MARKUP)
    services.prepare(position, engineer, expected=1, comment=MARKUP)
    client.force_login(checker)
    for address in addresses(position):
        text = client.get(address).text
        assert "<script>alert" not in text, address
        assert "&lt;script&gt;alert" in text, address
