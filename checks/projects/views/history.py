"""A position's past: its log, old revisions, their differences and their PDFs."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import translation
from django.utils.translation import gettext as _

from bearings.calc import InvalidCase
from checks.products.lookup import catalog_for
from checks.sheets.downloads import download
from checks.teams.access import signed_in
from checks.teams.models import Role

from .. import services
from ..access import open_to, revision_of
from ..differences import check_pairs, ground_changes, input_changes
from ..forms import explain
from ..models import IssuedSheet, Position
from ..printing import revision_pdf, sheet_filename
from ..recalculation import recalculate
from .common import listed_sheets, newest_first, page_of, seen_revision, show, whole_numbers


@open_to(get=Role.READER)
def history(request: HttpRequest, position: Position) -> HttpResponse:
    page = page_of(request, newest_first(position.events.all()))
    return show(request, "projects/history", position, page=page)


@open_to(get=Role.READER)
def revision(request: HttpRequest, position: Position, number: int) -> HttpResponse:
    shown = revision_of(position, number)
    in_force = position.sheet and position.sheet.revision_id == shown.pk
    counts = in_force or shown.pk == position.latest_id
    return show(
        request,
        "projects/revision",
        position,
        revision=shown,
        recalculated=recalculate(shown, catalog_for(position.project.team)) if counts else None,
        sheets=listed_sheets(shown.sheets.all()),
        events=newest_first(shown.events.all()),
    )


@open_to(get=Role.READER)
def differences(request: HttpRequest, position: Position) -> HttpResponse:
    """Without `to`, the latest revision; without `from`, the one before `to`."""
    to = [*whole_numbers(request.GET.getlist("to")), position.revision.number][0]
    start = [*whole_numbers(request.GET.getlist("from")), max(to - 1, 1)][0]
    old, new = revision_of(position, start), revision_of(position, to)
    return show(
        request,
        "projects/differences",
        position,
        old=old,
        new=new,
        changes=input_changes(old, new),
        grounds=ground_changes(old, new),
        checks=check_pairs(old.result, new.result),
        choices=position.revisions.values("number", "author_name", "created_at").reverse(),
    )


@open_to(post=Role.ENGINEER)
def restore(request: HttpRequest, position: Position, number: int) -> HttpResponse:
    old = revision_of(position, number)
    try:
        saved = services.restore_revision(old, signed_in(request), expected=seen_revision(request))
    except (services.Refused, InvalidCase) as error:
        messages.error(request, explain(error))
        return redirect(old)
    report_saved(request, saved)
    return redirect(position)


def report_saved(request: HttpRequest, saved: services.Saved) -> None:
    if saved.revision:
        text = _("Saved as revision %(revision)s.") % {"revision": saved.revision.number}
        messages.success(request, text)
    elif saved.changes:
        text = _("Saved. Quantity and embedding are not on the sheet, so the revision stays.")
        messages.success(request, text)
    else:
        messages.info(request, _("Nothing has changed, so no revision was made."))


@open_to(get=Role.READER)
def draft_pdf(request: HttpRequest, position: Position, number: int) -> HttpResponse:
    project, shown = position.project, revision_of(position, number)
    with translation.override(project.language):
        draft = _("draft-revision-%(revision)s") % {"revision": number}
    name = f"{project.number}_{shown.position_number}_{draft}.pdf"
    return download(revision_pdf(project, shown), name, "application/pdf")


@open_to(get=Role.READER)
def sheet_pdf(request: HttpRequest, sheet: IssuedSheet) -> HttpResponse:
    return download(sheet.pdf, sheet_filename(sheet.position.project, sheet), "application/pdf")
