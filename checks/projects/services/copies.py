"""New revisions and positions that start from stored ones."""

import re

from django.utils.translation import gettext as _

from checks.teams.access import require_role
from checks.teams.models import Role, User

from ..models import Position, Project, Revision
from ..models.positions import MAX_NUMBER_LENGTH
from .entries import Entry
from .saving import Saved, save_entry, save_position

_LAST_DIGITS = re.compile(r"(.*?)([0-9]+)([^0-9]*)")


def restore_revision(revision: Revision, user: User, *, expected: int) -> Saved:
    """What its sheet shows, calculated anew. The position keeps its present number."""
    return save_position(
        revision.position,
        user,
        revision.case,
        expected=expected,
        description=revision.description,
        **revision.particulars,
        reason=_("Revision %(revision)s restored") % {"revision": revision.number},
    )


def take_over(position: Position, user: User, *, expected: int) -> Saved:
    """The same input as a revision of this user's, who may then prepare it."""
    latest = position.revision
    reason = _("Taken over from %(name)s") % {"name": latest.author_name}
    return save_position(
        position, user, latest.case, expected=expected, reason=reason, even_unchanged=True
    )


def copy_position(position: Position, user: User, project: Project, number: str = "") -> Position:
    """A draft in this or another project, without the history and the signatures."""
    require_role(user, position.project.team, Role.READER)
    entry = entry_of_copy(position, number or free_number(project, position.number))
    return save_entry(project, user, entry).position


def entry_of_copy(position: Position, number: str, reason: str = "") -> Entry:
    source = _("Copy of %(number)s, revision %(revision)s, in project %(project)s") % {
        "project": position.project.number,
        "number": position.number,
        "revision": position.revision.number,
    }
    return Entry(
        case=position.revision.case,
        number=number,
        description=position.description,
        **position.revision.particulars,
        quantity=position.quantity,
        embedding=position.embedding,
        embedding_width=position.embedding_width,
        reason=f"{source}: {reason}" if reason else source,
    )


def free_number(project: Project, wanted: str = "") -> str:
    wanted = wanted or project.positions.values_list("number", flat=True).last() or "B-1"
    return FreeNumbers(project).take(wanted)


class FreeNumbers:
    """Hands out each number that the project does not use, once."""

    def __init__(self, project: Project) -> None:
        self._taken = set(project.positions.order_by().values_list("number", flat=True))
        self._shortcuts: dict[str, str] = {}  # Past runs of taken numbers.

    def take(self, wanted: str) -> str:
        """`wanted` or, where that is taken, the next that is not: B-10 after B-09."""
        passed = []
        while wanted in self._taken:
            passed.append(wanted)
            wanted = self._shortcuts.get(wanted) or _following(wanted)
        self._shortcuts |= dict.fromkeys(passed, _following(wanted))
        self._taken.add(wanted)
        return wanted


def following(number: str) -> str | None:
    """None for a number without digits."""
    parts = _LAST_DIGITS.fullmatch(number)
    return f"{parts[1]}{int(parts[2]) + 1:0{len(parts[2])}}{parts[3]}" if parts else None


def _following(number: str) -> str:
    number = following(number) or f"{number}-2"
    return number if len(number) <= MAX_NUMBER_LENGTH else "B-1"
