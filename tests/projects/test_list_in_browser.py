"""The list and a change to many, as people go through them."""

import pytest
from playwright.sync_api import expect

from checks.products.lookup import catalog_for
from checks.projects import services
from checks.projects.models import Revision
from tests.browsing import PHONE, follow, inspect, press
from tests.clicks import MOST_CLICKS, Clicks
from tests.examples import S65, example

SEAT = {"a": 260, "b": 470, "concrete": "C30/37"}


@pytest.fixture
def sixty(project, engineer):
    """The last three are overloaded."""
    entries = [
        services.Entry(
            case=example(S65, {"f_k": 10 * n + 20, "alpha_a": None, "u": None}, seat=SEAT),
            number=f"B-{n}",
            description="Beam on corbel",
            building_part="Hall",
            level=str(n % 3),
        )
        for n in range(1, 61)
    ]
    catalog = catalog_for(project.team)
    services.save_many(project, engineer, [services.calculate_entry(e, catalog) for e in entries])
    return project


def tick(page, number):
    return page.get_by_role("checkbox", name=number, exact=True)


def test_the_concrete_class_of_all_seats_changes(page, log_in, sixty, engineer):
    clicks = Clicks(log_in(page, engineer))
    page.goto(sixty.get_absolute_url())
    inspect(page)
    press(page, "Set a field…")
    page.locator("#id_field0").select_option("seat.concrete")
    page.locator("select#id_value0").select_option("C45/55")
    inspect(page)
    press(page, "Show the effect")
    expect(page.get_by_text("New revisions: 60")).to_be_visible()
    page.get_by_label("Reason for the change").fill("New mix")
    inspect(page)
    press(page, "Apply the change")
    expect(page.get_by_text("60 positions were changed.")).to_be_visible()
    assert clicks.count == 7 <= MOST_CLICKS  # Three buttons, and two lists to choose from.
    cases = Revision.objects.filter(number=2, reason="New mix").values_list("case", flat=True)
    assert [case["seat"] for case in cases] == [SEAT | {"concrete": "C45/55"}] * 60


def test_what_fails_is_resized_on_a_phone(new_page, log_in, sixty, engineer):
    page = log_in(new_page(viewport=PHONE), engineer)
    page.goto(sixty.get_absolute_url())
    page.get_by_role("link", name="Not passing").click()
    expect(page.locator("#scope")).to_contain_text("For all 3 positions", use_inner_text=True)
    inspect(page)
    press(page, "Resize…")
    press(page, "Show the effect")
    page.get_by_label("Reason for the change").fill("New loads")
    inspect(page)
    press(page, "Apply the change")
    expect(page.get_by_text("No position matches.")).to_be_visible()
    assert Revision.objects.filter(number=2, verdict="pass").count() == 3


def test_filter_order_and_ticks_stay(page, log_in, sixty, engineer):
    log_in(page, engineer).goto(f"{sixty.get_absolute_url()}?verdict=pass")
    follow(page, "Utilisation")
    page.get_by_role("link", name="B-57", exact=True).focus()
    for key in "xjx":
        page.keyboard.press(key)
    page.keyboard.press("Enter")
    for key, number in [("j", "B-56"), ("k", "B-55"), ("u", "B-56")]:
        expect(page.get_by_role("heading", level=1)).to_have_text(number)
        page.wait_for_load_state()
        page.keyboard.press(key)
    expect(page.get_by_role("link", name="B-56", exact=True)).to_be_focused()
    expect(tick(page, "B-57")).to_be_checked()
    page.keyboard.press("a")
    expect(page.get_by_role("button", name="Prepare…")).to_be_focused()
    press(page, "Next")
    last = page.locator("tbody input").last
    last.check()
    third = last.get_attribute("aria-label")
    page.go_back()
    expect(page.locator("#scope")).to_contain_text("Ticked: 3", use_inner_text=True)
    expect(page.locator("th[aria-sort=descending]")).to_have_text("Utilisation")

    page.locator(".selection summary").click()
    press(page, "Set the quantity…")
    page.get_by_label("Quantity").fill("8")
    press(page, "Show the effect")
    page.get_by_label("Reason for the change").fill("Recount")
    press(page, "Apply the change")
    expect(page.locator("#scope")).to_contain_text("For all 57 positions", use_inner_text=True)
    assert [p.number for p in sixty.positions.filter(quantity=8)] == [third, "B-56", "B-57"]


def test_without_javascript(new_page, log_in, sixty, engineer):
    page = log_in(new_page(java_script_enabled=False), engineer)
    page.goto(sixty.get_absolute_url())
    tick(page, "B-2").check()
    press(page, "Next")
    tick(page, "B-51").check()
    press(page, "Previous")
    expect(tick(page, "B-2")).to_be_checked()
    press(page, "Set a field…")
    page.locator("#id_field0").select_option("b")
    page.locator("#id_value0").fill("wide")
    press(page, "Show the effect")
    expect(page.locator("#id_value0")).to_have_attribute("aria-invalid", "true")
    page.locator("#id_value0").fill("380")
    press(page, "Show the effect")
    expect(page.locator(".effects tbody th")).to_have_text(["B-2", "B-51"])
