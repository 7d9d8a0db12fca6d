"""Only a token identifies a caller. Cookies never do, so no request can be forged."""

from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from ninja.errors import AuthenticationError
from ninja.security import HttpBearer

from checks.teams.access import require_role
from checks.teams.models import Role, Team, User
from checks.teams.throttle import Kind, admit, refusal

from ..tokens import use_token
from .errors import ApiError


class PersonalToken(HttpBearer):
    def __init__(self, *, stores: bool) -> None:
        """`stores`: whether the routes that are not GET store something."""
        super().__init__()
        self.stores = stores

    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        found = use_token(token)
        if found and self.stores and request.method != "GET" and not found.can_write:
            raise ApiError(403, _("This token may only read."))
        return found.user if found else None


def _visitor(request: HttpRequest) -> AnonymousUser | None:
    # Whoever sends a bad token must hear of it.
    closed = settings.LOGIN_REQUIRED or "Authorization" in request.headers
    return None if closed else AnonymousUser()


MEMBERS = PersonalToken(stores=True)
EVERYBODY = [PersonalToken(stores=False), _visitor]


def caller(request: HttpRequest) -> User:
    user = vars(request)["auth"]
    if not isinstance(user, User):
        raise AuthenticationError
    return user


def own_team(request: HttpRequest, team_id: int) -> Team:
    user = caller(request)
    return require_role(user, get_object_or_404(Team, pk=team_id), Role.READER).team


def limit_visitors(request: HttpRequest, kind: Kind) -> None:
    if isinstance(vars(request)["auth"], AnonymousUser) and not admit(request, kind):
        raise ApiError(429, refusal(kind))
