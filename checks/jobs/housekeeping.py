"""What no task does for itself: taking up the jobs of dead workers, and clearing old ones."""

from datetime import timedelta

from django.db import transaction
from django.db.models.functions import Now
from django_tasks_db.models import DBTaskResult

from .models import UNFINISHED, Job
from .queue import try_again

SILENCE = timedelta(seconds=20)
KEPT = timedelta(days=7)


def take_up_abandoned_jobs() -> None:
    """A worker that was only slow is shut out at its next step, so nothing is done twice."""
    queued = DBTaskResult.objects.filter(status="READY").values("pk")
    silent = Job.objects.filter(status__in=UNFINISHED, alive_at__lt=Now() - SILENCE)
    abandoned = silent.exclude(task_id__in=queued)
    for job_id in abandoned.values_list("pk", flat=True):
        with transaction.atomic():
            # A row that is locked belongs to a step that is about to commit.
            if job := abandoned.filter(pk=job_id).select_for_update(skip_locked=True).first():
                try_again(job)


def clear_old_jobs() -> None:
    """With their files. What a job recorded in a project is not touched."""
    Job.objects.filter(finished_at__lt=Now() - KEPT).only("pk").delete()
    DBTaskResult.objects.exclude(status="READY").filter(started_at__lt=Now() - KEPT).delete()
