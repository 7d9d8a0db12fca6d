"""Writing to a terminal or a pipe."""

import os
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from checks import system

from .spelling import as_printed


def print_lines(lines: Iterable[str]) -> None:
    try:
        print("\n".join(lines), flush=True)
    except OSError as error:
        if not system.is_closed_pipe(error):
            raise
        # A reader such as `head` has seen enough. The exit code must still tell the verdict.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def printable(text: str) -> str:
    """A file's text must not steer the terminal."""
    text = text.replace("\u00a0", " ")
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def items(texts: Iterable[str]) -> Iterator[str]:
    width = min(max(shutil.get_terminal_size().columns, 40), 100)
    for text in texts:
        yield from textwrap.wrap(
            text, width, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False
        )


def table(rows: Sequence[Sequence[str]]) -> list[str]:
    rows = [[as_printed(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(cell.ljust(w) for cell, w in zip(row, widths, strict=True) if w).rstrip()
        for row in rows
    ]
