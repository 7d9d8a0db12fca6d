"""Changing a team's catalogue. The address names the team, so another tab cannot switch it."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from bearings import calc
from bearings.catalog.models import Diagram, Edition
from checks.teams.access import choose_team, login_required, require_role, signed_in
from checks.teams.models import Role, Team

from ..charts import curve_chart
from ..lookup import owner_of
from ..models import Change
from ..shelf import editions_for
from . import services
from .diagram_form import DiagramForm
from .differences import differences
from .editor import Editor
from .preview import preview

CHANGES_PER_PAGE = 25
form_view = require_http_methods(["GET", "HEAD", "POST"])


def _team(request: HttpRequest, team_id: int, least: Role) -> Team:
    team = get_object_or_404(Team, pk=team_id)
    require_role(request.user, team, least)
    choose_team(request, team)
    return team


def _own_edition(team: Team, edition_id: int) -> Edition:
    return get_object_or_404(editions_for(team), owner=owner_of(team), pk=edition_id)


def _to_edition(row: Edition, page: str = "edition") -> HttpResponse:
    return redirect(f"products:{page}", row.product.key, row.key)


def _posted_stamp(request: HttpRequest) -> UUID | None:
    try:
        return UUID(request.POST.get("stamp", ""))
    except ValueError:
        return None


@login_required
@form_view
def new_product(request: HttpRequest, team_id: int) -> HttpResponse:
    return _edit(request, _team(request, team_id, Role.OWNER), None, copy=True)


@login_required
@form_view
def copy_edition(request: HttpRequest, team_id: int, edition_id: int) -> HttpResponse:
    team = _team(request, team_id, Role.OWNER)
    return _edit(request, team, get_object_or_404(editions_for(team), pk=edition_id), copy=True)


@login_required
@form_view
def change_edition(request: HttpRequest, team_id: int, edition_id: int) -> HttpResponse:
    team = _team(request, team_id, Role.OWNER)
    row = _own_edition(team, edition_id)
    if row.in_use and request.method != "POST":
        messages.warning(
            request,
            _("A position uses this edition, so it is frozen. To change its figures, copy it."),
        )
        return _to_edition(row)
    return _edit(request, team, row, copy=False)


def _edit(request: HttpRequest, team: Team, row: Edition | None, *, copy: bool) -> HttpResponse:
    posted, origin = request.method == "POST", row.figures if row else None
    stamp = _posted_stamp(request) if posted or not row else row.stamp
    editor = Editor(origin, request.POST if posted else None, copy=copy)
    draft = editor.draft() if posted else origin
    if draft and copy and not posted:
        draft = draft.model_copy(update={"source_values": ()})
    context: dict[str, Any] = {"editor": editor, "origin": origin, "row": row, "team": team}
    context |= {"copy": copy, "stamp": stamp, "faults": list(editor.faults())}
    if "HX-Request" in request.headers:
        return render(request, "products/preview.html", context | _preview(request, draft))
    if "rearrange" in request.POST:
        editor.rearrange(request.POST["rearrange"])
    elif posted:
        figures, user = editor.figures(draft), signed_in(request)
        if figures and editor.readings in ("", request.POST.get("readings")):
            try:
                if copy or not row:
                    is_new = editor.form.cleaned_data["new_product"]
                    saved = services.add_edition(team, user, row, figures, new_product=is_new)
                else:
                    saved = services.change_edition(team, user, row, figures, stamp)
            except services.Refused as refusal:
                editor.form.add_error(refusal.field, str(refusal))
                context["copy"] = copy or isinstance(refusal, services.Frozen)
                context["stamp"] = getattr(refusal, "stamp", stamp)
            else:
                messages.success(request, _("Saved. Compare its design tables with your source."))
                return _to_edition(saved)
    context["can_rename"] = row is None or services.can_rename_product(row)
    return render(request, "products/edition_form.html", context | _preview(request, draft))


def _preview(request: HttpRequest, draft: calc.Edition | None) -> dict[str, Any]:
    return preview(draft, request.POST) if draft else {}


@login_required
@require_POST
def retire_edition(
    request: HttpRequest, team_id: int, edition_id: int, retired: bool
) -> HttpResponse:
    team = _team(request, team_id, Role.OWNER)
    row = _own_edition(team, edition_id)
    services.set_retired(team, signed_in(request), row, retired)
    return _to_edition(row)


@login_required
@form_view
def add_points(request: HttpRequest, team_id: int, edition_id: int) -> HttpResponse:
    team = _team(request, team_id, Role.ENGINEER)
    return _edit_points(request, team, get_object_or_404(editions_for(team), pk=edition_id), None)


@login_required
@form_view
def change_points(request: HttpRequest, team_id: int, diagram_id: int) -> HttpResponse:
    team = _team(request, team_id, Role.ENGINEER)
    diagram = get_object_or_404(Diagram, owner=owner_of(team), pk=diagram_id)
    return _edit_points(request, team, diagram.edition, diagram)


def _edit_points(
    request: HttpRequest, team: Team, row: Edition, diagram: Diagram | None
) -> HttpResponse:
    posted, curve = request.method == "POST", diagram.curve if diagram else None
    form = DiagramForm(row.figures, curve, request.POST if posted else None)
    stamp = None
    if diagram:
        stamp = _posted_stamp(request) if posted else diagram.stamp
    if posted:
        curve = form.curve() if form.is_valid() else None
    seen = form.readings.strip() in ("", request.POST.get("readings", "").strip())
    if posted and curve and seen and "plot" not in request.POST:
        try:
            services.save_diagram(team, signed_in(request), row, curve, stamp)
        except services.Refused as refusal:
            form.add_error(refusal.field, str(refusal))
            stamp = getattr(refusal, "stamp", stamp)
        else:
            messages.success(request, _("The points are saved."))
            return _to_edition(row, "diagrams")
    context = {"team": team, "row": row, "edition": row.figures, "diagram": diagram, "form": form}
    chart = curve_chart(curve, row.figures) if curve else None
    return render(
        request,
        "products/points_form.html",
        context | {"stamp": stamp, "curve": curve, "chart": chart},
    )


@login_required
@require_POST
def remove_points(request: HttpRequest, team_id: int, diagram_id: int) -> HttpResponse:
    team = _team(request, team_id, Role.ENGINEER)
    diagram = get_object_or_404(Diagram, owner=owner_of(team), pk=diagram_id)
    services.remove_diagram(team, signed_in(request), diagram)
    messages.success(request, _("The points are removed. The list of changes still shows them."))
    return _to_edition(diagram.edition, "diagrams")


@login_required
@require_safe
def changes(request: HttpRequest, team_id: int) -> HttpResponse:
    team = _team(request, team_id, Role.READER)
    log = Change.objects.filter(team=team).select_related("user", "edition__product")
    page = Paginator(log, CHANGES_PER_PAGE).get_page(request.GET.get("page"))
    entries = [(change, change.edition.figures, differences(change)) for change in page]
    return render(request, "products/changes.html", {"team": team, "page": page, "log": entries})
