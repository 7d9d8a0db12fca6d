"""A job's way through the task queue: started, run, tried again, ended."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import IO, Any

from django.db import DatabaseError, InterfaceError, connection, transaction
from django.db.models import F
from django.db.models.functions import Now
from django.utils import timezone, translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from django_tasks import TaskContext, task

from checks.sheets.describe import active_language
from checks.sheets.downloads import safe_filename
from checks.sheets.pango import PangoMissing
from checks.storage import is_for_lack_of_room
from checks.teams.models import Team, User

from .files import write_parts
from .models import UNFINISHED, Job, Status
from .work import Interrupted, JobFailed, Outcome, ResultFile, Run

MAX_ATTEMPTS = 4
RETRY_DELAY = timedelta(seconds=3)

logger = logging.getLogger(__name__)
# A job names its function by path. These are the paths under which a release may have queued one.
MOVED_WORK = {
    "checks.projects.book.orders.book_job": "checks.books.orders.book_job",
    "checks.projects.transfer.jobs.import_upload": "checks.transfer.jobs.import_upload",
}


def start_job(
    work: Callable[..., Outcome],
    *,
    team: Team,
    user: User,
    title: str,
    arguments: Mapping[str, Any] | None = None,
    total: int = 0,
    back_url: str = "",
    upload: IO[bytes] | None = None,
) -> Job:
    """Queues `work(run, **arguments)`: a module-level function, and arguments that JSON holds.

    The work reads `upload` through `run.uploaded()`, on whichever machine it runs.
    """
    with transaction.atomic():
        job = _create(
            work,
            team=team,
            user=user,
            title=title,
            back_url=back_url,
            arguments=dict(arguments or {}),
            total=total,
        )
        if upload:
            write_parts(job, upload, is_upload=True)
        _enqueue(job)
    return job


def record_job(work: Callable[..., Outcome], *, total: int, **fields: Any) -> Job:
    """For work that was quick enough to do in the request, but is kept like any other job."""
    finished = {"status": Status.DONE, "done": total, "finished_at": timezone.now()}
    return _create(work, total=total, **finished, **fields)


def _create(work: Callable[..., Outcome], **fields: Any) -> Job:
    path = f"{work.__module__}.{work.__qualname__}"
    return Job.objects.create(work=path, language=active_language(), **fields)


def stop_job(job: Job) -> None:
    """The work ends at its next step. What it has done stays done."""
    Job.objects.filter(pk=job.pk, status__in=UNFINISHED).update(
        status=Status.STOPPED, finished_at=Now()
    )


def try_again(
    job: Job, *, counts: bool = True, delay: timedelta = timedelta(), lacked_room: bool = False
) -> None:
    """Hands the job to a new task, or gives up. Does nothing if its task has changed meanwhile."""
    with transaction.atomic():
        same = Job.objects.filter(pk=job.pk, task_id=job.task_id, status__in=UNFINISHED)
        if (locked := same.select_for_update().first()) is None:
            return
        if counts and locked.attempts >= MAX_ATTEMPTS:
            with translation.override(locked.language):
                message = _why_given_up(locked, lacked_room)
            same.update(status=Status.FAILED, message=message, finished_at=Now())
            return
        if not counts:
            same.update(attempts=max(locked.attempts - 1, 0))
        _enqueue(locked, delay)


def _why_given_up(job: Job, lacked_room: bool) -> str:
    if lacked_room:
        return _(
            "The server’s disk has too little room for this job. The steps that it finished are "
            "kept. Tell whoever runs this installation, and start it again once there is room."
        )
    return _(
        "This job broke off %(count)s times and has been given up. The steps that it finished are "
        "kept. Start it again; if it fails again, the server’s log says why."
    ) % {"count": job.attempts}


def _enqueue(job: Job, delay: timedelta = timedelta()) -> None:
    queued = run_job.using(run_after=timezone.now() + delay) if delay else run_job
    job.task_id = queued.enqueue(str(job.pk)).id
    Job.objects.filter(pk=job.pk).update(task_id=job.task_id, status=Status.WAITING, alive_at=Now())


@task(takes_context=True)
def run_job(context: TaskContext, job_id: str) -> None:
    mine = Job.objects.filter(pk=job_id, task_id=context.task_result.id)
    claim = {"status": Status.RUNNING, "attempts": F("attempts") + 1, "alive_at": Now()}
    if not mine.filter(status=Status.WAITING).update(**claim):
        return
    run = Run(mine.select_related("team", "user").get())
    try:
        with work_of(run.job) as work:
            _finish(run, work(run, **run.job.arguments))
    except (JobFailed, PangoMissing) as failure:
        with suppress(Interrupted):
            run.write(status=Status.FAILED, message=str(failure), finished_at=Now())
    except Interrupted:
        try_again(run.job, counts=False)
    except Exception as error:
        logger.exception("Job %s (%s) broke off", job_id, run.job.work)
        # Where the database is away, the job is found later among those that fell silent.
        with suppress(DatabaseError, InterfaceError):
            try_again(run.job, delay=RETRY_DELAY, lacked_room=is_for_lack_of_room(error))


@contextmanager
def work_of(job: Job) -> Iterator[Callable[..., Outcome]]:
    """Its function, and the surroundings that this runs in."""
    with translation.override(job.language), _no_open_reads():
        yield import_string(MOVED_WORK.get(job.work, job.work))


@contextmanager
def _no_open_reads() -> Iterator[None]:
    """On SQLite, `QuerySet.iterator()` fetches its rows at once, and only builds objects lazily.

    A connection with a read still open cannot write once anybody else has written, however long
    it waits, and every job writes its progress.
    """
    features = connection.features
    before = features.can_use_chunked_reads
    features.can_use_chunked_reads = before and connection.vendor != "sqlite"
    try:
        yield
    finally:
        features.can_use_chunked_reads = before


def _finish(run: Run, outcome: Outcome) -> None:
    with transaction.atomic():
        if outcome.file:
            _store(run, outcome.file)
        run.write(
            status=Status.DONE,
            done=run.job.total,
            message=str(outcome.message),
            problems=[str(problem) for problem in outcome.problems],
            next_url=outcome.next_url,
            finished_at=Now(),
        )


def _store(run: Run, file: ResultFile) -> None:
    with file.content as content:
        size = write_parts(run.job, content, is_upload=False)
    run.write(file_name=safe_filename(file.name), file_type=file.content_type, file_size=size)
