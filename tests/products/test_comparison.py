import json

import pytest
from django.urls import reverse

from tests.examples import END_PLATE, S65, SANDWICH, example


def columns(response, which):
    return {
        f"{column.edition.product} {column.edition.edition}": column
        for column in response.context[which].columns
    }


@pytest.fixture
def compare(client, db):
    return lambda case: client.get(reverse("products:compare"), {"case": json.dumps(case)})


def test_the_joint_example_under_each_edition(compare):
    response = compare(example(END_PLATE))
    checks = {key: column.checks["compression"] for key, column in columns(response, "own").items()}
    assert checks["kerncompact din4141"].capacity == pytest.approx(17.54, abs=0.005)
    assert checks["kerncompact 2026"].capacity == pytest.approx(16.2 * 2.895**0.75, abs=0.01)
    assert checks["kerncompact abz"].demand == pytest.approx(1.4 * 16.67, abs=0.05)
    assert columns(response, "others") == {}


def test_an_edition_that_cannot_take_the_case_says_why(compare):
    response = compare(example(S65))
    verdicts = {key: column.outcome.verdict for key, column in columns(response, "others").items()}
    assert verdicts["kerncompact 2026"] == "outside"
    assert verdicts["sandwich-q din4141"] == "invalid"
    assert "too stiff" in response.text
    assert "10, 20, 30, 40 mm" in response.text


def test_one_products_readings_are_not_used_for_another(compare):
    response = compare(example(SANDWICH, c_s=2, alpha_allowance=5))
    assert columns(response, "own")["sandwich-q din4141"].case["c_s"] == 2
    assert not {"c_s", "alpha_allowance"} & set(columns(response, "others")["s65 2022"].case)
    assert "Shear stiffness: left out" in response.text


def test_a_teams_edition_takes_part_for_the_team_only(client, compare, own_edition, reader):
    assert list(columns(compare(example(S65)), "own")) == ["s65 2022"]
    client.force_login(reader)
    assert list(columns(compare(example(S65)), "own")) == ["s65 2022", "s65 own-trial"]


def test_a_long_case_is_posted(client, db):
    case = example(S65, loads=[{"name": f"Row {i}", "f_d": 700 + i} for i in range(200)])
    response = client.post(reverse("products:compare"), {"case": json.dumps(case)})
    assert columns(response, "own")["s65 2022"].checks["compression"].load == "Row 199"


@pytest.mark.parametrize(
    "text",
    [
        "{",
        "[" * 5000,
        "null",
        json.dumps(example(S65, a=-1)),
        json.dumps(example(S65) | {"<b>\ud800": 1}),
    ],
    ids=range(5),
)
def test_what_is_no_case_gets_a_message(client, db, text):
    response = client.get(reverse("products:compare"), {"case": text})
    assert response.status_code == 400
    assert 'role="alert"' in response.text
