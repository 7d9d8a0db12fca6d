"""What the pages do with a form, as a browser without JavaScript sends it."""

import json
from decimal import Decimal
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.urls import reverse

from checks.calculator.address import address_of
from checks.projects import services
from checks.projects.models import Position, Project
from tests.examples import END_PLATE, S65, example
from tests.fixtures.projects import stored

STRIP = example(S65, {"f_k": 500, "u": None, "alpha_a": None}, shape="strip", a=100, b=None)


@pytest.fixture(autouse=True)
def _as_engineer(client, engineer):
    client.force_login(engineer)


def typed(case, **fields):
    pairs = dict(parse_qsl(urlsplit(address_of(case)).query))
    own = {
        "number": "B-1",
        "description": "Beam on corbel",
        "quantity": "4",
        "initial-quantity": "4",
    }
    return pairs | own | {"kind": case["kind"], "expected": "1", "save": "1"} | fields


def edit(client, position, data, **options):
    return client.post(reverse("projects:edit_position", args=[position.pk]), data, **options)


@pytest.mark.parametrize("case", [example(S65), example(END_PLATE)])
def test_adding_a_position(client, project, case):
    address = reverse("projects:add_position", args=[project.pk], query={"kind": case["kind"]})
    assert client.get(address).context["bench"].kind == case["kind"]
    response = client.post(address, typed(case, expected=""))
    position = Position.objects.get()
    assert response.url == position.get_absolute_url()
    assert (position.revision.case, position.quantity) == (case, 4)


def test_metres_are_read_in_the_language_they_were_typed_in(client, position):
    edit(client, position, typed(STRIP, quantity="1,250", typed_in="de"))
    assert stored(position).quantity == Decimal("1.25")
    response = edit(client, position, typed(STRIP, quantity="1.500", typed_in="de", expected="2"))
    assert "1500" in response.context["form"].errors["quantity"][0]


@pytest.mark.parametrize(
    "fault",
    [
        {"number": ""},
        {"number": "B-2"},
        {"description": "\0"},
        {"quantity": "many"},
        {"quantity": "2.5"},
        {"embedding": "polystyrene"},
        {"a": "wide"},
    ],
)
def test_a_fault_saves_nothing_and_keeps_the_rest(client, position, make_position, fault):
    make_position("B-2")
    response = edit(client, position, typed(example(S65, b=412), reason="My reason") | fault)
    assert (response.status_code, position.revisions.count()) == (422, 1)
    assert 'value="412"' in response.text
    assert 'value="My reason"' in response.text
    assert 'aria-invalid="true"' in response.text


def test_only_the_save_button_saves(client, position):
    data = typed(example(S65, b=412), number="")
    live = edit(client, position, data, headers={"HX-Request": "true"})
    del data["save"]
    plain = edit(client, position, data)
    assert (live.status_code, plain.status_code, position.revisions.count()) == (200, 200, 1)
    assert not plain.context["form"].errors


def test_a_double_click_is_no_conflict(quick_sheets, client, position, checker):
    for _click in range(2):
        assert edit(client, position, typed(example(S65, b=412))).status_code == 302
    assert edit(client, position, typed(example(S65, b=412), quantity="5")).status_code == 409
    for step in ("prepare", "issue"):
        for _click in range(2):
            response = client.post(reverse(f"projects:{step}", args=[position.pk]), {"expected": 2})
            assert response.status_code == 302
        client.force_login(checker)
    assert (position.revisions.count(), position.sheets.count()) == (2, 1)


def test_a_comment_survives_a_conflict(client, prepared, engineer, checker):
    services.save_position(prepared, engineer, example(S65, b=400), expected=1)
    client.force_login(checker)
    data = {"expected": 1, "comment": "A long thought"}
    response = client.post(reverse("projects:return", args=[prepared.pk]), data)
    assert (response.status_code, stored(prepared).state) == (409, "draft")
    assert "A long thought" in response.text


def test_settings_keep_a_colleagues_change(client, project, checker):
    shown = {name: getattr(project, name) for name in ("number", "name", "client", "language")}
    data = shown | {f"initial-{name}": value for name, value in shown.items()} | {"name": "Renamed"}
    services.change_project(project, checker, client="New client")
    client.post(reverse("projects:settings", args=[project.pk]), data)
    project.refresh_from_db()
    assert (project.name, project.client) == ("Renamed", "New client")
    timeline = client.get(reverse("projects:timeline", args=[project.pk])).text
    assert "Project name: Example hall → Renamed" in timeline


def test_save_to_an_existing_project(client, position):
    data = {"case": json.dumps(STRIP), "project": position.project_id, "quantity": "2.5"}
    client.post(reverse("projects:save"), data)
    assert Position.objects.get(number="B-2").revision.case == STRIP


@pytest.mark.parametrize(
    "fault", [{"quantity": "2.5"}, {"case": "[1]"}, {"case": "{"}, {"new-number": "P-100"}]
)
def test_no_project_is_left_behind_without_its_position(client, project, fault):
    new = {"new-number": "P-2", "new-name": "New hall", "new-language": "en"}
    data = new | {"case": json.dumps(example(S65)), "quantity": "1"} | fault
    assert 'value="New hall"' in client.post(reverse("projects:save"), data).text
    assert (Project.objects.count(), Position.objects.count()) == (1, 0)
