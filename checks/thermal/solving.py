"""Asking for a joint's figures, and the task that solves them in a worker."""

import hashlib
import json
from collections.abc import Callable, Iterable
from datetime import timedelta
from functools import lru_cache
from typing import NamedTuple

from django.db import transaction
from django.db.models import F, Q
from django.utils import timezone
from django_tasks import task

from bearings.calc import Case, Edition
from bearings.heat import model
from bearings.heat.boxes import NotConverged
from bearings.heat.figures import Figures, Solution
from bearings.heat.model import Beam, Joint

from .models import Solve

# A solve that takes longer has lost its worker. If it was only slow, the first answer stands.
ABANDONED = timedelta(minutes=3)
MOST_ATTEMPTS = 3
PAUSE = timedelta(hours=1)  # After that many, since the fault may have been the machine's.
KEPT = timedelta(days=180)

Body = Joint | Beam
_solution = lru_cache(maxsize=16)(Solution.model_validate_json)  # Each keystroke asks again.


class Standing(NamedTuple):
    figures: Figures | None
    done: int  # Of the joint and its unbroken beam.
    has_failed: bool = False
    is_asked: bool = True
    total: int = 2

    @property
    def is_waiting(self) -> bool:
        return not (self.figures or self.has_failed)


def key_of(body: Body) -> str:
    def plain(value: object) -> object:
        """200 and 200.0 are one geometry."""
        return [plain(part) for part in value] if isinstance(value, tuple) else f"{value:.9g}"

    return hashlib.sha256(json.dumps([model.VERSION, plain(body)]).encode()).hexdigest()


def standing(joint: Joint) -> Standing:
    """Only looks."""
    keys = key_of(joint), key_of(joint.beam)
    rows = Solve.objects.in_bulk(keys)
    finished = [rows[key].solution for key in keys if key in rows and rows[key].is_finished]
    if len(finished) == len(keys) and all(finished):
        own, unbroken = map(_solution, finished)
        return Standing(Figures(joint=own, unbroken=unbroken), len(keys))
    has_failed = not all(finished) or any(map(_is_given_up, rows.values()))
    return Standing(None, len(finished), has_failed, len(rows) == len(keys))


def kept_figures(case: Case, edition: Edition) -> Figures | None:
    joint = model.joint_of(case, edition)
    return standing(joint).figures if joint else None


def ask(joint: Joint, admit: Callable[[], bool] = lambda: True) -> Standing:
    """Queues what is missing. `admit` is asked only where that is new work."""
    found = standing(joint)
    if not found.is_waiting or not (found.is_asked or admit()):
        return found
    _queue([joint, joint.beam])
    return found._replace(is_asked=True)


def _is_given_up(row: Solve) -> bool:
    if row.is_finished or row.attempts < MOST_ATTEMPTS or row.started_at is None:
        return False
    return ABANDONED < timezone.now() - row.started_at < PAUSE


def _queue(bodies: Iterable[Body]) -> None:
    for body in bodies:
        key, now = key_of(body), timezone.now()
        unfinished = Solve.objects.filter(key=key, is_finished=False)
        lost = unfinished.filter(started_at__lt=now - ABANDONED)
        if Solve.objects.filter(key=key).exists() and not lost.exists():
            continue  # Asked without a lock, as pages ask every second.
        with transaction.atomic():
            fields = {"body": body, "version": model.VERSION}
            _row, is_new = Solve.objects.get_or_create(key=key, defaults=fields)
            if is_new or lost.update(started_at=None, asked_at=now):
                solve_next.enqueue()


@task(priority=-1)  # After the jobs, so that no visitor holds up a signature.
def solve_next() -> None:
    """There is one task for each row. The newest goes first: the others were typed over."""
    waiting = Solve.objects.filter(is_finished=False, started_at=None, version=model.VERSION)
    while row := waiting.order_by("-asked_at").first():
        if waiting.filter(pk=row.pk).update(started_at=timezone.now(), attempts=F("attempts") + 1):
            solution = _solved(_body(row))
            unfinished = Solve.objects.filter(pk=row.pk, is_finished=False)
            unfinished.update(is_finished=True, solution=solution)
            break
    Solve.objects.filter(
        Q(asked_at__lt=timezone.now() - KEPT) | Q(version__lt=model.VERSION)
    ).delete()


def _body(row: Solve) -> Body:
    first, *rest = row.body
    if not isinstance(first, list):
        return Beam(*row.body)
    joint = Joint._make([Beam(*first), *rest])
    return joint._replace(rows=tuple(joint.rows))


def _solved(body: Body) -> str:
    from bearings.heat.bridge import solution  # Late: only a worker loads scipy.

    try:
        return solution(body).model_dump_json()
    except NotConverged:
        return ""
