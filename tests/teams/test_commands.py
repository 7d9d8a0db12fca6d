import io

import pytest
from django.core.management import CommandError, call_command

from checks.teams import invitations
from checks.teams.models import Invitation, Role, Team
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


def test_deactivating_ends_every_way_in_for_good(client, bearer, team, owner, checker):
    call_command("add_member", checker.email, role="owner", stdout=io.StringIO())
    invitations.invite(owner, team, Role.OWNER)
    client.force_login(owner)
    token = bearer(owner)

    def answers():
        return [client.get(path, headers=token).status_code for path in ("/inbox/", "/api/v1/me")]

    assert answers() == [200, 200]
    call_command("deactivate", owner.email, stdout=io.StringIO())
    with pytest.raises(CommandError, match="No account"):
        call_command("reset_link", owner.email)
    call_command("reactivate", owner.email, stdout=(printed := io.StringIO()))
    assert answers() == [302, 401]
    assert not owner.memberships.exists()
    assert not Invitation.objects.open().exists()
    assert client.get(printed.getvalue().strip()).url.endswith("set-password/")


def test_the_only_owner_is_not_deactivated(team, other_team, outsider, owner):
    call_command("add_member", outsider.email, team=team.name, role="reader", stdout=io.StringIO())
    with pytest.raises(CommandError, match="only owner of 'Other Office'"):
        call_command("deactivate", outsider.email)
    outsider.refresh_from_db()
    assert (outsider.can_log_in, outsider.memberships.count()) == (True, 2)


def test_a_stand_in_is_not_reactivated(db):
    with pytest.raises(CommandError, match="No account"):
        call_command("reactivate", create_stand_in("Demo checker").email)
