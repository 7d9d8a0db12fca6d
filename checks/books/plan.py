"""Which sheets a book holds, and what it must say about them and about the rest."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from datetime import date, datetime

from django.db.models import OuterRef, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _

from bearings.calc import Text
from bearings.calc.result import VERDICT_LABELS
from checks.products.lookup import catalog_for
from checks.projects.cautions import revision_cautions, sheet_cautions
from checks.projects.models import (
    Cover,
    IssuedSheet,
    Position,
    Project,
    Revision,
    Sent,
    State,
    StoredResult,
    Submission,
)
from checks.projects.models.submissions import submission_title
from checks.projects.services import Refused, refresh_flags
from checks.sheets.describe import NO_VALUE, active_language, exact
from checks.sheets.downloads import safe_filename

from .changes import Change, latest_covers
from .page_labels import Numbering

MAX_SHEETS = 5000
MOST_NAMED = 20  # In a warning. The bearing schedule marks them all.


@dataclass(frozen=True)
class Entry:
    """A sheet in force or, without one, a draft of the revision."""

    position: Position
    revision: Revision
    sheet: IssuedSheet | None
    cover: Cover | None = None  # The sheet's latest.

    @property
    def has_later_draft(self) -> bool:
        signed = self.cover.revision if self.cover else self.revision
        return signed.pk != self.position.latest_id

    @property
    def verdict(self) -> Text:
        return VERDICT_LABELS[self.revision.verdict]

    @property
    def utilisation(self) -> float | None:
        """The figure that a sheet leads with."""
        if self.revision.pk == self.position.latest_id:
            return self.position.headline
        return self.revision.brief_result.headline_utilisation

    @property
    def quantity(self) -> str:
        """It stands once for a position, and counts in the unit of the latest revision."""
        position, is_strip = self.position, self.revision.is_strip
        if is_strip != position.revision.is_strip or (position.sheet_id and not self.sheet):
            return NO_VALUE
        return exact(float(position.quantity), active_language()) + "\u00a0m" * is_strip

    @property
    def cautions(self) -> list[str]:
        return sheet_cautions(self.position) if self.sheet else revision_cautions(self.position)

    @property
    def is_in_doubt(self) -> bool:
        return bool(self.sheet and self.cautions)

    @property
    def remarks(self) -> list[str]:
        """All that a reader of the sheet alone would not learn, and what a checker must notice."""
        position, sheet = self.position, self.sheet
        later = _("later draft exists (revision %(number)s)") % {"number": position.revision.number}
        conditions = [
            (sheet and sheet.self_checked, _("not independently checked")),
            (sheet and sheet.imported, _("imported signatures")),
            (self.cover, _("covers new loads")),
            (self.has_later_draft and not position.newer_revision_fails, later),
            (position.archived, _("archived")),
        ]
        return [remark for applies, remark in conditions if applies]

    @property
    def title(self) -> str:
        state = f"{_('Index')} {self.sheet.index}" if self.sheet else _("DRAFT")
        state = "; ".join([state, *self.cautions])
        parts = self.revision.position_number, self.revision.description
        return f"{' '.join(filter(None, parts))} ({state})"

    @property
    def file_stem(self) -> str:
        assert self.sheet
        return f"{safe_filename(self.revision.position_number)}_{self.sheet.index}"


@dataclass(frozen=True)
class Omission:
    position: Position

    @property
    def reason(self) -> str:
        if self.position.archived:
            return _("The position is archived.")
        if self.position.sheet_withdrawn:
            return _("Its sheet has been withdrawn.")
        return _("It has no issued sheet in force.")

    @property
    def cautions(self) -> list[str]:
        return sheet_cautions(self.position)


@dataclass(frozen=True)
class Dispatch:
    """What makes a book a submission."""

    number: str
    sent_on: date
    recipient: str
    numbering: Numbering
    is_supplement: bool
    follows: Submission | None

    @property
    def title(self) -> str:
        return submission_title(self.number, is_supplement=self.is_supplement)


@dataclass(frozen=True)
class Plan:
    project: Project
    entries: list[Entry] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)
    unselected: list[str] = field(default_factory=list)  # The numbers of active positions.
    made_at: datetime = field(default_factory=timezone.now)
    dispatch: Dispatch | None = None
    changes: list[Change] = field(default_factory=list)  # Of a submission.
    standing: list[Position] = field(default_factory=list)  # Their sheets went out earlier.

    @property
    def news(self) -> list[Change]:
        """What a submission lists, unless it is the first."""
        is_later = self.dispatch and self.dispatch.follows
        return [change for change in self.changes if is_later and change.kind != Sent.UNCHANGED]

    @property
    def covers(self) -> list[Cover]:
        """The new loads that it lists."""
        holders: Iterable[Change | Entry] = self.changes or self.entries
        return [holder.cover for holder in holders if holder.cover]

    @property
    def drafts(self) -> int:
        return sum(entry.sheet is None for entry in self.entries)

    @property
    def issued(self) -> int:
        return len(self.entries) - self.drafts

    def _numbers(self, applies: Callable[[Position], bool]) -> list[str]:
        held = [e.revision.position_number for e in self.entries if e.sheet and applies(e.position)]
        return held + [position.number for position in self.standing if applies(position)]

    @property
    def warnings(self) -> list[str]:
        newer = _("A newer revision does not pass. Settle that before building from these sheets:")
        outgrown = _("The bearings on these sheets do not hold under newer loads:")
        fails = _("With today’s program or catalogue these sheets do not pass:")
        differs = _("Today’s program or catalogue gives another result for these sheets:")
        kinds = [
            (newer, self._numbers(lambda p: p.newer_revision_fails)),
            (outgrown, self._numbers(lambda p: p.sheet_outgrown)),
            (fails, self._numbers(lambda p: p.sheet_flagged and p.sheet_verdict_today != "pass")),
            (differs, self._numbers(lambda p: p.sheet_flagged and p.sheet_verdict_today == "pass")),
        ]
        return [f"{text} {_some(numbers)}" for text, numbers in kinds if numbers]

    def still_holds(self) -> bool:
        """False if one of its sheets has since gone out of force, or a save has failed after it."""
        verdicts = dict(self.project.positions.order_by().values_list("sheet", "verdict"))
        return all(
            verdicts.get(entry.sheet.pk) in ("pass", entry.position.verdict)
            for entry in self.entries
            if entry.sheet
        )


def _some(numbers: list[str]) -> str:
    rest = f" … ({len(numbers)})" if len(numbers) > MOST_NAMED else ""
    return ", ".join(numbers[:MOST_NAMED]) + rest


def plan_book(project: Project, selection: Collection[int] | None, *, drafts: bool) -> Plan:
    """Of the selected positions, or of all that are not archived. Raises Refused."""
    covers = latest_covers(project)
    plan, selected = Plan(project), None if selection is None else set(selection)
    for position in flagged_positions(project):
        if selected is not None and position.pk not in selected:
            if not position.archived:
                plan.unselected.append(position.number)
        elif selected is None and position.archived:
            if position.sheet:  # It is still in force, so its absence needs a word.
                plan.omissions.append(Omission(position))
        elif entries := _entries(position, drafts, covers):
            plan.entries.extend(entries)
        else:
            plan.omissions.append(Omission(position))
    if not plan.entries:
        raise Refused(
            _("None of these positions has a sheet for the book. Issue one, or include drafts.")
        )
    return hold_to_limits(plan)


def flagged_positions(project: Project) -> list[Position]:
    """With their flags up to date, and the results of sheets that have a later revision."""
    refresh_flags(project.positions.all(), catalog_for(project.team))
    earlier = StoredResult.objects.filter(revision=OuterRef("sheet__revision")).exclude(
        revision=OuterRef("latest")
    )
    positions = list(
        project.positions.for_list()
        .select_related("latest", "sheet__revision", "sent_sheet__revision")
        .annotate(earlier_result=Subquery(earlier.values("packed")))
    )
    for position in positions:
        if position.sheet and (packed := vars(position)["earlier_result"]):
            position.sheet.revision.stored_result = StoredResult(packed=packed)
    return list(positions)


def hold_to_limits(plan: Plan) -> Plan:
    if len(plan.entries) > MAX_SHEETS:
        raise Refused(
            _("A book holds at most %(most)s sheets. Make several from selections.")
            % {"most": MAX_SHEETS}
        )
    return plan


def _entries(position: Position, drafts: bool, covers: dict[int, Cover]) -> list[Entry]:
    sheet = position.sheet
    entries = [Entry(position, sheet.revision, sheet, covers.get(sheet.pk))] if sheet else []
    if drafts and position.state not in (State.ISSUED, State.WITHDRAWN):
        entries.append(Entry(position, position.revision, None))
    return entries
