"""The answers to errors that no view has caught, from whichever view or middleware they come."""

import logging
import sys
from collections.abc import Sequence
from contextlib import suppress

from django.conf import settings
from django.core.exceptions import DisallowedHost, SuspiciousOperation
from django.http import HttpRequest, HttpResponse
from django.http.multipartparser import MultiPartParserError
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from django.views import defaults

from checks import system
from checks.api.v1.errors import refusal
from checks.sheets.pango import PangoMissing
from checks.storage import (
    busy_message,
    disk_full_message,
    is_for_a_busy_database,
    is_for_lack_of_room,
)

logger = logging.getLogger(__name__)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        return _unknown_host(request)
    # Django takes a session that it cannot store for a bad request.
    return _failed_save(request, exception) or defaults.bad_request(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    return _failed_save(request, sys.exception()) or defaults.server_error(request)


class ExplainMissingPango(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PangoMissing):
            return None
        return _not_saved(request, _("No PDF can be made"), error.sentence, system.PANGO_COMMANDS)


def _unknown_host(request: HttpRequest) -> HttpResponse:
    host = request.META.get("HTTP_HOST", "")[:255]
    logger.warning("Refused a request for %r. To allow that name, add it to BEARINGS_HOSTS.", host)
    # The redirect to HTTPS meets the name before any language has been chosen.
    with translation.override(translation.get_language_from_request(request)):
        context = {"host": host, "address": settings.BASE_URL}
        return HttpResponse(render_to_string("unknown_host.html", context), status=400)


def _failed_save(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    if is_for_lack_of_room(error):
        return _not_saved(request, _("The server has no room left"), disk_full_message())
    if is_for_a_busy_database(error):
        return _not_saved(request, _("The database is busy"), busy_message())
    return None


def _not_saved(
    request: HttpRequest, heading: str, reason: str, commands: Sequence[str] = ()
) -> HttpResponse:
    """Needs no database. The page holds the form, as the server has nowhere to keep it."""
    response: HttpResponse
    text = "\n  ".join([reason, *commands])
    if request.path.startswith("/api/"):
        response = refusal(503, text)
    elif "HX-Request" in request.headers:  # htmx swaps no 503, so all that is typed stays.
        response = HttpResponse(text, status=503, content_type="text/plain; charset=utf-8")
    else:
        context = {
            "heading": heading,
            "reason": reason,
            "commands": commands,
            "form": _sent_form(request),
        }
        response = HttpResponse(render_to_string("not_saved.html", context), status=503)
    add_never_cache_headers(response)
    return response


def _sent_form(request: HttpRequest) -> dict[str, object] | None:
    """With the CSRF token that it came with, so that a forged form stays forged."""
    # After an upload that found no room, the body cannot be read again.
    with suppress(OSError, MultiPartParserError, SuspiciousOperation):
        fields = [(name, value) for name, values in request.POST.lists() for value in values]
        if fields and not any("password" in name for name in request.POST):
            files = [(name, file.name) for name, sent in request.FILES.lists() for file in sent]
            return {"action": request.get_full_path(), "fields": fields, "files": files}
    return None
