"""One change to many positions: the question, then its preview, from which it is applied."""

from collections import Counter
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache

from checks.products.lookup import catalog_for
from checks.teams.access import signed_in
from checks.teams.models import Role

from ..access import open_to
from ..changes.applying import apply_preview, report
from ..changes.asked import MAX_REASON_LENGTH, read_change
from ..changes.curve_figure import curve_figure
from ..changes.effects import OUTCOMES, Effect
from ..changes.forms import FORMS, title_of
from ..changes.previews import Preview, start_preview
from ..models import Project
from ..services import Refused
from .common import show
from .selection import Selection

EFFECTS_A_PAGE = 200


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
def ask(request: HttpRequest, project: Project, action: str) -> HttpResponse:
    user = signed_in(request)
    if action not in FORMS:
        raise Http404
    selection = Selection.of(request, project)
    ids = list(selection.positions().values_list("pk", flat=True))
    form = FORMS[action](
        request.POST if request.method == "POST" else None,
        project,
        ids,
        catalog_for(project.team),
        initial={name: text for name, text in request.GET.items() if name.startswith("field")},
    )
    if form.is_valid():
        try:
            started = start_preview(project, user, ids, form.change(), selection.list_address)
        except Refused as refusal:
            form.refuse(refusal)
        else:
            return redirect("projects:preview", project.pk, started.job.pk)
    context: dict[str, Any] = {"form": form, "selection": selection, "count": len(ids)}
    return show(request, "projects/changes/ask", project, **context)


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
@never_cache  # Back must not offer again what has been applied.
def preview(request: HttpRequest, project: Project, preview_id: UUID) -> HttpResponse:
    shown, refusal = Preview.of(project, preview_id), None
    if shown.is_ready and shown.curve:
        return _few_sizes(request, shown, shown.curve)
    reason, leaves_out = request.POST.get("reason", ""), "leave_out_blocked" in request.POST
    if request.method == "POST":
        try:
            job = apply_preview(shown, signed_in(request), reason, leave_out_blocked=leaves_out)
        except Refused as refused:
            refusal = refused
        else:
            if job is None:
                messages.success(request, report(shown))
            return redirect(job or shown.job.back_url)
    effects = sorted(shown.effects, key=_gravest_first)
    return show(
        request,
        "projects/changes/preview",
        project,
        preview=shown,
        job=shown.job,
        title=title_of(shown.change),
        counts=Counter(effect.outcome for effect in effects),
        not_passing=sum(map(_does_not_pass, shown.to_store)),
        page=Paginator(effects, EFFECTS_A_PAGE).get_page(request.GET.get("page")),
        refusal=refusal,
        reason=reason,
        leaves_out=leaves_out,
        longest_reason=MAX_REASON_LENGTH,
    )


def _few_sizes(request: HttpRequest, shown: Preview, curve: dict[str, Any]) -> HttpResponse:
    """Choosing a number of sizes leads to the preview of that set."""
    project, sets, refusal = shown.project, curve["sets"], None
    if chosen := next((each for each in sets if str(each["k"]) == request.POST.get("k")), None):
        ids, change = list(map(int, chosen["change"]["sizes"])), read_change(chosen["change"])
        try:
            started = start_preview(project, signed_in(request), ids, change, shown.job.back_url)
        except Refused as refused:
            refusal = refused
        else:
            return redirect("projects:preview", project.pk, started.job.pk)
    context: dict[str, Any] = {
        "preview": shown,
        "curve": curve,
        "figure": sets and curve_figure(sets),
    }
    return show(request, "projects/changes/few_sizes", project, refusal=refusal, **context)


def _does_not_pass(effect: Effect) -> bool:
    return bool(effect.after.get("verdict", "pass") != "pass")


def _gravest_first(effect: Effect) -> tuple[int, bool]:
    return OUTCOMES.index(effect.outcome), not _does_not_pass(effect)
