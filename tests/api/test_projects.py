import hashlib

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from checks.projects import services
from checks.projects.models import Position, Revision
from tests.api.helpers import refusal
from tests.examples import S65, example
from tests.projects.programs import ship_s65_with_cap


def numbers(response):
    return [item["number"] for item in response.json()["items"]]


def test_projects_are_those_of_the_callers_teams(call, project, engineer, other_team, outsider):
    new = {"team_id": other_team.pk, "number": "X-1", "name": "Brücke"}
    assert call("post", "/projects", new, outsider).status_code == 201
    assert numbers(call("get", "/projects", user=engineer)) == ["P-100"]
    assert numbers(call("get", "/projects?search=brucke", user=outsider)) == ["X-1"]
    assert numbers(call("get", "/projects?number=P-100", user=outsider)) == []
    assert refusal(call("post", "/projects", new, outsider)) == (422, "number")


def test_positions_come_in_natural_order_filtered_and_paged(call, project, make_position, reader):
    make_position("B-12")
    make_position("B-2", example(S65, {"f_k": 900}))
    path = f"/projects/{project.pk}/positions"
    assert numbers(call("get", path, user=reader)) == ["B-2", "B-12"]
    assert numbers(call("get", f"{path}?limit=1&offset=1", user=reader)) == ["B-12"]
    assert numbers(call("get", f"{path}?verdict=fail&state=draft", user=reader)) == ["B-2"]
    assert refusal(call("get", f"{path}?number=%00", user=reader)) == (422, "number")
    assert refusal(call("get", f"{path}?state=lost", user=reader)) == (422, "state")


def test_a_change_is_a_new_revision_and_the_old_one_stays(call, position, checker):
    path = f"/positions/{position.pk}"
    change = {"expected_revision": 1, "case": example(S65, {"f_k": 900}), "reason": "Crane"}
    changed = call("patch", path, change, checker).json()
    assert (changed["revision"], changed["result"]["verdict"]) == (2, "fail")
    assert (changed["quantity"], changed["description"]) == (4, "Beam on corbel")
    history = call("get", f"{path}/revisions", user=checker).json()["items"]
    assert [(r["author_name"], r["reason"]) for r in history] == [
        ("Engineer", ""),
        ("Checker", "Crane"),
    ]
    first = call("get", f"{path}/revisions/1", user=checker).json()
    assert first["case"] == example(S65)
    assert first["result"] == call("post", "/check", example(S65)).json()
    assert first["edition"] == call("get", "/catalogue/s65/2022").json()


def test_a_change_to_an_outdated_revision_is_a_conflict(call, position, engineer):
    path = f"/positions/{position.pk}"
    call("patch", path, {"expected_revision": 1, "case": example(S65, b=400)}, engineer)
    late = call("patch", path, {"expected_revision": 1, "case": example(S65, b=500)}, engineer)
    assert refusal(late) == (409, "expected_revision")
    assert refusal(call("patch", path, {"quantity": 2}, engineer)) == (422, "expected_revision")
    assert call("get", path, user=engineer).json()["case"]["b"] == 400


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"case": example(S65, {"f_k": "590"})}, "case.loads.0.f_k"),
        ({"case": None}, "case"),
        ({"number": "B-1"}, "number"),
        ({"number": 1.10}, "number"),
        ({"number": "nul\0"}, "number"),
        ({"description": "\ud800"}, "description"),
        ({"quantity": 1.5}, "quantity"),
        ({"quantity": True}, "quantity"),
        ({"quantity": float("inf")}, "quantity"),
        ({"embedding": "polystyrene"}, "embedding_width"),
        ({"quantiy": 2}, "quantiy"),
    ],
)
def test_a_bad_position_names_its_field_and_is_not_stored(call, position, engineer, fields, named):
    body = {"number": "B-2", "case": example(S65)} | fields
    response = call("post", f"/projects/{position.project_id}/positions", body, engineer)
    assert refusal(response) == (422, named)
    assert Position.objects.count() == Revision.objects.count() == 1


def test_an_archived_project_takes_no_changes(call, project, engineer):
    services.set_project_archived(project, engineer, True)
    assert refusal(call("patch", f"/projects/{project.pk}", {"name": "x"}, engineer)) == (409, "")
    assert numbers(call("get", "/projects?archived=true", user=engineer)) == ["P-100"]


def test_a_position_that_today_gives_another_result_is_flagged(call, position, reader):
    ship_s65_with_cap(15)
    assert call("get", f"/positions/{position.pk}", user=reader).json()["flagged"]
    listed = call("get", f"/projects/{position.project_id}/positions", user=reader)
    assert listed.json()["items"][0]["flagged"]


def issue(position, engineer, checker, revision):
    services.prepare(position, engineer, expected=revision)
    return services.issue(position, checker, expected=revision)


def test_sheets_tell_their_status_and_come_byte_for_byte(
    call, quick_sheets, issued_sheet, position, engineer, checker
):
    services.save_position(position, engineer, example(S65, b=400), expected=1)
    issue(position, engineer, checker, 2)
    path = f"/projects/{position.project_id}/sheets"
    old, new = call("get", path, user=engineer).json()["items"]
    assert [(s["index"], s["status"], s["revision"]) for s in (old, new)] == [
        ("A", "superseded", 1),
        ("B", "current", 2),
    ]
    assert call("get", f"{path}?current=true", user=engineer).json()["items"] == [new]
    content = call("get", old["pdf"].removeprefix("/api/v1"), user=engineer).content
    assert content == issued_sheet.pdf
    assert hashlib.sha256(content).hexdigest() == old["sha256"]


def test_queries_do_not_grow_with_a_list(
    call, quick_sheets, issued_sheet, project, position, make_position, engineer, checker
):
    def queries():
        of_project = f"/projects/{project.pk}"
        with CaptureQueriesContext(connection) as captured:
            for path in (f"{of_project}/positions", f"{of_project}/sheets", "/projects"):
                assert call("get", path, user=engineer).status_code == 200
        return len(captured)

    few = queries()
    for number in "234":
        issue(make_position(f"B-{number}"), engineer, checker, 1)
        services.create_project(project.team, engineer, number=number, name="More")
    assert queries() == few


def test_unknown_addresses_and_numbers_are_404_in_json(call, position, reader):
    huge = 10**30
    for path in ("/project", f"/projects/{huge}", f"/positions/{position.pk}/revisions/{huge}"):
        assert refusal(call("get", path, user=reader)) == (404, "")


@pytest.mark.parametrize(
    ("query", "field"), [("verdikt=pass", "verdikt"), ("verdict=fail&verdict=pass", "verdict")]
)
def test_a_filter_is_never_dropped_silently(call, bearer, project, reader, query, field):
    response = call("get", f"/projects/{project.pk}/positions?{query}", headers=bearer(reader))
    assert refusal(response) == (422, field)


def test_what_contradicts_a_sheet_is_told(call, quick_sheets, issued_sheet, engineer, checker):
    position = issued_sheet.position
    services.save_position(position, engineer, example(S65) | {"b": 200}, expected=1)
    ship_s65_with_cap(13)

    def get(path):
        return call("get", path, user=checker).json()

    listed = get(f"/projects/{position.project_id}/sheets")["items"][0]
    for sheet in listed, get(f"/sheets/{issued_sheet.pk}"):
        assert (sheet["flagged"], sheet["newer_revision_fails"]) == (True, True)
    first = get(f"/positions/{position.pk}")["sheet_differences"][0]
    assert (first["kind"], first["before"], first["after"]) == ("verdict", "Pass", "Fail")
    services.withdraw(issued_sheet, checker, reason="Too small")
    found = get(f"/projects/{position.project_id}/positions")["items"][0]
    assert (found["sheet_withdrawn"], found["sheet_flagged"]) == (True, False)


def test_resizing_for_heavier_loads_outgrows_the_sheet(call, quick_sheets, issued_sheet, engineer):
    paths = f"/positions/{issued_sheet.position_id}", f"/sheets/{issued_sheet.pk}"

    def told():
        position, sheet = (call("get", path, user=engineer).json() for path in paths)
        return position["verdict"], position["sheet_outgrown"], sheet["outgrown"]

    assert told() == ("pass", False, False)
    larger = example(S65, {"f_k": 700}, b=500)  # The example is at 99.7 % under 590 kN.
    services.save_position(issued_sheet.position, engineer, larger, expected=1)
    assert told() == ("pass", True, True)
