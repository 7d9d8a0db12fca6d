"""The sheet, the case file, and the ways on to a project or a comparison."""

import json
from urllib.parse import parse_qs, urlsplit

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from checks.calculator.handover import handed_over
from checks.calculator.outputs import MAX_CASE_FILE
from tests import pdf
from tests.calculator.forms import Form
from tests.examples import END_PLATE, S65, example

pytestmark = pytest.mark.django_db
SHEET, OPEN = "/calculator/sheet/", "/calculator/open/"


def test_the_sheet_is_of_what_is_typed_and_in_the_language_of_the_page(client):
    title = {
        "sheet.office": "Example <b>Office</b>",
        "sheet.project": "Hall 3",
        "sheet.position": 'B/12"\0',
        "sheet.description": "Roof beam",
        "sheet.author": "Demo engineer",
    }
    response = Form(client, language="de").post(title | {"a": "170,5"}, SHEET)
    text = pdf.text(response.content)
    for words in ("Example <b>Office</b>", "Hall 3", "Roof beam", "Demo engineer", "170,5"):
        assert words in text
    assert "Nachweis erfüllt" in text
    assert "B-12- Compactlager S 65 170,5x370x15.pdf" in response["Content-Disposition"]
    assert pdf.attached_json(response.content, "case.json") == example(
        S65, a=170.5, row={"name": "GZT"}
    )


def test_a_member_prints_on_the_letterhead_of_the_team(client, engineer):
    client.force_login(engineer)
    form = Form(client)
    assert "sheet.office" not in form.shown
    assert "1 Example Street" in pdf.text(form.post(to=SHEET).content)


@pytest.mark.parametrize("change", [{"a": "wide"}, {"product": "sandwich-q"}])
def test_no_sheet_of_invalid_input_or_of_a_thickness_that_nobody_has_seen(client, change):
    form = Form(client).submit(change, SHEET)
    assert "Check the input first." in form.html
    assert change.items() <= form.values.items()


def test_sheets_without_a_login_are_limited(client, settings):
    settings.ANONYMOUS_LIMITS = settings.ANONYMOUS_LIMITS | {"pdf": 0}
    assert Form(client).post(to=SHEET).status_code == 429


def test_a_downloaded_case_opens_again_in_the_form_of_its_kind(client):
    saved = Form(client, "/end-plate/", "de").post(to=reverse("calculator:case_file")).content
    assert json.loads(saved) == example(END_PLATE, row={"name": "Charakteristisch"})
    form = Form(client).submit(to=OPEN, file=SimpleUploadedFile("a.json", b"\xef\xbb\xbf" + saved))
    assert form.address.startswith("/end-plate/?")
    assert form.case == json.loads(saved)


@pytest.mark.parametrize(
    "content", [b"", b"\xff\xfe\x00", b"[]", b'{"a": 1}', b"{}", b" " * MAX_CASE_FILE + b"{}"]
)
def test_a_file_that_is_no_case_leaves_the_form_as_it_was(client, content):
    form = Form(client).submit(to=OPEN, a="170", file=SimpleUploadedFile("a.json", content))
    assert form.case == example(S65, a=170)
    assert 'note-error" role="status"' in form.html


def test_a_case_waits_for_its_project_through_a_login(client, engineer):
    response = Form(client).post({"sheet.position": "B-12"}, reverse("calculator:to_project"))
    target = urlsplit(response["Location"])
    assert target.path == reverse("projects:save")
    client.force_login(engineer)
    request = client.get("/").wsgi_request
    assert handed_over(request, *parse_qs(target.query)["case_key"]) == (example(S65), "B-12", "")
    assert handed_over(request, "another key") is None


@pytest.mark.parametrize("count", [1, 200])
def test_editions_are_compared_on_the_typed_case(client, count):
    case = example(S65, loads=[{"name": "Combination", "f_d": 500 + n} for n in range(count)])
    response = Form.of(client, case).post(to=reverse("calculator:to_comparison"), follow=True)
    assert response.request["PATH_INFO"] == reverse("products:compare")
    assert response.context["case"].to_dict() == case
