"""New revisions and positions that start from stored ones."""

import re

from django.utils.translation import gettext as _

from checks.teams.access import require_role
from checks.teams.models import Role, User

from ..models import Position, Project, Revision
from ..models.positions import MAX_NUMBER_LENGTH
from .saving import Saved, create_position, save_position

_LAST_DIGITS = re.compile(r"(.*?)([0-9]+)([^0-9]*)")


def restore_revision(revision: Revision, user: User, *, expected: int) -> Saved:
    """Its case and description, calculated anew. The position keeps its present number."""
    return save_position(
        revision.position,
        user,
        revision.case,
        expected=expected,
        description=revision.description,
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
    source = {
        "project": position.project.number,
        "number": position.number,
        "revision": position.revision.number,
    }
    return create_position(
        project,
        user,
        position.revision.case,
        number=number or free_number(project, position.number),
        description=position.description,
        quantity=position.quantity,
        embedding=position.embedding,
        embedding_width=position.embedding_width,
        reason=_("Copy of %(number)s, revision %(revision)s, in project %(project)s") % source,
    )


def free_number(project: Project, wanted: str = "") -> str:
    """`wanted` or, where that is taken, the next that is not: B-10 after B-09."""
    if not wanted:
        wanted = project.positions.values_list("number", flat=True).last() or "B-1"
    taken = set(project.positions.order_by().values_list("number", flat=True))
    while wanted in taken:
        if parts := _LAST_DIGITS.fullmatch(wanted):
            wanted = f"{parts[1]}{int(parts[2]) + 1:0{len(parts[2])}}{parts[3]}"
        else:
            wanted += "-2"
        if len(wanted) > MAX_NUMBER_LENGTH:
            wanted = "B-1"
    return wanted
