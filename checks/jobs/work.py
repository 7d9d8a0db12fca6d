"""What the author of a job uses.

    def sign_all(run: Run, *, ids: list[int]) -> Outcome:
        for done in range(run.job.done, len(ids)):
            with transaction.atomic():
                sign(ids[done], run.job.user)
                run.progress(done + 1, len(ids))
        return Outcome(_("All are signed."))

Work starts again from the top after a crash, so it must be safe to repeat. It runs in the
language of the request that started it.
"""

import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import IO, Any

from django.db.models.functions import Now

from .files import read_parts
from .models import Job, Status


@dataclass(frozen=True)
class ResultFile:
    name: str
    content_type: str
    content: IO[bytes]  # Read from its start, then closed.


@dataclass(frozen=True)
class Outcome:
    message: str
    problems: Sequence[str] = ()  # What was left out, and why.
    file: ResultFile | None = None
    next_url: str = ""  # Where 'Continue' leads, if not back to where the job was started.


class JobFailed(Exception):
    """Ends the job with this message, where another attempt would not help."""


class Interrupted(BaseException):
    """This run must stop. Not an Exception, so that the work's own handlers let it pass."""


# Set when this process has been asked to end.
stopping = threading.Event()


@dataclass
class Run:
    job: Job
    helps: bool = False  # Beside the job's own run. See sharing.py.
    memory: dict[str, Any] = field(init=False)  # JSON; stored by `progress`, kept over a restart.

    def __post_init__(self) -> None:
        self.memory = self.job.memory

    def progress(self, done: int, total: int) -> None:
        """Stores the progress and `memory`.

        Call it last inside a step's transaction. The step and its record then commit together,
        and both roll back if the job was stopped or another worker has taken it over.
        """
        if stopping.is_set():
            raise Interrupted
        further = {"attempts": 1} if done > self.job.done else {}
        self.write(done=max(done, self.job.done), total=total, memory=self.memory, **further)

    @contextmanager
    def uploaded(self) -> Iterator[IO[bytes]]:
        with tempfile.TemporaryFile() as file:
            file.writelines(read_parts(self.job, is_upload=True))
            file.seek(0)
            yield file

    def write(self, **fields: Any) -> None:
        mine = Job.objects.filter(pk=self.job.pk, task_id=self.job.task_id, status=Status.RUNNING)
        if not mine.update(alive_at=Now(), **fields):
            raise Interrupted
        for name, value in fields.items():
            setattr(self.job, name, value)
