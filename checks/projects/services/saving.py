"""Storing positions and their revisions: one or thousands, all or nothing."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any

from django.db.models import OuterRef, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _

from checks.products.lookup import EditionChanged, catalog_for, mark_in_use
from checks.teams.models import User

from ..models import (
    Action,
    EditionSnapshot,
    Event,
    Position,
    Project,
    Revision,
    State,
    StoredResult,
)
from ..models.positions import LOCATION_FIELDS
from ..models.revisions import MAX_REASON_LENGTH
from .entries import Calculated, Entry, calculate_entry, clean_embedding, clean_quantity
from .heat import order_heat
from .particulars import require_sketch_files
from .refusals import Conflict, Refused
from .writing import clean_text, event, expect_revision, refuse_archived, writing

BATCH = 500
_TEXTS = ("description", *LOCATION_FIELDS, "note")
_WRITTEN = [column.name for column in Position._meta.fields if column.name not in ("id", "project")]


@dataclass(frozen=True)
class Saved:
    position: Position  # As it is stored now.
    revision: Revision | None  # None where nothing that a revision holds has changed.
    changes: dict[str, list[Any]] = field(default_factory=dict)  # Of quantity and embedding.


def create_position(
    project: Project, user: User, case: object, *, number: str, reason: str = "", **more: Any
) -> Position:
    """`more` are fields of Entry. Raises InvalidCase or Refused."""
    return save_entry(project, user, Entry(case=case, number=number, **more), reason).position


def save_position(
    position: Position, user: User, case: object, *, expected: int, reason: str = "", **more: Any
) -> Saved:
    """Raises Conflict unless `expected` is the number of the latest revision."""
    entry = Entry(case=case, position=position, expected=expected, **more)
    return save_entry(position.project, user, entry, reason)


def save_entry(project: Project, user: User, entry: Entry, reason: str = "") -> Saved:
    calculated = calculate_entry(entry, catalog_for(project.team))
    return save_many(project, user, [calculated], reason)[0]


def prepare_new(project: Project, entries: Sequence[Calculated]) -> dict[int, Saved]:
    """What `save_many` can be spared under the lock: new positions hang on nothing stored."""
    return {
        index: _apply(Position(project=project), item)
        for index, item in enumerate(entries)
        if item.entry.position is None
    }


def save_many(
    project: Project,
    user: User,
    entries: Sequence[Calculated],
    reason: str = "",
    prepared: Mapping[int, Saved] | None = None,
) -> list[Saved]:
    """One answer for each entry, in their order. Raises Refused, and then stores none."""
    reason = clean_text(reason, "reason", MAX_REASON_LENGTH)
    with writing(project, user) as project:
        positions, prepared = _positions(project, entries), prepared or {}
        saved = [
            prepared.get(index) or _apply(positions.get(index) or Position(project=project), item)
            for index, item in enumerate(entries)
        ]
        _refuse_taken_numbers(project, [one.position for one in saved])
        require_sketch_files(one.revision for one in saved if one.revision)
        _store(project, user, reason, list(zip(saved, entries, strict=True)))
    return saved


def _positions(project: Project, entries: Sequence[Calculated]) -> dict[int, Position]:
    """The stored ones, by their entries' places."""
    wanted = [item.entry.position.pk for item in entries if item.entry.position]
    own = Position.with_discarded.filter(project=project)
    stored = own.select_related("latest", "sheet__revision").in_bulk(wanted)
    positions = {}
    for index, item in enumerate(entries):
        if item.entry.position:
            positions[index] = stored.pop(item.entry.position.pk)
            refuse_archived(project, positions[index])
            expect_revision(positions[index], item.entry.expected)
    return positions


def _apply(position: Position, calculated: Calculated) -> Saved:
    """Brings the position in line with the entry, in memory."""
    entry, latest, revision = calculated.entry, position.latest, copy(calculated.revision)
    revision.number = latest.number + 1 if latest else 1
    revision.position_number = _given(entry.number, position.number)
    for name in _TEXTS:
        setattr(revision, name, _given(getattr(entry, name), getattr(latest, name, "")))
    revision.sketches = _given(entry.sketches, latest.sketches if latest else [])
    has_same_loads = latest and latest.load_input == revision.load_input
    revision.source = entry.source or (latest.source if latest and has_same_loads else None)

    before = _order_details(position)
    quantity = _given(entry.quantity, position.quantity)
    position.quantity = clean_quantity(quantity, strip=revision.is_strip)
    position.embedding, position.embedding_width = clean_embedding(
        _given(entry.embedding, position.embedding),
        _given(entry.embedding_width, position.embedding_width),
        calculated.case,
    )
    after = _order_details(position)
    changes = {name: [old, after[name]] for name, old in before.items() if old != after[name]}

    is_same_input = latest and _input(latest) == _input(revision) and not entry.even_unchanged
    if is_same_input and _result_stands(position.revision, calculated, reordered=bool(changes)):
        return Saved(position, None, changes)
    position.copy_from(revision, calculated.result)
    position.state, position.flagged, position.verdict_today = State.DRAFT, False, ""
    position.outgrown_sheet, sheet = None, position.sheet
    is_compared = not sheet or (
        position.basis == calculated.basis and not sheet.revision.under_loads_of(revision)
    )
    position.basis = calculated.basis if is_compared else ""  # A sheet in force must be too.
    return Saved(position, revision, changes if latest else {})


def _given(value: Any, otherwise: Any) -> Any:
    return otherwise if value is None else value


def _input(revision: Revision) -> tuple[object, ...]:
    """Without the source: the same loads from another file must not cost the signatures."""
    return revision.load_input, revision.apart_from_loads


def _result_stands(latest: Revision, calculated: Calculated, *, reordered: bool) -> bool:
    """What a later program only adds must not make a new quantity cost the signatures."""
    if latest.result_digest == calculated.revision.result_digest:
        return True
    return reordered and latest.agrees_with(calculated.result)


def _order_details(position: Position) -> dict[str, Any]:
    return {
        "quantity": float(position.quantity),
        "embedding": position.embedding,
        "embedding_width": position.embedding_width,
    }


def _refuse_taken_numbers(project: Project, positions: list[Position]) -> None:
    holders = project.positions.order_by().values_list("number", "pk")
    if len(positions) <= BATCH:
        holders = holders.filter(number__in=[position.number for position in positions])
    taken, seen = dict(holders), set()
    for position in positions:
        if taken.get(position.number, position.pk) != position.pk or position.number in seen:
            raise Refused(
                _("The project already has a position %(number)s, perhaps in the archive.")
                % {"number": position.number},
                "number",
            )
        seen.add(position.number)


def _store(project: Project, user: User, common: str, work: list[tuple[Saved, Calculated]]) -> None:
    revised = [s.position for s, _c in work if s.position.pk and (s.revision or s.changes)]
    new = Position.objects.bulk_create([s.position for s, _c in work if not s.position.pk], BATCH)
    now = timezone.now()
    snapshots: dict[int, EditionSnapshot] = {}
    revisions, results, events = [], [], []
    for saved, calculated in work:
        position, edition = saved.position, calculated.edition
        reason = _given(calculated.entry.reason, common)
        if revision := saved.revision:
            if id(edition) not in snapshots:
                try:
                    mark_in_use(project.team, edition)
                except EditionChanged as changed:
                    raise Conflict(str(changed)) from None
                snapshots[id(edition)] = EditionSnapshot.of(edition)
            revision.position, revision.snapshot = position, snapshots[id(edition)]
            revision.author, revision.author_name = user, user.display_name
            revision.created_at, revision.reason = now, reason
            position.latest = revision
            revisions.append(revision)
            results.append(StoredResult(revision=revision, packed=calculated.packed_result))
            events.append(
                event(position, user, Action.SAVED, revision=revision, comment=reason, at=now)
            )
        if saved.changes:
            details, why = {"changes": saved.changes}, "" if revision else reason
            events.append(
                event(position, user, Action.CHANGED, details=details, comment=why, at=now)
            )
    for revision in Revision.objects.bulk_create(revisions, BATCH):
        revision.position.latest = revision  # again, now that it has an id
    StoredResult.objects.bulk_create(results, BATCH)
    order_heat(revisions)
    Event.objects.bulk_create(events, BATCH)
    first = Revision.objects.filter(position=OuterRef("pk"), number=1).values("pk")
    for start in range(0, len(new), BATCH):
        ids = [position.pk for position in new[start : start + BATCH]]
        Position.objects.filter(pk__in=ids).update(latest=Subquery(first))
    # An upsert, because bulk_update takes many times as long for thousands of rows.
    Position.objects.bulk_create(
        revised,
        BATCH,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=_WRITTEN,
    )
