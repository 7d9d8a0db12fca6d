from functools import partial

import pytest

from checks.teams.first_account import AlreadySetUp, create_first_account, setup_path
from checks.teams.models import Role, Team, User
from checks.teams.services import add_member, create_stand_in, team_for_commands
from tests.fixtures.teams import PASSWORD
from tests.teams.helpers import at_once, is_logged_in, new_account

pytestmark = pytest.mark.django_db


def test_the_link_makes_an_owner_and_dies(client):
    link = setup_path()
    assert client.post(link, new_account(team_name="First Office")).status_code == 302
    membership = User.objects.get(email="new@example.com").memberships.get()
    assert (membership.team.name, membership.role) == ("First Office", Role.OWNER)
    assert is_logged_in(client)
    assert setup_path() is None
    again = new_account(team_name="Second", email="second@example.com")
    assert client.post(link, again).status_code == 404
    assert User.objects.count() == 1


def test_the_link_is_the_same_in_each_process_and_comes_from_the_secret_key(client, settings):
    link = setup_path()
    assert setup_path() == link
    settings.SECRET_KEY = "another installation"
    assert client.post(link, new_account(team_name="Office")).status_code == 404


def test_the_login_page_explains_the_link_without_showing_it(client):
    text = client.get("/accounts/login/").text
    assert "no account yet" in text
    assert setup_path() not in text


def test_the_first_account_owns_what_commands_made_before(client):
    team = team_for_commands()
    add_member(team, create_stand_in("Demo checker"), Role.OWNER)
    client.post(setup_path(), new_account(team_name="First Office"))
    assert Team.objects.get().name == "First Office"
    assert team.members_who_can_log_in(Role.OWNER).get().user.email == "new@example.com"


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("password1", "short"),
        ("password1", "password123"),
        ("password2", "something else entirely"),
        ("name", "two\nlines"),
        ("name", "nul\0"),
        ("name", "turned\u202e"),
        ("name", "x" * 101),
        ("email", "nobody"),
        ("team_name", " "),
    ],
)
def test_bad_input_is_named_at_its_field(client, field, value):
    response = client.post(setup_path(), new_account(**{"team_name": "Office", field: value}))
    assert list(response.context["form"].errors) == [field]
    assert not User.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_of_simultaneous_first_accounts_one_wins():
    create = partial(create_first_account, name="First", password=PASSWORD, team_name="Office")
    attempts = [partial(create, email=f"{number}@example.com") for number in range(4)]
    assert sum(at_once(*attempts, refusal=AlreadySetUp)) == 1
    assert (User.objects.count(), Team.objects.count()) == (1, 1)
