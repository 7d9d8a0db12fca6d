from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

Handler = Callable[[HttpRequest], HttpResponse]


def refuse_large_requests(get_response: Handler) -> Handler:
    """Refuses by the announced length, before any of the body is read."""

    def middleware(request: HttpRequest) -> HttpResponse:
        announced = request.headers.get("Content-Length", "")
        megabytes = int(announced) / 2**20 if announced.isdecimal() else 0
        most = settings.MAX_REQUEST_MB
        if megabytes > most and request.user.is_authenticated:
            most = settings.MAX_SIGNED_IN_REQUEST_MB
        if megabytes > most:
            return render(request, "413.html", {"most": most}, status=413)
        return get_response(request)

    return middleware
