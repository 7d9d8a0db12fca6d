"""The keys that an installation generates for itself. Plain Python, as the settings use it."""

import os
import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from checks import system


def read_or_generate(path: Path, generate: Callable[[], bytes]) -> bytes:
    """The file appears whole, and private. Of several processes, the first one's stays."""
    if not path.exists():
        system.create_private_folder(path.parent.parent)
        system.create_private_folder(path.parent)
        draft = path.with_name(f".{secrets.token_hex(8)}")
        system.create_private_file(draft)
        try:
            with draft.open("r+b") as file:
                file.write(generate())
                file.flush()
                os.fsync(file.fileno())
            with suppress(FileExistsError):
                system.move_unless_taken(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    return path.read_bytes()
