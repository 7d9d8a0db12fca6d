"""A job's files. They lie in the database, the one thing that all machines share."""

from collections.abc import Iterator
from functools import partial
from typing import IO

from .models import FilePart, Job

PART_BYTES = 1024 * 1024


def write_parts(job: Job, file: IO[bytes], *, is_upload: bool) -> int:
    """Returns the file's size."""
    file.seek(0)
    for number, part in enumerate(iter(partial(file.read, PART_BYTES), b"")):
        FilePart.objects.create(job=job, is_upload=is_upload, number=number, content=part)
    return file.tell()


def read_parts(job: Job, *, is_upload: bool) -> Iterator[bytes]:
    parts = job.file_parts.filter(is_upload=is_upload).order_by("number")
    for part_id in parts.values_list("pk", flat=True):
        yield bytes(parts.get(pk=part_id).content)
