from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from bearings.calc.text import LANGUAGES
from checks.jobs.queue import start_job
from checks.products.lookup import catalog_for
from checks.projects.access import open_to
from checks.projects.models import Project
from checks.projects.views.common import show
from checks.sheets.describe import active_language
from checks.sheets.downloads import download
from checks.teams.access import (
    calculator_access,
    current_team,
    signed_in,
)
from checks.teams.models import Role
from checks.tenders.bill import bill_of

from .. import exporting
from ..bill_files import bill_file
from ..fields import KINDS, USUAL_KIND
from ..writing.files import CONTENT_TYPES, as_file
from ..writing.template import template_tables


def _language(request: HttpRequest, otherwise: str = "") -> str:
    asked = request.POST.get("language") or request.GET.get("language")
    return asked if asked in LANGUAGES else otherwise or active_language()[:2]


def _known(file_format: str | None) -> str:
    if file_format not in CONTENT_TYPES:
        raise Http404
    return file_format


@calculator_access
@require_safe
def template(request: HttpRequest, file_format: str) -> HttpResponse:
    language, kind = _language(request), request.GET.get("kind", USUAL_KIND)
    if kind not in KINDS:
        raise Http404
    tables = template_tables(kind, catalog_for(current_team(request)), language)
    content = as_file(tables, _known(file_format), language)
    return download(content, f"{tables[0].name}.{file_format}", CONTENT_TYPES[file_format])


@open_to(get=Role.READER, post=Role.READER)
def export(request: HttpRequest, project: Project) -> HttpResponse:
    count = project.positions.active().count()
    if request.method != "POST":
        return show(request, "schedules/export", project, count=count, languages=settings.LANGUAGES)
    file_format, language = _known(request.POST.get("format")), _language(request)
    if count <= exporting.QUICK_POSITIONS:
        return download(*exporting.schedule_file(project, file_format, language))
    job = start_job(
        exporting.export_job,
        team=project.team,
        user=signed_in(request),
        title=_("Exporting the schedule of %(project)s") % {"project": project},
        arguments={"project_id": project.pk, "file_format": file_format, "language": language},
        total=count,
        back_url=request.path,
    )
    return redirect(job)


@open_to(get=Role.READER)
def bill(request: HttpRequest, project: Project, file_format: str) -> HttpResponse:
    language, issued_only = _language(request, project.language), request.GET.get("issued") == "1"
    whole = bill_of(project, issued_only=issued_only)
    return download(*bill_file(project, whole, _known(file_format), language))
