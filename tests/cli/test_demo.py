import pytest

from checks.products.lookup import catalog_for
from checks.projects.models import (
    Cover,
    IssuedSheet,
    Project,
    Revision,
    SketchFile,
    StoredHeat,
    Submission,
)
from checks.projects.seal import SealUnusable
from checks.teams.first_account import create_first_account, setup_path
from checks.teams.models import User


def test_it_shows_every_product_and_state(demo):
    positions = demo.positions.values_list("number", "product", "verdict", "state")
    assert list(positions) == [
        ("B-1", "s65", "pass", "issued"),
        ("B-2", "sandwich-q", "pass", "draft"),
        ("B-3", "kerncompact", "pass", "withdrawn"),
        ("B-4", "s65", "pass", "prepared"),
        ("B-5", "s65", "pass", "returned"),
        ("B-10", "s65", "fail", "draft"),
        ("T-1", "kerncompact", "pass", "issued"),
    ]
    statuses = sorted(sheet.status for sheet in IssuedSheet.objects.all())
    assert statuses == ["current"] * 3 + ["superseded", "withdrawn"]
    assert {"seat", "bolts"} <= {name for r in Revision.objects.all() for name in r.case}


def test_it_shows_whole_details_and_every_kind_of_record(command, light_sheets):
    assert command("demo")[0] == 0
    for number, check in [
        ("S-1", "bearing_length"),
        ("S-2", "local_pressure"),
        ("S-3", "gap"),
        ("T-2", "weld_web"),
    ]:
        result = Revision.objects.get(position_number=number).result
        assert (result.verdict, check in result.loads[0].checks) == ("pass", True)
    assert list(Submission.objects.values_list("is_supplement", flat=True)) == [False, True]
    assert Cover.objects.get().revision.source["file"] == "reactions-2.csv"
    assert (SketchFile.objects.count(), StoredHeat.objects.count()) == (1, 1)
    assert "surface_too_cold" in IssuedSheet.objects.get(position__number="T-2").acknowledged
    # The made-up product is on record, and nothing real can be sized with it.
    assert Revision.objects.get(position_number="P-1").edition.team
    assert not any(edition.team for edition in catalog_for(Project.objects.get().team))


def test_a_second_run_changes_nothing(command, short_demo):
    assert command("demo")[0] == 0
    before = Revision.objects.count(), User.objects.count()
    code, printed = command("demo")
    assert (code, "Nothing was changed" in printed) == (0, True)
    assert (Revision.objects.count(), User.objects.count()) == before


def test_nobody_can_log_in_until_the_first_account_which_sees_it(command, short_demo, client):
    command("demo", "--language", "de")
    assert not any(user.can_log_in for user in User.objects.all())
    assert setup_path()
    first = create_first_account(email="a@example.com", name="A", password="x", team_name="Office")
    client.force_login(first)
    assert "Binder auf Stützenkopf" in client.get(Project.objects.get().get_absolute_url()).text


def test_a_failure_leaves_no_half_demo(command, light_sheets, monkeypatch):
    def refuse(_pdf):
        raise SealUnusable("No key.")

    monkeypatch.setattr("checks.projects.services.issuing.seal_pdf", refuse)
    assert command("demo") == (2, "bearings: No key.\n")
    assert (Project.objects.count(), User.objects.count()) == (0, 0)


@pytest.mark.usefixtures("team", "other_team", "short_demo")
def test_among_several_teams_one_must_be_named(command):
    code, printed = command("demo")
    assert (code, "--team" in printed) == (2, True)
    command("demo", "--team", "Other Office")
    assert Project.objects.get().team.name == "Other Office"
