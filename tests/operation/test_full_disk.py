"""A full disk is named as the reason, and loses nobody's input. No disk is filled for it."""

import errno
import io
import shutil
import sqlite3
from contextlib import closing, contextmanager

import psycopg
import pytest
from django.db import OperationalError, connection
from django.test import Client

from checks import storage
from checks.jobs.queue import start_job
from checks.projects.models import Project
from tests.examples import S65, example
from tests.visitor import form_fields

pytestmark = pytest.mark.django_db
REASON = "disk is full"
only_sqlite = pytest.mark.skipif(connection.vendor != "sqlite", reason="Uses its page limit.")


def databases_own_error():
    if connection.vendor == "postgresql":
        return psycopg.errors.DiskFull("could not extend file")
    with closing(sqlite3.connect(":memory:")) as small, pytest.raises(sqlite3.Error) as raised:
        small.executescript("PRAGMA max_page_count = 1; CREATE TABLE a (b)")
    return raised.value


@contextmanager
def no_room():
    def refuse_writes(execute, sql, *rest):
        if sql.startswith(("INSERT", "UPDATE", "DELETE", "CREATE")):
            with connection.wrap_database_errors:
                raise databases_own_error()
        return execute(sql, *rest)

    storage._postgresql_is_full.cache_clear()
    with connection.execute_wrapper(refuse_writes):
        yield
    storage._postgresql_is_full.cache_clear()


@pytest.fixture
def little_left(monkeypatch):
    """Call it with the bytes that every disk has free."""
    usage = shutil.disk_usage(".")
    return lambda free: monkeypatch.setattr(
        shutil, "disk_usage", lambda _: usage._replace(free=free)
    )


@pytest.fixture
def browser_like(engineer):
    client = Client(enforce_csrf_checks=True, raise_request_exception=False)
    client.force_login(engineer)
    return client


def new_project(client, **typed):
    return dict(form_fields(client.get("/projects/new/").text, number="P-7", **typed))


def health(client):
    response = client.get("/health/")
    return response.status_code, response.text.strip()


def test_health_follows_the_free_room(client, little_left):
    little_left(3 * 2**20)
    assert health(client) == (503, "disk full")
    little_left(5 * 2**20)
    assert health(client) == (200, "ok")


@pytest.mark.parametrize(("code", "status"), [(errno.EDQUOT, 503), (errno.EROFS, 200)])
def test_a_quota_is_a_full_disk_and_a_read_only_folder_is_not(client, monkeypatch, code, status):
    def refuse(**_):
        raise OSError(code, "refused")

    monkeypatch.setattr(storage.tempfile, "TemporaryFile", refuse)
    assert health(client)[0] == status


@only_sqlite
def test_health_follows_sqlites_page_limit(client):
    with connection.cursor() as cursor:
        (before,) = cursor.execute("PRAGMA max_page_count").fetchone()
        cursor.execute("PRAGMA max_page_count = 1")
        found = health(client)
        cursor.execute(f"PRAGMA max_page_count = {before}")
    assert found == (503, "disk full")


@pytest.mark.skipif(connection.vendor != "postgresql", reason="Its disk may be elsewhere.")
def test_health_asks_postgresql_to_write(client):
    with no_room():
        assert health(client) == (503, "disk full")
    assert health(client) == (200, "ok")


def test_a_form_is_told_why_and_can_be_sent_again(browser_like):
    form = new_project(browser_like, name='Hall "<b>" & Süd')
    with no_room():
        refused = browser_like.post("/projects/new/", form)
    assert refused.status_code == 503
    assert REASON in refused.text
    assert not Project.objects.exists()
    assert browser_like.post("/projects/new/", dict(form_fields(refused.text))).status_code == 302
    assert Project.objects.get().name == 'Hall "<b>" & Süd'


@only_sqlite
@pytest.mark.django_db(transaction=True)
def test_a_form_that_waits_in_vain_for_another_writer_is_kept_too(
    browser_like, bearer, engineer, project
):
    form, headers = new_project(browser_like, name="Hall"), bearer(engineer)
    address = f"/api/v1/projects/{project.pk}/positions"
    position = {"number": "B-1", "case": example(S65)}
    connection.connection.execute("PRAGMA busy_timeout = 0")
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as other:
        other.execute("BEGIN IMMEDIATE")
        refused = browser_like.post("/projects/new/", form)
        answer = Client().post(address, position, "application/json", headers=headers)
    connection.close()
    assert (answer.status_code, answer.json()["errors"][0]["text"]) == (503, storage.busy_message())
    assert refused.status_code == 503
    assert "The database is busy" in refused.text
    assert dict(form_fields(refused.text)) == form


def test_a_file_is_asked_for_again(browser_like):
    form = new_project(browser_like, name="Hall")
    file = io.BytesIO(b"content")
    file.name = "loads.csv"
    with no_room():
        refused = browser_like.post("/projects/new/", form | {"upload": file})
    assert "Choose the file loads.csv again" in refused.text
    assert 'enctype="multipart/form-data"' in refused.text


def test_a_live_request_gets_the_reason_as_text(browser_like):
    form = new_project(browser_like, name="Hall")
    with no_room():
        refused = browser_like.post("/projects/new/", form, headers={"HX-Request": "true"})
    assert (refused.status_code, refused.text) == (503, storage.disk_full_message())


def test_the_api_reads_on_and_tells_why_it_cannot_write(client, bearer, engineer, project):
    address, headers = f"/api/v1/projects/{project.pk}/positions", bearer(engineer)
    position = {"number": "B-1", "case": example(S65)}
    with no_room():
        assert client.get(address, headers=headers).status_code == 200
        refused = client.post(address, position, "application/json", headers=headers)
    assert refused.status_code == 503
    assert REASON in refused.json()["errors"][0]["text"]


def test_a_login_is_told_why_and_its_password_stays_out_of_the_page(engineer, little_left):
    little_left(0)
    engineer.set_password("a long test password")
    engineer.save()
    login = {"login": engineer.email, "password": "a long test password"}
    with no_room():
        refused = Client(raise_request_exception=False).post("/accounts/login/", login)
    assert REASON in refused.text
    assert "a long test password" not in refused.text


def test_an_unclear_error_counts_only_while_a_disk_is_full(little_left):
    error = OperationalError("disk I/O error")
    assert not storage.is_for_lack_of_room(error)
    little_left(0)
    assert storage.is_for_lack_of_room(error)
    assert not storage.is_for_lack_of_room(ZeroDivisionError())


def test_a_job_waits_for_room_and_says_so(browser_like, job, run_jobs, little_left):
    little_left(0)
    run_jobs()
    assert "carries on once there is room" in browser_like.get(job.get_absolute_url()).text
    little_left(2**30)
    run_jobs()
    job.refresh_from_db()
    assert (job.status, job.attempts) == ("done", 1)


def outgrow_the_disk(run):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_job_that_never_fits_says_why(team, engineer, run_jobs):
    job = start_job(outgrow_the_disk, team=team, user=engineer, title="Test")
    run_jobs()
    job.refresh_from_db()
    assert job.status == "failed"
    assert "too little room" in job.message
