import pytest
from django.test import Client
from django.urls import reverse

from tests.teams.helpers import submit_login

TYPED = {"team_name": 'A "new" <name>', "address": "Line 1\r\nLine 2"}


@pytest.fixture
def address(team):
    return reverse("teams:letterhead", args=[team.pk])


def test_a_form_survives_the_login_and_is_not_sent_by_itself(client, team, owner, address):
    login = client.post(address, TYPED | {"password": "secret"}).url
    resume = submit_login(client, owner, address=login).url
    kept = client.get(resume).context["kept"]
    assert (kept["action"], dict(kept["fields"])) == (address, TYPED)
    team.refresh_from_db()
    assert team.name == "Example Office"
    other_browser = Client()
    other_browser.force_login(owner)
    assert other_browser.get(resume).status_code == 404


def test_only_a_few_forms_are_kept(client, address):
    for _ in range(8):
        client.post(address, TYPED)
    assert len(client.session["kept_forms"]) == 5


def test_above_the_limit_the_page_holds_the_form(client, address, settings):
    settings.ANONYMOUS_LIMITS = {"upload": 1}
    client.post(address, TYPED)
    response = client.post(address, TYPED)
    assert response.status_code == 429
    assert dict(response.context["kept"]["fields"]) == TYPED
    assert len(client.session["kept_forms"]) == 1


def test_no_login_page_is_swapped_into_a_fragment(client, address):
    response = client.get(address, headers={"HX-Request": "true"})
    assert response.status_code == 401
    assert "<" not in response.text


@pytest.mark.parametrize(
    ("origin", "offered"),
    [("http://testserver", True), ("https://example.com", False), ("null", False), (None, False)],
)
def test_an_outdated_form_is_offered_again_only_if_it_is_ours(owner, address, origin, offered):
    client = Client(enforce_csrf_checks=True)
    client.force_login(owner)
    response = client.post(address, TYPED, headers={"Origin": origin} if origin else {})
    assert response.status_code == 403
    assert ("A &quot;new&quot; &lt;name&gt;" in response.text) == offered
