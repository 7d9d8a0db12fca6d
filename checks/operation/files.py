"""The files that an operator names in a command."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.core.management import CommandError


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A draft that takes the target's place once complete, so that a failure leaves the old one."""
    # Beside it: from a temporary folder, Windows would bring that folder's permissions along.
    draft = target.parent / f".bearings-{secrets.token_hex(8)}"
    try:
        yield draft
        with draft.open("r+b") as file:
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def failing_with(words: str) -> Iterator[None]:
    """Ends the command with these words and the system's reason."""
    try:
        yield
    except OSError as error:
        raise CommandError(f"{words}: {error.strerror}") from None
