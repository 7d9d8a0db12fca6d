"""What an import would change in a position."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.utils.translation import gettext as _

from bearings.calc import Catalog, check, format_utilisation
from checks.kinds.values import flat
from checks.projects.differences import Change, detail_change, input_changes

from ..fields import flat_rows
from ..models import PreviewRow
from ..reading.cells import tidy


def is_same_case(one: Mapping[str, Any], other: Mapping[str, Any]) -> bool:
    return _values(one) == _values(other)


def _values(case: Mapping[str, Any]) -> list[dict[str, Any]]:
    """The bearing's, then each load row's. A cell cannot hold the spaces around a name."""
    loads = [load | {"load": tidy(load.get("load", "")) or None} for load in flat_rows(case)]
    return [flat(case), *loads]


def differences(row: PreviewRow, catalog: Catalog, language: str) -> Iterator[Change]:
    before = row.before
    assert before
    names = {"product_name": row.product_name, "description": row.description}
    yield from input_changes(before, before.as_if(row.parsed_case, **names, **row.texts))
    for name in ("quantity", "embedding", "embedding_width"):
        if (old := getattr(row, f"{name}_before")) != getattr(row, name):
            yield detail_change(name, old, getattr(row, name))
    if before.result_digest != row.result_digest:
        headlines = before.brief_result.headline_utilisation, row.headline
        old, new = (format_utilisation(headline, language) for headline in headlines)
        is_news = old != new
        if before.case == row.case:
            is_news = not before.agrees_with(check(row.case, catalog, derivation=False))
        if is_news:
            yield Change(_("Utilisation"), old, new)
