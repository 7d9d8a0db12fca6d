"""The pages and the commands."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from playwright.sync_api import expect

from checks.jobs.models import Job
from checks.jobs.work import Run
from checks.teams.models import Team
from checks.transfer.jobs import import_upload
from tests.accessibility import serious_findings
from tests.installation import MIGRATE
from tests.projects.pdfsig import is_whole_and_valid
from tests.transfer.archives import exported, packed, unpacked


def upload(client, content, **fields):
    data = {"file": SimpleUploadedFile("a.zip", content), **fields}
    return client.post(reverse("transfer:import"), data)


@pytest.fixture
def as_a_job(monkeypatch):
    monkeypatch.setattr("checks.transfer.views.MOST_FILES_IN_A_REQUEST", 0)


def test_download_and_import_beside_the_original(page, log_in, engineer, demo):
    log_in(page, engineer)
    archive = page.request.get(reverse("transfer:export", args=[demo.pk])).body()
    file = {"name": "demo.zip", "mimeType": "application/zip", "buffer": archive}
    page.goto(reverse("transfer:import"))
    for number, answer in (("", "already has a project demo"), ("copy", "project is imported")):
        assert serious_findings(page) == []
        page.get_by_label("Exported project").set_input_files(file)
        page.get_by_label("Project number").fill(number)
        page.get_by_role("button", name="Import the project").click()
        expect(page.get_by_text(answer)).to_be_visible()


def test_a_large_import_is_a_job_that_is_safe_to_repeat(client, outsider, demo, as_a_job, run_jobs):
    client.force_login(outsider)
    assert upload(client, exported(demo)).url == Job.objects.get().get_absolute_url()
    run_jobs()
    job = Job.objects.get()
    copy = job.team.projects.get()
    assert (job.status, job.next_url) == ("done", copy.get_absolute_url())
    assert import_upload(Run(job), number="demo").next_url == job.next_url


def test_a_job_says_why_it_refuses(client, outsider, demo, as_a_job, run_jobs):
    client.force_login(outsider)
    upload(client, packed(unpacked(exported(demo)) | {"results/0007_1.json": b""}))
    run_jobs()
    job = Job.objects.get()
    assert (job.status, "results/0007_1.json" in job.message) == ("failed", True)


def test_the_commands_refuse_in_one_line(command, demo, tmp_path):
    assert command("export", "demo", tmp_path / "a.zip")[0] == 0
    for words, reason in [
        (["export", "nothing", tmp_path / "b.zip"], "no project"),
        (["export", "demo", tmp_path / "no/b.zip"], "cannot write"),
        (["export", "demo", tmp_path], "cannot write"),
        (["import", tmp_path / "b.zip"], "cannot read"),
        (["import", tmp_path / "a.zip"], "--number"),
        (["import", tmp_path / "a.zip", "--number", "x" * 41], "at most 40"),
    ]:
        code, printed = command(*words)
        assert (code, printed.count("\n"), reason in printed) == (2, 1, True)
    assert [path.name for path in tmp_path.iterdir()] == ["a.zip"]


def test_a_refused_import_creates_no_team(command, tmp_path):
    (tmp_path / "a.zip").write_bytes(b"text")
    assert command("import", tmp_path / "a.zip")[0] == 2
    assert not Team.objects.exists()


@pytest.mark.slow
def test_from_sqlite_to_an_empty_postgresql(install, tmp_path):
    here, there = install(after=MIGRATE), install("postgresql")
    here.run("demo")
    here.run("export", "demo", tmp_path / "first.zip")
    there.run("import", tmp_path / "first.zip")
    there.run("export", "demo", tmp_path / "second.zip")
    first, second = (unpacked((tmp_path / f"{n}.zip").read_bytes()) for n in ("first", "second"))
    assert first | {"manifest.json": b""} == second | {"manifest.json": b""}
    sheet = tmp_path / "sheet.pdf"
    [name] = (name for name in second if name.endswith("_T-1_A.pdf"))
    sheet.write_bytes(second[name])
    assert is_whole_and_valid(sheet.read_bytes())
    assert [site.attempt("verify", sheet).returncode for site in (here, there)] == [0, 1]
