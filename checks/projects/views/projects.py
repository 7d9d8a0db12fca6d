"""The team's projects, and one project's timeline and settings."""

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_safe

from checks.teams.access import (
    current_membership,
    login_required,
    require_role,
    signed_in,
    team_of_form,
)
from checks.teams.models import Role

from .. import services
from ..access import open_to
from ..forms import ProjectForm
from ..listing import ARCHIVED, search
from ..models import Action, Position, Project, State
from ..services.projects import PROJECT_FIELDS
from .common import newest_first, page_of, show


@login_required
@require_safe
def project_list(request: HttpRequest) -> HttpResponse:
    membership = current_membership(request)
    projects = membership.team.projects.all() if membership else Project.objects.none()
    archived, words = request.GET.get("show") == ARCHIVED, request.GET.get("q", "").strip()
    page = page_of(request, search(projects.filter(archived=archived), words))
    positions = Position.objects.active().filter(project__in=list(page)).order_by()
    counts = positions.values("project").annotate(
        total=Count("*"),
        prepared=Count("pk", filter=Q(state=State.PREPARED)),
        issued=Count("pk", filter=Q(state=State.ISSUED)),
    )
    by_project = {row["project"]: row for row in counts}
    context = {
        "membership": membership,
        "page": page,
        "rows": [(project, by_project.get(project.pk)) for project in page],
        "archived": archived,
        "q": words,
    }
    return render(request, "projects/list.html", context)


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def create(request: HttpRequest) -> HttpResponse:
    user, team = signed_in(request), team_of_form(request)
    if team is None:
        return redirect("projects:list")
    require_role(user, team, Role.ENGINEER)
    form = ProjectForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            return redirect(services.create_project(team, user, **form.cleaned_data))
        except services.Refused as refusal:
            form.refuse(refusal)
    return render(request, "projects/create.html", {"form": form, "team": team})


@open_to(get=Role.READER)
def timeline(request: HttpRequest, project: Project) -> HttpResponse:
    page = page_of(request, newest_first(project.events.all()))
    return show(request, "projects/timeline", project, page=page)


@open_to(get=Role.READER, post=Role.ENGINEER)
def settings(request: HttpRequest, project: Project) -> HttpResponse:
    user, posted = signed_in(request), request.method == "POST"
    initial = {name: getattr(project, name) for name in PROJECT_FIELDS}
    form = ProjectForm(request.POST if posted else None, initial=initial)
    for field in form.fields.values():
        field.show_hidden_initial = True  # So that a colleague's change to another field stays.
    if form.is_valid():
        touched = {name: form.cleaned_data[name] for name in form.changed_data}
        last_line = project.events.values_list("pk", flat=True).last() or 0
        try:
            services.change_project(project, user, **touched)
        except services.Refused as refusal:
            form.refuse(refusal)
        else:
            messages.success(request, _("The project is saved."))
            _report_returned(request, project, last_line)
            return redirect(project)
    return show(request, "projects/settings", project, form=form)


def _report_returned(request: HttpRequest, project: Project, last_line: int) -> None:
    lines = project.events.filter(pk__gt=last_line, action=Action.RETURNED, user=signed_in(request))
    if count := lines.count():
        text = ngettext(
            "%(count)s prepared position was returned to its author, to be signed again.",
            "%(count)s prepared positions were returned to their authors, to be signed again.",
            count,
        )
        messages.warning(request, text % {"count": count})


@open_to(post=Role.ENGINEER)
def archive(request: HttpRequest, project: Project) -> HttpResponse:
    services.set_project_archived(project, signed_in(request), "restore" not in request.POST)
    return redirect(project)
