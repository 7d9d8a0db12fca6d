"""The pages that everybody who may calculate can read."""

import json
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from bearings import calc
from bearings.calc.elastomer.gaps import all_gaps
from bearings.calc.elastomer.resistance import level_of
from bearings.calc.fields import CHOICES
from bearings.calc.text import plain_number
from bearings.catalog.description import edition_notes
from checks.teams.access import calculator_access, current_membership, current_team

from . import charts, formulas, tables
from .comparison import compare as compare_editions
from .comparison import field_label
from .lookup import catalog_for, owner_of
from .reproduction import reproductions
from .shelf import Entry, editions_for, shelves

_EXAMPLE = {
    "kind": "support",
    "product": "kerncompact",
    "a": 120,
    "b": 150,
    "t": 10,
    "loads": [{"f_d": 600}],
}


def _page(request: HttpRequest, name: str, context: dict[str, Any]) -> HttpResponse:
    membership = current_membership(request)
    return render(request, f"products/{name}.html", {"membership": membership, **context})


@calculator_access
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return _page(request, "index", {"shelves": shelves(editions_for(current_team(request)))})


@calculator_access
@require_safe
def product(request: HttpRequest, product: str) -> HttpResponse:
    found = shelves(editions_for(current_team(request)).filter(product__key=product))
    if not found:
        raise Http404
    return _page(request, "product", {"shelf": found[0]})


def _entry(request: HttpRequest, product: str, edition: str) -> Entry:
    editions = editions_for(current_team(request))
    return Entry(get_object_or_404(editions, product__key=product, key=edition))


def _edition_page(request: HttpRequest, name: str, entry: Entry, **context: Any) -> HttpResponse:
    common = {"entry": entry, "edition": entry.figures, "level": level_of(entry.figures)}
    shapes = {shape: CHOICES[shape] for shape in entry.figures.shapes}
    return _page(request, name, {**common, "shapes": shapes, **context})


@calculator_access
@require_safe
def edition(request: HttpRequest, product: str, edition: str) -> HttpResponse:
    entry = _entry(request, product, edition)
    return _edition_page(
        request,
        "edition",
        entry,
        notes=edition_notes(entry.figures),
        gaps=all_gaps(entry.figures),
        reproductions=reproductions(entry.figures),
        support_rules=formulas.support_rules(entry.figures),
        joint_rules=formulas.joint_rules(entry.figures),
    )


@calculator_access
@require_safe
def design_tables(request: HttpRequest, product: str, edition: str) -> HttpResponse:
    entry = _entry(request, product, edition)
    figures, asked = entry.figures, request.GET
    shape = next((s for s in figures.shapes if s == asked.get("shape")), figures.shapes[0])
    thicknesses = {plain_number(each.t): each.t for each in figures.thicknesses}
    t = thicknesses.get(asked.get("t", ""), figures.thicknesses[0].t)
    return _edition_page(
        request,
        "tables",
        entry,
        shape=shape,
        thicknesses=thicknesses,
        t=t,
        show_force=asked.get("show") == "force",
        table=tables.design_table(figures, shape, t),
        unlinked=entry.row.retired,
        charts=charts.resistance_charts(figures, shape),
    )


@calculator_access
@require_safe
def diagrams(request: HttpRequest, product: str, edition: str) -> HttpResponse:
    entry = _entry(request, product, edition)
    rows = entry.row.diagrams.filter(owner=owner_of(current_team(request)))
    found = [(row, charts.curve_chart(row.curve, entry.figures)) for row in rows]
    return _edition_page(request, "diagrams", entry, diagrams=found)


@calculator_access
@require_http_methods(["GET", "HEAD", "POST"])
def compare(request: HttpRequest) -> HttpResponse:
    """A case that is too long for an address is posted."""
    text = request.POST.get("case") or request.GET.get("case")
    catalog = catalog_for(current_team(request))
    try:
        case, edition = calc.read_case(json.loads(text) if text else _EXAMPLE, catalog)
    except calc.InvalidCase as invalid:
        errors = [(field_label(error.field) or error.field, error.text) for error in invalid.errors]
        return _no_comparison(request, errors)
    except (ValueError, RecursionError):
        return _no_comparison(request, [("", _("The address holds no case that can be read."))])
    own, others = compare_editions(case, catalog)
    context = {"case": case, "edition": edition, "own": own, "others": others}
    return _page(request, "compare", context | {"is_example": not text})


def _no_comparison(request: HttpRequest, errors: list[tuple[Any, Any]]) -> HttpResponse:
    return render(request, "products/compare.html", {"errors": errors[:20]}, status=400)
