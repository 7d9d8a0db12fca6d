"""Revisions keep their figures, and nobody signs past them."""

import io

import pytest
from django.urls import reverse

from bearings.heat.model import VERSION
from checks.products.lookup import catalog_for
from checks.projects import services
from checks.projects.models import SheetFile, StoredHeat
from checks.projects.printing import title_block
from checks.schedules.exporting import schedule_file
from checks.sheets.sheet import sheet_html
from checks.thermal.models import Solve
from checks.transfer.archive import Archive
from checks.transfer.exporting import export_project
from checks.transfer.importing import import_project
from checks.transfer.verification.attached import attached_json
from tests.fixtures.projects import stored
from tests.schedules.files import cases

from .cases import WALLED

COLD = "surface_too_cold"


@pytest.fixture
def waiting(make_position, solves):
    return make_position("J-1", WALLED, quantity=4)


@pytest.fixture
def solved(waiting, run_jobs):
    run_jobs()
    return stored(waiting)


@pytest.fixture
def issued(quick_sheets, solved, engineer, checker):
    services.prepare(solved, engineer, expected=1, acknowledged=codes(solved))
    services.issue(solved, checker, expected=1, acknowledged=codes(solved))
    return stored(solved)


def codes(position):
    return {notice.code for notice in position.revision.result.notices_at("acknowledge")}


def sheet(position):
    r = position.revision
    return sheet_html(
        r.parsed_case, r.edition, r.result, title_block(position.project, r), "en", heat=r.heat
    )


def test_nothing_is_prepared_before_the_figures(waiting, engineer, client, run_jobs):
    position = stored(waiting)
    with pytest.raises(services.Refused, match="thermal figures"):
        services.prepare(position, engineer, expected=1, acknowledged={*codes(position), COLD})
    assert "thermal figures are missing" in sheet(position)
    client.force_login(engineer)
    progress = reverse("projects:heat_progress", args=[position.pk, 1])
    assert "as prepared" not in client.get(position.get_absolute_url()).text
    assert "<progress" in client.get(progress).text
    run_jobs()
    assert client.get(progress)["HX-Refresh"] == "true"
    assert f'value="{COLD}"' in client.get(position.get_absolute_url()).text


def test_both_signers_acknowledge_a_cold_surface(quick_sheets, solved, engineer, checker):
    for sign, user in [(services.prepare, engineer), (services.issue, checker)]:
        with pytest.raises(services.Refused, match="Acknowledge"):
            sign(solved, user, expected=1, acknowledged=codes(solved) - {COLD})
        sign(solved, user, expected=1, acknowledged=codes(solved))
    assert COLD in stored(solved).sheet.acknowledged
    assert f"Own model, version {VERSION}" in sheet(solved)


def test_a_revision_keeps_its_figures_and_is_never_flagged_for_them(issued, monkeypatch):
    Solve.objects.all().delete()
    monkeypatch.setattr("bearings.heat.model.VERSION", 99)
    revision = stored(issued).revision
    assert (revision.heat.joint.chi, revision.heat.joint.version) == (0.5, VERSION)
    assert not services.differs_today(revision, catalog_for(issued.project.team))


def test_equal_joints_get_their_figures_as_they_are_saved(solved, make_position, solves):
    other = make_position("J-2", WALLED | {"loads": [{"m_d": 10}]})
    assert StoredHeat.objects.filter(revision=other.revision).exists()
    assert len(solves) == 2


def test_no_cover_takes_the_place_of_the_signatures(issued, engineer, checker):
    services.save_position(issued, engineer, WALLED | {"loads": [{"m_d": 10}]}, expected=1)
    with pytest.raises(services.Refused, match="needs a new sheet"):
        services.confirm_cover(issued, checker, expected=2)


def test_the_figures_travel_with_an_export(solved, team):
    figures = solved.revision.heat
    export_project(solved.project, file := io.BytesIO())
    Solve.objects.all().delete()
    copy = import_project(Archive(file), team, None, "P-2")
    assert copy.positions.get().revision.heat == figures
    assert not Solve.objects.exists()


def test_the_project_sums_its_joints(solved, make_position, position, client, reader):
    make_position("J-2", WALLED | {"loads": [{"m_d": 10}, {"m_d": 12}]}, quantity=3)
    make_position("J-3", WALLED | {"wall": None})
    client.force_login(reader)
    page = client.get(reverse("projects:thermal_bridges", args=[solved.project_id])).text
    exported = schedule_file(solved.project, "csv", "en").content.decode()
    for text in (page, exported):
        assert "3.500" in text
        assert "Joints without figures: 1." in text
    assert exported.count(",0.6,0.5,1.5,") == 1


@pytest.mark.parametrize("language", ["en", "de", "nl"])
def test_a_schedule_with_the_figures_is_read_back_unchanged(solved, language):
    exported = schedule_file(solved.project, "csv", language).content
    assert list(cases(exported).values()) == [WALLED]


@pytest.mark.slow
def test_a_sealed_sheet_holds_the_figures_and_can_be_imported(solved, engineer, checker, team):
    services.prepare(solved, engineer, expected=1, acknowledged=codes(solved))
    issued = services.issue(solved, checker, expected=1, acknowledged=codes(solved))
    pdf = bytes(SheetFile.objects.get(pk=issued.pk).content)
    assert attached_json(pdf, "heat.json")["chi"] == 0.5
    export_project(solved.project, file := io.BytesIO())
    copy = import_project(Archive(file), team, None, "P-2")
    assert COLD in copy.positions.get().sheet.acknowledged
