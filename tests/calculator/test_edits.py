"""The buttons of the load rows, pasted rows, and a candidate from sizing."""

import json

import pytest

from tests.calculator.forms import Form
from tests.examples import S65, example

pytestmark = pytest.mark.django_db


def form_with(client, *forces):
    return Form.of(client, example(S65, loads=[{"f_d": force} for force in forces]))


def forces(form):
    return [row.get("f_d") for row in form.bench.entry.rows]


def paste(form, start, *rows):
    return form.submit(paste=json.dumps({"start": start, "rows": rows}))


def test_rows_are_added_duplicated_and_removed(client):
    form = form_with(client, 1, 2)
    assert forces(form.submit(action="duplicate:0")) == ["1", "1", "2"]
    assert forces(form.submit(action="remove:2")) == ["1", "1"]
    assert forces(form.submit(action="add")) == ["1", "1", None]
    assert set(form.bench.errors) == {"loads.2.f_d"}


def test_buttons_pressed_before_an_answer_mean_the_rows_that_were_on_the_screen(client):
    actions = ["remove:0", "remove:0", "remove:2", "duplicate:3"]
    assert forces(form_with(client, 1, 2, 3, 4).submit(action=actions)) == ["2", "4", "4"]


def test_there_are_1_to_200_rows(client):
    assert forces(form_with(client, 1).submit(action="remove:0")) == ["1"]
    assert len(forces(form_with(client, *range(199)).submit(action=["add", "add"]))) == 200


def test_a_helper_takes_the_place_of_the_typed_value(client):
    form = Form(client).submit(action="member:0")
    assert set(form.bench.errors) == {"loads.0.member.span"}
    form.submit({"loads.0.member.span": "6 m", "loads.0.member.midspan_deflection": "12"})
    member = {"span": 6000, "midspan_deflection": 12}
    assert form.case == example(S65, {"alpha_a": None, "member": member})
    assert form.submit(action="no_member:0").case == example(S65)


def test_pasted_rows_are_laid_over_the_rows_from_the_caret_on(client):
    form = paste(form_with(client, 1, 2), 1, {"f_d": "5"}, {"f_d": "6", "u": "2", "once": "true"})
    assert form.case["loads"] == [{"f_d": 1}, {"f_d": 5}, {"f_d": 6, "u": 2, "once": True}]


def test_pasted_forces_keep_their_level_and_revive_none_that_was_set_aside(client):
    form = Form(client).submit(level="design").submit({"loads.0.f_d": "800"})
    paste(form, 1, {"g_k": "300", "q_k": "100"})
    assert form.values["level"] == "mixed"
    assert [(row.f_d, row.f_k, row.g_k) for row in form.bench.case.loads] == [
        (800, None, None),
        (None, None, 300),
    ]


def test_a_pasted_rotation_replaces_the_helper_of_its_row(client):
    form = paste(Form(client).submit(action="member:0"), 0, {"alpha_a": "25"})
    assert form.case == example(S65, {"alpha_a": 25})


@pytest.mark.parametrize(
    ("start", "rows"), [(1, [{"f_d": "1"}] * 200), (0, [{"force": "1"}]), (5, [{}]), (0, [7])]
)
def test_a_paste_is_all_or_nothing(client, start, rows):
    form = paste(form_with(client, 9), start, *rows)
    assert forces(form) == ["9"]
    assert 'note-info" role="status">Nothing was pasted.' in form.html


def test_a_candidate_changes_the_bearing_and_nothing_else(client):
    form = Form.of(client, example(S65, c_s=2), "de")
    candidate = {"product": "sandwich-q", "t": 30, "a": 162.125, "b": 300, "c_s": None}
    form.submit({"sheet.position": "B-12"}, take=json.dumps(candidate))
    assert form.case == example(S65, **candidate, edition="din4141")
    assert form.values["sheet.position"] == "B-12"
