"""Why a bearing of any kind is no candidate, or only a second choice."""

from ..case import Case
from ..edition import Edition
from ..elastomer.gaps import all_gaps
from ..fields import FIELDS
from ..result import Notice
from ..text import Text, joined
from . import words
from .answer import SECOND_CHOICE, Reason
from .request import Request, errors_of


def refusal(request: Request, case: Case, edition: Edition) -> Reason | None:
    return too_thick(request, case) or not_accepted(case, edition)


def too_thick(request: Request, case: Case) -> Reason | None:
    most = request.options.limits.t
    if most is not None and case.t > most:
        return Reason("too_thick", words.TOO_THICK.format(most=most))
    return None


def not_accepted(case: Case, edition: Edition) -> Reason | None:
    if not (errors := errors_of(case, edition)):
        return None
    field, text = errors[0].field, errors[0].text
    if field == "shape":
        text = words.NO_SUCH_SHAPE
    elif field in FIELDS and field != "t":
        text = joined([FIELDS[field].label, text], ": ")
    return Reason("not_applicable", text)


def reservations(
    request: Request, edition: Edition, without_imperfections: bool = False
) -> tuple[Notice, ...]:
    """Why a bearing does not compare fairly with those of other products."""
    if not request.any_product:
        return ()
    found = [words.SUPERSEDED] * edition.superseded
    found += [words.WITHOUT_IMPERFECTIONS] * without_imperfections
    unneeded = ["max_side"] * bool(edition.limits.tables_to)  # Sizing stays inside the tables.
    found += [words.WITH_GAPS] * bool(all_gaps(edition, unneeded))
    if not found:
        return ()
    return (Notice(SECOND_CHOICE, "notice", words.SECOND_CHOICE.format(reasons=joined(found)), ()),)


def within(target: float) -> Text | str:
    return words.WITHIN_TARGET.format(percent=target * 100) if target < 1 else ""
