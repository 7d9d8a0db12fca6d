"""Real worker processes on the tests' database."""

import os
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest
from django.db import OperationalError, connection

from checks.jobs import worker
from checks.jobs.models import Job
from checks.jobs.queue import start_job
from checks.jobs.work import stopping
from tests.jobs import works

# The command itself, with a heartbeat that is missed sooner.
IMPATIENT_WORKER = """
import datetime, django
django.setup()
from django.core.management import call_command
from checks.jobs import housekeeping, worker
housekeeping.SILENCE, worker.HEARTBEAT_SECONDS = datetime.timedelta(seconds=2), 0.2
call_command("worker")
"""


@pytest.fixture
def start_worker(transactional_db):
    name, processes = connection.settings_dict["NAME"], []
    url = f"sqlite:///{name}"
    if connection.vendor == "postgresql":
        url = urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{name}").geturl()
    settings = {"DATABASE_URL": url, "DJANGO_SETTINGS_MODULE": "checks.config.settings"}

    def start():
        command = [sys.executable, "-c", IMPATIENT_WORKER]
        processes.append(subprocess.Popen(command, env=os.environ | settings))
        return processes[-1]

    yield start
    for process in processes:
        process.kill()
        process.wait()


def wait_for(**state):
    for _ in range(2400):
        if Job.objects.filter(**state).exists():
            return
        time.sleep(0.05)
    pytest.fail(f"No job reached {state}.")


@pytest.mark.slow
def test_two_workers_finish_the_job_of_a_killed_one_once(start_worker, team, engineer):
    arguments = {"count": 20, "pause": 0.1}
    start_job(works.add_teams, team=team, user=engineer, title="Test", arguments=arguments)
    first = start_worker()
    wait_for(done__gte=2)
    first.kill()
    first.wait()
    assert Job.objects.get().status == "running"
    start_worker()
    start_worker()
    wait_for(status="done")
    assert works.steps_done() == list(range(20))


@pytest.mark.slow
def test_sigterm_ends_the_worker_and_requeues_its_job(start_worker, team, engineer):
    arguments = {"count": 10_000, "pause": 0.05}
    start_job(works.add_teams, team=team, user=engineer, title="Test", arguments=arguments)
    process = start_worker()
    wait_for(done__gte=1)
    process.terminate()
    assert process.wait(60) == 0
    assert Job.objects.get().status == "waiting"


def test_the_worker_outlasts_a_database_that_is_away(transactional_db, job, monkeypatch):
    failures = [OperationalError("connection refused")] * 3

    def look_for_abandoned():
        if failures:
            raise failures.pop()
        if Job.objects.get().is_finished:
            stopping.set()

    monkeypatch.setattr(worker, "take_up_abandoned_jobs", look_for_abandoned)
    monkeypatch.setattr(worker, "POLL_SECONDS", 0)
    try:
        worker.Worker().run()
    finally:
        stopping.clear()
    assert Job.objects.get().status == "done"
