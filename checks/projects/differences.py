"""What differs between two revisions, in the active language."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from bearings.calc import Result
from bearings.calc.actions.words import ANNEXES
from bearings.calc.fields import ACTION_FIELDS, CHOICES, FIELDS, unit_for
from bearings.calc.result import Check
from checks.kinds.values import leaves
from checks.sheets.describe import NO_VALUE, active_language, exact

from .models import Embedding, Project, Revision
from .particulars import particular_pairs

Row = dict[str, Any]
DECLARED = FIELDS | ACTION_FIELDS


@dataclass(frozen=True, slots=True)
class Change:
    label: str
    before: str
    after: str
    symbol: str = ""
    load: str = ""  # The load row or the action that it is in.
    of_action: bool = False


@dataclass(frozen=True, slots=True)
class CheckPair:
    label: str
    before: Check | None
    after: Check | None

    @property
    def differs(self) -> bool:
        before, after = (
            (c.utilisation, c.verdict) if c else None for c in (self.before, self.after)
        )
        return before != after


def input_changes(old: Revision, new: Revision) -> list[Change]:
    changes = [
        Change(label, before or NO_VALUE, after or NO_VALUE)
        for label, before, after in [
            (_("Position"), old.position_number, new.position_number),
            (_("Description"), old.description, new.description),
            *particular_pairs(old, new),
        ]
        if before != after
    ]
    changes += _changes(old, new, old.case, new.case)
    for name, before, after in _paired_rows(old.case.get("loads", []), new.case.get("loads", [])):
        changes += _changes(old, new, before, after, name)
    actions = (revision.case.get("actions", []) for revision in (old, new))
    for name, before, after in _paired_rows(*actions):
        changes += _changes(old, new, {"actions": before}, {"actions": after}, name)
    return changes


def ground_changes(old: Revision, new: Revision) -> list[str]:
    """Reasons for another result that do not lie in the input."""
    reasons = []
    if old.program_version != new.program_version:
        reasons.append(
            _("The program version changed from %(old)s to %(new)s.")
            % {"old": old.program_version, "new": new.program_version}
        )
    same_edition = all(old.case[name] == new.case[name] for name in ("product", "edition"))
    if same_edition and old.snapshot_id != new.snapshot_id:
        reasons.append(_("The edition's parameters or diagram readings changed."))
    return reasons


def check_pairs(old: Result, new: Result) -> list[CheckPair]:
    """Each verification in the load row that governs it."""
    before, after = ({check.name: check for check in result.summary} for result in (old, new))
    return [
        CheckPair(check.label.in_language(active_language()), before.get(name), after.get(name))
        for name, check in (before | after).items()
    ]


def _paired_rows(old: list[Row], new: list[Row]) -> Iterator[tuple[str, Row, Row]]:
    """By name where that is clear, so that removing one row does not change all below it."""
    before, after = ({row.get("name", ""): row for row in rows} for rows in (old, new))
    clear = len(before) == len(old) and len(after) == len(new) and "" not in before | after
    shared = [name for name in before if name in after]
    same_order = shared == [name for name in after if name in before]
    if not (clear and same_order) or len(old) == len(new) > len(shared) == 0:
        before, after = ({str(n): row for n, row in enumerate(rows, 1)} for rows in (old, new))
    for name in before | after:
        yield name, before.get(name, {}), after.get(name, {})


def _changes(old: Revision, new: Revision, was: Row, now: Row, load: str = "") -> Iterator[Change]:
    before, after = dict(leaves(was)), dict(leaves(now))
    for name, field in DECLARED.items():
        if before.get(name) != after.get(name):
            yield Change(
                field.label.in_language(active_language()),
                _printed(old, name, before.get(name)),
                _printed(new, name, after.get(name)),
                field.symbol,
                load,
                name in ACTION_FIELDS,
            )


def _printed(revision: Revision, name: str, value: object) -> str:
    if value is None:
        return NO_VALUE
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, int | float):
        unit = unit_for(DECLARED[name].unit, revision.case.get("shape"))
        return f"{exact(value, active_language())}\u00a0{unit}".strip()
    if name == "product":
        return revision.product_name
    label = (CHOICES if name == "kind" else DECLARED[name].choices).get(str(value))
    return label.in_language(active_language()) if label else str(value)


def detail_change(name: str, before: Any, after: Any) -> Change:
    """Of a detail of a project or a position that no revision holds."""
    labels = {field.name: field.verbose_name for field in Project._meta.fields} | {
        "quantity": _("Quantity"),
        "embedding": _("Embedding"),
        "embedding_width": _("Overall width in mm"),
        "office": _("Office"),
        "annex": _("National annex"),
    }
    return Change(str(labels.get(name, name)), _detail(name, before), _detail(name, after))


def _detail(name: str, value: Any) -> str:
    if isinstance(value, int | float | Decimal):
        return exact(float(value), active_language())
    if name == "annex" and value in ANNEXES:
        return ANNEXES[value].in_language(active_language())
    choices: dict[str, Any] = {"embedding": Embedding.choices, "language": settings.LANGUAGES}
    return str(dict(choices.get(name, [])).get(str(value), value or NO_VALUE))
