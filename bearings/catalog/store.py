"""From the shipped files to rows, and from rows to a catalogue."""

from collections import defaultdict
from functools import lru_cache
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connection, transaction

from bearings.calc import Catalog
from bearings.calc.edition import Curve
from bearings.calc.edition import Edition as Figures

from .models import SHIPPED, Diagram, Edition, Product


def load_shipped(catalog: Catalog, using: str = DEFAULT_DB_ALIAS) -> None:
    """Brings the shipped rows in line. One that is no longer shipped is retired, not deleted."""
    with transaction.atomic(using):
        editions = Edition.objects.using(using)
        current = []
        for order, edition in enumerate(catalog):
            product, _ = Product.objects.using(using).update_or_create(
                owner=SHIPPED, key=edition.product, defaults={"name": edition.product_name}
            )
            row, _ = editions.get_or_create(
                owner=SHIPPED, product=product, key=edition.edition, defaults={"parameters": {}}
            )
            wanted = edition.model_dump(mode="json"), order, False
            if (row.parameters, row.order, row.retired) != wanted:
                row.parameters, row.order, row.retired = wanted
                row.save()
            current.append(row.pk)
        editions.filter(owner=SHIPPED).exclude(pk__in=current).update(retired=True)


def catalog_of(owner: str) -> Catalog:
    """What is shipped, then the owner's editions, with the owner's diagrams.

    One query fetches the rows' stamps. The rows themselves are read only when those are new.
    """
    with connection.cursor() as cursor:
        cursor.execute(*_stamps_query(owner))
        return _read(owner, frozenset(cursor.fetchall()))


@lru_cache(maxsize=64)  # Writing this query takes longer than running it, at every keystroke.
def _stamps_query(owner: str) -> tuple[str, tuple[Any, ...]]:
    editions = Edition.objects.filter(owner__in=(SHIPPED, owner), retired=False)
    stamps = editions.order_by().values_list("stamp", flat=True)
    if owner != SHIPPED:
        diagrams = Diagram.objects.filter(owner=owner).order_by()
        stamps = stamps.union(diagrams.values_list("stamp", flat=True), all=True)
    return stamps.query.sql_with_params()


@lru_cache(maxsize=64)
def _read(owner: str, _stamps: frozenset[object]) -> Catalog:
    curves: dict[int, list[Curve]] = defaultdict(list)
    for diagram in Diagram.objects.filter(owner=owner):
        curves[diagram.edition_id].append(diagram.curve)
    rows = Edition.objects.filter(owner__in=(SHIPPED, owner), retired=False)
    bedding_in = {row.product_id: row.figures.bedding_in for row in rows if row.owner == SHIPPED}

    def completed(row: Edition) -> Figures:
        update: dict[str, object] = {"curves": tuple(curves[row.pk])}
        if row.figures.bedding_in is None:  # The studs belong to the product, not to its edition.
            update["bedding_in"] = bedding_in.get(row.product_id)
        return row.figures.model_copy(update=update)

    return Catalog(map(completed, rows))
