"""What the result and the sheet show of a joint."""

from functools import lru_cache

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from bearings.calc import Edition, EndPlateCase, Result
from bearings.calc.case import rows_in
from bearings.calc.joint.case import Bolts, EndPlateLoad
from bearings.calc.joint.steel.geometry import Geometry
from checks.drawing.view import View

from .detail import cutting
from .detail.board import faulty_fields
from .detail.lengthwise import elevation, plan
from .detail.section import section
from .drawing import plate, stresses
from .shop import known_geometry


def views(case: EndPlateCase, result: Result, edition: Edition | None, language: str) -> list[View]:
    row = next(check.row for check in result.summary if check.name == "compression")
    load = rows_in(case, result)[row]
    assert isinstance(load, EndPlateLoad)
    diagram = stresses(case, load, result.loads[row].values, language)
    diagram.row = row
    if not (case.bolts and (joint := known_geometry(case))):
        return [plate(case, language), diagram]
    faults = frozenset(faulty_fields(result))
    return [*_details(joint, case.bolts, faults, language, get_language()), diagram]


@lru_cache(maxsize=32)
def _details(
    joint: Geometry, bolts: Bolts, faults: frozenset[str], language: str, _active: str
) -> tuple[View, ...]:
    """They show no load, so the live check need not draw them again for each."""
    return (
        elevation(joint, faults, language),
        section(joint, bolts, faults, language),
        plan(joint, faults, language),
    )


def piece(case: EndPlateCase, language: str) -> View:
    joint = known_geometry(case)
    return cutting.layer(joint, language) if joint else plate(case, language, layer_only=True)


def computed(row: EndPlateLoad, language: str) -> dict[str, str]:
    return {}


def signs() -> str:
    return _("N is negative in compression.")
