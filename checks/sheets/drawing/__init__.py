"""Dimensioned drawings to scale, as SVG."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from bearings.calc import Case, Edition, EndPlateCase, Result, format_number

from ..describe import row_title
from .joint import plate, stresses
from .plan import plan
from .section import section
from .view import View


@dataclass(frozen=True, slots=True)
class Figure:
    views: list[View]

    @property
    def notes(self) -> list[str]:
        if any(view.enlarged for view in self.views):
            scale = _("Sizes in mm. The thinnest parts are not to scale.")
        else:
            scale = _("Sizes in mm, each view to scale.")
        return [scale, *(note for view in self.views for note in view.notes)]


def figure(case: Case, result: Result, edition: Edition | None, language: str) -> Figure:
    if isinstance(case, EndPlateCase):
        return _joint(case, result, language)
    spread = result.loads[0].values.get("spread_factor")
    if spread and case.shape == "strip":
        spread **= 2  # A strip's factor is the root of its one-way spread.
    elastomer = edition.thickness(case.t).elastomer if edition else None
    return Figure([plan(case, spread, language), section(case, spread, elastomer, language)])


def cutting_figure(case: Case, language: str) -> Figure:
    """The piece that is ordered, without what surrounds it."""
    if isinstance(case, EndPlateCase):
        view = plate(case, language, layer_only=True)
    else:
        view = plan(case.model_copy(update={"seat": None}), None, language, span=False)
    view.title += f", t = {format_number(case.t, language)}"
    return Figure([view])


def _joint(case: EndPlateCase, result: Result, language: str) -> Figure:
    row = next(check.row for check in result.summary if check.name == "compression")
    view = stresses(case, row, result.loads[row].values, language)
    if len(result.loads) > 1:
        view.notes.append(_("Shown for load row %(name)s.") % {"name": row_title(result, row)})
    return Figure([plate(case, language), view])
