from itertools import islice
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from bearings.calc import Catalog
from checks.jobs.queue import start_job
from checks.products.lookup import catalog_for
from checks.projects.access import open_to
from checks.projects.models import Project
from checks.projects.services import Conflict, Refused
from checks.projects.views.common import show
from checks.sheets.describe import active_language
from checks.teams.access import signed_in
from checks.teams.models import Role

from ..export_form import ExportForm
from ..forms import PreviewForm, UploadForm
from ..importing import storing
from ..importing.differences import differences
from ..importing.forms import DecisionsForm
from ..importing.previews import QUICK_ROWS, start_preview
from ..importing.questions import Decisions
from ..importing.remedies import nearest_size, resizing_address
from ..importing.tally import SELECTIONS, gravest_first, not_in_file, tally
from ..importing.uploads import KEPT, keep_upload
from ..models import Change, Preview
from ..reading.cells import MAX_MEGABYTES, MAX_ROWS
from ..reading.problems import UnreadableFile
from ..reading.schedule import Answers

PAGE_SIZE = 50
_MOST_DIFFERENCES = 30
_ABSENT = "absent"


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
def upload(request: HttpRequest, project: Project) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid() and not project.archived:
        data = form.cleaned_data
        try:
            kept = keep_upload(project, data["name"], data["content"])
            return redirect(start_preview(kept, Answers(), signed_in(request)))
        except UnreadableFile as error:
            field = "file" if data["file"] else "cells"
            form.add_error(field, error.problem.message.in_language(active_language()))
    limits = {"megabytes": MAX_MEGABYTES, "rows": MAX_ROWS}
    return show(request, "schedules/upload", project, form=form, **limits)


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
@never_cache
def preview(request: HttpRequest, project: Project, preview_id: UUID) -> HttpResponse:
    previews = Preview.objects.select_related("upload__project__team", "job")
    shown = previews.defer("upload__content").filter(pk=preview_id, upload__project=project).first()
    if shown is None:
        messages.warning(request, _("The upload has been cleared. Upload the file again."))
        return redirect("schedules:import", project.pk)
    if shown.upload.imported:
        messages.info(request, _("This file has been imported already."))
        return redirect(project)
    catalog = catalog_for(project.team)
    data = request.POST if request.method == "POST" else None
    form = (ExportForm if shown.findings.export else PreviewForm)(shown, catalog, data)
    decisions_form = DecisionsForm(shown, data)
    if form.is_valid() and decisions_form.is_valid():
        return _act(request, shown, form, decisions_form.decisions())
    if not shown.is_ready:
        return show(request, "schedules/waiting", project, preview=shown, job=shown.job)
    context = _listing(request, shown, catalog) | {"preview": shown, "findings": shown.findings}
    context |= {"form": form, "decisions_form": decisions_form, "days_kept": KEPT.days}
    context["is_outdated"] = storing.is_outdated(shown)
    return show(request, "schedules/preview", project, **context)


def _act(
    request: HttpRequest, shown: Preview, form: PreviewForm, decisions: Decisions
) -> HttpResponse:
    user, answers = signed_in(request), form.answers() if shown.is_ready else shown.answers
    if "import" in request.POST:
        if (answers, decisions) == (shown.answers, shown.decisions):
            return _import(request, shown, form.cleaned_data["reason"])
        messages.warning(
            request, _("You have changed how the file is read. Look at the new preview first.")
        )
    return redirect(start_preview(shown.upload, answers, user, decisions))


def _import(request: HttpRequest, shown: Preview, reason: str) -> HttpResponse:
    user, project = signed_in(request), shown.upload.project
    counts = tally(shown)
    count, is_resized = counts.to_store, request.POST["import"] == "resize" and counts.now_failing
    then = resizing_address(shown) if is_resized else ""
    if count > storing.QUICK_POSITIONS or (
        shown.findings.export and shown.findings.rows > QUICK_ROWS
    ):
        job = start_job(
            storing.import_job,
            team=project.team,
            user=user,
            title=_("Importing %(name)s") % {"name": shown.upload.name},
            arguments={"preview_id": str(shown.pk), "reason": reason, "then": then},
            total=count,
            back_url=shown.get_absolute_url(),
        )
        return redirect(job)
    try:
        messages.success(request, storing.import_preview(shown, user, reason))
    except Conflict as conflict:
        messages.error(request, f"{storing.not_imported(conflict)} {_('Here is a new preview.')}")
        # The decisions were about the positions as they stood, so it asks again.
        return redirect(start_preview(shown.upload, shown.answers, user))
    except Refused as refusal:
        messages.error(request, storing.not_imported(refusal))
        return redirect(shown)
    return redirect(then or project)


def _listing(request: HttpRequest, shown: Preview, catalog: Catalog) -> dict[str, Any]:
    counts = tally(shown)
    first = "problems" if counts.problems else "waiting" if counts.waiting else "all"
    selection = request.GET.get("show", first)
    rows = gravest_first(shown.rows.select_related("before__stored_result"))
    if selection in SELECTIONS:
        rows = rows.filter(SELECTIONS[selection])
    absent = not_in_file(shown)
    listed: QuerySet[Any] = absent if selection == _ABSENT else rows
    page = Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page"))
    lines = []
    for row in () if selection == _ABSENT else page:
        is_changed = row.change == Change.CHANGED and not row.is_waiting
        found = differences(row, catalog, active_language()) if is_changed else ()
        remaining = iter(found)
        offer = nearest_size(row, catalog) if is_changed and row.verdict != "pass" else None
        lines.append((row, list(islice(remaining, _MOST_DIFFERENCES)), len(list(remaining)), offer))
    labels = {
        "problems": _("Problems"),
        "waiting": _("Open questions"),
        "now_failing": _("Now failing"),
        "holding": _("Changed, and holding"),
        "unchanged": Change.UNCHANGED.label,
        "new": Change.NEW.label,
        "not_passing": _("Not passing"),
        "sized": _("Sized"),
        "noted": _("With a note"),
    }
    tabs = [(name, label, getattr(counts, name)) for name, label in labels.items()]
    tabs.append((_ABSENT, _("Not in the file"), absent_count := absent.count()))
    return {
        "tally": counts,
        "not_in_file": absent_count,
        "selection": selection,
        "tabs": [("all", _("All"), counts.positions), *(tab for tab in tabs if tab[2])],
        "page": page,
        "lines": lines,
    }
