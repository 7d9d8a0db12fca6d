"""Issuing a sheet: rendered and sealed without a lock, then stored in one short transaction."""

import hashlib
import logging
import secrets
from collections.abc import Collection
from dataclasses import dataclass

from django.conf import settings
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from checks.products.lookup import catalog_for
from checks.sheets.pdf import RenderError, page_count
from checks.sheets.sheet import SignOff
from checks.teams.access import require_role
from checks.teams.models import Role, User

from ..models import Action, Event, IssuedSheet, Position, SheetFile, State
from ..printing import revision_pdf
from ..seal import SealUnusable, seal_pdf
from ..signatures import title_digest
from .refusals import Conflict, Refused
from .signing import as_named_now, expect_title, require_acknowledged, require_issuable
from .writing import as_stored, event, expect_revision, writing

TOKEN_BYTES = 18

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Sealed:
    """A sheet that counts for nothing until it is stored: its token leads nowhere."""

    sheet: IssuedSheet
    pdf: bytes
    grounds: tuple[object, ...]


def issue(
    position: Position,
    user: User,
    *,
    expected: int,
    acknowledged: Collection[str] = (),
    title: str = "",
) -> IssuedSheet:
    """The checker signs revision `expected`. The sheet in force, if any, is superseded."""
    return store_sheet(seal_sheet(position, user, expected, acknowledged, title), user)


def seal_sheet(
    position: Position, user: User, expected: int, acknowledged: Collection[str], title: str = ""
) -> Sealed:
    position, user = as_stored(position), as_named_now(user)
    require_role(user, position.project.team, Role.CHECKER)
    preparation = _preparation(position, user, expected)
    expect_title(position.project, title)
    sheet = IssuedSheet(
        position=position,
        revision=position.revision,
        sequence=position.sheets.count() + 1,
        token=secrets.token_urlsafe(TOKEN_BYTES),
        language=position.project.language,
        prepared_by_id=preparation.user_id,
        prepared_by_name=preparation.user_name,
        prepared_at=preparation.at,
        checked_by=user,
        checked_by_name=user.display_name,
        self_checked=preparation.user_id == user.pk,
        acknowledged=require_acknowledged(position.revision, acknowledged),
    )
    try:
        pdf = seal_pdf(revision_pdf(position.project, position.revision, _sign_off(sheet)))
    except SealUnusable as unusable:
        raise Refused(str(unusable)) from unusable
    except RenderError as error:
        logger.exception("Position %s could not be rendered", position.pk)
        raise Refused(_("The sheet could not be printed, so nothing was issued.")) from error
    sheet.sha256, sheet.page_count = hashlib.sha256(pdf).hexdigest(), page_count(pdf)
    return Sealed(sheet, pdf, _grounds(position, preparation, user))


def store_sheet(sealed: Sealed, user: User) -> IssuedSheet:
    """Asks everything again, because anything may have happened during the rendering."""
    sheet = sealed.sheet
    with writing(sheet.position.project, user, Role.CHECKER):
        position, user = as_stored(sheet.position), as_named_now(user)
        preparation = _preparation(position, user, sheet.revision.number)
        if _grounds(position, preparation, user) != sealed.grounds:
            raise Conflict(_("The position or its project has just changed. Please sign again."))
        sheet.save()
        SheetFile.objects.create(sheet=sheet, content=sealed.pdf)
        if old := position.sheet:
            _log(position, user, Action.SUPERSEDED, old, at=sheet.issued_at)
        details = {"acknowledged": sheet.acknowledged}
        _log(position, user, Action.ISSUED, sheet, at=sheet.issued_at, details=details)
        position.state, position.sheet = State.ISSUED, sheet
        position.save(update_fields=["state", "sheet"])
    return sheet


def _preparation(position: Position, user: User, expected: int) -> Event:
    """The author's signature, provided that this user may add theirs."""
    team = position.project.team
    expect_revision(position, expected)
    require_issuable(position, user, catalog_for(team), alone=team.may_self_check())
    return position.revision.events.filter(action=Action.PREPARED).latest("id")


def _grounds(position: Position, preparation: Event, checker: User) -> tuple[object, ...]:
    """What the sheet prints besides its revision."""
    title, language = title_digest(position.project), position.project.language
    return preparation.pk, position.sheet_id, checker.display_name, title, language


def _sign_off(sheet: IssuedSheet) -> SignOff:
    superseded = sheet.position.sheet
    return SignOff(
        prepared_by=sheet.prepared_by_name,
        prepared_on=timezone.localdate(sheet.prepared_at),
        checked_by=sheet.checked_by_name,
        checked_on=timezone.localdate(sheet.issued_at),
        index=sheet.index,
        self_checked=sheet.self_checked,
        acknowledged=tuple(sheet.acknowledged),
        verify_url=settings.BASE_URL + reverse("transfer:verify", args=[sheet.token]),
        supersedes=superseded.index if superseded else "",
    )


def _log(
    position: Position, user: User, action: Action, sheet: IssuedSheet, **fields: object
) -> None:
    event(position, user, action, revision_id=sheet.revision_id, sheet=sheet, **fields).save()
