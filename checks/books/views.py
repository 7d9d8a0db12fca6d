from dataclasses import asdict
from typing import Any

from django.http import FileResponse, HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from checks.jobs.models import Job
from checks.jobs.queue import start_job
from checks.products.lookup import catalog_for
from checks.projects.access import open_to
from checks.projects.listing import first_in_doubt
from checks.projects.models import Project, State
from checks.projects.services import Refused, refresh_flags
from checks.projects.views.common import show
from checks.projects.views.selection import Selection
from checks.teams.access import signed_in
from checks.teams.models import Role

from .forms import BookForm
from .orders import Order, book_filename, book_job, takes_long

RECENT_JOBS = 5


@open_to(get=Role.READER, post=Role.READER)
def book(request: HttpRequest, project: Project) -> HttpResponseBase:
    ticked = set((request.POST or request.GET).getlist("position"))
    chosen = Selection.of(request, project)
    if is_filtered := request.method != "POST" and not ticked and chosen.filter.narrows:
        ticked = {str(pk) for pk in chosen.positions().values_list("pk", flat=True)}
    form = BookForm(initial={"scope": "selection" if ticked or is_filtered else "all"})
    if request.method == "POST":
        form = BookForm(request.POST)
    if form.is_valid():
        try:
            return _deliver(request, project, form.order())
        except Refused as refusal:
            form.add_error(None, refusal.message)
    jobs = Job.objects.filter(team=project.team, back_url=request.path).order_by("-created_at")
    context = position_choice(project, ticked)
    context["jobs"] = jobs.defer("arguments", "memory")[:RECENT_JOBS]
    return show(request, "books/form", project, form=form, **context)


def _deliver(request: HttpRequest, project: Project, order: Order) -> HttpResponseBase:
    plan = order.plan(project)
    if not takes_long(plan):
        _plan, file = order.make(plan)
        return FileResponse(file, as_attachment=True, filename=book_filename(project))
    job = start_job(
        book_job,
        team=project.team,
        user=signed_in(request),
        title=_("Book of project %(number)s") % {"number": project.number},
        arguments={"project_id": project.pk, "order": asdict(order)},
        back_url=request.path,
    )
    return redirect(job)


def position_choice(project: Project, ticked: set[str]) -> dict[str, Any]:
    refresh_flags(project.positions.filter(sheet__isnull=False), catalog_for(project.team))
    in_doubt = set(project.positions.with_sheet_in_doubt().values_list("pk", flat=True))
    columns = ("pk", "number", "description", "state", "sheet", "archived")
    labels = {state: str(label) for state, label in State.choices}
    rows = [
        {**row, "ticked": str(row["pk"]) in ticked, "label": labels[row["state"]]}
        for row in project.positions.values(*columns)
        if not row["archived"] or str(row["pk"]) in ticked
    ]
    in_force = [row for row in rows if row["sheet"]]
    return {
        "positions": rows,
        "in_doubt": in_doubt,
        "first_in_doubt": first_in_doubt(project),
        "in_force": len(in_force),
        "later_drafts": sum(row["state"] != State.ISSUED for row in in_force),
        "without_sheet": len(rows) - len(in_force),
    }
