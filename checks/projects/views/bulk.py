"""Many signatures at once: first the revisions on one page, then a job for exactly those."""

from collections import defaultdict
from collections.abc import Callable, Collection
from functools import partial
from typing import Any, NamedTuple

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from bearings.calc import Text
from checks.jobs.queue import start_job
from checks.jobs.work import Outcome
from checks.products.lookup import catalog_for
from checks.teams.access import memberships, signed_in
from checks.teams.models import Role

from .. import bulk, waiting
from ..access import open_to
from ..models import Position, Project, Revision
from ..services import Refused, return_to_author
from ..services.covers import require_covered
from ..services.signing import expect_title, require_issuable, require_preparable
from ..signatures import title_digest
from ..since import since_seen
from .common import show, whole_numbers
from .selection import Selection

EVERY_REVISION = "all"
_COMMENT = "return-"


class SharedNotice(NamedTuple):
    """Several positions give it in the same words, so one tick acknowledges it for them all."""

    code: str
    texts: frozenset[Text]
    positions: int


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
def prepare_many(request: HttpRequest, project: Project) -> HttpResponse:
    user, title = signed_in(request), _("Prepare positions")
    if request.method == "POST":
        return _start(request, project, bulk.prepare_many, title)
    require = partial(require_preparable, user=user, catalog=catalog_for(project.team))
    due = waiting.to_prepare(user, memberships(request))
    return _review(request, "sign_many", project, title, due, require, checking=False)


@open_to(get=Role.CHECKER, post=Role.CHECKER)
def issue_many(request: HttpRequest, project: Project) -> HttpResponse:
    title = _("Issue sheets")
    if request.method == "POST":
        commented = _return_commented(request, project)
        to_issue = set(whole_numbers(request.POST.getlist("revision"))) - commented
        if "only_return" in request.POST or (commented and not to_issue):
            return redirect(request.get_full_path())
        return _start(request, project, bulk.issue_many, title, commented)
    due = waiting.to_check(signed_in(request), memberships(request))
    require = partial(require_issuable, **_checker(request, project))
    return _review(request, "sign_many", project, title, due, require)


@open_to(get=Role.CHECKER, post=Role.CHECKER)
def cover_many(request: HttpRequest, project: Project) -> HttpResponse:
    title = _("Confirm new loads")
    if request.method == "POST":
        return _start(request, project, bulk.cover_many, title)
    require = partial(require_covered, **_checker(request, project))
    return _review(request, "cover_many", project, title, waiting.to_cover(project), require)


def _checker(request: HttpRequest, project: Project) -> dict[str, Any]:
    catalog, alone = catalog_for(project.team), project.team.may_self_check()
    return {"user": signed_in(request), "catalog": catalog, "alone": alone}


def _review(
    request: HttpRequest,
    template: str,
    project: Project,
    title: str,
    due: QuerySet[Position],
    require: Callable[[Position], None],
    *,
    checking: bool = True,
) -> HttpResponse:
    """The ticked positions or, without any, all in the filter that are due."""
    selection = Selection.of(request, project)
    positions = selection.positions()
    if not selection.ticked:
        # What cannot be signed comes last, so that it never crowds out what can.
        positions = positions.filter(pk__in=due.values("pk"))
        positions = positions.order_by("flagged", "-verdict", "sort_key")
    ready, left_out = [], []
    results = "latest__stored_result", "sheet__revision__stored_result"
    for position in waiting.with_comment(positions).select_related(*results)[: bulk.MAX_AT_ONCE]:
        try:
            require(position)
        except Refused as refusal:
            left_out.append((position, refusal.message))
        else:
            ready.append(position)
    since = since_seen(ready, signed_in(request)) if checking else {}
    context: dict[str, Any] = {
        "title": title,
        "checking": checking,
        "ready": ready,
        "lines": [(position, since.get(position.pk)) for position in ready],
        "left_out": left_out,
        "shared": _shared_notices(ready),
        "self_check": checking and any(p.revision.author_id == request.user.pk for p in ready),
        "limit": bulk.MAX_AT_ONCE if positions.count() > bulk.MAX_AT_ONCE else None,
    }
    return show(request, f"projects/{template}", project, **context)


def _shared_notices(positions: list[Position]) -> list[SharedNotice]:
    found: dict[str, list[frozenset[Text]]] = defaultdict(list)
    for position in positions:
        notices = position.revision.brief_result.notices_at("acknowledge")
        for code in dict.fromkeys(notice.code for notice in notices):
            found[code].append(frozenset(n.text for n in notices if n.code == code))
    return [
        SharedNotice(code, wordings[0], len(wordings))
        for code, wordings in found.items()
        if len(wordings) > 1 and len(set(wordings)) == 1
    ]


def _return_commented(request: HttpRequest, project: Project) -> set[int]:
    """The revisions with a comment. None of them is issued, not even where returning it fails."""
    comments = {
        pk: comment
        for name in request.POST
        if name.startswith(_COMMENT) and (comment := request.POST.get(name, "").strip())
        for pk in whole_numbers([name.removeprefix(_COMMENT)])
    }
    returned = []
    for revision in _revisions(project, comments).select_related("position__project__team"):
        number, comment = revision.position_number, comments[revision.pk]
        try:
            return_to_author(
                revision.position, signed_in(request), expected=revision.number, comment=comment
            )
        except Refused as refusal:
            text = _("%(number)s was not returned. %(reason)s Your comment was: %(comment)s")
            messages.error(
                request, text % {"number": number, "reason": refusal.message, "comment": comment}
            )
        else:
            returned.append(number)
    if returned:
        messages.success(request, _("Returned: %(numbers)s.") % {"numbers": ", ".join(returned)})
    return set(comments)


def _revisions(project: Project, ids: Collection[int]) -> QuerySet[Revision]:
    found = Revision.objects.filter(position__project=project, pk__in=ids)
    return found.order_by("position__sort_key")


def _start(
    request: HttpRequest,
    project: Project,
    work: Callable[..., Outcome],
    title: str,
    except_for: Collection[int] = (),
) -> HttpResponse:
    ids = [pk for pk in whole_numbers(request.POST.getlist("revision")) if pk not in except_for]
    if not 0 < len(ids) <= bulk.MAX_AT_ONCE:
        messages.error(
            request, _("Tick from 1 to %(most)s positions.") % {"most": bulk.MAX_AT_ONCE}
        )
        return redirect(request.get_full_path())
    try:
        expect_title(project, request.POST.get("title", ""))
    except Refused as refusal:
        messages.error(request, refusal.message)
        return redirect(request.get_full_path())
    codes = defaultdict(list)
    for acknowledged in filter(str.isprintable, request.POST.getlist("acknowledged")):
        revision, _colon, code = acknowledged.partition(":")
        codes[revision].append(code)
    signatures = [
        (pk, codes[str(pk)] + codes[EVERY_REVISION])
        for pk in _revisions(project, ids).values_list("pk", flat=True)
    ]
    job = start_job(
        work,
        team=project.team,
        user=signed_in(request),
        title=f"{title} · {project.number}",
        arguments={"signatures": signatures, "title": title_digest(project)},
        total=len(signatures),
        back_url=project.get_absolute_url(),
    )
    return redirect(job)
