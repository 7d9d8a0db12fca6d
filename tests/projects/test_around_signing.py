"""What surrounds a signature: the count of what waits, warnings and the page's header."""

import re

from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from checks.projects import services
from tests.calculator.routes import FORM


def test_the_count_follows_whose_turn_it_is(client, position, engineer, checker, reader, outsider):
    def counts():
        found = {}
        for user in (engineer, checker, reader, outsider):
            client.force_login(user)
            if count := re.search(r'nav-count">(.*?)<', client.get("/").text):
                found[user] = count[1]
        return found

    assert counts() == {}
    services.prepare(position, engineer, expected=1)
    assert counts() == {checker: "1"}
    services.return_to_author(position, checker, expected=1, comment="Wider")
    assert counts() == {engineer: "1"}


def test_the_live_check_does_not_count(client, checker):
    client.force_login(checker)
    with CaptureQueriesContext(connection) as queries:
        assert client.post(reverse("calculator:support"), FORM, headers={"HX-Request": "true"}).text
    assert not [query for query in queries if "projects_" in query["sql"]]


def test_the_language_can_be_changed_after_a_refused_signature(client, position, engineer):
    client.force_login(engineer)
    refused = client.post(reverse("projects:prepare", args=[position.pk]), {"expected": 7})
    assert f'name="next" value="{position.get_absolute_url()}"' in refused.text


def test_a_checker_is_warned_of_a_qr_code_that_others_cannot_use(
    client, settings, prepared, checker
):
    client.force_login(checker)
    pages = [
        prepared.get_absolute_url(),
        reverse("projects:issue_many", args=[prepared.project_id]),
    ]
    for settings.BASE_URL, warned in [("http://[::1]:8000", True), ("https://example.com", False)]:
        for address in pages:
            assert ("on this computer only" in client.get(address).text) == warned
