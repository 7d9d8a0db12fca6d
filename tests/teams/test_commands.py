import io

import pytest
from django.core.management import CommandError, call_command

from checks.teams.models import Role, Team
from checks.teams.services import TeamError, create_stand_in, team_for_commands


def test_commands_get_a_new_team_and_then_the_only_one(db):
    assert team_for_commands() == team_for_commands() == Team.objects.get()


def test_among_several_teams_one_must_be_named(team, other_team):
    assert team_for_commands("Other Office") == other_team
    with pytest.raises(TeamError, match=r"several.*Example Office.*Other Office"):
        team_for_commands()
    with pytest.raises(TeamError, match="no team called 'Typo'"):
        team_for_commands("Typo")


def test_teams_of_one_name_are_told_apart_by_number(team):
    twin = Team.objects.create(name=team.name)
    with pytest.raises(TeamError, match=f"#{twin.pk}"):
        team_for_commands(team.name)
    assert team_for_commands(f"#{twin.pk}") == twin


def test_an_operator_adds_and_raises_but_never_lowers_a_member(team, outsider):
    for role, held in [("reader", Role.READER), ("owner", Role.OWNER), ("reader", Role.OWNER)]:
        call_command("add_member", outsider.email, team=team.name, role=role, stdout=io.StringIO())
        assert outsider.memberships.get(team=team).role == held


def test_a_stand_in_gets_no_reset_link(db):
    with pytest.raises(CommandError, match="No account"):
        call_command("reset_link", create_stand_in("Demo checker").email)
