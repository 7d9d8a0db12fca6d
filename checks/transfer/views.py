import tempfile
from typing import IO

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods

from checks.jobs.queue import start_job
from checks.projects.access import open_to
from checks.projects.models import Project
from checks.projects.services import Refused
from checks.sheets.downloads import safe_filename
from checks.teams.access import (
    login_required,
    require_role,
    signed_in,
    team_of_form,
)
from checks.teams.models import Role, Team

from .archive import MAX_ARCHIVE_MB, Archive
from .exporting import export_project
from .importing import free_project_number, import_project
from .jobs import import_upload, imported_message
from .verification.uploads import LimitedFileField

MOST_FILES_IN_A_REQUEST = 300


class ImportForm(forms.Form):
    file = LimitedFileField(
        label=gettext_lazy("Exported project (ZIP)"), accept=".zip", most_mb=MAX_ARCHIVE_MB
    )
    number = forms.CharField(
        label=gettext_lazy("Project number"),
        required=False,
        help_text=gettext_lazy("If you leave it empty, the project keeps its number."),
    )


@open_to(get=Role.READER)
def export(request: HttpRequest, project: Project) -> FileResponse:
    file = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    export_project(project, file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=safe_filename(f"{project.number}.zip"))


@login_required
@require_http_methods(["GET", "HEAD", "POST"])
def import_(request: HttpRequest) -> HttpResponse:
    if (team := team_of_form(request)) is None:
        raise PermissionDenied
    require_role(signed_in(request), team, Role.ENGINEER)
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        try:
            return _import(request, team, **form.cleaned_data)
        except Refused as refusal:
            form.add_error(refusal.field, refusal.message)
    return render(request, "transfer/import.html", {"form": form, "team": team})


def _import(request: HttpRequest, team: Team, file: IO[bytes], number: str) -> HttpResponse:
    archive, user = Archive(file), signed_in(request)
    if len(archive.manifest.files) <= MOST_FILES_IN_A_REQUEST:
        project = import_project(archive, team, user, number)
        messages.success(request, imported_message())
        return redirect(project)
    number = free_project_number(archive, team, number)
    job = start_job(
        import_upload,
        team=team,
        user=user,
        title=_("Import of project %(number)s") % {"number": number},
        arguments={"number": number},
        total=len(archive.history.positions),
        back_url=request.path,
        upload=file,
    )
    return redirect(job)
