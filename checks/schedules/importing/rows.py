"""A checked position against the project: is it new, changed or the same, and can it be stored?"""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial

from django.utils import translation

from bearings.calc import Result, Text
from bearings.calc.errors import MISSING
from bearings.calc.text import LANGUAGES
from checks.projects.figures import result_digest
from checks.projects.models import Embedding, Position
from checks.projects.services import Refused
from checks.projects.services.entries import (
    clean_embedding,
    clean_field,
    clean_number,
    clean_quantity,
)

from ..checking import CheckedPosition, Checker
from ..fields import TEXT_COLUMNS
from ..models import PROBLEMS, QUESTIONS, TEXTS, Change, PreviewRow
from ..reading.cells import tidy
from ..reading.entries import Entry
from ..reading.problems import Problem, excerpt
from .differences import is_same_case
from .questions import Decisions, Interview
from .revising import revise

_MOST_PROBLEMS = 20
_ARCHIVED = Text(
    "The project’s position of this number is archived. Restore it, or use another number.",
    "Die Position mit dieser Nummer ist im Projekt archiviert. Stellen Sie sie wieder her oder "
    "verwenden Sie eine andere Nummer.",
    "De positie met dit nummer is in het project gearchiveerd. Herstel haar of gebruik een ander "
    "nummer.",
)
_EMBEDDING = Text(
    "The position’s embedding no longer fits. {text}",
    "Die Einbettung der Position passt nicht mehr. {text}",
    "De inbedding van de positie past niet meer. {text}",
)


def preview_row(
    entry: Entry, position: Position | None, checker: Checker, decisions: Decisions
) -> PreviewRow:
    interview = Interview(decisions)
    if position:
        checked = revise(entry, position.revision, checker, interview)
    else:
        checked = checker.check(entry)
    row = _row(entry, checked, position)
    notes = dict.fromkeys([*checked.sizing_notices, *entry.notes, *interview.notes])
    row.stored_notes = TEXTS.dump_python(list(notes), mode="json")
    row.stored_questions = QUESTIONS.dump_python(interview.questions, mode="json")
    row.is_waiting = any(question.is_open for question in interview.questions)
    if row.is_waiting and row.change != Change.PROBLEM:
        row.verdict, row.utilisation = "", None
    return row


def _row(entry: Entry, checked: CheckedPosition, position: Position | None) -> PreviewRow:
    """An empty description, quantity or embedding stays as it is in the project."""
    description, quantity = checked.description, checked.quantity
    if description is None:
        description = position.description if position else ""
    if quantity is None:
        quantity = float(position.quantity) if position else 1
    row = PreviewRow(
        file_row=entry.row, number=entry.number, node=entry.node, description=description
    )
    if position:
        row.before, row.quantity_before = position.revision, position.quantity
        row.embedding_before = position.embedding
        row.embedding_width_before = position.embedding_width
    row.texts = {
        name: entry.values[column]
        for name, column in TEXT_COLUMNS.items()
        if column in entry.values and entry.values[column] != tidy(getattr(row.before, name, ""))
    }
    row.embedding, row.embedding_width = _embedding(entry, row)
    if problems := list(checked.problems or _objections(entry, checked, row, quantity, position)):
        row.number, row.description = excerpt(row.number), excerpt(description, 200)
        row.change, row.verdict = Change.PROBLEM, "invalid"
        row.stored_problems = PROBLEMS.dump_python(problems[:_MOST_PROBLEMS], mode="json")
        return row
    result = checked.result
    assert checked.case
    assert checked.edition
    assert isinstance(result, Result)
    row.quantity = round(Decimal(str(quantity)), 3)
    row.case, row.product_name = checked.case.to_dict(), checked.edition.product_name
    row.verdict, row.utilisation = result.verdict, result.utilisation
    row.headline = result.headline_utilisation
    row.sized, row.result_digest = checked.sized, result_digest(result)
    row.stored_remarks = TEXTS.dump_python(_beside_the_verdict(result), mode="json")
    row.change = Change.NEW
    if position:
        if is_same_case(row.case, position.revision.case):
            row.case = position.revision.case
        row.change = Change.UNCHANGED if _is_same(row, position, result) else Change.CHANGED
    return row


def _embedding(entry: Entry, row: PreviewRow) -> tuple[str, float | None]:
    embedding = str(entry.values.get("embedding", row.embedding_before))
    kept_width = None if embedding == Embedding.NONE else row.embedding_width_before
    width = entry.values.get("embedding_width")
    return embedding, width if isinstance(width, float) else kept_width


def _is_same(row: PreviewRow, position: Position, result: Result) -> bool:
    revision = position.revision
    return (
        row.case == revision.case
        and not row.texts
        and revision.agrees_with(result)
        and (tidy(row.description), row.quantity) == (tidy(position.description), position.quantity)
        and (row.embedding, row.embedding_width) == (position.embedding, position.embedding_width)
    )


def _beside_the_verdict(result: Result) -> list[Text]:
    texts = [notice.text for notice in result.notices if notice.level != "notice"]
    return [result.governing.label, *texts] if result.verdict == "fail" else texts


def _objections(
    entry: Entry,
    checked: CheckedPosition,
    row: PreviewRow,
    quantity: float,
    position: Position | None,
) -> Iterator[Problem]:
    """What the project would refuse."""
    assert checked.case
    is_strip = checked.case.outline.form == "strip"
    cleaners: tuple[tuple[str, Callable[[], object]], ...] = (
        ("position", partial(clean_number, entry.number)),
        ("description", partial(clean_field, "description", checked.description or "")),
        ("quantity", partial(clean_quantity, quantity, strip=is_strip)),
        *(
            (TEXT_COLUMNS[name], partial(clean_field, name, text))
            for name, text in row.texts.items()
        ),
    )
    for field, clean in cleaners:
        if text := _refusal(clean):
            yield entry.problem(field, text)
    if position and position.archived:
        yield entry.problem("position", _ARCHIVED)
    if row.embedding == Embedding.NONE and row.embedding_width is not None:
        yield entry.problem("embedding", MISSING)
    elif text := _refusal(
        partial(clean_embedding, row.embedding, row.embedding_width, checked.case)
    ):
        is_kept = entry.values.keys().isdisjoint(("embedding", "embedding_width"))
        yield entry.problem("embedding_width", _EMBEDDING.format(text=text) if is_kept else text)


def _refusal(clean: Callable[[], object]) -> Text | None:
    """In each language, as the preview may be looked at in any."""

    def message() -> str:
        try:
            clean()
        except Refused as refusal:
            return refusal.message
        return ""

    return (
        Text(*(translation.override(code)(message)() for code in LANGUAGES)) if message() else None
    )
