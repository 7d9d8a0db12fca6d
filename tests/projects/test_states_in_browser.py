"""The states that no route shows by itself, in German on a phone."""

import pytest
from django.template.loader import render_to_string
from django.urls import reverse

from checks.projects import services
from checks.projects.changes.asked import SetEmbedding
from checks.projects.changes.forms import FORMS
from checks.projects.changes.previews import start_preview
from tests.browsing import PHONE, inspect
from tests.examples import S65, example
from tests.fixtures.submissions import SOURCE
from tests.schedules.files import lines
from tests.thermal.cases import WALLED
from tests.thermal.conftest import solves  # noqa: F401


@pytest.fixture
def page(new_page, log_in, checker):
    return log_in(new_page(viewport=PHONE, locale="de-DE"), checker)


@pytest.fixture
def look(page):
    def at(address, words):
        page.goto(address)
        assert words in page.inner_text("main"), address
        inspect(page)

    return at


def test_each_change_and_a_blocked_preview(look, project, position, checker):
    for action in FORMS:
        address = reverse("projects:change", args=[project.pk, action])
        look(f"{address}?position={position.pk}", "Auswirkung zeigen")
    narrow = SetEmbedding(embedding="polystyrene", embedding_width=10)
    job = start_preview(project, checker, [position.pk], narrow).job
    look(reverse("projects:preview", args=[project.pk, job.pk]), "Nicht änderbar")


def test_new_loads_beside_sheets_in_force(look, project, make_issued, engineer, checker):
    lighter, outgrown = make_issued("B-1", source=SOURCE), make_issued("B-2")
    services.save_position(lighter, engineer, example(S65, {"f_k": 580, "f_min": None}), expected=1)
    services.save_position(outgrown, engineer, example(S65, {"f_k": 700}, b=500), expected=1)
    look(project.get_absolute_url(), "Lager des Blatts genügt")
    look(outgrown.get_absolute_url(), "Lager des Blatts genügt")
    look(lighter.get_absolute_url(), "Geändert nach dem Import")
    look(reverse("books:submissions", args=[project.pk]), "muss überprüft werden")
    services.save_position(lighter, engineer, example(S65, {"f_min": 590}), expected=2)
    look(reverse("projects:cover_many", args=[project.pk]), "Seit Blatt A")
    services.confirm_cover(lighter, checker, expected=3)
    look(lighter.get_absolute_url(), "Durch Blatt A abgedeckt")


@pytest.mark.usefixtures("solves")
def test_a_joint_before_and_after_its_thermal_figures(look, project, make_position, run_jobs):
    joint = make_position("J-1", WALLED)
    bridges = reverse("projects:thermal_bridges", args=[project.pk])
    look(joint.get_absolute_url(), "Unterschreiben ist erst möglich")
    look(bridges, "Die Summe ist unvollständig")
    run_jobs()
    look(joint.get_absolute_url(), "Wärmebrücke")
    look(bridges, "zu kalt")


def test_each_menu_opens_within_the_screen(page, project, position):
    for address in (project.get_absolute_url(), position.get_absolute_url()):
        page.goto(address)
        for menu in page.locator(".menu").all():
            menu.locator("summary").click()
            box = menu.locator(".menu-items").bounding_box()
            assert 0 <= box["x"] <= PHONE["width"] - box["width"]
            inspect(page)
            menu.locator("summary").click()


def test_a_discarded_position(look, project, position, engineer):
    services.discard_position(position, engineer)
    look(position.get_absolute_url(), "verworfen")
    look(reverse("projects:settings", args=[project.pk]), "Verworfene Positionen")


def test_the_questions_of_an_import(look, make_position, make_preview):
    make_position("B1", example(S65, loads=[{"name": "Kran", "f_d": 900}]))
    for content, words in [
        (lines("position;load;f_d", "B1;LK1;500"), "nicht in der Datei: Kran"),
        (lines("position;load;f_d", "B2;Schnee;500", "B2;Wind;90"), "einzelnen Einwirkungen"),
    ]:
        look(make_preview(content).get_absolute_url(), words)


@pytest.mark.parametrize("template", ["not_saved.html", "unknown_host.html"])
def test_the_pages_that_need_no_database(page, look, template):
    form = {"action": "/", "fields": [("a", "b")], "files": [("file", "list.csv")]}
    html = render_to_string(template, {"heading": "Busy", "form": form, "address": "http://x"})
    page.route("**/error/", lambda route: route.fulfill(body=html, content_type="text/html"))
    look("/error/", "")
