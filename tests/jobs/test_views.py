from playwright.sync_api import expect

from checks.jobs.models import Job
from tests.accessibility import serious_findings

POLL = {"HX-Request": "true", "HX-Target": "job-progress"}


def test_the_page_reloads_without_javascript_until_the_job_ends(client, reader, job, run_jobs):
    client.force_login(reader)
    assert 'http-equiv="refresh"' in client.get(job.get_absolute_url()).text
    run_jobs()
    page = client.get(job.get_absolute_url()).text
    assert 'http-equiv="refresh"' not in page
    for text in ("&lt;u&gt;Title", "&lt;b&gt;written", "&lt;i&gt;left out"):
        assert text in page


def test_a_poll_gets_the_bar_alone(client, reader, job):
    Job.objects.update(status="running", done=1200, total=5000)
    client.force_login(reader)
    fragment = client.get(job.get_absolute_url(), headers=POLL | {"Accept-Language": "de"}).text
    assert 'max="5000" value="1200"' in fragment
    assert "<html" not in fragment


def test_a_file_of_several_parts_comes_back_whole(client, reader, finished_job):
    client.force_login(reader)
    response = client.get(f"{finished_job.get_absolute_url()}file/")
    assert response.getvalue() == bytes(range(256)) * 10240
    assert response["Content-Length"] == "2621440"
    assert response["Content-Disposition"].startswith("attachment")


def test_there_is_no_file_before_the_end(client, reader, job):
    client.force_login(reader)
    assert client.get(f"{job.get_absolute_url()}file/").status_code == 404


def test_stopping_leaves_a_finished_job_as_it_is(client, engineer, finished_job):
    client.force_login(engineer)
    client.post(f"{finished_job.get_absolute_url()}stop/")
    assert Job.objects.get().status == "done"


def test_the_page_follows_the_job_in_the_browser(page, log_in, engineer, job, run_jobs):
    log_in(page, engineer).goto(job.get_absolute_url())
    expect(page.get_by_text("Waiting for its turn.")).to_be_visible()
    assert serious_findings(page) == []
    run_jobs()
    expect(page.get_by_role("link", name="Download")).to_be_visible()
    assert serious_findings(page) == []
