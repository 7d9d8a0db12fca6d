"""A position as it stands, its copies and its place in the archive."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from bearings.calc import Catalog, InvalidCase
from checks.calculator.address import address_of
from checks.products.lookup import catalog_for
from checks.teams.access import membership_in, signed_in
from checks.teams.models import Role

from .. import services
from ..access import open_to
from ..forms import CopyForm, explain
from ..models import Action, Position, State
from ..recalculation import recalculate
from ..services.covers import require_covered
from ..services.signing import PREPARABLE
from ..since import since_seen
from .common import listed_sheets, newest_first, show
from .selection import Place

RECENT_EVENTS = 6


@open_to(get=Role.READER)
def detail(request: HttpRequest, position: Position) -> HttpResponse:
    return position_page(request, position)


def position_page(request: HttpRequest, position: Position, **context: Any) -> HttpResponse:
    revision, team = position.revision, position.project.team
    catalog, membership = catalog_for(team), membership_in(request, team)
    flagged = services.flag_afresh(position, catalog).flagged
    recalculated = recalculate(revision, catalog) if flagged else None
    is_of_earlier = position.sheet and position.sheet.revision_id != position.latest_id
    earlier = position.sheet if position.sheet_flagged and is_of_earlier else None
    is_author = revision.author_id == membership.user_id and not revision.imported
    signable = revision.verdict == "pass" and not flagged and not position.is_read_only
    lacks_heat = bool(revision.wall) and not revision.heat
    signable = signable and not lacks_heat
    is_prepared = position.state == State.PREPARED and not position.is_read_only
    unsigned = position.state in PREPARABLE or revision.imported
    may_check = membership.can_check and is_prepared and not revision.imported
    return show(
        request,
        "projects/position",
        position,
        page_address=position.get_absolute_url(),  # A refused signature is shown at another.
        place=None if position.discarded else Place.of(request, position),
        revision=revision,
        today=recalculated and recalculated.today,
        recalculated=recalculated,
        sheet_recalculated=earlier and recalculate(earlier.revision, catalog),
        is_author=is_author,
        lacks_heat=lacks_heat,
        may_prepare=membership.can_write and signable and unsigned and is_author,
        may_take_over=membership.can_write and signable and unsigned and not is_author,
        may_issue=may_check and signable and (not is_author or team.may_self_check()),
        may_return=may_check and not is_author,
        since=since_seen([position], membership.user).get(position.pk) if may_check else None,
        is_coverable=_is_coverable(position, catalog),
        step=revision.events.filter(action=position.state).last(),
        preparation=revision.events.filter(action=Action.PREPARED).last(),
        sheets=listed_sheets(position.sheets.all()),
        events=newest_first(position.events.all())[:RECENT_EVENTS],
        calculator_address=address_of(revision.case),
        **context,
    )


def _is_coverable(position: Position, catalog: Catalog) -> bool:
    try:
        require_covered(position, None, catalog)
    except services.Refused:
        return False
    return True


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
def copy(request: HttpRequest, position: Position) -> HttpResponse:
    form = CopyForm(
        request.POST if request.method == "POST" else None,
        projects=position.project.team.projects.filter(archived=False),
        initial={"project": position.project_id},
    )
    if form.is_valid():
        try:
            duplicate = services.copy_position(position, signed_in(request), **form.cleaned_data)
        except (services.Refused, InvalidCase) as error:
            form.refuse(error)
        else:
            messages.success(request, _("This is the copy. It starts as a draft."))
            return redirect(duplicate)
    return show(request, "projects/copy", position, form=form)


@open_to(post=Role.ENGINEER)
def archive(request: HttpRequest, position: Position) -> HttpResponse:
    try:
        services.set_position_archived(position, signed_in(request), "restore" not in request.POST)
    except services.Refused as refusal:
        messages.error(request, explain(refusal))
    return redirect(position)
