"""A product with gaps and the further laws, on each way that a case takes."""

import pytest

from bearings.calc.edition import SourceValue
from checks.products.own.services import add_edition
from checks.projects import services
from tests.calc.own_editions import TABLE, WAVY, own_edition
from tests.fixtures.projects import stored
from tests.schedules.files import lines
from tests.transfer.archives import exported, imported

CASE = {"kind": "support", "product": "own-pad", "a": 200, "b": 200, "t": 10}
GAPS = ["limits_not_checked", "rules_not_given"]


def loaded(**row):
    return CASE | {"loads": [{"f_d": 200} | row]}


@pytest.fixture(autouse=True)
def edition(team, owner):
    printed = SourceValue(quantity="sigma_r", shape="rectangle", t=10, a=200, b=200, value=7)
    figures = own_edition(shear={"factor": 0.5}, not_given=["rotation"], source_values=[printed])
    thicknesses = own_edition(WAVY).thicknesses + own_edition(TABLE, [20]).thicknesses
    figures = figures.model_copy(update={"thicknesses": thicknesses})
    return add_edition(team, owner, None, figures, new_product=True).figures


def test_both_signers_acknowledge_the_gaps(quick_sheets, make_position, engineer, checker):
    position = make_position("B-1", loaded())
    for sign, user in ((services.prepare, engineer), (services.issue, checker)):
        with pytest.raises(services.Refused, match="Acknowledge"):
            sign(position, user, expected=1, acknowledged=GAPS[:1])
        sign(position, user, expected=1, acknowledged=GAPS)
    assert stored(position).sheet.acknowledged == GAPS


@pytest.mark.parametrize("row", [{"alpha_a": 1}, {"h": 1}, {"u": 1}])
def test_a_sheet_does_not_cover_a_load_that_meets_another_gap(make_issued, engineer, checker, row):
    position = make_issued("B-1", loaded())
    services.save_position(position, engineer, loaded(f_d=100, **row), expected=1)
    with pytest.raises(services.Refused):
        services.confirm_cover(position, checker, expected=2)
    services.save_position(position, engineer, loaded(f_d=100), expected=2)
    assert services.confirm_cover(position, checker, expected=3)


def test_an_export_carries_the_edition_whole(make_position, project, other_team, edition):
    position = make_position("B-1", loaded() | {"t": 20})
    copy = imported(exported(project), other_team).positions.get()
    assert copy.revision.edition == edition
    assert copy.revision.result == position.revision.result


def test_a_schedule_drops_no_load_that_lacks_its_rule(make_preview):
    rows = "A;Pad;200;200;10;200;", "B;Pad;200;200;10;200;2", "C;Pad;100;100;20;1;"
    preview = make_preview(lines("position;product;a;b;t;f_d;alpha_a", *rows))
    assert [row.verdict for row in preview.rows.all()] == ["pass", "outside", "outside"]


def test_the_api_gives_the_same(client, bearer, team, engineer):
    answer = client.post(
        f"/api/v1/check?team={team.pk}",
        [loaded(), loaded(alpha_a=1)],
        content_type="application/json",
        headers=bearer(engineer),
    ).json()
    assert [result["verdict"] for result in answer] == ["pass", "outside"]
    assert sorted(n["code"] for n in answer[0]["notices"] if n["level"] == "acknowledge") == GAPS
