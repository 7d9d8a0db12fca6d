from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from checks.projects.access import open_to
from checks.projects.cautions import cautions_today
from checks.projects.models import IssuedSheet, Project
from checks.projects.services import Refused
from checks.projects.views.common import show
from checks.teams.access import memberships, signed_in
from checks.teams.models import Role
from checks.teams.throttle import limit_anonymous

from .forms import CopyForm, SheetUploadForm
from .lookup import sha256_of, sheet_at
from .restoring import restore_sheet


@csrf_exempt  # Checking a copy changes nothing, and must work without cookies.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@limit_anonymous("upload")
def verify(request: HttpRequest, token: str) -> HttpResponse:
    """Open to whoever holds the sheet. Only the team is told anything else of the project."""
    if (sheet := sheet_at(token)) is None:
        return render(request, "transfer/verification/unknown.html", status=404)
    form = CopyForm(request.POST, request.FILES) if request.method == "POST" else CopyForm()
    context = {
        "status": sheet.status,
        "since": sheet.ending.at if sheet.ending else None,
        "imported": sheet.imported,
        "form": form,
        **_for_the_team(request, sheet),
        "checked": form.is_valid(),
        "matches": form.is_valid() and sha256_of(form.cleaned_data["file"]) == sheet.sha256,
    }
    return render(request, "transfer/verification/sheet.html", context)


def _for_the_team(request: HttpRequest, sheet: IssuedSheet) -> dict[str, object]:
    """Drafts and recalculations are unsigned, so they are no statement of the office."""
    if sheet.position.project.team_id not in [own.team_id for own in memberships(request)]:
        return {}
    return {"cautions": cautions_today(sheet), "address": sheet.position.get_absolute_url()}


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
def upload_sheet(request: HttpRequest, project: Project) -> HttpResponse:
    sent = (request.POST, request.FILES) if request.method == "POST" else (None, None)
    form = SheetUploadForm(*sent)
    if form.is_valid():
        typed = dict(form.cleaned_data)
        file = typed.pop("file")
        try:
            restored = restore_sheet(project, signed_in(request), file.read(), file.name, **typed)
        except Refused as refusal:
            form.add_error(refusal.field if refusal.field in form.fields else None, refusal.message)
        else:
            messages.success(request, _("The case is restored as a draft."))
            if restored.result_differs:
                messages.warning(
                    request, _("Calculated today, the result is not the one in the uploaded sheet.")
                )
            return redirect(restored.position)
    return show(request, "transfer/verification/upload", project, form=form)
