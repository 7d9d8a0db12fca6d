"""A team with a project in a real installation, and a look at all that it has stored.

The functions that touch the database run inside the installation, through `call`.
"""

import hashlib
import json

from tests.examples import S65, example
from tests.visitor import Visitor

PASSWORD = "only for a test on loopback"


def call(installation, function, **arguments):
    """`function` may be its dotted name, where importing it needs Django."""
    name = function if isinstance(function, str) else f"{function.__module__}.{function.__name__}"
    code = f"import json, {name.rpartition('.')[0]}; print(json.dumps({name}(**{arguments!r})))"
    return json.loads(installation.python(code))


def open_office(installation, engineers=1, prepared=0):
    """The project's `id`, and the API `tokens` by name."""
    installation.run("manage", "migrate")
    return call(installation, found_team, engineers=engineers, prepared=prepared)


def signed_in(server, office, name):
    visitor = Visitor(server, office["tokens"][name])
    visitor.submit("/accounts/login/", login=f"{name}@example.com", password=PASSWORD)
    assert "login" not in visitor.address
    return visitor


def found_team(engineers, prepared):
    from django.contrib.auth.hashers import make_password

    from checks.api.tokens import create_token
    from checks.projects import services
    from checks.teams.models import Membership, Role, Team, User

    team, password = Team.objects.create(name="Office"), make_password(PASSWORD)
    roles = {"checker": Role.OWNER} | {f"engineer{n}": Role.ENGINEER for n in range(engineers)}
    users = {}
    for name, role in roles.items():
        users[name] = User.objects.create(email=f"{name}@example.com", name=name, password=password)
        Membership.objects.create(team=team, user=users[name], role=role)
    author = users["engineer0"]
    project = services.create_project(team, author, number="P-1", name="Hall")
    for number in range(prepared):
        position = services.create_position(project, author, example(S65), number=f"S-{number}")
        services.prepare(position, author, expected=1)
    tokens = {name: create_token(user, "test", can_write=True) for name, user in users.items()}
    return {"id": project.pk, "tokens": tokens}


def audit():
    """Asserts that nothing is half done. Gives each position's forces by revision, and sheets."""
    from checks.operation.backup import _snapshot
    from checks.projects.models import Action, Position, State

    found = {}
    related = ("revisions__stored_result", "events", "sheets__file")
    with _snapshot():  # Workers may be issuing between these queries.
        positions = list(Position.objects.prefetch_related(*related))
    for position in positions:
        revisions, sheets = list(position.revisions.all()), list(position.sheets.all())
        logged = [event.action for event in position.events.all()]
        assert [revision.number for revision in revisions] == list(range(1, len(revisions) + 1))
        assert position.latest_id == revisions[-1].pk
        assert all(revision.stored_result.packed for revision in revisions)
        assert logged.count(Action.SAVED) == len(revisions)
        assert logged.count(Action.ISSUED) == len(sheets)
        assert all(hashlib.sha256(sheet.pdf).hexdigest() == sheet.sha256 for sheet in sheets)
        assert (position.state == State.ISSUED) == bool(sheets)
        forces = [revision.case["loads"][0].get("f_k") for revision in revisions]
        found[position.number] = {"forces": forces, "sheets": len(sheets)}
    return found
