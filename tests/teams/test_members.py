from functools import partial

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from checks.teams import services
from checks.teams.access import current_team
from checks.teams.models import Role, Team, User
from checks.teams.services import TeamError
from tests.fixtures.teams import make_member
from tests.teams.helpers import at_once


def test_an_owner_changes_a_role(client, team, owner, reader):
    client.force_login(owner)
    address = reverse("teams:change_role", args=[team.pk, reader.memberships.get().pk])
    client.post(address, {"role": Role.CHECKER})
    client.post(address, {"role": 99})
    assert reader.memberships.get().role == Role.CHECKER


def test_an_owner_cannot_reach_another_teams_members(client, reader, other_team, outsider):
    client.force_login(outsider)
    for name in ("teams:change_role", "teams:remove"):
        address = reverse(name, args=[other_team.pk, reader.memberships.get().pk])
        assert client.post(address, {"role": Role.OWNER}).status_code == 404


def test_a_removed_member_loses_access_and_keeps_their_history(
    client, team, owner, engineer, position
):
    client.force_login(engineer)
    services.remove_member(owner, engineer.memberships.get())
    assert client.get(team.get_absolute_url()).status_code == 404
    assert position.revisions.get().author == engineer


def test_the_last_owner_who_can_log_in_stays(client, team, owner):
    services.add_member(team, services.create_stand_in("Demo owner"), Role.OWNER)
    with pytest.raises(TeamError):
        services.change_role(owner, owner.memberships.get(), Role.CHECKER)
    client.force_login(owner)
    assert "needs an owner" in client.post(reverse("teams:leave", args=[team.pk]), follow=True).text
    assert owner.memberships.get().role == Role.OWNER


@pytest.mark.django_db(transaction=True)
def test_of_two_owners_who_leave_at_once_one_stays(team, owner):
    owners = [owner, make_member(team, Role.OWNER, "Second owner")]
    leave = [partial(services.remove_member, user, user.memberships.get()) for user in owners]
    assert sum(at_once(*leave, refusal=TeamError)) == 1
    assert team.memberships.get().role == Role.OWNER


def test_self_checking_ends_when_a_second_person_can_write(team, owner, reader):
    services.add_member(team, services.create_stand_in("Demo checker"), Role.CHECKER)
    assert not team.may_self_check()
    services.set_self_check(owner, team, True)
    assert team.may_self_check()
    services.change_role(owner, reader.memberships.get(), Role.ENGINEER)
    assert not team.may_self_check()
    with pytest.raises(TeamError):
        services.set_self_check(owner, team, True)
    services.remove_member(owner, reader.memberships.get())
    assert not Team.objects.get().may_self_check()


def test_a_further_team_and_the_switcher(client, team, owner):
    def current():
        return current_team(client.get(reverse("teams:profile")).wsgi_request)

    client.force_login(owner)
    client.post(reverse("teams:create"), {"team_name": "Branch"})
    assert current().name == "Branch"
    assert owner.memberships.get(team=current()).is_owner
    client.post(reverse("teams:switch", args=[team.pk]))
    assert current() == team
    owner.memberships.filter(team=team).delete()
    assert current().name == "Branch"


def test_names_stay_text(client, team, owner):
    User.objects.update(name="<b>Owner</b>")
    Team.objects.update(name="<i>Office</i>")
    client.force_login(owner)
    for name in ("teams:members", "teams:letterhead", "teams:invite", "teams:leave"):
        text = client.get(reverse(name, args=[team.pk])).text
        assert "&lt;i&gt;Office" in text
        assert "<i>Office" not in text
        assert "<b>Owner" not in text


def test_queries_do_not_grow_with_the_team(client, team, owner):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            client.get(team.get_absolute_url())
        return len(captured)

    client.force_login(owner)
    few = queries()
    for number in range(5):
        make_member(team, Role.READER, f"Reader {number}")
        services.create_team(owner, f"Team {number}")
    assert queries() == few
