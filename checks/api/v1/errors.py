"""Every refusal has one form: `{"errors": [{"field": ..., "text": ...}]}`."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from ninja.errors import AuthenticationError, HttpError

from bearings.calc import InvalidCase
from checks.projects.services import Conflict, Refused
from checks.sheets.describe import active_language
from checks.sheets.pango import PangoMissing
from checks.storage import (
    busy_message,
    disk_full_message,
    is_for_a_busy_database,
    is_for_lack_of_room,
)
from checks.teams.throttle import WINDOW

logger = logging.getLogger(__name__)
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": str(WINDOW.seconds)}}


class ApiError(Exception):
    def __init__(self, status: int, text: str, field: str = "") -> None:
        super().__init__(text)
        self.status, self.field = status, field


def answer(request: HttpRequest, error: BaseException | type[Exception]) -> JsonResponse:
    match error:
        case InvalidCase():
            return JsonResponse(error.to_dict(active_language()), status=422)
        case ApiError():
            return refusal(error.status, str(error), error.field)
        case Refused():
            status = 409 if isinstance(error, Conflict) or not error.field else 422
            return refusal(status, error.message, error.field)
        case AuthenticationError():
            return refusal(401, _("Send a valid token, as “Authorization: Bearer TOKEN”."))
        case HttpError(__cause__=ApiError() as cause):
            return answer(request, cause)
        case HttpError():
            return refusal(error.status_code, _("The request cannot be read."))
        case PermissionDenied():
            return refusal(403, str(error))
        case PangoMissing():
            return refusal(503, str(error))
        case Http404():
            return refusal(404, _("There is nothing at this address that you may see."))
    logger.exception("An API request failed.")
    if isinstance(error, BaseException) and is_for_lack_of_room(error):
        return refusal(503, disk_full_message())
    if isinstance(error, BaseException) and is_for_a_busy_database(error):
        return refusal(503, busy_message())
    return refusal(500, _("The server could not answer this request."))


def refusal(status: int, text: str, field: str = "") -> JsonResponse:
    errors = [{"field": field, "text": text}]
    return JsonResponse({"errors": errors}, status=status, headers=_HEADERS.get(status))


@csrf_exempt
def unknown_address(request: HttpRequest, rest: str) -> JsonResponse:
    return answer(request, Http404())


@contextmanager
def fields_within(name: str) -> Iterator[None]:
    """Where a case is only a part of the body, its errors give the whole path."""
    try:
        yield
    except InvalidCase as invalid:
        raise InvalidCase(
            replace(error, field=f"{name}.{error.field}".rstrip(".")) for error in invalid.errors
        ) from None
