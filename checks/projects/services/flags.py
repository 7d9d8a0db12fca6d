"""Flags the positions for which today's program or catalogue gives another result."""

from django.db import transaction
from django.db.models import QuerySet

from bearings.calc import Catalog, InvalidCase, check

from ..figures import basis_of, result_digest
from ..models import Position, Revision
from .saving import BATCH


def differs_today(revision: Revision, catalog: Catalog) -> bool:
    return _differs(revision.case, revision.result_digest, catalog)


def refresh_flags(positions: QuerySet[Position], catalog: Catalog) -> None:
    """Calculates only what has not been compared with this program and catalogue yet."""
    basis = basis_of(catalog)
    stale = positions.exclude(basis=basis).order_by()
    revisions: dict[bool, list[int]] = {True: [], False: []}
    for pk, case, digest in stale.values_list("latest", "latest__case", "latest__result_digest"):
        revisions[_differs(case, digest, catalog)].append(pk)
    for flagged, ids in revisions.items():
        for start in range(0, len(ids), BATCH):
            _store(ids[start : start + BATCH], flagged, basis)


@transaction.atomic
def _store(revision_ids: list[int], flagged: bool, basis: str) -> None:
    """Leaves alone a position that was saved meanwhile, or is being saved."""
    unchanged = Position.objects.filter(latest__in=revision_ids).order_by()
    free = unchanged.select_for_update(skip_locked=True, no_key=True).values_list("pk", flat=True)
    Position.objects.filter(pk__in=list(free)).update(flagged=flagged, basis=basis)


def _differs(case: object, digest: str, catalog: Catalog) -> bool:
    today = check(case, catalog, derivation=False)
    return isinstance(today, InvalidCase) or result_digest(today) != digest
