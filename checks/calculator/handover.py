"""A case on its way to a project. It waits in the session, which outlasts a login."""

import secrets
from typing import Any, NamedTuple

from django.http import HttpRequest

_SESSION_KEY = "handed_over"
_MOST_KEPT = 5


class Handover(NamedTuple):
    case: dict[str, Any]
    position: str
    description: str


def hand_over(request: HttpRequest, handover: Handover) -> str:
    """Gives the key to fetch it by."""
    key = secrets.token_urlsafe(9)
    waiting = [*request.session.get(_SESSION_KEY, []), [key, *handover]]
    request.session[_SESSION_KEY] = waiting[-_MOST_KEPT:]
    return key


def handed_over(request: HttpRequest, key: str) -> Handover | None:
    waiting = request.session.get(_SESSION_KEY, [])
    return next((Handover(*parts) for known, *parts in waiting if known == key), None)
