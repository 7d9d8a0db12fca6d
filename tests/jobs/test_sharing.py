"""Workers that help with a job. The other worker acts in the middle of one's step."""

import pytest
from django.db import transaction
from django_tasks_db.models import DBTaskResult

from checks.jobs import sharing
from checks.jobs.models import Job
from checks.jobs.queue import start_job, stop_job, try_again
from checks.jobs.work import Outcome, stopping
from checks.jobs.worker import Worker
from checks.teams.models import Team
from tests.jobs.works import refuse, steps_done

COUNT = 8
ALL = list(range(COUNT))
begun = []  # Each step's number, and whether a helper began it.
meanwhile = {}  # What happens before a step commits, by the same. Each happens once.


def add_teams(run, *, count):
    def step(number, finish):
        begun.append((number, run.helps))
        meanwhile.pop((number, run.helps), lambda: None)()
        with transaction.atomic():
            Team.objects.create(name=f"step {number}")
            finish(f"problem {number}" if number in (0, 2) else "")

    return Outcome("done", sharing.take_steps(run, count, step, with_help=True))


@pytest.fixture
def start(team, engineer):
    def start(work=add_teams, **arguments):
        return start_job(work, team=team, user=engineer, title="Test", arguments=arguments)

    yield start
    begun.clear()
    meanwhile.clear()
    stopping.clear()


def another_worker():
    assert Worker().run_next()


def helped():
    return [number for number, helps in begun if helps]


def is_whole(job):
    job.refresh_from_db()
    assert (job.status, job.done, job.problems) == ("done", COUNT, ["problem 0", "problem 2"])
    return sorted(steps_done()) == ALL


def test_one_worker_does_it_all_in_order(start, run_jobs):
    job = start(count=COUNT)
    run_jobs()
    assert is_whole(job)
    assert begun == [(number, False) for number in ALL]


def test_a_short_job_calls_no_help(start, run_jobs):
    start(count=sharing.LEAST_STEPS_FOR_HELP - 1)
    run_jobs()
    assert DBTaskResult.objects.count() == 1


def test_idle_workers_take_the_steps_that_nobody_has_begun(start, run_jobs):
    job = start(count=COUNT)
    meanwhile.update({(0, False): another_worker, (1, True): another_worker})
    run_jobs()
    assert is_whole(job)
    assert (len(begun), steps_done()) == (COUNT, [2, 3, 4, 5, 6, 7, 1, 0])


def test_a_helper_makes_way_for_other_work(start, run_jobs):
    job = start(count=COUNT)
    meanwhile.update({(0, False): another_worker, (2, True): lambda: start(refuse)})
    run_jobs()
    assert is_whole(job)
    assert helped() == [1, 2]


def test_the_step_of_a_helper_that_breaks_off_is_done_again(start, run_jobs):
    job = start(count=COUNT)
    meanwhile.update({(0, False): another_worker, (2, True): lambda: 1 / 0})
    run_jobs()
    assert is_whole(job)
    assert (helped(), steps_done()) == ([1, 2], [1, 0, 2, 3, 4, 5, 6, 7])


def test_a_helper_that_is_shut_down_hands_its_step_back(start, run_jobs):
    job = start(count=COUNT)
    meanwhile[0, False] = lambda: (another_worker(), stopping.clear())
    meanwhile[1, True] = stopping.set
    run_jobs()
    assert is_whole(job)
    assert (helped(), steps_done()) == ([1], ALL)


def test_the_step_of_a_killed_helper_is_done_after_some_patience(start, run_jobs, monkeypatch):
    monkeypatch.setattr(sharing, "_hand_back", lambda *_: None)
    monkeypatch.setattr(sharing, "PATIENCE_SECONDS", sharing.POLL_SECONDS)
    job = start(count=COUNT)
    meanwhile.update({(0, False): another_worker, (1, True): lambda: 1 / 0})
    run_jobs()
    assert is_whole(job)
    assert steps_done() == [0, 2, 3, 4, 5, 6, 7, 1]


def test_a_step_that_two_have_begun_counts_once(start, run_jobs):
    job = start(count=COUNT)

    def overtaken():
        with transaction.atomic():
            Team.objects.create(name="step 3")
            sharing._finish(sharing.Run(Job.objects.get()), COUNT, 3, "")

    meanwhile[3, False] = overtaken
    run_jobs()
    assert is_whole(job)


def test_stopping_the_job_stops_its_helpers(start, run_jobs):
    job = start(count=COUNT)
    meanwhile.update({(0, False): another_worker, (2, True): lambda: stop_job(job)})
    run_jobs()
    job.refresh_from_db()
    assert (job.status, job.done, steps_done()) == ("stopped", 1, [1])


def test_a_new_attempt_shuts_the_helpers_out_and_does_their_steps(start, run_jobs):
    job = start(count=COUNT)
    meanwhile.update({(0, False): another_worker, (2, True): lambda: try_again(Job.objects.get())})
    run_jobs()
    assert is_whole(job)
    assert steps_done() == [1, 0, 2, 3, 4, 5, 6, 7]


def test_a_job_from_before_the_ledger_goes_on_where_it_was(start, run_jobs):
    start(count=COUNT)
    Job.objects.update(done=5)
    run_jobs()
    assert (steps_done(), Job.objects.get().done) == ([5, 6, 7], COUNT)
