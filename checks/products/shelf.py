"""The catalogue's rows as a team sees them, retired ones included."""

from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q, QuerySet

from bearings import calc
from bearings.calc.laws import Law
from bearings.catalog.description import Description, product_description
from bearings.catalog.models import SHIPPED, Edition, Product
from checks.teams.models import Team

from .formulas import Rule, resistance_rules
from .lookup import owner_of


@dataclass(frozen=True)
class Entry:
    row: Edition

    @cached_property
    def figures(self) -> calc.Edition:
        return self.row.figures

    @property
    def greatest_resistance(self) -> float:
        return max(entry.resistance.greatest for entry in self.figures.thicknesses)

    @property
    def laws(self) -> list[Rule]:
        return resistance_rules(self.figures)

    @property
    def ranges(self) -> dict[Law, list[float]]:
        """Each law that has a range of S, with its thicknesses."""
        found: dict[Law, list[float]] = {}
        for entry in self.figures.thicknesses:
            if entry.resistance.s_min or entry.resistance.s_max:
                found.setdefault(entry.resistance, []).append(entry.t)
        return found


@dataclass(frozen=True)
class Shelf:
    """A product with its editions."""

    product: Product
    entries: list[Entry]

    @property
    def description(self) -> Description | None:
        return product_description(self.product.key)


def editions_for(team: Team | None) -> QuerySet[Edition]:
    visible = Q(owner=SHIPPED, retired=False)
    if team:
        visible |= Q(owner=owner_of(team))
    return Edition.objects.filter(visible).select_related("product")


def shelves(editions: QuerySet[Edition]) -> list[Shelf]:
    by_product: dict[int, Shelf] = {}
    for row in editions:
        by_product.setdefault(row.product_id, Shelf(row.product, [])).entries.append(Entry(row))
    return list(by_product.values())
