"""The values that an owner took from the source, against what the edition gives for them."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from bearings.calc import Edition, format_number
from bearings.calc.edition import SourceValue
from bearings.calc.elastomer.resistance import level_of
from bearings.calc.fields import CHOICES, unit_for
from bearings.calc.formulas.expression import at_most
from checks.sheets.describe import active_language

from .tables import cell_at

TOLERANCE = 0.1  # The last digit of a printed table, in N/mm², ‰ or mm.
LEAST_FORCE_TOLERANCE = 1.0
UNITS = {"sigma_r": "N/mm²", "f_r": "kN", "alpha_r": "‰", "u_r": "mm"}


@dataclass(frozen=True)
class Reproduction:
    given: SourceValue
    symbol: str
    calculated: float | None  # None where the edition gives no such value.
    tolerance: float

    @property
    def holds(self) -> bool:
        if self.calculated is None:
            return False
        return at_most(abs(self.calculated - self.given.value), self.tolerance)

    @property
    def unit(self) -> str:
        return unit_for(UNITS[self.given.quantity], self.given.shape)

    @property
    def bearing(self) -> str:
        given, language = self.given, active_language()
        sizes = (format_number(size, language) for size in (given.a, given.b, given.t) if size)
        return f"{CHOICES[given.shape].in_language(language)} {' × '.join(sizes)}"

    @property
    def fault(self) -> str:
        if self.calculated is None:
            return _("The edition gives no such value: it lacks the rule, or this bearing.")
        calculated, tolerance = (
            f"{format_number(value, active_language(), 2)} {self.unit}"
            for value in (self.calculated, self.tolerance)
        )
        text = _("The edition gives %(value)s, which is more than %(tolerance)s off.")
        return text % {"value": calculated, "tolerance": tolerance}


def reproduce(edition: Edition, given: SourceValue) -> Reproduction:
    level = level_of(edition)
    names = {"sigma_r": level.sigma_r.name, "f_r": level.f_r.name, "alpha_r": "α_R", "u_r": "u_R"}
    calculated, tolerance = None, TOLERANCE
    if given.shape in edition.shapes and any(entry.t == given.t for entry in edition.thicknesses):
        cell = cell_at(edition, given.shape, given.t, given.a, given.b or given.a)
        calculated = getattr(cell, given.quantity) if cell.has_values else None
        if given.quantity == "f_r" and cell.f_r and cell.sigma_r:
            # A source may have multiplied the area by a rounded pressure.
            tolerance = max(LEAST_FORCE_TOLERANCE, TOLERANCE * cell.f_r / cell.sigma_r)
    return Reproduction(given, names[given.quantity], calculated, tolerance)


def reproductions(edition: Edition) -> list[Reproduction]:
    return [reproduce(edition, given) for given in edition.source_values]
