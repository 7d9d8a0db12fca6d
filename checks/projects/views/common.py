"""What the views share."""

from collections.abc import Iterable
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from checks.teams.access import choose_team, membership_in
from checks.teams.models import Membership

from ..models import Event, IssuedSheet, Position, Project

PAGE_SIZE = 50
_MOST_DIGITS = 9


def page_of(request: HttpRequest, rows: QuerySet[Any]) -> Page[Any]:
    return Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))


def whole_numbers(texts: Iterable[str]) -> list[int]:
    return [int(text) for text in texts if text.isdecimal() and len(text) <= _MOST_DIGITS]


def seen_revision(request: HttpRequest) -> int:
    """The number of the revision that was on the screen. No revision has the number 0."""
    return next(iter(whole_numbers(request.POST.getlist("expected"))), 0)


def newest_first(events: QuerySet[Event]) -> QuerySet[Event]:
    related = events.select_related("position", "revision", "sheet")
    return related.defer("revision__case").order_by("-id")


def frame(
    request: HttpRequest, subject: Project | Position, membership: Membership
) -> dict[str, Any]:
    """The context of every page about a project or a position."""
    choose_team(request, membership.team)
    position = subject if isinstance(subject, Position) else None
    project = subject.project if isinstance(subject, Position) else subject
    return {
        "project": project,
        "position": position,
        "membership": membership,
        "may_write": membership.can_write and not (subject.archived or project.archived),
    }


def show(
    request: HttpRequest, name: str, subject: Project | Position, status: int = 200, **context: Any
) -> HttpResponse:
    team = (subject.project if isinstance(subject, Position) else subject).team
    context |= frame(request, subject, membership_in(request, team))
    return render(request, f"{name}.html", context, status=status)


def listed_sheets(sheets: QuerySet[IssuedSheet]) -> QuerySet[IssuedSheet]:
    """Newest first, with all that the list says of each."""
    beside = "events", "covers__revision", "submitted__submission"
    return sheets.select_related("revision").prefetch_related(*beside).reverse()
