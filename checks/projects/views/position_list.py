"""A project's positions, as a list to work in."""

from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from bearings.calc.result import VERDICT_LABELS
from checks.products.lookup import catalog_for
from checks.teams.models import Role

from ..access import open_to
from ..columns import COLUMNS, descends
from ..histogram import histogram
from ..listing import ARCHIVED, FLAGGED, Tally, places
from ..models import Project, State
from .common import page_of, show
from .selection import MOST_TICKS, Selection, remember_filter


@open_to(get=Role.READER)
def detail(request: HttpRequest, project: Project) -> HttpResponse:
    catalog, selection = catalog_for(project.team), Selection.of(request, project)
    tally, chosen = Tally.of(project, catalog), selection.filter
    remember_filter(request, project, chosen)
    # Thousands are sorted by their ids alone, and only the page's rows are read whole.
    page = page_of(request, chosen.sorted(chosen.matching(project)).values_list("pk", flat=True))
    ids = list(page.object_list)
    rows = project.positions.for_list().prefetch_related("latest", "sheet").in_bulk(ids)
    page.object_list = [rows[pk] for pk in ids if pk in rows]
    states = [*State.choices, (FLAGGED, _("Result differs")), (ARCHIVED, _("Archive"))]
    names = {edition.product: edition.product_name for edition in catalog}
    parts, levels = places(project)
    return show(
        request,
        "projects/detail",
        project,
        page=page,
        tally=tally,
        filter=chosen,
        ticked=selection.ticked,
        ticked_elsewhere=[pk for pk in selection.ticked if pk not in rows],
        most_ticks=MOST_TICKS,
        bars=histogram(replace(chosen, band="").matching(project)),
        states=[(state, label, tally.states[state]) for state, label in states],
        verdicts=[(name, VERDICT_LABELS[name]) for name in ("pass", "fail", "outside")],
        products=[(product, names.get(product, product)) for product in tally.products],
        has_submission=project.submissions.exists(),
        parts=parts,
        levels=levels,
        orders=[
            (sign + name, column.label, descends(sign + name))
            for name, column in COLUMNS.items()
            for sign in ("", "-")
        ],
    )
