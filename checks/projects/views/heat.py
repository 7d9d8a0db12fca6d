"""A project's thermal bridges, and the wait for a position's figures."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from checks.teams.models import Role

from ..access import open_to, revision_of
from ..models import Position, Project
from ..services.heat import heat_standing
from ..thermal_bridges import bridges, total_loss
from .common import show


@open_to(get=Role.READER)
def thermal_bridges(request: HttpRequest, project: Project) -> HttpResponse:
    found = bridges(project)
    return show(
        request,
        "projects/thermal_bridges",
        project,
        bridges=found,
        total=total_loss(found),
        missing=sum(bridge.figures is None for bridge in found),
        is_waiting=any(bridge.standing and bridge.standing.is_waiting for bridge in found),
    )


@open_to(get=Role.READER)
def progress(request: HttpRequest, position: Position, number: int) -> HttpResponse:
    """The whole page follows from the figures, so it is loaded again once they are there."""
    found = heat_standing(revision_of(position, number))
    if found and found.is_waiting:
        return render(request, "thermal/progress.html", {"done": found.done, "total": found.total})
    return HttpResponse(status=204, headers={"HX-Refresh": "true"})
