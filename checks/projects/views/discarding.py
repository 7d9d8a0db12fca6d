"""Discarding a position that was made by mistake."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from checks.teams.access import signed_in
from checks.teams.models import Role

from ..access import open_to
from ..models import Position
from ..services import Refused
from ..services.projects import discard_position


@open_to(post=Role.ENGINEER)
def discard(request: HttpRequest, position: Position) -> HttpResponse:
    try:
        discard_position(position, signed_in(request))
    except Refused as refusal:
        messages.error(request, refusal.message)
        return redirect(position)
    done = _("Position %(number)s is discarded, and its number is free. Settings lists it.")
    messages.success(request, done % {"number": position.number})
    return redirect(position.project)
