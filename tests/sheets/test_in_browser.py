import pytest

from tests.accessibility import serious_findings
from tests.examples import S65, example
from tests.sheets.samples import BOLTED, OPEN_JOINT, STRIP, rendered

PAGE = """<!doctype html><html lang="de"><title>Result</title><meta charset="utf-8">
<link rel="stylesheet" href="/static/css/base.css">
<link rel="stylesheet" href="/static/css/components.css">
<link rel="stylesheet" href="/static/css/sheets.css">
<main class="page"><div class="card">
{% result_panel case edition result %}{% drawing case result edition %}
{% calculation case edition result %}
</div></main>"""
OVERFLOWING = """[...document.querySelectorAll('.part, .bars li, .entries')]
    .filter(element => element.getBoundingClientRect().right > innerWidth).length"""


@pytest.mark.parametrize(
    "data", [BOLTED, OPEN_JOINT, STRIP, example(S65, row={"name": "W" * 80, "f_k": 1e15 / 3})]
)
def test_a_result_fits_a_phone_and_is_accessible(new_page, data):
    page = new_page(viewport={"width": 360, "height": 740})
    html = rendered(PAGE, data, "de")
    page.route("**/result", lambda route: route.fulfill(body=html, content_type="text/html"))
    page.goto("/result")
    assert page.locator(".line").first.evaluate("line => getComputedStyle(line).display") == "grid"
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate(OVERFLOWING) == 0
    assert serious_findings(page) == []
