"""Making a preview: at once where that is quick, otherwise as a job."""

from collections.abc import Callable, Iterator

from django.db import transaction
from django.utils.translation import gettext as _

from bearings.calc import Catalog, Text
from checks.jobs.queue import start_job
from checks.jobs.work import JobFailed, Outcome, Run
from checks.products.lookup import catalog_for
from checks.projects.models import Position
from checks.teams.models import User

from ..checking import Checker
from ..models import ANSWERS, ASKED, FINDINGS, QUESTIONS, Preview, PreviewRow, Upload
from ..reading.entries import Entry
from ..reading.positions import doubt_spellings
from ..reading.problems import Problem
from ..reading.schedule import Answers, Schedule, is_within, read_schedule
from .questions import DROP, Decisions, Interview, Topic, summarise
from .revising import merged_entry
from .rows import preview_row
from .sources import note_other_sources, recaller, with_default_annex

BATCH = 200
_BATCH_ROWS = 2000
# What takes about a second, and so needs no job.
QUICK_BYTES = 200_000
QUICK_ROWS = 1000
QUICK_SIZINGS = 20
_MOST_NOTES = 500
_MORE_NOTES = Text("And {more} more.", "Und {more} weitere.", "En nog {more}.")

Progress = Callable[[int, int], None]


def start_preview(
    upload: Upload, answers: Answers, user: User, decisions: Decisions | None = None
) -> Preview:
    answers = with_default_annex(answers, upload.project)
    preview = Preview(upload=upload, stored_answers=ANSWERS.dump_python(answers, mode="json"))
    preview.stored_decisions = dict(decisions or {})
    team = upload.project.team
    if is_within(bytes(upload.content), QUICK_BYTES):
        catalog = catalog_for(team)
        schedule = _read(preview, catalog)
        if not schedule.entries or _is_quick(preview, schedule):
            preview.save()
            _fill(preview, schedule, catalog, lambda done, total: None)
            return preview
    with transaction.atomic():
        preview.job = start_job(
            make_preview,
            team=team,
            user=user,
            title=_("Checking %(name)s") % {"name": upload.name},
            arguments={"preview_id": str(preview.pk)},
            back_url=preview.get_absolute_url(),
        )
        preview.save()
    return preview


def _read(preview: Preview, catalog: Catalog) -> Schedule:
    """Gives the preview the answers that the project remembers for such a file."""
    recall = recaller(preview.upload.project, preview.answers)
    schedule = read_schedule(bytes(preview.upload.content), catalog, preview.answers, recall)
    preview.answers = schedule.answers
    preview.stored_answers = ANSWERS.dump_python(schedule.answers, mode="json")
    return schedule


def _is_quick(preview: Preview, schedule: Schedule) -> bool:
    stored = _stored_numbers(preview)
    revised = sum(entry.number in stored for entry in schedule.entries)
    # Laying a position over a stored one takes up to three times as long.
    if schedule.rows + 2 * revised > QUICK_ROWS:
        return False
    unsized = {entry.number for entry in schedule.entries if entry.needs_sizing}
    if preview.decisions.get(Topic.SIZES) != DROP:
        unsized -= stored
    return len(unsized) <= QUICK_SIZINGS


def _stored_numbers(preview: Preview) -> set[str]:
    return set(preview.upload.project.positions.active().values_list("number", flat=True))


def make_preview(run: Run, *, preview_id: str) -> Outcome:
    preview = preview_of_job(preview_id)
    if not preview.is_ready:
        catalog = catalog_for(run.job.team)
        schedule = _read(preview, catalog)
        _fill(preview, schedule, catalog, run.progress)
    return Outcome(_("The preview is ready."), next_url=preview.get_absolute_url())


def preview_of_job(preview_id: str) -> Preview:
    previews = Preview.objects.select_related("upload__project__team")
    if preview := previews.filter(pk=preview_id).first():
        return preview
    raise JobFailed(_("The upload has been cleared. Upload the file again."))


def _fill(preview: Preview, schedule: Schedule, catalog: Catalog, progress: Progress) -> None:
    """Carries on after the rows that an earlier attempt has stored."""
    entries, checker = schedule.entries, Checker(catalog, preview.answers)
    stored = preview.rows.count()
    doubt_spellings(entries, _stored_numbers(preview))
    note_other_sources(entries, preview.upload.project)

    def reporting() -> Iterator[Entry]:
        # Sharing must size all before it can store any, so that is the first half of the bar.
        for start in range(0, len(entries), BATCH):
            positions = _positions(preview, batch := entries[start : start + BATCH])
            for index, entry in enumerate(batch, start):
                if index % 20 == 0:
                    progress(index // 2, len(entries))
                if position := positions.get(entry.number):
                    interview = Interview(preview.decisions)
                    yield merged_entry(entry, position.revision, checker, interview)
                else:
                    yield entry

    if preview.answers.few_sizes:
        checker.share_sizes(reporting())
    # Each batch is one write, and a position of an export may have hundreds of load rows.
    size = max(1, min(BATCH, _BATCH_ROWS * len(entries) // max(schedule.rows, 1)))
    for start in range(stored, len(entries), size):
        batch = entries[start : start + size]
        rows = _rows(preview, batch, checker, start)
        with transaction.atomic():
            PreviewRow.objects.bulk_create(rows)
            progress(start + len(batch), len(entries))
    if (more := len(schedule.notes) - _MOST_NOTES) > 0:
        schedule.notes[_MOST_NOTES:] = [Problem(_MORE_NOTES.format(more=more))]
    preview.stored_findings = FINDINGS.dump_python(schedule, mode="json")
    questions = preview.rows.filter(before__isnull=False).values_list("number", "stored_questions")
    asked = summarise((number, QUESTIONS.validate_python(data)) for number, data in questions)
    preview.stored_asked = ASKED.dump_python(asked, mode="json")
    preview.save(update_fields=["stored_answers", "stored_findings", "stored_asked"])


def _positions(preview: Preview, batch: list[Entry]) -> dict[str, Position]:
    known = preview.upload.project.positions.filter(number__in=[entry.number for entry in batch])
    return {position.number: position for position in known.select_related("latest__stored_result")}


def _rows(preview: Preview, batch: list[Entry], checker: Checker, start: int) -> list[PreviewRow]:
    positions = _positions(preview, batch)
    rows = [preview_row(e, positions.get(e.number), checker, preview.decisions) for e in batch]
    for order, row in enumerate(rows, start):
        row.preview, row.order = preview, order
    return rows
