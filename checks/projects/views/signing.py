"""The steps of one position's sign-off."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from bearings.calc import InvalidCase
from checks.teams.access import membership_in, signed_in
from checks.teams.models import Role, User

from .. import services, waiting
from ..access import open_to
from ..forms import explain
from ..models import Action, IssuedSheet, Position
from ..services.writing import as_stored
from .common import seen_revision, show
from .positions import position_page


@open_to(post=Role.ENGINEER)
def prepare(request: HttpRequest, position: Position) -> HttpResponse:
    def act(user: User) -> str:
        comment = request.POST.get("comment", "")
        services.prepare(position, user, comment=comment, **_signature(request))
        return _("The revision is prepared, and waits to be checked.")

    return _step(request, position, Action.PREPARED, act)


@open_to(post=Role.ENGINEER)
def take_over(request: HttpRequest, position: Position) -> HttpResponse:
    def act(user: User) -> str:
        services.take_over(position, user, expected=seen_revision(request))
        return _("You are now the author, and can prepare the new revision.")

    return _step(request, position, Action.SAVED, act)


@open_to(post=Role.CHECKER)
def issue(request: HttpRequest, position: Position) -> HttpResponse:
    def act(user: User) -> str:
        sheet = services.issue(position, user, **_signature(request))
        return _("Sheet %(index)s is issued and sealed.") % {"index": sheet.index}

    return _step(request, position, Action.ISSUED, act)


@open_to(post=Role.CHECKER)
def return_to_author(request: HttpRequest, position: Position) -> HttpResponse:
    def act(user: User) -> str:
        comment = request.POST.get("comment", "")
        services.return_to_author(position, user, expected=seen_revision(request), comment=comment)
        return _("The revision is returned to its author.")

    return _step(request, position, Action.RETURNED, act)


def _signature(request: HttpRequest) -> dict[str, Any]:
    return {
        "expected": seen_revision(request),
        "acknowledged": request.POST.getlist("acknowledged"),
        "title": request.POST.get("title", ""),
    }


def _step(
    request: HttpRequest, position: Position, action: Action, act: Callable[[User], str]
) -> HttpResponse:
    user, membership = signed_in(request), membership_in(request, position.project.team)

    def following() -> Position | None:
        is_checking = action in (Action.ISSUED, Action.RETURNED)
        return waiting.next_to_check(user, membership, position) if is_checking else None

    try:
        done = act(user)
    except (services.Refused, InvalidCase) as error:
        if isinstance(error, services.Conflict) and _just_done(request, position, action):
            return redirect(following() or position)
        return position_page(
            request,
            as_stored(position),
            status=409 if isinstance(error, services.Conflict) else 422,
            refusal=explain(error),
            comment=request.POST.get("comment", ""),
        )
    if next_one := following():
        # Said in so many words, as the page looks like the one that was just signed.
        words = {"signed": position.number, "done": done, "next": next_one.number}
        done = _("%(signed)s: %(done)s This is the next one to check, %(next)s.") % words
    messages.success(request, done)
    return redirect(next_one or position)


def _just_done(request: HttpRequest, position: Position, action: Action) -> bool:
    """The second half of a double click must not report that nothing was signed."""
    last = position.events.values_list("user", "action", "revision__number", "comment").last()
    comment = request.POST.get("comment", "").strip().replace("\r\n", "\n")
    return last == (request.user.pk, action, seen_revision(request), comment)


@open_to(get=Role.CHECKER, post=Role.CHECKER)
def withdraw(request: HttpRequest, sheet: IssuedSheet) -> HttpResponse:
    reason, refusal = request.POST.get("comment", ""), ""
    if request.method == "POST":
        try:
            services.withdraw(sheet, signed_in(request), reason=reason)
        except services.Refused as error:
            refusal = error.message
        else:
            messages.success(request, _("Sheet %(index)s is withdrawn.") % {"index": sheet.index})
            return redirect(sheet.position)
    context = {"sheet": sheet, "comment": reason, "refusal": refusal}
    return show(request, "projects/withdraw", sheet.position, 422 if refusal else 200, **context)
