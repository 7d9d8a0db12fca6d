"""The team's log, and the way from a signature to its account."""

import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction
from django.urls import reverse

from checks.teams import invitations, services
from checks.teams.models import Role, TeamEvent
from tests.fixtures.teams import PASSWORD
from tests.installation import MIGRATE
from tests.office import call
from tests.projects.test_guards import statements


def lines(team):
    return [(e.change, e.actor_name, e.account_name, *e.values) for e in team.events.all()]


def test_a_membership_from_start_to_end(client, team, owner):
    invitation, _secret = invitations.invite(owner, team, Role.READER)
    kim = invitations.accept_with_new_account(invitation, "kim@example.com", "Kim", PASSWORD)
    for _twice in range(2):
        services.change_role(owner, kim.memberships.get(), Role.ENGINEER)
        services.change_profile(kim, name="Kim Lee", email="lee@example.com")
    services.remove_member(owner, kim.memberships.get())
    for role in ("reader", "checker", "reader"):
        call_command("add_member", "lee@example.com", role=role)
    call_command("deactivate", "lee@example.com")
    assert lines(team) == [
        ("joined", "Owner", "Kim", "Reader"),
        ("role", "Owner", "Kim", "Reader", "Engineer"),
        ("name", "Kim Lee", "Kim Lee", "Kim", "Kim Lee"),
        ("email", "Kim Lee", "Kim Lee", "kim@example.com", "lee@example.com"),
        ("left", "Owner", "Kim Lee", "Engineer"),
        ("joined", "", "Kim Lee", "Reader"),
        ("role", "", "Kim Lee", "Reader", "Checker"),
        ("left", "", "Kim Lee", "Checker"),
    ]
    client.force_login(owner)
    page = client.get(reverse("teams:log", args=[team.pk])).text
    assert "Name changed: Kim → Kim Lee" in page
    assert "The operator, by command" in page


def test_what_is_refused_is_not_logged(team, owner):
    with pytest.raises(services.TeamError):
        services.change_role(owner, owner.memberships.get(), Role.READER)
    assert lines(team) == []


def test_each_team_logs_a_new_name(team, other_team, engineer):
    services.add_member(other_team, engineer, Role.READER)
    services.change_profile(engineer, name="Kim", email=engineer.email)
    assert lines(team) == lines(other_team)[1:] == [("name", "Kim", "Kim", "Engineer", "Kim")]


def test_a_signature_leads_to_its_account(
    client, quick_sheets, issued_sheet, team, owner, checker, reader, outsider
):
    services.change_profile(checker, name="Kim", email=checker.email)
    services.remove_member(owner, checker.memberships.get())
    services.change_profile(checker, name="Elsewhere", email="elsewhere@example.com")
    address = reverse("teams:account", args=[team.pk, checker.pk])
    public = client.get(reverse("transfer:verify", args=[issued_sheet.token])).text
    assert "@example.com" not in public
    assert address not in public

    client.force_login(reader)
    assert f'{address}">Checker<' in client.get(issued_sheet.position.get_absolute_url()).text
    page = client.get(address).text
    for shown in ("checker@example.com", "Kim", "<dd>Checker", "No longer a member"):
        assert shown in page
    assert "elsewhere" not in page.lower()
    assert "Name changed" not in page
    assert client.get(reverse("teams:account", args=[team.pk, outsider.pk])).status_code == 404
    client.force_login(owner)
    assert "Name changed: Checker → Kim" in client.get(address).text


def test_sql_cannot_change_or_remove_a_line(team, outsider):
    services.add_member(team, outsider, Role.READER)
    connection.check_constraints()  # PostgreSQL does not truncate while checks are pending.
    for statement in statements(TeamEvent):
        refused = pytest.raises(IntegrityError, match="history is never changed")
        with refused, transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(statement)
    assert len(lines(team)) == 1


@pytest.mark.slow
def test_the_log_survives_a_backup(install, tmp_path):
    old, new = install(after=MIGRATE), install("postgresql")
    written = call(old, "tests.teams.test_log.found_and_read")
    old.run("backup", tmp_path / "backup.zip")
    new.run("restore", tmp_path / "backup.zip")
    continued = call(new, "tests.teams.test_log.found_and_read")
    assert (len(written), len(continued), continued[:1]) == (1, 2, written)


def found_and_read():
    """Runs inside an installation."""
    services.create_team(services.create_stand_in("Kim"), "Office")
    return [list(map(str, row)) for row in TeamEvent.objects.values_list()]
