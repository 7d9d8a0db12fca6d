import json

from django.urls import reverse
from playwright.sync_api import expect

from checks.products.lookup import catalog_for
from tests.accessibility import serious_findings
from tests.examples import S65, example

PHONE = {"locale": "de-DE", "viewport": {"width": 360, "height": 740}}


def test_every_page_is_accessible_and_fits_a_phone(
    new_page, log_in, owner, team, own_edition, diagram
):
    page = log_in(new_page(**PHONE), owner)
    for address in (
        reverse("products:index"),
        reverse("products:product", args=["kerncompact"]),
        reverse("products:edition", args=["kerncompact", "din4141"]),
        reverse("products:tables", args=["s65", "own-trial"], query={"t": 30}),
        reverse("products:tables", args=["s65", "2022"], query={"shape": "circle"}),
        reverse("products:diagrams", args=["s65", "2022"]),
        reverse("products:compare", query={"case": json.dumps(example(S65))}),
        reverse("products:change", args=[team.pk, own_edition.pk]),
        reverse("products:new", args=[team.pk]),
        reverse("products:change_points", args=[team.pk, diagram.pk]),
        reverse("products:changes", args=[team.pk]),
    ):
        assert page.goto(address).ok
        assert serious_findings(page) == [], address
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, address


def test_an_owner_adds_a_product_and_follows_its_table_into_the_calculator(
    page, log_in, owner, team
):
    log_in(page, owner).goto("/catalogue/sandwich-q/din4141/")
    page.get_by_role("link", name="Copy as the team’s own").click()
    expect(page.get_by_label("Name of the product")).to_be_hidden()
    page.get_by_label("This is another product").check()
    page.get_by_label("Name of the product").fill("Trial pad")
    page.get_by_label("Name of the edition").fill("First")
    first = page.get_by_role("group", name="Thickness 1")
    expect(first.get_by_label("Divisor")).to_be_hidden()
    first.get_by_label("Law of resistance").select_option("quadratic")
    first.get_by_label("Divisor").fill("1,5")
    first.get_by_label("Divisor").press("Enter")

    expect(page.get_by_role("alert")).to_contain_text("Nothing was saved")
    expect(page.get_by_label("Source", exact=True)).to_have_attribute("aria-invalid", "true")
    assert serious_findings(page) == []
    page.get_by_label("Source", exact=True).fill("Example letter")
    page.get_by_label("My source gives these figures too").check()
    page.get_by_role("button", name="Save as a new edition").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Trial pad")
    assert catalog_for(team).find("own-trial-pad").thickness(10).resistance.divisor == 1.5

    # 100 × 100 × 10: S = 2.5, and (6.25 + 2.5 + 1) / 1.5 = 6.5 N/mm².
    page.get_by_role("link", name="Design tables").click()
    page.get_by_role("link", name="6.5", exact=True).first.click()
    expect(page.locator(".verdict-strip")).to_have_attribute("data-verdict", "pass")
    expect(page.locator("main")).to_contain_text("entered by the team Example Office")
    page.locator(".more-menu summary").click()
    page.get_by_role("button", name="Compare editions").click()
    expect(page.get_by_role("heading", name="Trial pad")).to_be_visible()


def test_the_design_table_follows_what_is_typed(new_page, log_in, owner, team):
    page = log_in(new_page(**PHONE), owner)
    page.goto("/catalogue/")
    page.get_by_role("link", name="Produkt anlegen").click()
    page.get_by_label("Angabe der Tragfähigkeit").select_option("design")
    first, preview = page.get_by_role("group", name="Dicke 1"), page.locator("#preview")
    first.get_by_label("Dicke t [mm]", exact=True).fill("10")
    first.get_by_label("Tragfähigkeitsgesetz").select_option("table")
    expect(first.get_by_label("Größte Tragfähigkeit")).to_be_hidden()
    first.get_by_label("Formfaktor S und").fill("2 6\n3 9")
    row = preview.locator("tbody tr", has=page.get_by_role("rowheader", name="100"))
    square = row.locator("td").nth(5)
    expect(square).to_have_text("6,0")  # 100 × 100 × 10 has S = 2.5.
    first.get_by_label("lineare Interpolation").check()
    expect(square).to_have_text("7,5")
    preview.get_by_label("Größe").select_option("force")
    expect(square).to_have_text("75,0")
    assert serious_findings(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
