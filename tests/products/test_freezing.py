from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from django.urls import reverse

from bearings.catalog.models import Edition
from checks.products.lookup import EditionChanged, catalog_for, mark_in_use
from checks.products.models import Change
from checks.products.own import services
from tests.examples import S65, example
from tests.products.forms import errors, held, open_form, submit


def trial(team):
    return catalog_for(team).find("s65", "own-trial")


def cap(team):
    return trial(team).thickness(10).resistance.cap


@pytest.fixture
def form(client, team, owner, own_edition):
    client.force_login(owner)
    return open_form(client, "change", team, own_edition)


def test_a_change_is_seen_at_once_and_logged(client, team, form):
    assert cap(team) == 14
    submit(client, form, t0_cap="12", rotation="none")
    assert (cap(team), trial(team).rotation) == (12, None)
    log = client.get(reverse("products:changes", args=[team.pk])).context["log"]
    change, _edition, differences = log[0]
    assert (change.user.name, change.action) == ("Owner", "changed")
    assert ("t = 10: Greatest resistance", "14", "12") in differences
    assert ("Rotation factor", "450", "") in differences


def test_saving_an_unchanged_edition_logs_nothing(client, form):
    submit(client, form)
    logged = Change.objects.count()
    submit(client, client.get(form.request["PATH_INFO"]))
    assert Change.objects.count() == logged


def test_the_second_of_two_editors_is_told_and_keeps_the_input(client, team, form):
    submit(client, form, t0_cap="12")
    conflict = submit(client, form, t0_cap="11")
    assert "Somebody else" in errors(conflict)["__all__"]
    assert cap(team) == 12
    submit(client, conflict)
    assert cap(team) == 11


def test_a_position_freezes_the_edition_and_the_change_becomes_a_copy(
    client, team, form, make_position, own_edition
):
    make_position("B-1", example(S65, edition="own-trial"))
    refused = submit(client, form, t0_cap="12")
    assert "frozen" in errors(refused)["__all__"]
    assert held(refused)["thickness-0-cap"] == "12"
    submit(client, refused, title="Second")
    assert cap(team) == 14
    assert catalog_for(team).find("s65", "own-second").thickness(10).resistance.cap == 12
    assert open_form(client, "change", team, own_edition).status_code == 302


def test_a_result_of_figures_that_have_changed_since_is_not_stored(client, team, form):
    read_before = trial(team)
    submit(client, form, t0_cap="12")
    with pytest.raises(EditionChanged):
        mark_in_use(team, read_before)
    assert not Edition.objects.filter(in_use=True).exists()


def test_shipped_editions_are_never_frozen(team, django_assert_num_queries):
    edition = catalog_for(team).find("s65")
    with django_assert_num_queries(0):
        mark_in_use(team, edition)


def test_of_a_change_and_a_use_at_once_exactly_one_wins(transactional_db, team, owner, own_edition):
    used, start = trial(team), Barrier(2)
    changed = used.model_copy(update={"transverse_factor": 2.0})

    def attempt(action):
        start.wait()
        try:
            action()
        except (EditionChanged, services.Frozen):
            return False
        finally:
            connection.close()
        return True

    actions = [
        lambda: mark_in_use(team, used),
        lambda: services.change_edition(team, owner, own_edition, changed, own_edition.stamp),
    ]
    with ThreadPoolExecutor(2) as pool:
        was_used, was_changed = pool.map(attempt, actions)
    own_edition.refresh_from_db()
    assert was_used != was_changed
    assert (own_edition.in_use, trial(team) == used) == (was_used, was_used)


def test_a_retired_edition_is_readable_but_not_usable(client, team, form, own_edition):
    used = trial(team)
    mark_in_use(team, used)
    page = client.post(reverse("products:retire", args=[team.pk, own_edition.pk]), follow=True)
    assert "This edition is retired" in page.text
    assert trial(team) is None
    with pytest.raises(EditionChanged):
        mark_in_use(team, used)
    client.post(reverse("products:restore", args=[team.pk, own_edition.pk]))
    assert trial(team) == used
    assert [change.action for change in Change.objects.all()] == ["restored", "retired", "added"]
