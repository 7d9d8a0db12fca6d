import pytest
from django.urls import reverse
from django.utils import timezone

from checks.api import views
from checks.api.models import Token
from checks.teams.models import Role, User
from tests.api.helpers import refusal
from tests.examples import S65, example
from tests.fixtures.teams import PASSWORD

PAGE = "/accounts/tokens/"


def test_a_token_is_shown_once_works_and_is_revoked(client, call, team, checker):
    client.force_login(checker)
    asked = client.post(PAGE, {"name": "<b>Script</b>", "days": 30})
    assert not Token.objects.exists()
    secret = client.post(asked.url, {"password": PASSWORD}).context["secret"]
    headers = {"Authorization": f"Bearer {secret}"}
    assert call("get", "/me", headers=headers).json()["teams"] == [
        {"id": team.pk, "name": "Example Office", "role": "checker"}
    ]
    page = client.get(PAGE).text
    assert secret not in page + str(Token.objects.values().get())
    assert "&lt;b&gt;Script" in page
    assert "Last used on" in page
    client.post(reverse("api:revoke_token", args=[Token.objects.get().pk]))
    assert refusal(call("get", "/me", headers=headers)) == (401, "")


@pytest.mark.parametrize(
    "end",
    [
        lambda: Token.objects.update(expires_at=timezone.now()),
        lambda: User.objects.update(is_active=False),
    ],
)
def test_an_ended_token_is_refused_even_where_none_is_needed(call, bearer, reader, end):
    headers = bearer(reader)
    end()
    response = call("get", "/catalogue", headers=headers)
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")


def test_a_session_is_no_token(client, call, owner):
    client.force_login(owner)
    assert call("get", "/me").status_code == 401


def test_a_reading_token_calculates_but_stores_nothing(call, bearer, project, owner):
    headers = bearer(owner, can_write=False)
    assert call("post", "/check", example(S65), headers=headers).status_code == 200
    assert call("get", f"/projects/{project.pk}", headers=headers).status_code == 200
    response = call("patch", f"/projects/{project.pk}", {"name": "New"}, headers=headers)
    assert refusal(response) == (403, "")


def test_a_token_follows_its_persons_role(call, bearer, project, engineer):
    headers = bearer(engineer)

    def rename():
        return call("patch", f"/projects/{project.pk}", {"name": "New"}, headers=headers)

    assert rename().json()["name"] == "New"
    engineer.memberships.update(role=Role.READER)
    assert rename().status_code == 403
    engineer.memberships.all().delete()
    assert rename().status_code == 404


def test_tokens_are_limited(client, reader, monkeypatch):
    monkeypatch.setattr(views, "MAX_TOKENS", 1)
    client.force_login(reader)
    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
    for _ in range(2):
        response = client.post(PAGE, {"name": "Script", "days": 0})
    assert "Revoke one" in response.text
    assert Token.objects.get().expires_at is None
