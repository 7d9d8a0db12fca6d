"""The demo is made through the same services as any project."""

from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from checks.projects import services
from checks.projects.models import Project
from checks.teams import services as teams
from checks.teams.models import Role, Team, User

from . import cases, later_weeks
from .office import Office

NUMBER = "demo"


@transaction.atomic
def create_demo(team: Team, language: str = "en") -> Project | None:
    """All of it or nothing. None where the team has a project of this number."""
    teams.lock(team)
    if team.projects.filter(number=NUMBER).exists():
        return None
    with translation.override(language):
        engineer = _member(team, _("Demo engineer"), Role.ENGINEER)
        checker = _member(team, _("Demo checker"), Role.CHECKER)
        project = services.create_project(
            team,
            engineer,
            number=NUMBER,
            name=_("Precast hall (demo, not for construction)"),
            client=_("Example client"),
            language=language,
        )
        office = Office(project, engineer, checker)
        _tell_story(office)
        later_weeks.tell(office)
    return project


def _tell_story(office: Office) -> None:
    first_loads = cases.with_load(cases.ROOF_BEAM, f_k=520)
    roof = office.add("B-1", _("Roof beam on column head"), first_loads, quantity=12)
    office.issue(roof)
    office.change(roof, cases.ROOF_BEAM, _("Solar panels added to the roof"))
    office.issue(roof)

    floor = office.add("B-2", _("Floor beam on corbel"), cases.FLOOR_BEAM, quantity=24)
    office.issue(floor)
    longer = cases.FLOOR_BEAM | {"a": 170}
    office.change(floor, longer, _("Larger bearing, to keep a reserve"))

    column = office.add("B-3", _("Steel column on plinth"), cases.COLUMN_BASE, quantity=6)
    if sheet := office.issue(column):
        services.withdraw(sheet, office.checker, reason=_("The column has been moved"))

    embedding = {"embedding": "polystyrene", "embedding_width": 180}
    office.prepare(office.add("B-4", _("Stair landing"), cases.LANDING, quantity=14.4, **embedding))

    purlin = office.add("B-5", _("Purlin on roof beam"), cases.PURLIN, quantity=48)
    office.prepare(purlin)
    comment = _("Please add the movement from temperature.")
    services.return_to_author(purlin, office.checker, expected=1, comment=comment)

    overloaded = cases.with_load(cases.ROOF_BEAM, f_k=720)
    office.add("B-10", _("Crane beam on corbel"), overloaded, quantity=8)

    office.issue(office.add("T-1", _("Canopy, IPE 300"), cases.CANOPY_JOINT, quantity=5))


def _member(team: Team, name: str, role: Role) -> User:
    user = teams.create_stand_in(name)
    teams.add_member(team, user, role)
    return user
