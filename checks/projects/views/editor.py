"""A position in the calculator's live workbench."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from checks.calculator.examples import first_example
from checks.calculator.responses import is_live, respond
from checks.calculator.workbench import Workbench
from checks.products.lookup import catalog_for
from checks.teams.access import login_required, signed_in
from checks.teams.models import Membership, Role

from .. import services
from ..access import position_for, project_for
from ..differences import input_changes
from ..forms import PositionForm
from ..models import Position, Project, Revision
from ..services.writing import as_stored, refuse_archived
from .common import frame
from .history import report_saved

TEMPLATE = "projects/editor.html"


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def add(request: HttpRequest, project_id: int) -> HttpResponse:
    project, membership = project_for(signed_in(request), project_id, Role.ENGINEER)
    kind = "end_plate" if request.GET.get("kind") == "end_plate" else "support"
    return _editor(request, project, None, membership, first_example(kind))


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, position_id: int) -> HttpResponse:
    position, membership = position_for(signed_in(request), position_id, Role.ENGINEER)
    return _editor(request, position.project, position, membership, position.revision.case)


def _editor(
    request: HttpRequest,
    project: Project,
    position: Position | None,
    membership: Membership,
    case: dict[str, Any],
) -> HttpResponse:
    bench = Workbench.from_request(request, catalog_for(project.team), case)
    if is_live(request):
        return respond(request, bench, TEMPLATE)
    context = frame(request, position or project, membership)
    if request.method != "POST":
        try:
            refuse_archived(project, position)
        except services.Refused as refusal:
            messages.error(request, refusal.message)
            return redirect(position or project)
        number = "" if position else services.free_number(project)
        form = PositionForm(None, position, number=number)
        return respond(request, bench, TEMPLATE, context | {"form": form})

    form = PositionForm(request.POST.copy(), position)
    context["form"] = form
    if "save" not in request.POST:
        return respond(request, bench, TEMPLATE, context)
    if not form.is_valid() or bench.case is None:
        form.add_error(None, _("Nothing was saved yet. Correct the marked input."))
        return respond(request, bench, TEMPLATE, context, status=422)
    if bench.has_unseen_values:
        form.add_error(None, _("Nothing was saved yet. Check the adjusted input, then save again."))
        return respond(request, bench, TEMPLATE, context, status=422)
    entry = services.Entry(case=bench.case.to_dict(), position=position, **form.entry_fields())
    try:
        saved = services.save_entry(project, signed_in(request), entry, form.cleaned_data["reason"])
    except services.Refused as refusal:
        latest = as_stored(position).revision if position else None
        if (
            not (isinstance(refusal, services.Conflict) and latest)
            or latest.number == entry.expected
        ):
            form.refuse(refusal)
            return respond(request, bench, TEMPLATE, context, status=422)
        if latest.author == request.user and _holds(as_stored(latest.position), entry):
            return redirect(latest.position)  # The second half of a double click.
        # Having seen the other's change, the user may save over it.
        form.data["expected"] = str(latest.number)  # type: ignore[index]
        return respond(request, bench, TEMPLATE, context | _conflict(latest, entry), status=409)
    report_saved(request, saved)
    return redirect(saved.position)


def _holds(position: Position, entry: services.Entry) -> bool:
    names = ("number", "description", *PositionForm.ORDER_DETAILS)
    return position.revision.case == entry.case and all(
        getattr(entry, name) in (None, getattr(position, name)) for name in names
    )


def _conflict(latest: Revision, entry: services.Entry) -> dict[str, Any]:
    start = latest.position.revisions.filter(number=entry.expected or 0).first()
    return {"old": start, "new": latest, "changes": input_changes(start, latest) if start else []}
