import json
import os
import re
from html import unescape

import pytest

from checks import system
from checks.pdf import RenderError, draft_pdf
from checks.projects.models import IssuedSheet, Position, State
from scripts import bootstrap
from tests.calculator.forms import Form
from tests.examples import S65, example, example_path
from tests.installation import ROOT
from tests.visitor import form_fields

ADVICE = system.PANGO_COMMANDS[-1]


@pytest.fixture(autouse=True)
def no_pango(monkeypatch):
    monkeypatch.setattr("checks.sheets.pango.has_pango", lambda: False)


def test_the_calculator_explains_and_keeps_the_input(client, db):
    response = Form(client, language="de").post({"a": "170,5"}, "/calculator/sheet/")
    assert response.status_code == 503
    assert "PDFs brauchen die Bibliothek Pango" in response.text
    assert f"<code>{ADVICE}</code>" in unescape(response.text)
    assert ("a", "170,5") in form_fields(response.text)


@pytest.mark.parametrize("path", ["bill.pdf", "book/"])
def test_a_projects_pdfs_explain(client, engineer, position, path):
    client.force_login(engineer)
    address = f"/projects/{position.project_id}/{path}"
    response = client.get(address)
    if path == "book/":
        response = client.post(address, dict(form_fields(response.text)) | {"drafts": "on"})
    assert (response.status_code, ADVICE in response.text) == (503, True)


def test_issuing_many_ends_at_once_and_issues_nothing(client, checker, prepared, run_jobs):
    client.force_login(checker)
    address = f"/projects/{prepared.project_id}/issue/"
    job = client.post(address, dict(form_fields(client.get(address).text))).url
    run_jobs()
    assert ADVICE in client.get(job).text
    prepared.refresh_from_db()
    assert (prepared.state, IssuedSheet.objects.count()) == (State.PREPARED, 0)


def test_the_api_explains(client, db):
    response = client.post("/api/v1/draft", example(S65), "application/json")
    assert response.status_code == 503
    assert ADVICE in response.json()["errors"][0]["text"]


def test_the_demo_leaves_its_positions_prepared(command, short_demo, monkeypatch):
    for module in ("demo.office", "demo_command"):
        monkeypatch.setattr(f"checks.cli.{module}.has_pango", lambda: False)
    code, printed = command("demo")
    assert (code, ADVICE in printed, IssuedSheet.objects.count()) == (0, True, 0)
    assert Position.objects.get(number="T-1").state == State.PREPARED


def test_the_python_function_explains():
    with pytest.raises(RenderError, match=re.escape(ADVICE)):
        draft_pdf(example(S65))


def test_the_start_script_goes_on_but_the_tests_do_not(monkeypatch, capsys):
    monkeypatch.setattr(bootstrap, "missing_packages", lambda _: ["libpango-1.0-0"])
    monkeypatch.setattr(bootstrap, "may_install", lambda: None)
    bootstrap.install_system_packages("run")
    assert "pango" in capsys.readouterr().err
    with pytest.raises(SystemExit, match="pango"):
        bootstrap.install_system_packages("dev")


@pytest.mark.slow
def test_weasyprints_own_complaint_stays_out_of_the_json(install, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(
        "import cffi\n"
        "def refuse(*_): raise OSError('cannot load library')\n"
        "cffi.FFI.dlopen = refuse\n"
    )
    out, installation = tmp_path / "out.pdf", install(PYTHONPATH=f"{tmp_path}{os.pathsep}{ROOT}")
    done = installation.attempt("check", example_path(S65), "--json", "--pdf", out, "--language=nl")
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (2, "pass")
    assert "is de bibliotheek Pango nodig" in done.stderr
    assert ADVICE in done.stderr
    assert not out.exists()
