from datetime import timedelta
from functools import partial

import pytest
from django.core import mail
from django.urls import reverse
from django.utils import timezone

from checks.teams import invitations, services
from checks.teams.models import Invitation, Role, User
from tests.fixtures.teams import PASSWORD, make_member
from tests.teams.helpers import at_once, is_logged_in, new_account, submit_login


def link_for(owner, team, role=Role.CHECKER, email=""):
    return reverse("teams:join", args=[invitations.invite(owner, team, role, email)[1]])


def test_a_link_is_shown_once_and_stored_as_a_hash(client, team, owner):
    client.force_login(owner)
    response = client.post(reverse("teams:invite", args=[team.pk]), {"role": Role.READER})
    secret = response.context["link"].split("/")[-2]
    assert invitations.find_open(secret).role == Role.READER
    assert secret not in str(Invitation.objects.values().get())
    assert secret not in client.get(team.get_absolute_url()).text
    assert "no-store" in response["Cache-Control"]


def test_a_newcomer_joins_once(client, team, owner):
    link = link_for(owner, team)
    client.post(link, new_account())
    assert is_logged_in(client)
    assert team.memberships.get(user__email="new@example.com").role == Role.CHECKER
    client.logout()
    assert client.post(link, new_account(email="second@example.com")).status_code == 404


def test_somebody_with_an_account_joins_by_logging_in(client, team, owner, outsider):
    link = link_for(owner, team)
    assert "email" in client.post(link, new_account(email=outsider.email)).context["form"].errors
    assert submit_login(client, outsider, address=f"/accounts/login/?next={link}").url == link
    client.get(link)
    assert outsider.memberships.count() == 1
    client.post(link)
    assert outsider.memberships.get(team=team).role == Role.CHECKER
    assert client.session["team"] == team.pk


def test_a_member_neither_uses_up_a_link_nor_rises_by_it(client, team, owner, reader):
    client.force_login(reader)
    assert "member of this team already" in client.post(link_for(owner, team)).text
    assert reader.memberships.get().role == Role.READER
    assert Invitation.objects.open().count() == 1


def test_a_link_with_an_address_is_for_that_address_only(client, team, owner, outsider):
    link = link_for(owner, team, email="Meant@example.com")
    client.force_login(outsider)
    assert "another email address" in client.post(link).text
    client.logout()
    client.post(link, new_account(email="other@example.com"))
    assert team.memberships.get(role=Role.CHECKER).user.email == "meant@example.com"


@pytest.mark.parametrize("end", ["expired", "revoked", "inviter removed", "inviter demoted"])
def test_an_ended_link_makes_no_account(client, team, owner, end):
    link = link_for(owner, team)
    second = make_member(team, Role.OWNER, "Second owner")
    if end == "expired":
        Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    elif end == "revoked":
        invitations.revoke(second, Invitation.objects.get())
    elif end == "inviter removed":
        services.remove_member(second, owner.memberships.get())
    else:
        services.change_role(second, owner.memberships.get(), Role.CHECKER)
    assert client.post(link, new_account()).status_code == 404
    assert User.objects.count() == 2


def test_an_owner_cannot_revoke_for_another_team(client, team, owner, other_team, outsider):
    invitation, _ = invitations.invite(owner, team, Role.READER)
    client.force_login(outsider)
    address = reverse("teams:revoke", args=[other_team.pk, invitation.pk])
    assert client.post(address).status_code == 404


def test_open_invitations_are_limited(team, owner, monkeypatch):
    monkeypatch.setattr(invitations, "MAX_OPEN", 1)
    link_for(owner, team)
    with pytest.raises(services.TeamError, match="Revoke one"):
        link_for(owner, team)


def test_with_a_mail_server_the_link_is_sent_too(client, team, owner, with_mail):
    client.force_login(owner)
    form = {"role": Role.READER, "email": "new@example.com"}
    response = client.post(reverse("teams:invite", args=[team.pk]), form)
    assert response.context["link"] in mail.outbox[0].body
    assert mail.outbox[0].to == ["new@example.com"]


def test_a_failing_mail_server_does_not_cost_the_link(client, team, owner, with_mail, monkeypatch):
    def refuse(*arguments):
        raise ConnectionRefusedError

    monkeypatch.setattr(mail, "send_mail", refuse)
    client.force_login(owner)
    form = {"role": Role.READER, "email": "new@example.com"}
    text = client.post(reverse("teams:invite", args=[team.pk]), form).text
    assert "No email has been sent" in text
    assert "/join/" in text


@pytest.mark.django_db(transaction=True)
def test_of_two_people_with_one_link_one_gets_an_account(team, owner):
    invitation, _ = invitations.invite(owner, team, Role.READER)
    join = partial(invitations.accept_with_new_account, invitation, name="New", password=PASSWORD)
    attempts = [partial(join, email=f"{letter}@example.com") for letter in "ab"]
    assert sum(at_once(*attempts, refusal=services.TeamError)) == 1
    assert User.objects.count() == team.memberships.count() == 2
