"""From a selection to the finished book."""

import hashlib
import shutil
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

import pikepdf
from django.utils import translation
from django.utils.translation import gettext as _

from checks.projects.models import Revision, SheetFile
from checks.projects.printing import revision_pdf
from checks.projects.services import Refused
from checks.sheets.pdf import page_count

from .binding import Binder, attach
from .front_matter import FrontMatter, front_matter, parts_expected
from .page_labels import Numbering, number_pages
from .plan import Entry, Plan

BATCH = 50

Progress = Callable[[int, int], None]


class Book(NamedTuple):
    file: IO[bytes]  # Open and temporary.
    page_count: int
    first_pages: dict[int, int]  # The number of each issued sheet's first page, by its id.


@dataclass
class _Steps:
    """Counts what takes time: each draft, each part of the front matter, and the joining."""

    report: Progress
    total: int
    done: int = 0

    def advance(self) -> None:
        self.done = min(self.done + 1, self.total - 1)
        self.report(self.done, self.total)


def build_book(plan: Plan, numbering: Numbering, progress: Progress = lambda *_: None) -> Book:
    """In the project's language. Raises Refused."""
    steps = _Steps(progress, plan.drafts + parts_expected(plan) + 1)
    with tempfile.TemporaryDirectory(prefix="bearings-book-") as temporary:
        folder = Path(temporary)
        files: list[Path] = []
        page_counts = []
        for entry, pdf in _sheets(plan):
            files.append(folder / f"{len(files)}.pdf")
            files[-1].write_bytes(pdf)
            page_counts.append(entry.sheet.page_count if entry.sheet else page_count(pdf))
            if entry.sheet is None:
                steps.advance()
        with translation.override(plan.project.language):
            front = front_matter(plan, page_counts, numbering, steps.advance)
            length = _join(plan, front, files, numbering, folder / "joined.pdf")
        attach(folder / "joined.pdf", _originals(plan, files), folder / "book.pdf")
        first_pages = {
            line.entry.sheet.pk: numbering.start + line.page
            for line in front.lines
            if line.entry and line.entry.sheet
        }
        return Book(_temporary_copy(folder / "book.pdf"), length, first_pages)


def _temporary_copy(path: Path) -> IO[bytes]:
    """Windows cannot remove a folder while one of its files is open."""
    copy = tempfile.TemporaryFile()  # noqa: SIM115
    with path.open("rb") as file:
        shutil.copyfileobj(file, copy)
    copy.seek(0)
    return copy


def _sheets(plan: Plan) -> Iterator[tuple[Entry, bytes]]:
    for start in range(0, len(plan.entries), BATCH):
        entries = plan.entries[start : start + BATCH]
        stored = SheetFile.objects.in_bulk([entry.sheet.pk for entry in entries if entry.sheet])
        for entry in entries:
            if entry.sheet is None:
                # A row of its own, so that the plan does not keep every derivation in memory.
                revisions = Revision.objects.select_related("snapshot", "stored_result")
                yield entry, revision_pdf(plan.project, revisions.get(pk=entry.revision.pk))
                continue
            pdf = bytes(stored[entry.sheet.pk].content)
            if hashlib.sha256(pdf).hexdigest() != entry.sheet.sha256:
                raise Refused(
                    _("The stored sheet of position %(number)s is damaged. Restore a backup.")
                    % {"number": entry.position.number}
                )
            yield entry, pdf


def _join(
    plan: Plan, front: FrontMatter, files: list[Path], numbering: Numbering, target: Path
) -> int:
    """Gives the number of pages."""
    binder = Binder()
    for part in front.parts:
        with part:
            binder.add(part, links=True)
    for file in files:
        with pikepdf.open(file) as sheet:
            binder.add(sheet)
    binder.resolve_links(front.lines[0].page)
    marks = [(_("Cover"), 0), (_("Contents"), front.contents_page)]
    if front.changes_page:
        marks.insert(1, (_("Changes since the last submission"), front.changes_page))
    marks += [(line.title, line.page) for line in front.lines]
    binder.bookmark(marks)
    number_pages(binder.pdf, numbering)
    binder.pdf.docinfo["/Title"] = f"{_('Bearing calculations')} {plan.project}"
    binder.pdf.docinfo["/Creator"] = "Bearings"
    binder.pdf.Root.Lang = plan.project.language
    binder.pdf.save(target, min_version="1.7")
    return len(binder.pdf.pages)


def _originals(plan: Plan, files: list[Path]) -> dict[str, Path]:
    """B/1 and B-1 give one file name, and some systems ignore case."""
    originals, taken = {}, set()
    for entry, file in zip(plan.entries, files, strict=True):
        if entry.sheet:
            name, copy = f"{entry.file_stem}.pdf", 1
            while name.casefold() in taken:
                copy += 1
                name = f"{entry.file_stem} ({copy}).pdf"
            taken.add(name.casefold())
            originals[name] = file
    return originals
