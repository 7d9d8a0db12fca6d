"""Preparing, issuing or covering many revisions, as a job."""

from collections.abc import Callable, Collection
from functools import partial

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404
from django.utils.translation import gettext as _

from checks.jobs.sharing import Finish, take_steps
from checks.jobs.work import JobFailed, Outcome, Run
from checks.teams.models import User

from .models import Revision
from .services import Refused, confirm_cover, prepare
from .services.issuing import seal_sheet, store_sheet

MAX_AT_ONCE = 1000

# A revision's id, and the codes of the notices that its signer has acknowledged.
Signature = tuple[int, list[str]]
# Does the slow part of signing, and gives the part that writes.
Signer = Callable[[Revision, User, Collection[str], str], Callable[[], object]]


def prepare_many(run: Run, *, signatures: list[Signature], title: str = "") -> Outcome:
    return _sign_all(run, signatures, title, _preparing, _("Prepared: %(signed)s of %(total)s."))


def issue_many(run: Run, *, signatures: list[Signature], title: str = "") -> Outcome:
    return _sign_all(run, signatures, title, _issuing, _("Issued: %(signed)s of %(total)s."))


def cover_many(run: Run, *, signatures: list[Signature], title: str = "") -> Outcome:
    summary = _("Covered by their sheets: %(signed)s of %(total)s.")
    return _sign_all(run, signatures, title, _covering, summary)


def _covering(
    revision: Revision, user: User, codes: Collection[str], title: str
) -> Callable[[], object]:
    return partial(confirm_cover, revision.position, user, expected=revision.number)


def _preparing(
    revision: Revision, user: User, codes: Collection[str], title: str
) -> Callable[[], object]:
    return partial(
        prepare, revision.position, user, expected=revision.number, acknowledged=codes, title=title
    )


def _issuing(
    revision: Revision, user: User, codes: Collection[str], title: str
) -> Callable[[], object]:
    sealed = seal_sheet(revision.position, user, revision.number, codes, title)
    return partial(store_sheet, sealed, user)


def _sign_all(
    run: Run, signatures: list[Signature], title: str, signer: Signer, summary: str
) -> Outcome:
    def sign(number: int, finish: Finish) -> None:
        revision_id, codes = signatures[number]
        revision = Revision.objects.select_related("position__project__team").get(pk=revision_id)
        try:
            write = signer(revision, run.job.user, codes, title)
            with transaction.atomic():
                write()
                finish("")
        except Refused as refusal:
            finish(
                _("%(number)s, revision %(revision)s, was left out: %(reason)s")
                % {
                    "number": revision.position_number,
                    "revision": revision.number,
                    "reason": refusal.message,
                }
            )
        except (Http404, PermissionDenied):
            raise JobFailed(
                _("Your role no longer allows this. What was signed so far stays signed.")
            ) from None

    total = len(signatures)
    left_out = run.memory.get("left_out", [])  # Of a job that release 0.1.0 began.
    # Only issuing does enough outside the project's lock to gain from help.
    left_out = left_out + take_steps(run, total, sign, with_help=signer is _issuing)
    return Outcome(summary % {"signed": total - len(left_out), "total": total}, left_out)
