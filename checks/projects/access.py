"""From an address to what it names: 404 for an outsider, 403 for too low a role."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_http_methods

from checks.teams.access import login_required, require_role, signed_in
from checks.teams.models import Membership, Role, User

from .models import IssuedSheet, Position, Project, Revision, Submission

View = Callable[..., HttpResponseBase]


def project_for(user: User, project_id: int, least: Role) -> tuple[Project, Membership]:
    project = get_object_or_404(Project.objects.select_related("team"), pk=project_id)
    return project, require_role(user, project.team, least)


def position_for(user: User, position_id: int, least: Role) -> tuple[Position, Membership]:
    positions = Position.with_discarded.select_related("project__team", "latest", "sheet")
    position = get_object_or_404(positions, pk=position_id)
    return position, require_role(user, position.project.team, least)


def revision_of(position: Position, number: int) -> Revision:
    revisions = position.revisions.select_related("snapshot", "stored_result")
    return get_object_or_404(revisions, number=number)


def sheet_for(user: User, sheet_id: int, least: Role) -> tuple[IssuedSheet, Membership]:
    sheets = IssuedSheet.objects.select_related("position__project__team", "revision")
    sheet = get_object_or_404(sheets, pk=sheet_id)
    return sheet, require_role(user, sheet.position.project.team, least)


def submission_for(user: User, submission_id: int, least: Role) -> tuple[Submission, Membership]:
    submissions = Submission.objects.select_related("project__team")
    submission = get_object_or_404(submissions, pk=submission_id)
    return submission, require_role(user, submission.project.team, least)


_FINDERS: dict[str, Callable[[User, int, Role], tuple[object, Membership]]] = {
    "project_id": project_for,
    "position_id": position_for,
    "sheet_id": sheet_for,
    "submission_id": submission_for,
}


def open_to(get: Role | None = None, post: Role | None = None) -> Callable[[View], View]:
    """Names the least role for each method. The view gets what its address names, not the id."""
    roles = {"GET": get, "HEAD": get, "POST": post}
    least = {method: role for method, role in roles.items() if role}

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **address: Any) -> HttpResponseBase:
            [name] = address.keys() & _FINDERS.keys()
            role = least[str(request.method)]
            subject, _ = _FINDERS[name](signed_in(request), address.pop(name), role)
            return view(request, subject, **address)

        return login_required(require_http_methods(list(least))(guarded))

    return guard
