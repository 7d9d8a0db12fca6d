import io
import re

import pytest
from allauth.mfa.models import Authenticator
from django.core import mail
from django.core.management import call_command
from django.urls import reverse

from checks.teams.models import CacheEntry
from checks.teams.services import create_stand_in
from tests.fixtures.teams import PASSWORD
from tests.teams.helpers import is_logged_in, submit_login, totp_code

NEW = "eleven steel brackets"
TWICE = {"password1": NEW, "password2": NEW}


def reset_through(client, link):
    return client.post(client.get(link).url, TWICE)


def printed_link(*arguments):
    call_command("reset_link", *arguments, stdout=(printed := io.StringIO()))
    return printed.getvalue().strip()


def test_an_address_logs_in_whatever_its_case(client, owner):
    client.post(reverse("account_login"), {"login": "OWNER@example.com", "password": PASSWORD})
    assert is_logged_in(client)


def test_there_is_no_registration(client, db):
    assert client.get("/accounts/signup/").status_code == 404


def test_guessing_is_throttled_in_the_database_whatever_host_is_claimed(client, owner, settings):
    settings.ALLOWED_HOSTS = ["localhost"]
    for port in range(8001, 8006):
        response = submit_login(client, owner, "wrong", headers={"Host": f"localhost:{port}"})
        assert "is not right" in response.text
    assert "too many attempts" in submit_login(client, owner, headers={"Host": "localhost"}).text
    assert not is_logged_in(client)
    assert CacheEntry.objects.exists()


def test_changing_the_password_ends_other_sessions(client, owner):
    elsewhere = type(client)()
    elsewhere.force_login(owner)
    client.force_login(owner)
    client.post(reverse("account_change_password"), TWICE | {"oldpassword": PASSWORD})
    assert client.get(reverse("teams:profile")).status_code == 200
    assert elsewhere.get(reverse("teams:profile")).status_code == 302


def test_reset_by_mail_links_to_the_configured_address(client, owner, with_mail, settings):
    settings.BASE_URL = "https://bearings.example.com"
    client.post(reverse("account_reset_password"), {"email": owner.email})
    path = re.search(r"https://bearings\.example\.com(\S+)", mail.outbox[0].body)[1]
    reset_through(client, path)
    submit_login(client, owner, NEW)
    assert is_logged_in(client)


def test_strangers_and_stand_ins_get_the_same_answer_and_no_mail(client, db, with_mail):
    for email in ("stranger@example.com", create_stand_in("Demo checker").email):
        response = client.post(reverse("account_reset_password"), {"email": email})
        assert response.url == reverse("account_reset_password_done")
    assert mail.outbox == []


def test_without_mail_the_operator_prints_a_link_for_one_use(client, owner):
    assert "reset_link" in client.get(reverse("account_reset_password")).text
    link = printed_link(owner.email)
    reset_through(client, link)
    assert "has been used already" in client.get(link, follow=True).text
    submit_login(client, owner, NEW)
    assert is_logged_in(client)


def test_a_profile_changes_only_after_a_recent_login(client, owner, reader):
    client.force_login(owner)
    changed = {"name": "Renamed", "email": "renamed@example.com"}
    asked = client.post(reverse("teams:profile"), changed)
    owner.refresh_from_db()
    assert owner.name == "Owner"
    client.post(asked.url, {"password": PASSWORD})
    owner.refresh_from_db()
    assert (owner.name, owner.email) == ("Renamed", "renamed@example.com")
    taken = client.post(reverse("teams:profile"), changed | {"email": reader.email.upper()})
    assert list(taken.context["form"].errors) == ["email"]


@pytest.mark.parametrize(
    ("language", "text"), [("de", "Geben Sie zweimal"), ("nl", "Voer twee keer")]
)
def test_allauth_speaks_in_our_words(client, owner, language, text):
    client.force_login(owner)
    form = {"oldpassword": PASSWORD, "password1": NEW, "password2": "another"}
    headers = {"Accept-Language": language}
    assert text in client.post(reverse("account_change_password"), form, headers=headers).text


@pytest.fixture
def recovery_codes(client, owner):
    submit_login(client, owner)
    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
    secret = client.get(reverse("mfa_activate_totp")).context["form"].secret
    response = client.post(reverse("mfa_activate_totp"), {"code": totp_code(secret)}, follow=True)
    client.logout()
    return response.context["unused_codes"]


def test_with_a_second_factor_the_password_is_not_enough(client, owner, recovery_codes):
    assert submit_login(client, owner).url == reverse("mfa_authenticate")
    client.post(reverse("mfa_authenticate"), {"code": "wrong"})
    assert not is_logged_in(client)
    secret = Authenticator.objects.get(type="totp").data["secret"]
    client.post(reverse("mfa_authenticate"), {"code": totp_code(secret)})
    assert is_logged_in(client)


def test_a_recovery_code_works_once(client, owner, recovery_codes):
    for works in (True, False):
        submit_login(client, owner)
        client.post(reverse("mfa_authenticate"), {"code": recovery_codes[0]})
        assert is_logged_in(client) == works
        client.logout()


def test_a_reset_keeps_the_second_factor_unless_told(client, owner, recovery_codes):
    reset_through(client, printed_link(owner.email))
    assert submit_login(client, owner, NEW).url == reverse("mfa_authenticate")
    client.logout()
    printed_link(owner.email, "--remove-second-factor")
    submit_login(client, owner, NEW)
    assert is_logged_in(client)


def test_the_second_factor_confirms_too(client, owner, recovery_codes):
    client.force_login(owner)
    assert "or a recovery code" in client.get(reverse("mfa_reauthenticate")).text
    client.post(reverse("mfa_reauthenticate"), {"code": recovery_codes[0]})
    assert client.get(reverse("mfa_deactivate_totp")).status_code == 200


@pytest.mark.parametrize(
    "typed", ["", "nul\0@example.com", "ü" * 5000, "a" * 300 + "@example.com"], ids=range(4)
)
def test_odd_input_gets_a_message_and_no_login(client, owner, recovery_codes, typed):
    response = client.post(reverse("account_login"), {"login": typed, "password": typed})
    assert response.context["form"].errors
    submit_login(client, owner)
    assert client.post(reverse("mfa_authenticate"), {"code": typed}).context["form"].errors
    assert not is_logged_in(client)


@pytest.mark.parametrize("ending", ["1-cut", "zzzzzzzzzzzzzzzzzzzzzzzzzzzz-x", "1-%00"])
def test_a_damaged_reset_link_says_so(client, owner, ending):
    assert "has expired" in client.get(f"/accounts/password/reset/key/{ending}/").text
