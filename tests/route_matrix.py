"""How an app declares who may use its routes: a list `ROUTES` in `tests/<app>/routes.py`.

    Route("projects:detail", get=READER, kwargs=lambda project: {"project_id": project.pk})

The parameters of `kwargs`, `data` and `query` name the fixtures that they need.
"""

from collections.abc import Callable
from dataclasses import dataclass

VISITORS = ("anonymous", "outsider", "reader", "engineer", "checker", "owner")


def only(*visitors):
    assert set(visitors) <= set(VISITORS)
    return frozenset(visitors)


NOBODY = only()
OWNER = only("owner")
CHECKER = OWNER | only("checker")
ENGINEER = CHECKER | only("engineer")
READER = ENGINEER | only("reader")
# The outsider owns another team. Where a route acts on the current team: ENGINEER | OUTSIDER.
OUTSIDER = only("outsider")
LOGGED_IN = READER | OUTSIDER
PUBLIC = LOGGED_IN | only("anonymous")
# Public, unless BEARINGS_LOGIN_REQUIRED is set. Both are tried.
CALCULATOR = PUBLIC | {"unless closed"}


@dataclass(frozen=True)
class Route:
    """A method that is left out must refuse all whom the others refuse, and change nothing."""

    name: str
    get: frozenset | None = None
    post: frozenset | None = None
    put: frozenset | None = None
    patch: frozenset | None = None
    kwargs: Callable | dict | None = None
    query: Callable | dict | None = None
    data: Callable | dict | None = None
    # An error status that those who are let in may get too, besides 400, 409 and 422.
    also: int | None = None
    # Sends JSON and a personal token instead of a form and a session.
    api: bool = False
