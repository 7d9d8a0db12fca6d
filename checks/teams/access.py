"""Who may do what. Every view of a team's data goes through `require_role`."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.utils.translation import gettext as _

from .interrupted import ask_for_login
from .models import Membership, Role, Team, User

View = TypeVar("View", bound=Callable[..., HttpResponseBase])
_CHOSEN_TEAM = "team"


def require_role(user: User | AnonymousUser, team: Team, least: Role) -> Membership:
    """An outsider gets a 404, and so learns nothing; a member with too low a role gets a 403."""
    membership = None
    if isinstance(user, User):
        membership = Membership.objects.filter(team=team, user=user).first()
    if membership is None:
        raise Http404
    if membership.role < least:
        raise PermissionDenied(
            _("This needs the role “%(needed)s”. Your role in this team is “%(role)s”.")
            % {"needed": Role(least).label, "role": membership.get_role_display()}
        )
    membership.team = team
    return membership


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def memberships(request: HttpRequest) -> list[Membership]:
    """The visitor's memberships with their teams, oldest first. One query a request."""
    if "_memberships" not in vars(request):
        found = []
        if isinstance(user := getattr(request, "user", None), User):
            found = list(user.memberships.select_related("team").order_by("id"))
        vars(request)["_memberships"] = found
    return cast(list[Membership], vars(request)["_memberships"])


def membership_in(request: HttpRequest, team: Team) -> Membership:
    for membership in memberships(request):
        if membership.team_id == team.pk:
            return membership
    raise Http404


def current_membership(request: HttpRequest) -> Membership | None:
    own = memberships(request)
    if not own:
        return None
    chosen = request.session.get(_CHOSEN_TEAM)
    return next((membership for membership in own if membership.team_id == chosen), own[0])


def current_team(request: HttpRequest) -> Team | None:
    membership = current_membership(request)
    return membership.team if membership else None


def team_of_form(request: HttpRequest) -> Team | None:
    """The team that the form named, because another tab or a new login changes the current one."""
    if "team" not in request.POST:
        return current_team(request)
    for membership in memberships(request):
        if str(membership.team_id) == request.POST["team"]:
            choose_team(request, membership.team)
            return membership.team
    raise Http404


def choose_team(request: HttpRequest, team: Team) -> None:
    """Makes `team` the current one. It has no effect for somebody who is no member."""
    if request.session.get(_CHOSEN_TEAM) != team.pk:
        request.session[_CHOSEN_TEAM] = team.pk


def login_required(view: View) -> View:
    """A form that is sent after the login has expired is kept, and offered again after it."""
    return _guarded(view, lambda: True)


def calculator_access(view: View) -> View:
    """Open to everybody, unless BEARINGS_LOGIN_REQUIRED is set."""
    return _guarded(view, lambda: settings.LOGIN_REQUIRED)


def _guarded(view: View, needs_login: Callable[[], bool]) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if needs_login() and not request.user.is_authenticated:
            return ask_for_login(request)
        return view(request, *args, **kwargs)

    return cast(View, guarded)
