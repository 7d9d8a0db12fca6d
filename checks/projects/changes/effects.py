"""What a change would do to each position. Nothing is stored, and the texts are for the preview."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from bearings.calc import Catalog, InvalidCase, Result, check
from bearings.calc.service import result_of
from checks.sheets.describe import active_language, bearing_size

from ..differences import Change, detail_change, input_changes
from ..models import Position, Revision, State
from ..services import Refused
from ..services.copies import FreeNumbers
from ..services.entries import clean_embedding, clean_field, clean_number, clean_quantity
from ..services.many import fingerprint
from ..services.writing import refuse_archived
from . import asked, revising
from .fields import DECLARED, NotConcerned
from .revising import Revised

# In the order in which a preview lists them.
BLOCKED, REVISED, LOGGED, COPIED, UNCHANGED = OUTCOMES = (
    "blocked",
    "revised",
    "logged",
    "copied",
    "unchanged",
)


@dataclass
class Effect:
    position_id: int
    number: str
    seen: str  # The position's fingerprint.
    outcome: str = UNCHANGED
    why: str = ""  # It is blocked or left as it is.
    entry: dict[str, Any] = field(default_factory=dict)  # What is stored, as fields of Entry.
    # Before, after, label, symbol and load row of each input that changes.
    changes: list[dict[str, str]] = field(default_factory=list)
    before: dict[str, Any] = field(default_factory=dict)  # Size, verdict and utilisation.
    after: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


@dataclass
class Forecast:
    """Is asked about the positions one after the other."""

    change: asked.Change
    catalog: Catalog
    numbers: FreeNumbers | None = None  # Of the project that copies go to.

    def effect_on(self, position: Position) -> Effect:
        effect = Effect(position.pk, position.number, fingerprint(position))
        try:
            if isinstance(self.change, asked.Archive):
                _archive(effect, position, archived=not self.change.restore)
            elif isinstance(self.change, asked.Copy):
                self._copy(effect, position, self.change.suffix)
            else:
                refuse_archived(position.project, position)
                self._save(effect, position, self._revised(position.revision))
        except NotConcerned as reason:
            effect.why = str(reason)
        except (Refused, InvalidCase) as error:
            return Effect(effect.position_id, effect.number, effect.seen, BLOCKED, explained(error))
        return effect

    def _revised(self, before: Revision) -> Revised:
        match self.change:
            case asked.SetFields():
                return revising.with_fields(before, self.change, self.catalog)
            case asked.ChangeEdition():
                return revising.in_edition(before, self.change, self.catalog)
            case asked.Resize():
                return revising.resized(before, self.change, self.catalog)
            case asked.TakeSizes():
                return revising.in_size(before, self.change, self.catalog)
        return revising.as_stored(before, self.catalog)

    def _save(self, effect: Effect, position: Position, revised: Revised) -> None:
        before, details = position.revision, _order_details(position, revised, self.change)
        texts = _new_texts(self.change)
        after = before.as_if(revised.case, product_name=revised.edition.product_name, **texts)
        result = result_of(revised.case, revised.edition, derivation=False)
        today = (
            result
            if after.case == before.case
            else check(before.case, self.catalog, derivation=False)
        )
        effect.before, effect.after = _standing(before, today), _standing(after, result)
        entry: dict[str, Any] = {"case": after.case, **texts}
        effect.changes = [asdict(change) for change in input_changes(before, after)]
        if effect.changes or after.case != before.case or not before.agrees_with(result):
            effect.outcome = REVISED
            effect.warnings = [
                *revised.notes,
                *_about_result(today, result),
                *_about_signatures(position),
            ]
            if not before.agrees_with(today):
                effect.warnings.append(_("Today's program or catalogue gives another result."))
        for name, value in details.items():
            if value != (old := getattr(position, name)):
                entry[name] = float(value) if name == "quantity" else value
                effect.changes.append(asdict(detail_change(name, old, value)))
                effect.outcome = REVISED if effect.outcome == REVISED else LOGGED
        if effect.outcome == UNCHANGED:
            effect.why = _("Nothing would change.")
        else:
            effect.entry = entry

    def _copy(self, effect: Effect, position: Position, suffix: str) -> None:
        assert self.numbers
        stored = revising.as_stored(position.revision, self.catalog)
        result = result_of(stored.case, stored.edition, derivation=False)
        number = self.numbers.take(clean_number(position.number + suffix))
        effect.outcome, effect.entry = COPIED, {"number": number}
        effect.before = effect.after = _standing(position.revision, result)
        effect.changes = [asdict(Change(_("Position"), position.number, number))]
        if not position.revision.agrees_with(result):
            effect.warnings = [_("Today's program or catalogue gives another result.")]


def explained(error: Refused | InvalidCase) -> str:
    return error.message if isinstance(error, Refused) else " ".join(dict.fromkeys(_said(error)))


def _said(invalid: InvalidCase) -> Iterator[str]:
    language = active_language()
    for error in invalid.errors:
        name = ".".join(step for step in error.field.split(".") if not step.isdecimal())
        info = DECLARED.get(name.removeprefix("loads."))
        label = info.label.in_language(language) if info else error.field
        yield f"{label}: {error.text.in_language(language)}"


def _archive(effect: Effect, position: Position, *, archived: bool) -> None:
    if position.archived == archived:
        raise NotConcerned(_("Nothing would change."))
    effect.outcome = LOGGED
    before, after = (_("No"), _("Yes")) if archived else (_("Yes"), _("No"))
    effect.changes = [asdict(Change(_("Archive"), before, after))]
    if archived and position.sheet:
        effect.warnings = [_stays_in_force(position.sheet.index)]


def _new_texts(change: asked.Change) -> dict[str, str]:
    if not isinstance(change, asked.SetLocation | asked.SetDescription):
        return {}
    texts = change.model_dump(exclude={"action"}, exclude_none=True)
    return {name: clean_field(name, text) for name, text in texts.items()}


def _order_details(position: Position, revised: Revised, change: asked.Change) -> dict[str, Any]:
    """As they will be. Raises Refused where the embedding does not fit the bearing."""
    embedded: Position | asked.SetEmbedding = position
    if isinstance(change, asked.SetEmbedding):
        if not revised.case.embeddable:
            raise NotConcerned(_("Only a support bearing can be embedded."))
        embedded = change
    embedding, width = clean_embedding(embedded.embedding, embedded.embedding_width, revised.case)
    details: dict[str, Any] = {"embedding": embedding, "embedding_width": width}
    if isinstance(change, asked.SetQuantity):
        details["quantity"] = clean_quantity(change.quantity, strip=position.revision.is_strip)
    return details


def _standing(revision: Revision, result: Result | InvalidCase) -> dict[str, Any]:
    return {
        "size": bearing_size(revision.parsed_case, active_language()),
        "verdict": result.verdict,
        "utilisation": result.headline_utilisation if isinstance(result, Result) else None,
    }


def _about_result(before: Result | InvalidCase, after: Result) -> Iterator[str]:
    """The notices that are new, and what is no longer verified."""
    language = active_language()
    known = {notice.code for notice in before.notices} if isinstance(before, Result) else set()
    yield from (n.text.in_language(language) for n in after.notices if n.code not in known)
    if after.verdict == "fail" and after.headline.advice:
        failing = (after.headline.label, after.headline.advice)
        yield ": ".join(text.in_language(language) for text in failing)
    verified = {check.name for check in after.summary}
    for lost in before.summary if isinstance(before, Result) else ():
        if lost.name not in verified:
            yield _("No longer verified: %(check)s.") % {"check": lost.label.in_language(language)}


def _about_signatures(position: Position) -> Iterator[str]:
    if position.state == State.PREPARED:
        yield _("It is prepared, and must be prepared again.")
    if position.sheet:
        yield _stays_in_force(position.sheet.index)


def _stays_in_force(index: str) -> str:
    return _("Sheet %(index)s stays in force until a new one is issued or it is withdrawn.") % {
        "index": index
    }
