"""Flags the revisions and sheets in force for which today's program or catalogue really differs."""

from collections import defaultdict
from collections.abc import Collection

from django.db import transaction
from django.db.models import F, QuerySet

from bearings.calc import Catalog, InvalidCase, Result, check

from ..deviations import deviates
from ..figures import basis_of, result_digest
from ..models import Position, Revision, StoredResult
from .saving import BATCH


def differs_today(revision: Revision, catalog: Catalog) -> bool:
    return bool(_verdict_today(revision, catalog))


def flag_afresh(position: Position, catalog: Catalog) -> Position:
    """Sets its flags in memory, for a page about this one position."""
    position.verdict_today = position.sheet_verdict_today = _verdict_today(
        position.revision, catalog
    )
    sheet = position.sheet
    if sheet and sheet.revision_id != position.latest_id:
        position.sheet_verdict_today = _verdict_today(sheet.revision, catalog)
    is_outgrown = sheet and _is_outgrown(sheet.revision, position.revision, catalog)
    position.outgrown_sheet = sheet if is_outgrown else None
    position.flagged = bool(position.verdict_today)
    position.flagged_sheet = sheet if position.sheet_verdict_today else None
    return position


def refresh_flags(positions: QuerySet[Position], catalog: Catalog, most: int | None = None) -> None:
    """Calculates only what has not been compared with this program and catalogue yet."""
    basis = basis_of(catalog)
    stale = positions.exclude(basis=basis).order_by()
    rows = list(stale.values_list("latest", "sheet__revision")[:most])
    for start in range(0, len(rows), BATCH):
        batch = rows[start : start + BATCH]
        today = _verdicts_today({pk for pair in batch for pk in pair if pk}, catalog)
        revised = Revision.objects.in_bulk(
            [pk for pair in batch if pair[1] not in (None, pair[0]) for pk in pair]
        )
        alike = defaultdict(list)
        for latest, issued in batch:
            outgrown = latest in revised and _is_outgrown(revised[issued], revised[latest], catalog)
            alike[today.get(latest, ""), today.get(issued, ""), outgrown].append((latest, issued))
        for found, pairs in alike.items():
            _store(pairs, *found, basis)


def _is_outgrown(signed: Revision, latest: Revision, catalog: Catalog) -> bool:
    """Resizing for new loads makes the position pass again, but not its sheet."""
    case = signed.under_loads_of(latest)
    return case is not None and check(case, catalog, derivation=False).verdict != "pass"


@transaction.atomic
def _store(
    pairs: list[tuple[int, int]], verdict: str, sheet_verdict: str, outgrown: bool, basis: str
) -> None:
    """Leaves alone a position that was saved or issued meanwhile, or is being so."""
    compared = set(pairs)
    found = Position.objects.filter(latest__in=[latest for latest, _issued in pairs]).order_by()
    free = found.select_for_update(skip_locked=True, no_key=True, of=["self"])
    rows = free.values_list("pk", "latest", "sheet__revision")
    Position.objects.filter(pk__in=[row[0] for row in rows if row[1:] in compared]).update(
        flagged=bool(verdict),
        verdict_today=verdict,
        flagged_sheet=F("sheet") if sheet_verdict else None,
        sheet_verdict_today=sheet_verdict,
        outgrown_sheet=F("sheet") if outgrown else None,
        basis=basis,
    )


def _verdict_today(revision: Revision, catalog: Catalog) -> str:
    """Empty unless the result differs."""
    today = check(revision.case, catalog, derivation=False)
    return "" if revision.agrees_with(today) else today.verdict


def _verdicts_today(revision_ids: Collection[int], catalog: Catalog) -> dict[int, str]:
    """Of those that differ. A record is read only where its digest does not settle that."""
    revisions = Revision.objects.filter(pk__in=revision_ids).order_by()
    doubtful: dict[int, Result | InvalidCase] = {}
    for pk, case, digest in revisions.values_list("pk", "case", "result_digest"):
        today = check(case, catalog, derivation=False)
        if isinstance(today, InvalidCase) or result_digest(today) != digest:
            doubtful[pk] = today
    return {
        stored.pk: doubtful[stored.pk].verdict
        for stored in StoredResult.objects.filter(pk__in=doubtful)
        if deviates(stored.figures, doubtful[stored.pk])
    }
