"""What release 0.1.0 documented, exported, installed or stored by name stays where it was."""

import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from django.utils.module_loading import import_string

from bearings import __version__
from checks.jobs.queue import MOVED_WORK

NAMES = {
    "bearings.calc": """Case Catalog Edition EndPlateCase FieldError InvalidCase Result SupportCase
        Text calculate check format_number format_utilisation parse_case read_case""",
    "bearings.calc.numbers": """AmbiguousNumberError NumberError Reading convert decimal_mark_shown
        read_cell read_typed""",
    "bearings.calc.result": "Check",
    "bearings.calc.sizing": """Blocker Candidate PreloadRanges Request Sizing nearest read_request
        share_sizes size size_request smallest with_few_sizes""",
    "bearings.catalog.shipped": "shipped_catalog",
    "checks.calculator.address": "address_of",
    "checks.calculator.responses": "respond",
    "checks.calculator.workbench": "Workbench",
    "checks.config.cli": "main",
    "checks.config.cli.startup": "start_without_database",
    "checks.config.settings": "INSTALLED_APPS",
    "checks.config.wsgi": "application",
    "checks.products.lookup": "EditionChanged catalog_for mark_in_use",
    "checks.projects.models": """Action EditionSnapshot Embedding Event IssuedSheet Position Project
        Revision SheetFile SheetStatus State StoredResult""",
    "checks.projects.services": """Calculated Conflict Entry Refused Saved calculate_entry
        change_project copy_position create_position create_project differs_today free_number issue
        prepare refresh_flags restore_revision return_to_author save_entry save_many save_position
        set_position_archived set_project_archived take_over withdraw""",
    "checks.sheets.pdf": "RenderError render_pdf",
    "checks.sheets.sheet": """Letterhead SignOff TitleBlock json_attachments render_sheet sheet_html
        sheet_pdf""",
    "checks.sheets.templatetags.sheets": "calculation cutting_drawing drawing result_panel",
}
JOBS = [
    "checks.projects.book.orders.book_job",
    "checks.projects.bulk.issue_many",
    "checks.projects.bulk.prepare_many",
    "checks.projects.transfer.jobs.import_upload",
    "checks.schedules.exporting.export_job",
    "checks.schedules.importing.previews.make_preview",
    "checks.schedules.importing.storing.import_job",
    "checks.tenders.document.bill_job",
]
TASKS = ["checks.jobs.queue.run_job", "checks.schedules.importing.uploads.clear_old_uploads"]
# The way to a PDF that its manual gave.
PRINTING = """
import json
from bearings.calc import calculate, read_case
from bearings.catalog.shipped import shipped_catalog
from checks.config.cli.startup import start_without_database
start_without_database()
from checks.sheets.sheet import TitleBlock, sheet_pdf
case, edition = read_case(json.load(open("tests/data/cases/s65-beam.json")), shipped_catalog())
print(sheet_pdf(case, edition, calculate(case, edition), TitleBlock(project="Hall"), "de")[:5])
"""


@pytest.mark.parametrize("module", NAMES)
def test_a_released_name_can_be_imported(module, db, monkeypatch):
    """The WSGI module refuses to load without a database."""
    monkeypatch.setattr("checks.config.warming.warm_up_in_background", lambda: None)
    found = import_module(module)
    assert [name for name in NAMES[module].split() if not hasattr(found, name)] == []


@pytest.mark.parametrize("path", JOBS)
def test_a_stored_job_finds_its_work(path):
    assert import_string(MOVED_WORK.get(path, path)).__name__ == path.rpartition(".")[2]


@pytest.mark.parametrize("path", TASKS)
def test_a_stored_task_finds_its_function(path):
    assert import_string(path).module_path == path


def test_a_book_that_was_queued_before_the_upgrade_is_made(
    client, engineer, project, position, run_jobs, monkeypatch
):
    monkeypatch.setattr("checks.books.views.takes_long", lambda plan: True)
    client.force_login(engineer)
    order = {"scope": "all", "drafts": "on"}
    page = client.post(f"/projects/{project.pk}/book/", order)["Location"]
    assert project.team.jobs.update(work=JOBS[0]) == 1
    run_jobs()
    assert client.get(page).status_code == 200
    assert client.get(f"{page}file/").getvalue().startswith(b"%PDF-")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("words", "answer"),
    [
        (["-m", "checks.config.cli", "--version"], f"bearings {__version__}"),
        (["-c", PRINTING], "b'%PDF-'"),
    ],
    ids=["command", "printing"],
)
def test_a_released_program_runs(words, answer):
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "checks.config.settings"}
    command, root = [sys.executable, *words], Path(__file__).parents[2]
    assert subprocess.check_output(command, env=environment, cwd=root, text=True).strip() == answer
