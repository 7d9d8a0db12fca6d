"""The editions that a team may use."""

from django.db import transaction
from django.utils.translation import gettext

from bearings import calc
from bearings.catalog.models import SHIPPED, Edition
from bearings.catalog.store import catalog_of
from checks.teams.models import Team


class EditionChanged(Exception):
    """A team's edition was changed or retired after the calculation had read it."""


def owner_of(team: Team | None) -> str:
    return SHIPPED if team is None else str(team.pk)


def catalog_for(team: Team | None) -> calc.Catalog:
    """The shipped editions, the team's own that are not retired, and its diagram readings."""
    return catalog_of(owner_of(team))


def mark_in_use(team: Team, edition: calc.Edition) -> None:
    """Freezes a team's edition. Call it in the transaction that stores a result of that edition.

    Raises EditionChanged, so that no record rests on figures other than the frozen ones.
    """
    if edition.team is None:
        return
    with transaction.atomic():
        rows = Edition.objects.filter(
            owner=owner_of(team), product__key=edition.product, key=edition.edition, retired=False
        )
        row = rows.select_for_update(of=["self"]).first()
        if row is None or row.figures != edition.model_copy(update={"curves": ()}):
            raise EditionChanged(
                gettext("The edition has just been changed. Check the result and save again.")
            )
        if not row.in_use:
            row.in_use = True
            row.save()
