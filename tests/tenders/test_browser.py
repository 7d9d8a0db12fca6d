from django.urls import reverse
from playwright.sync_api import expect

from tests.accessibility import serious_findings
from tests.examples import END_PLATE, S65, example


def test_from_the_bill_to_a_copied_text(new_page, log_in, reader, project, position, make_position):
    make_position("W" * 40, example(END_PLATE))
    make_position("B-2", example(S65, {"f_k": 600}))
    page = new_page(
        viewport={"width": 360, "height": 740}, permissions=["clipboard-read", "clipboard-write"]
    )

    def is_usable():
        assert serious_findings(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360

    log_in(page, reader).goto(reverse("tenders:bill", args=[project.pk]))
    expect(page.locator(".concerns")).to_contain_text("Fails its verification: B-2")
    is_usable()
    for button, name in (
        ("Download the PDF", ".pdf"),
        ("GAEB", ".x83"),
        ("Excel", ".xlsx"),
        ("CSV", ".csv"),
    ):
        with page.expect_download() as download:
            page.get_by_role("button", name=button).click()
        assert download.value.suggested_filename.endswith(name)

    page.set_viewport_size({"width": 1280, "height": 740})
    heading, cell = (
        page.locator(f".overview {part} tr > *").first.bounding_box() for part in ("thead", "tbody")
    )
    assert (heading["x"], heading["y"] < cell["y"]) == (cell["x"], True)
    page.set_viewport_size({"width": 360, "height": 740})

    page.get_by_role("link", name="B-1", exact=True).click()
    page.get_by_role("link", name="Deutsch").click()
    is_usable()
    page.get_by_role("button", name="Copy the text").click()
    expect(page.locator("#copy-status")).to_have_text("Copied.")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.startswith("Position B-1 Beam on corbel\n")
    assert "Menge: 4 Stück" in copied
