"""Every change to a team's catalogue. Each is logged in the transaction that makes it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils.crypto import get_random_string
from django.utils.text import slugify
from django.utils.translation import gettext as _

from bearings import calc
from bearings.calc.edition import Curve
from bearings.catalog.models import OWN_PREFIX, SHIPPED, Diagram, Edition, Product
from checks.teams.models import Team, User

from ..lookup import owner_of
from ..models import Change
from ..reproduction import reproductions

MAX_EDITIONS = 100


class Refused(Exception):
    """Its text is for the user. `field` names the form's field that it is about."""

    def __init__(self, text: str, field: str | None = None) -> None:
        super().__init__(text)
        self.field = field


class Frozen(Refused):
    pass


class Outdated(Refused):
    """Somebody else saved first. Saving again with `stamp` replaces their change."""

    def __init__(self, stamp: UUID) -> None:
        super().__init__(
            _("Somebody else has changed this meanwhile. Save again to replace their change.")
        )
        self.stamp = stamp


@contextmanager
def _one_at_a_time(team: Team) -> Iterator[None]:
    with transaction.atomic():
        Team.objects.select_for_update(no_key=True).get(pk=team.pk)
        yield


def add_edition(
    team: Team, user: User, origin: Edition | None, figures: calc.Edition, *, new_product: bool
) -> Edition:
    """`figures` as a further edition of the origin's product, or as the first of a new one."""
    owner = owner_of(team)
    _check_source_values(figures)
    with _one_at_a_time(team):
        if Edition.objects.filter(owner=owner, retired=False).count() >= MAX_EDITIONS:
            raise Refused(
                _("A team can have %(most)s editions. Retire one first.") % {"most": MAX_EDITIONS}
            )
        kin = None if new_product else origin
        product = kin.product if kin else _add_product(owner, figures.product_name)
        row = Edition(owner=owner, product=product)
        _check_title(row, figures.title.en)
        keys = product.editions.filter(owner=owner).values_list("key", flat=True)
        row.key = _free_key(figures.title.en, set(keys))
        row.parameters = _parameters(team, row, figures, default=not kin)
        row.save()
        _log(team, user, Change.Action.ADDED, row, origin and origin.parameters, row.parameters)
    return row


def change_edition(
    team: Team, user: User, edition: Edition, figures: calc.Edition, stamp: UUID | None
) -> Edition:
    """`stamp` is the one that the row had when the user opened it."""
    _check_source_values(figures)
    with _one_at_a_time(team):
        row = _locked(team, edition)
        if row.in_use:
            raise Frozen(
                _("A position uses this edition, so it is frozen. Save your changes as a copy.")
            )
        if row.stamp != stamp:
            raise Outdated(row.stamp)
        _check_title(row, figures.title.en)
        if figures.product_name != row.product.name and can_rename_product(row):
            _check_product_name(row.owner, figures.product_name, but=row.product)
            row.product.name = figures.product_name
            row.product.save()
        before = row.parameters
        row.parameters = _parameters(team, row, figures, default=before["default"])
        if row.parameters != before:
            row.save()
            _log(team, user, Change.Action.CHANGED, row, before, row.parameters)
    return row


def can_rename_product(edition: Edition) -> bool:
    """The name stands in every edition of the product, and another may be frozen."""
    return edition.product.owner != SHIPPED and edition.product.editions.count() == 1


def set_retired(team: Team, user: User, edition: Edition, retired: bool) -> None:
    with _one_at_a_time(team):
        row = _locked(team, edition)
        if row.retired != retired:
            row.retired = retired
            row.save()
            _log(team, user, Change.Action.RETIRED if retired else Change.Action.RESTORED, row)


def save_diagram(
    team: Team, user: User, edition: Edition, curve: Curve, stamp: UUID | None
) -> Diagram:
    """`stamp` is that of the points which the user means to replace, if any."""
    key: dict[str, Any] = {"owner": owner_of(team), "edition": edition}
    key |= {"quantity": curve.quantity, "t": curve.t}
    with _one_at_a_time(team):
        existing = Diagram.objects.filter(**key).first()
        if existing and stamp is None:
            raise Refused(_("This thickness has such points already. Change those."), "t")
        if existing and existing.stamp != stamp:
            raise Outdated(existing.stamp)
        before = existing.curve.model_dump(mode="json") if existing else None
        after = curve.model_dump(mode="json")
        row = existing or Diagram(**key)
        if after != before:
            row.points, row.source = after["points"], curve.source
            row.save()
            action = Change.Action.POINTS_CHANGED if existing else Change.Action.POINTS_ADDED
            _log(team, user, action, edition, before, after)
    return row


def remove_diagram(team: Team, user: User, diagram: Diagram) -> None:
    with _one_at_a_time(team):
        if row := Diagram.objects.filter(owner=owner_of(team), pk=diagram.pk).first():
            before = row.curve.model_dump(mode="json")
            _log(team, user, Change.Action.POINTS_REMOVED, row.edition, before)
            row.delete()


def _locked(team: Team, edition: Edition) -> Edition:
    """The lock that `mark_in_use` takes too."""
    return Edition.objects.select_for_update().get(owner=owner_of(team), pk=edition.pk)


def _parameters(team: Team, row: Edition, figures: calc.Edition, default: bool) -> dict[str, Any]:
    """Whatever the figures claim, the row says whose they are and what they are called."""
    identity = {"product": row.product.key, "product_name": row.product.name, "edition": row.key}
    own = {"team": team.name, "default": default, "pages": {}, "curves": ()}
    return figures.model_copy(update=identity | own).model_dump(mode="json")


def _add_product(owner: str, name: str) -> Product:
    _check_product_name(owner, name)
    keys = Product.objects.filter(owner=owner).values_list("key", flat=True)
    return Product.objects.create(owner=owner, key=_free_key(name, set(keys)), name=name)


def _same(name: str, other: str) -> bool:
    return "".join(name.casefold().split()) == "".join(other.casefold().split())


def _check_product_name(owner: str, name: str, but: Product | None = None) -> None:
    products = Product.objects.filter(owner__in=(SHIPPED, owner))
    if any(_same(name, product.name) for product in products if product != but):
        raise Refused(_("A product of this name exists already."), "product_name")


def _check_source_values(figures: calc.Edition) -> None:
    for found in reproductions(figures):
        if not found.holds:
            raise Refused(f"{found.bearing}: {found.fault}")


def _check_title(row: Edition, title: str) -> None:
    for other in row.product.editions.filter(owner__in=(SHIPPED, row.owner)):
        names = (other.key, *other.parameters["title"].values())
        if other != row and any(_same(title, name) for name in names):
            raise Refused(_("This product has an edition of this name already."), "title")


def _free_key(name: str, taken: set[str]) -> str:
    key = OWN_PREFIX + slugify(name)[:50]
    while key in taken or key == OWN_PREFIX:
        key = f"{key.rstrip('-')}-{get_random_string(4, '0123456789')}"
    return key


def _log(
    team: Team,
    user: User,
    action: Change.Action,
    edition: Edition,
    before: object = None,
    after: object = None,
) -> None:
    Change.objects.create(
        team=team, user=user, action=action, edition=edition, before=before, after=after
    )
