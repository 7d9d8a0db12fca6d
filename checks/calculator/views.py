"""The start page and the two forms."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from bearings.calc import Catalog
from checks.kinds.support.situations import SITUATIONS
from checks.products.lookup import catalog_for
from checks.teams.access import calculator_access, current_team

from .address import address_of
from .examples import EXAMPLES, empty_case, first_example, unsized_example
from .opening import open_query
from .responses import is_live, remember_language, respond
from .workbench import Workbench


@calculator_access
@require_safe
def start(request: HttpRequest) -> HttpResponse:
    context = {"examples": EXAMPLES, "sizing_address": address_of(unsized_example())}
    return render(request, "calculator/start.html", context)


@csrf_exempt  # It stores nothing, and must go on working after a login in another tab.
@calculator_access
@require_http_methods(["GET", "HEAD", "POST"])
def form(request: HttpRequest, kind: str) -> HttpResponse:
    bench = requested_workbench(request, kind)
    bench.began_empty = bench.entry.opens_empty_fields
    if request.method == "POST" and not is_live(request):
        return back_to_form(request, bench)
    return show(request, bench)


def requested_workbench(request: HttpRequest, kind: str = "support") -> Workbench:
    """What was posted, else what the address holds, else a worked example."""
    catalog = catalog_for(current_team(request))
    if kind == "support" and request.GET.keys() == {"situation"} and request.method != "POST":
        return situated(request.GET.get("situation", ""), empty_case(kind), catalog)
    if request.method == "POST" or not request.GET:
        return Workbench.from_request(request, catalog, first_example(kind))
    pairs = [(name, text) for name, texts in request.GET.lists() for text in texts]
    return Workbench.opened(open_query(kind, pairs, catalog), catalog)


def situated(name: str, case: dict[str, str], catalog: Catalog) -> Workbench:
    """The form of an empty case, with the parts open that this situation needs."""
    situation = SITUATIONS.get(name)
    opens = {**situation.opens, "situation": name} if situation else {}
    pairs = [(path, text) for path, text in (case | opens).items() if path != "kind"]
    return Workbench.opened(open_query("support", pairs, catalog), catalog)


def show(request: HttpRequest, bench: Workbench, status: int = 200) -> HttpResponse:
    if is_live(request):
        return respond(request, bench, "")
    context = {
        "form_path": reverse(f"calculator:{bench.kind}"),
        "examples": EXAMPLES,
        "example": next((e for e in EXAMPLES if e.case == bench.reading.data), None),
        "team": current_team(request),
    }
    return respond(request, bench, "calculator/form.html", context, status)


def back_to_form(request: HttpRequest, bench: Workbench) -> HttpResponse:
    """Redirects to the address that holds the form, so that reload and Back send nothing again."""
    if bench.problems or "#" in bench.address:
        return show(request, bench)
    for note in bench.edit.notes.values():
        messages.info(request, note)
    anchor = f"#{bench.focus}" if bench.focus else ""
    response = HttpResponseRedirect(bench.address + anchor, status=303)
    remember_language(request, response)
    return response
