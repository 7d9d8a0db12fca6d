import uuid

from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.urls import reverse
from django.utils.translation import pgettext_lazy


class Status(models.TextChoices):
    WAITING = "waiting", pgettext_lazy("job", "Waiting")
    RUNNING = "running", pgettext_lazy("job", "Running")
    DONE = "done", pgettext_lazy("job", "Done")
    FAILED = "failed", pgettext_lazy("job", "Failed")
    STOPPED = "stopped", pgettext_lazy("job", "Stopped")


UNFINISHED = (Status.WAITING, Status.RUNNING)


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    team = models.ForeignKey("teams.Team", models.CASCADE, related_name="jobs")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="jobs")
    title = models.TextField()
    language = models.CharField(max_length=8)
    back_url = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    work = models.TextField()  # The function's dotted path.
    arguments = models.JSONField(default=dict)
    memory = models.JSONField(default=dict)  # What the work needs to resume.

    status = models.CharField(max_length=8, choices=Status, default=Status.WAITING, db_index=True)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    # The one task of the queue that may write to this job. A new one shuts the old one out.
    task_id = models.UUIDField(null=True, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)  # Since it last got further.
    alive_at = models.DateTimeField(db_default=Now())  # By the database's clock, which all share.

    finished_at = models.DateTimeField(null=True)
    message = models.TextField(blank=True)
    problems = models.JSONField(default=list)
    next_url = models.TextField(blank=True)
    file_name = models.TextField(blank=True)
    file_type = models.CharField(max_length=100, blank=True)
    file_size = models.PositiveBigIntegerField(default=0)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("jobs:detail", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED


class FilePart(models.Model):
    """A piece of a job's upload or result, so that no process holds a large file whole."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="file_parts")
    is_upload = models.BooleanField(default=False)
    number = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["job", "is_upload", "number"], name="one_file_part")
        ]

    def __str__(self) -> str:
        return f"{self.job_id} #{self.number}"
