from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from checks.dxf.orders import CONTENT_TYPE, NoDrawing, Order, dxf_file
from checks.jobs.queue import start_job
from checks.products.lookup import catalog_for
from checks.projects.access import open_to
from checks.projects.models import Position, Project
from checks.projects.services import Refused, flag_afresh
from checks.projects.views.common import show
from checks.sheets.downloads import download
from checks.teams.access import signed_in
from checks.teams.models import Role

from . import document, gaeb, wording
from .bill import Bill, bill_of, item_of

ITEMS_PER_PAGE = 50


def _language(request: HttpRequest, project: Project) -> str:
    """That of the project's sheets, unless another is asked for."""
    asked = (request.POST or request.GET).get("language", "")
    return asked if asked in dict(settings.LANGUAGES) else project.language


def _issued_only(request: HttpRequest) -> bool:
    return (request.POST or request.GET).get("issued") == "1"


def _bill(request: HttpRequest, project: Project) -> Bill:
    return bill_of(project, issued_only=_issued_only(request))


def _page(request: HttpRequest, project: Project) -> str:
    return reverse("tenders:bill", args=[project.pk]) + "?issued=1" * _issued_only(request)


@open_to(get=Role.READER)
def specification(request: HttpRequest, position: Position) -> HttpResponse:
    project = position.project
    flag_afresh(position, catalog_for(project.team))
    item, language = item_of(position), _language(request, project)
    with translation.override(language):
        heading = " ".join(filter(None, (_("Position"), position.number, position.description)))
        text = f"{heading}\n\n{wording.specification(item)}"
    context: dict[str, Any] = {"item": item, "text": text, "text_language": language}
    return show(request, "tenders/specification", position, **context)


@open_to(get=Role.READER)
def dxf(request: HttpRequest, position: Position, piece: str) -> HttpResponse:
    """Of the latest revision, with all that the bill would say against it."""
    project, revision = position.project, position.revision
    flag_afresh(position, catalog_for(project.team))
    with translation.override(_language(request, project)):
        concerns = item_of(position).concerns
        faults = [concern.label for concern in concerns if concern.grave]
        if position.archived:
            faults.append(_("Archived"))
        remarks = [f"{_('Revision')} {revision.number}"]
        remarks += [concern.label for concern in concerns if not concern.grave]
        name = f"{project.number} {position.number}"
        try:
            whole = Order.of(revision.parsed_case, revision.edition, name, faults, remarks)
            order = whole.only(piece)
        except NoDrawing:
            raise Http404 from None
        return download(dxf_file([order]), order.file_name, CONTENT_TYPE)


@open_to(get=Role.READER)
def bill(request: HttpRequest, project: Project) -> HttpResponse:
    whole = _bill(request, project)
    page = Paginator(whole.items, ITEMS_PER_PAGE).get_page(request.GET.get("page"))
    return show(request, "tenders/bill", project, bill=whole, page=page)


@open_to(get=Role.READER, post=Role.READER)
def bill_pdf(request: HttpRequest, project: Project) -> HttpResponse:
    """A long bill is a job, which only a POST starts."""
    whole, language = _bill(request, project), _language(request, project)
    if len(whole.items) <= document.QUICK_ITEMS:
        pdf = document.bill_pdf(project, whole, language)
        return download(pdf, document.file_name(project, language), "application/pdf")
    page = _page(request, project)
    if request.method != "POST":
        return redirect(page)
    job = start_job(
        document.bill_job,
        team=project.team,
        user=signed_in(request),
        title=_("Bill of quantities for %(project)s") % {"project": project},
        arguments={
            "project_id": project.pk,
            "issued_only": _issued_only(request),
            "language": language,
        },
        back_url=page,
    )
    return redirect(job)


@open_to(get=Role.READER)
def bill_gaeb(request: HttpRequest, project: Project) -> HttpResponse:
    language = _language(request, project)
    try:
        content = gaeb.bill_x83(project, _bill(request, project), language)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(_page(request, project))
    return download(content, document.file_name(project, language, "x83"), gaeb.CONTENT_TYPE)


@open_to(get=Role.READER)
def bill_text(request: HttpRequest, project: Project) -> HttpResponse:
    with translation.override(_language(request, project)):
        title = _("Specification texts")
        texts = [f"{title}: {project}", *map(wording.numbered, _bill(request, project).items)]
    text = "\n\n\n".join(texts) + "\n"
    return download(text, f"{project.number} {title}.txt", "text/plain; charset=utf-8")
