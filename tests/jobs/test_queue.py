from datetime import timedelta

import pytest
from django.db import OperationalError
from django.utils import timezone, translation
from django_tasks_db.models import DBTaskResult

from checks.jobs.housekeeping import clear_old_jobs, take_up_abandoned_jobs
from checks.jobs.models import FilePart, Job
from checks.jobs.queue import MAX_ATTEMPTS, start_job, stop_job
from checks.jobs.work import Interrupted, Run, stopping
from checks.jobs.worker import Worker
from tests.jobs import works


@pytest.fixture
def start(team, engineer):
    def start(work, **arguments):
        return start_job(work, team=team, user=engineer, title="Test", arguments=arguments)

    yield start
    works.accidents.clear()
    stopping.clear()


def ago(**span):
    return timezone.now() - timedelta(**span)


def abandon(job, **fields):
    """Leaves the job as a killed worker does."""
    job.refresh_from_db()
    DBTaskResult.objects.get(pk=job.task_id).claim("dead")
    Job.objects.update(**{"status": "running", "alive_at": ago(minutes=1)} | fields)
    job.refresh_from_db()


def lose_database():
    raise OperationalError("server closed the connection")


def test_a_job_runs_in_the_language_that_started_it(start, run_jobs):
    with translation.override("nl"):
        job = start(works.add_teams, count=4)
    run_jobs()
    job.refresh_from_db()
    assert (job.status, job.done, job.total, job.message) == ("done", 4, 4, "sum 6 in nl")


def test_after_an_error_it_resumes_and_no_step_is_done_twice(start, run_jobs):
    # More errors than attempts: a job that gets further each time is not given up.
    works.accidents.update(dict.fromkeys(range(1, 8), lose_database))
    job = start(works.add_teams, count=8)
    run_jobs()
    job.refresh_from_db()
    assert works.steps_done() == list(range(8))
    assert job.message == "sum 28 in en"


def test_a_job_that_keeps_failing_is_given_up(start, run_jobs):
    job = start(works.crash)
    run_jobs()
    job.refresh_from_db()
    assert job.status == "failed"
    assert "broke off 4 times" in job.message
    assert "inner detail" not in job.message


def test_a_refusal_is_not_tried_again(start, run_jobs):
    job = start(works.refuse)
    run_jobs()
    job.refresh_from_db()
    assert (job.status, job.message, job.attempts) == ("failed", "Nothing to do.", 1)


@pytest.mark.parametrize("status", ["waiting", "running"])
def test_an_abandoned_job_is_taken_up_once(start, run_jobs, status):
    abandon(start(works.add_teams, count=2), status=status)
    take_up_abandoned_jobs()
    take_up_abandoned_jobs()
    assert DBTaskResult.objects.ready().count() == 1
    run_jobs()
    assert works.steps_done() == [0, 1]


def test_a_living_job_and_one_that_waits_its_turn_are_left_alone(start):
    living = start(works.add_teams, count=2)
    abandon(living, alive_at=ago(seconds=2))
    waiting = start(works.add_teams, count=2)
    Job.objects.filter(pk=waiting.pk).update(alive_at=ago(hours=1))
    take_up_abandoned_jobs()
    assert DBTaskResult.objects.count() == 2


def test_a_slow_worker_whose_job_was_taken_over_cannot_commit(start, run_jobs):
    job = start(works.add_teams, count=2)
    abandon(job)
    take_up_abandoned_jobs()
    Job.objects.update(status="running")
    with pytest.raises(Interrupted):
        works.add_teams(Run(job), count=2)
    assert works.steps_done() == []


def test_a_job_that_keeps_killing_its_worker_is_given_up(start):
    job = start(works.add_teams, count=2)
    abandon(job, attempts=MAX_ATTEMPTS)
    take_up_abandoned_jobs()
    job.refresh_from_db()
    assert job.status == "failed"


def test_a_worker_that_is_asked_to_end_hands_its_job_back(start, run_jobs):
    works.accidents[1] = stopping.set
    job = start(works.add_teams, count=3)
    Worker().run_next()
    job.refresh_from_db()
    assert (job.status, job.attempts, works.steps_done()) == ("waiting", 0, [0])
    stopping.clear()
    run_jobs()
    assert works.steps_done() == [0, 1, 2]


def test_a_stopped_job_does_not_run(start, run_jobs):
    stop_job(start(works.add_teams, count=2))
    run_jobs()
    assert works.steps_done() == []


def test_old_jobs_go_with_their_files(start, run_jobs):
    old, recent = start(works.write_file, size=256), start(works.write_file, size=256)
    run_jobs()
    waiting = start(works.refuse)
    Job.objects.filter(pk=old.pk).update(finished_at=ago(days=8))
    clear_old_jobs()
    assert set(Job.objects.all()) == {recent, waiting}
    assert FilePart.objects.get().job == recent
