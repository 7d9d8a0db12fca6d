import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from bearings.calc.text import LANGUAGES
from checks.jobs.models import Job
from checks.projects import services
from checks.schedules import exporting
from checks.schedules.importing import storing
from checks.schedules.models import Upload
from tests.examples import END_PLATE, S65, SANDWICH, example
from tests.schedules.files import HEADER, PAD, PAD_ROW, cases, lines, sample, workbook


@pytest.fixture
def upload(client, engineer, project):
    client.force_login(engineer)

    def send(content, name="list.csv"):
        data = {"file": SimpleUploadedFile(name, content)}
        return client.post(reverse("schedules:import", args=[project.pk]), data, follow=True)

    return send


def submit(client, page, **changes):
    """Sends the preview's form as a browser would."""
    form = page.context["form"]
    data = {name: form[name].value() for name in form.fields if form[name].value()}
    return client.post(page.context["preview"].get_absolute_url(), data | changes, follow=True)


def many(count):
    return lines(HEADER, *(f"P{n};kerncompact;150;150;10;900" for n in range(count)))


def test_questions_are_answered_in_the_preview(client, upload, project):
    page = upload(lines("position;product;a;b;t;Last", PAD_ROW + ";1.250"))
    assert "Are these design values" in page.text
    page = submit(client, page, **{"field-F": "f_d"})
    assert "can mean 1.25 or 1250" in page.text
    assert 'name="import"' not in page.text
    page = submit(client, page, decimal=",")
    assert "132.3" in page.text
    submit(client, page, **{"import": ""})
    assert project.positions.get().revision.case["loads"] == [{"f_d": 1250}]


def test_a_unit_and_a_worksheet_can_be_chosen(client, upload):
    headings = HEADER.split(";")
    page = upload(workbook(One=[headings, [*PAD, 1]], Two=[headings, [*PAD, 2]]))
    page = submit(client, submit(client, page, worksheet="Two"), **{"unit-F": "MN"})
    page = submit(client, page, decimal=".")
    assert page.context["preview"].rows.get().case["loads"] == [{"f_d": 2000}]


def test_answers_that_were_not_previewed_are_not_imported(client, upload, project):
    page = submit(client, upload(sample("clean.csv")), **{"field-J": "f_k", "import": ""})
    assert "Look at the new preview first" in page.text
    assert not project.positions.exists()


def test_a_conflict_leads_to_a_new_preview(client, upload, make_position):
    page = upload(sample("clean.csv"))
    make_position("B1")
    page = submit(client, page, **{"import": ""})
    assert "Nothing was imported" in page.text
    assert (page.context["tally"].new, page.context["tally"].waiting) == (2, 1)


def test_questions_about_stored_positions(client, upload, project, make_position):
    make_position("B1", example(S65, {"u": None, "h": 20}, c_s=2))
    page = upload(lines("position;f_d", "B1;700"))
    assert "Rotation across a 19" in page.text
    assert 'name="import"' not in page.text
    assert " checked" not in page.text
    reading = f"stored-{page.context['preview'].asked[1].question.key}"
    refused = submit(client, page, **{"stored-loads": "keep", reading: "0"})
    assert "Enter a value above 0" in refused.text
    page = submit(client, page, **{"stored-loads": "keep", reading: "1,9", "import": ""})
    assert "Look at the new preview first" in page.text
    assert "Read again: Shear stiffness 1.9" in page.text
    submit(client, page, **{"stored-loads": "keep", reading: "1.9", "import": ""})
    case = project.positions.get().revision.case
    assert (case["a"], case["c_s"], case["loads"][0]["h"]) == (160, 1.9, 20)


def test_a_position_changed_since_the_answers_is_asked_about_again(
    client, upload, engineer, make_position
):
    position = make_position("B1", example(S65))
    page = submit(client, upload(lines("position;f_d", "B1;700")), **{"stored-loads": "drop"})
    services.save_position(position, engineer, example(S65, {"alpha_a": 25}), expected=1)
    page = submit(client, page, **{"import": ""})
    assert "Nothing was imported" in page.text
    assert (page.context["tally"].waiting, "Rotation across a 25" in page.text) == (1, True)


def test_a_size_of_second_choice_is_said_beside_its_position(upload):
    # Only Sandwichlager Q, a superseded edition, moves by more than 0.6 · 28 = 16.8 mm.
    page = upload(lines("position;f_d;u", "B1;500;20", "B2;500;2"))
    assert "1 position has a note" in page.text
    first, second = page.text.split('id="positions"')[1].split("B2")
    assert ("Sandwichlager Q" in first, "imperfections" in first) == (True, True)
    assert "imperfections" not in second


def test_pasted_cells_and_what_is_refused_at_once(client, upload, project):
    address = reverse("schedules:import", args=[project.pk])
    pasted = lines(HEADER, PAD_ROW + ";900").decode().replace(";", "\t")
    assert client.post(address, {"cells": pasted}, follow=True).context["tally"].new == 1
    assert "Either choose a file or paste cells" in client.post(address, {}).text
    assert "This file cannot be read" in upload(b"%PDF-1.7").text
    assert "more than 250000 rows" in upload(b"a;b\n" * 310_000).text
    assert Upload.objects.count() == 1


def test_markup_stays_text(upload):
    markup = "<script>x</script>"
    content = lines(
        markup, f"{HEADER};description;load", f"{markup};s65;99;99;10;9;{markup};{markup}"
    )
    for page in (
        upload(content, "<script>.csv"),
        upload(lines(f"{HEADER};{markup}", f"{PAD_ROW};9;{markup}")),
    ):
        assert "&lt;script&gt;x" in page.text
        assert "<script>" not in page.text


def test_a_large_preview_is_paged_at_the_same_cost(client, upload):
    def queries(count):
        address = upload(many(count)).context["preview"].get_absolute_url()
        with CaptureQueriesContext(connection) as captured:
            assert len(client.get(address).context["lines"]) == min(count, 50)
        return len(captured)

    assert queries(3) == queries(120)


def test_long_work_runs_as_jobs(client, upload, project, run_jobs, monkeypatch):
    monkeypatch.setattr("checks.schedules.importing.previews.QUICK_BYTES", 0)
    monkeypatch.setattr(storing, "QUICK_POSITIONS", 2)
    monkeypatch.setattr(exporting, "QUICK_POSITIONS", 2)
    waiting = upload(many(3))
    assert "<progress" in waiting.text
    run_jobs()
    page = submit(
        client, client.get(waiting.context["preview"].get_absolute_url()), **{"import": ""}
    )
    assert "<progress" in page.text
    run_jobs()
    client.post(reverse("schedules:export", args=[project.pk]), {"format": "xlsx"})
    run_jobs()
    file = client.get(reverse("jobs:file", args=[Job.objects.latest("created_at").pk]))
    assert list(cases(file.getvalue())) == ["P0", "P1", "P2"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("file_format", ["xlsx", "csv"])
def test_a_projects_export_changes_nothing(
    client, upload, project, make_position, language, file_format
):
    make_position(
        "1.10", example(S65, {"u": 1.125, "name": " a  b "}), description="=A1", quantity=4
    )
    make_position("007", example(SANDWICH, seat={"a": 300, "b": 300, "concrete": "C30/37"}))
    make_position("-", example(END_PLATE, bolts={"size": "M20", "grade": "10.9"}))
    make_position("S", example(S65, shape="strip", b=None), quantity=12.125)
    data = {"format": file_format, "language": language}
    file = client.post(reverse("schedules:export", args=[project.pk]), data)
    page = upload(file.content)
    assert (page.context["tally"].unchanged, page.context["tally"].positions) == (4, 4)
    assert "There is nothing to import" in page.text


def test_the_bill_of_quantities(client, reader, project, make_position):
    make_position("=B1", quantity=4)
    make_position("B2", quantity=3)
    client.force_login(reader)

    def bill(file_format, **query):
        return client.get(reverse("schedules:bill_file", args=[project.pk, file_format]), query)

    sheet = openpyxl.load_workbook(io.BytesIO(bill("xlsx").content)).active
    item = dict(zip(*sheet.iter_rows(min_row=4, values_only=True), strict=True))
    assert (item["Quantity"], item["Width [mm]"], item["Positions"]) == (7, 160, "=B1, B2")
    assert ";370;160;;15;" in bill("csv", language="de").text
    assert len(bill("csv", issued="1").text.splitlines()) == 1
    assert bill("pdf").status_code == 404
