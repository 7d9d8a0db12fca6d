"""A job of independent steps, with which idle workers help.

A helper runs the same work, and takes its steps from the same ledger in the job's memory. It
leaves when other work waits, and whatever stops the job's own run shuts it out too. Only that run
ends the job, and it does every step that a helper left unfinished.
"""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from functools import partial

from django.db import DatabaseError, InterfaceError, transaction
from django_tasks import task
from django_tasks_db.models import DBTaskResult

from checks.sheets.pango import PangoMissing

from .models import Job, Status
from .queue import work_of
from .work import Interrupted, JobFailed, Run

LEAST_STEPS_FOR_HELP = 6
PATIENCE_SECONDS = 10.0  # With the helpers' last steps. A killed helper says nothing.
POLL_SECONDS = 0.2
_HELP_PRIORITY = -10

logger = logging.getLogger(__name__)

# Records a step as done, with a problem or "". Call it last inside the step's transaction.
Finish = Callable[[str], None]


class _DoneElsewhere(BaseException):
    """Rolls back a step that another run has finished first."""


@dataclass
class _Ledger:
    begun: int  # The steps from this number on are untouched.
    unfinished: list[int] = field(default_factory=list)
    with_helpers: list[int] = field(default_factory=list)  # Of the unfinished.
    problems: list[tuple[int, str]] = field(default_factory=list)

    def begin(self) -> int:
        self.unfinished.append(self.begun)
        self.begun += 1
        return self.unfinished[-1]


def take_steps(
    run: Run, total: int, step: Callable[[int, Finish], None], *, with_help: bool
) -> list[str]:
    """Has each step finished exactly once, and gives their problems in the steps' order.

    A step may be begun more than once, and while others run.
    """
    with _ledger(run, total) as ledger:
        if not run.helps:
            ledger.with_helpers.clear()  # Those of an earlier attempt are shut out.
        if with_help and total - ledger.begun >= LEAST_STEPS_FOR_HELP:
            # Each helper calls the next, so as many come as there are idle workers.
            help_job.enqueue(str(run.job.pk), str(run.job.task_id))
    for number in (_helpers_steps if run.helps else _own_steps)(run, total):
        try:
            with suppress(_DoneElsewhere):
                step(number, partial(_finish, run, total, number))
        except BaseException:
            if run.helps:
                _hand_back(run, number)
            raise
    if run.helps:
        raise Interrupted
    return [problem for _number, problem in sorted(map(tuple, run.memory["steps"]["problems"]))]


def _own_steps(run: Run, total: int) -> Iterator[int]:
    waited = 0.0
    while True:
        with _ledger(run, total) as ledger:
            if waited >= PATIENCE_SECONDS:
                ledger.with_helpers.clear()
            number = next((n for n in ledger.unfinished if n not in ledger.with_helpers), None)
            if number is None and ledger.begun < total:
                number = ledger.begin()
        if number is not None:
            yield number
        elif ledger.unfinished:
            time.sleep(POLL_SECONDS)
            waited += POLL_SECONDS
        else:
            return


def _helpers_steps(run: Run, total: int) -> Iterator[int]:
    while not DBTaskResult.objects.ready().filter(priority__gt=_HELP_PRIORITY).exists():
        with _ledger(run, total) as ledger:
            if ledger.begun == total:
                return
            ledger.with_helpers.append(ledger.begin())
        yield ledger.with_helpers[-1]


def _finish(run: Run, total: int, number: int, problem: str) -> None:
    with _ledger(run, total) as ledger:
        if number not in ledger.unfinished:
            raise _DoneElsewhere
        ledger.unfinished.remove(number)
        ledger.with_helpers = [other for other in ledger.with_helpers if other != number]
        if problem:
            ledger.problems.append((number, problem))


def _hand_back(run: Run, number: int) -> None:
    """Also while this process is ending, when `progress` would refuse."""
    with suppress(Interrupted, DatabaseError, InterfaceError), transaction.atomic():
        ledger = _locked_ledger(run)
        ledger.with_helpers = [other for other in ledger.with_helpers if other != number]
        run.write(memory=run.memory | {"steps": asdict(ledger)})


@contextmanager
def _ledger(run: Run, total: int) -> Iterator[_Ledger]:
    """Stored on leaving, with the job's progress."""
    with transaction.atomic():
        ledger = _locked_ledger(run)
        yield ledger
        run.memory["steps"] = asdict(ledger)
        run.progress(ledger.begun - len(ledger.unfinished), total)


def _locked_ledger(run: Run) -> _Ledger:
    stored = Job.objects.filter(pk=run.job.pk).select_for_update().values_list("memory", "done")
    if (found := stored.first()) is None:
        raise Interrupted
    run.memory, run.job.done = found
    return _Ledger(**run.memory.get("steps", {"begun": run.job.done}))


@task(priority=_HELP_PRIORITY)
def help_job(job_id: str, task_id: str) -> None:
    helped = Job.objects.filter(pk=job_id, task_id=task_id, status=Status.RUNNING)
    if (job := helped.select_related("team", "user").first()) is None:
        return
    try:
        # The job's own run meets a failure again, and is the one to report it.
        with suppress(Interrupted, JobFailed, PangoMissing), work_of(job) as work:
            work(Run(job, helps=True), **job.arguments)
    except Exception:
        logger.exception("A helper of job %s (%s) broke off", job_id, job.work)
