from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from checks.products.lookup import catalog_for
from checks.teams.access import calculator_access, current_team
from checks.teams.throttle import limit_anonymous

from ..workbench import page_language
from .choices import read_choices
from .panel import Panel


@calculator_access
@require_http_methods(["GET", "POST"])
@limit_anonymous("sizing")
def sizing(request: HttpRequest) -> HttpResponse:
    """The live panel's answer or, without JavaScript, a page of its own."""
    form = request.POST if request.method == "POST" else request.GET
    if "case" not in form:
        return redirect(reverse("calculator:support") + "#sizing")
    choices = read_choices(form, form.get("typed_in") or page_language())
    catalog = catalog_for(current_team(request))
    is_live = request.method == "POST" and "HX-Request" in request.headers
    panel = Panel(form.get("case", ""), choices, catalog, page_language(), is_live)
    template = "live" if is_live else "page"
    return render(request, f"calculator/sizing/{template}.html", {"panel": panel})
