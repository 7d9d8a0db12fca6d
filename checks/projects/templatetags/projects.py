"""Positions and their history in templates."""

import datetime
from collections.abc import Iterable
from urllib.parse import urlsplit

from django import template
from django.conf import settings
from django.http import HttpRequest
from django.utils import timezone

from bearings.calc import Result
from checks.sheets.describe import active_language, exact, format_date
from checks.sheets.summary import PrintedNotice, printed_notice
from checks.teams.access import memberships, signed_in
from checks.teams.models import Team

from .. import cautions
from ..differences import Change, detail_change
from ..doubts import Doubts, doubts_of
from ..models import Event, Position, Project
from ..particulars import source_answers
from ..waiting import count_handed_over

MOST_COUNTED = 99

register = template.Library()
register.filter(cautions.sheet_cautions)
register.filter(cautions.cautions_today)
register.filter(source_answers)


@register.simple_tag
def waiting_count(request: HttpRequest) -> str:
    count = count_handed_over(signed_in(request), memberships(request), MOST_COUNTED + 1)
    return f"{MOST_COUNTED}+" if count > MOST_COUNTED else str(count or "")


@register.simple_tag
def has_local_address() -> bool:
    return urlsplit(settings.BASE_URL).hostname in ("127.0.0.1", "localhost", "::1")


@register.simple_tag
def project_doubts(team: Team, projects: Iterable[Project]) -> dict[int, Doubts]:
    return doubts_of(team, list(projects))


@register.filter
def for_project(doubts: dict[int, Doubts], project: Project) -> Doubts | None:
    return doubts.get(project.pk)


@register.filter
def discarded_positions(project: Project) -> Iterable[Position]:
    return Position.with_discarded.filter(project=project, discarded=True).only("number")


@register.filter
def moment(time: datetime.datetime) -> str:
    return f"{format_date(time, active_language())}, {timezone.localtime(time):%H:%M}"


@register.filter
def quantity(position: Position) -> str:
    amount = exact(float(position.quantity), active_language())
    return f"{amount}\u00a0m" if position.revision.is_strip else amount


@register.filter
def notices(result: Result, level: str) -> list[PrintedNotice]:
    language = active_language()
    return [printed_notice(result, n, language) for n in result.notices if n.level == level]


@register.filter
def changes(event: Event) -> list[Change]:
    return [detail_change(name, *pair) for name, pair in event.details.get("changes", {}).items()]
