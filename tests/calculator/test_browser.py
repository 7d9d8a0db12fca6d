"""The workbench in Chromium, used as an engineer would."""

import json

import pytest
from playwright.sync_api import expect

from checks.calculator.address import address_of
from tests import pdf
from tests.accessibility import serious_findings
from tests.calculator.pages import field, fill, settled, verdict
from tests.calculator.test_address import FULL_JOINT, FULL_SUPPORT, many_rows
from tests.examples import END_PLATE, S65, example, example_path


def test_the_two_support_examples_typed_in(page):
    page.goto("/")
    page.get_by_role("link", name="Support a beam or slab").click()
    page.get_by_role("radio", name="Sandwichlager Q").check()
    settled(page).get_by_role("radio", name="30", exact=True).check()
    fill(page, {"a": 150, "b": 230, "loads.0.f_k": 380, "loads.0.alpha_a": 20, "loads.0.u": 14})
    expect(verdict(page)).to_have_text("Pass")
    for sides in ("11.01 ≤ 15", "20 ≤ 29.33", "14 ≤ 15.4"):
        expect(page.locator(".bars")).to_contain_text(sides)

    page.get_by_role("radio", name="Compactlager S 65").check()
    settled(page).get_by_role("radio", name="15", exact=True).check()
    fill(page, {"a": 160, "b": 370, "loads.0.f_k": 590, "loads.0.alpha_a": 19, "loads.0.u": "6,2"})
    expect(page.locator("#announcement")).to_have_text("Pass · Compression 99.7 %")
    expect(page.locator("#derivation")).to_contain_text("828.8")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download PDF").click()
    assert pdf.attached_json(download.value.path().read_bytes(), "case.json")["a"] == 160

    fill(page, {"loads.0.f_k": 593})  # 1.4 · 593 = 830.2
    expect(verdict(page)).to_have_text("Fail")


def test_the_joint_typed_in_in_german(new_page):
    page = new_page(locale="de-DE")
    page.goto("/end-plate/?product=kerncompact&t=10")
    page.get_by_label("Ausgabe").select_option("din4141")
    settled(page).get_by_role("radio", name="Charakteristisch").check()
    sizes = {"h_p": 340, "b_p": 150, "holes": 4, "hole_diameter": 21, "e_2": "21 cm"}
    fill(page, sizes | {"preload": "80,0", "loads.0.m_k": 30, "loads.0.n_k": "−20"})
    expect(page.locator(".bars")).to_contain_text("16,67 ≤ 17,54")
    expect(field(page, "e_2")).to_have_accessible_description("Gelesen als 210 mm.")


def test_a_change_of_language_keeps_what_is_typed_and_its_meaning(new_page):
    page = new_page(locale="de-DE")
    page.goto("/support/")
    fill(page, {"loads.0.u": "1,250", "loads.0.f_k": "1.250"})
    expect(field(page, "loads.0.f_k")).to_have_attribute("aria-invalid", "true")
    expect(page.get_by_role("button", name="PDF herunterladen")).to_be_disabled()
    page.get_by_role("button", name="EN", exact=True).click()
    expect(verdict(page)).to_have_text("Invalid input")
    expect(field(page, "loads.0.u")).to_have_value("1.25")
    fill(page, {"loads.0.f_k": 590})
    expect(field(page, "loads.0.f_k")).not_to_have_attribute("aria-invalid", "true")


def test_reload_back_forward_and_a_copied_link(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/support/")
    fill(page, {"a": 15})
    fill(page, {"a": 150})
    fill(page, {"b": 500})
    page.reload()
    expect(field(page, "b")).to_have_value("500")
    page.go_back()
    expect(verdict(page)).to_have_text("Fail")
    expect(field(page, "b")).to_have_value("370")
    page.go_back()
    expect(field(page, "a")).to_have_value("160")
    page.go_forward()
    expect(field(page, "a")).to_have_value("150")
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_role("button", name="Link copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").endswith(address_of(example(S65, a=150)))


@pytest.mark.parametrize("name_length", [0, 80])
def test_200_rows_survive_a_reload(page, name_length):
    page.goto(address_of(example(S65, loads=many_rows(name_length))))
    fill(page, {"loads.199.g_k": 9000})
    expect(page.get_by_role("button", name="Add a load row")).to_be_disabled()
    page.reload()
    expect(field(page, "loads.199.g_k")).to_have_value("9000")
    expect(verdict(page)).to_have_text("Fail")


def test_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/support/")
    field(page, "a").fill("150")
    field(page, "a").press("Enter")
    expect(verdict(page)).to_have_text("Fail")
    expect(page.locator(".load-row")).to_have_count(1)
    page.get_by_role("button", name="Duplicate, row 1").click()
    field(page, "loads.1.f_k").fill("1.125")
    page.locator(".calculate-row button").click()
    expect(page.locator(".load-row .message")).to_contain_text("Read as 1.125 kN")
    page.get_by_role("button", name="DE", exact=True).click()
    expect(field(page, "loads.1.f_k")).to_have_value("1,125")


def test_by_keyboard_alone(page):
    page.goto(address_of(example(S65, {"alpha_a": 5})))
    page.get_by_role("radio", name="Rectangle").focus()
    page.keyboard.press("ArrowRight")
    expect(settled(page).get_by_role("radio", name="Circle")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("300\n")
    expect(verdict(page)).to_have_text("Pass")
    page.get_by_role("button", name="Add a load row").press("Enter")
    expect(field(page, "loads.1.name")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("900")
    page.keyboard.press("ArrowUp")
    expect(field(page, "loads.0.f_k")).to_be_focused()
    expect(verdict(page)).to_have_text("Fail")
    page.get_by_role("button", name="Remove, row 2").press("Space")
    expect(field(page, "loads.0.name")).to_be_focused()
    expect(page.locator(".load-row")).to_have_count(1)


def test_cells_pasted_from_a_spreadsheet(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/support/")

    def paste(cells):
        page.evaluate("cells => navigator.clipboard.writeText(cells)", cells)
        field(page, "loads.0.name").press("Control+V")

    paste("A\t1,250\r\nB\t2,500\r\n")
    expect(page.locator("#paste-problems")).to_contain_text("Nothing was pasted.")
    expect(field(page, "loads.0.f_k")).to_have_value("590")
    paste("Load case\tF_d [MN]\tu\r\nA\t0,5\t2\r\nB\t0,9\t3\r\n")
    expect(field(page, "loads.1.f_d")).to_have_value("900")
    expect(verdict(page)).to_have_text("Fail")
    expect(page.locator(".load-row[data-verdict=fail] .load-number")).to_have_text("2")
    expect(page.locator("#paste-problems")).to_be_hidden()


def test_a_case_file_is_opened_and_downloaded(page):
    page.goto("/support/")
    page.locator("#case-file").set_input_files(example_path(END_PLATE))
    expect(field(page, "h_p")).to_have_value("340")
    page.locator(".more-menu summary").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the case").click()
    assert json.loads(download.value.path().read_text()) == example(END_PLATE)


def test_from_the_loads_to_a_bearing(page):
    page.goto("/")
    page.get_by_role("link", name="Find a bearing").click()
    expect(verdict(page)).to_have_text("No size yet")
    candidate = page.locator("#sizing-answer [name=take]").first
    expect(candidate).to_be_in_viewport()
    side = json.loads(candidate.get_attribute("value"))["a"]
    candidate.click()
    expect(verdict(page)).to_have_text("Pass")
    expect(field(page, "a")).to_have_value(f"{side:g}")


def test_a_reading_for_another_thickness_is_settled_by_typing_it_anew(page):
    page.goto(address_of(example(S65, c_s=1.5)))
    page.get_by_role("radio", name="20", exact=True).check()
    fill(page, {"a": 170})
    page.reload()
    expect(verdict(page)).to_have_text("Invalid input")
    fill(page, {"c_s": ""})
    expect(page.locator("#field-read_for")).to_have_count(0)
    page.keyboard.type("1.2")
    expect(field(settled(page), "c_s")).to_have_value("1.2")
    expect(verdict(page)).not_to_have_text("Invalid input")


def test_a_row_shows_the_rotation_that_its_member_gives(page):
    member = {"span": 10000, "midspan_deflection": 25}
    page.goto(address_of(example(S65, row={"alpha_a": None, "member": member})))
    cell = page.locator("#field-loads-0-alpha_a")
    expect(cell).to_have_text("8")  # 16 · 25 / (5 · 10000)
    fill(page, {"loads.0.member.midspan_deflection": 30})
    expect(cell).to_have_text("9.6")
    expect(page.locator("#derivation .loads tbody")).to_contain_text("9.6")
    fill(page, {"loads.0.member.span": ""})
    expect(cell).to_be_empty()


@pytest.mark.parametrize(("width", "locale"), [(1440, "en-GB"), (360, "de-DE")])
def test_the_pages_fit_and_are_accessible(new_page, width, locale):
    page = new_page(locale=locale, viewport={"width": width, "height": 740})
    invalid = "/support/?product=kerncompact&t=12&shape=strip&force_unit=kN&b=1&loads.0.u=x"
    for address in ("/", invalid, address_of(FULL_JOINT), address_of(FULL_SUPPORT)):
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert serious_findings(page) == []
    field(page, "seat.depth").scroll_into_view_if_needed()
    expect(verdict(page) if width > 1000 else page.locator("#announcement")).to_be_in_viewport()
