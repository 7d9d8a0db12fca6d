"""A request that needs a login, made without one."""

from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _


def ask_for_login(request: HttpRequest) -> HttpResponse:
    if "HX-Request" in request.headers:
        # htmx swaps no 401, so the page and all that is typed into it stay.
        text = _("Your login has expired. Log in again to go on.")
        return HttpResponse(text, status=401, content_type="text/plain; charset=utf-8")
    return redirect_to_login(request.get_full_path())
