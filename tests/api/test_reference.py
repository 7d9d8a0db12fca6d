import json
import re

import pytest
from playwright.sync_api import expect

from checks.api.v1 import formats
from tests.accessibility import serious_findings
from tests.examples import END_PLATE, S65, example


def test_every_reference_in_the_description_resolves(call):
    text = call("get", "/openapi.json").text
    described = json.loads(text)["components"]["schemas"]
    referred = set(re.findall(r'"\$ref": "#/components/schemas/([^"]+)"', text))
    assert {"SupportCase", "EndPlateCase", "Result", "Candidate"} <= referred <= set(described)
    assert "$defs" not in text


def test_the_examples_of_the_calculations_work(call):
    paths = call("get", "/openapi.json").json()["paths"]
    for path in ("/check", "/size"):
        body = paths[f"/api/v1{path}"]["post"]["requestBody"]["content"]["application/json"]
        assert call("post", path, body["example"]).status_code == 200


@pytest.mark.parametrize(
    ("path", "body", "described"),
    [
        ("/check", example(S65, {"f_k": 900}), formats.Result),
        ("/check", example(END_PLATE), formats.Result),
        ("/check", example(S65, a=None), formats.Refusal),
        ("/size", example(S65, a=None, b=None, t=None), formats.Sizing),
        ("/size", example(END_PLATE, t=None), formats.Sizing),
    ],
)
def test_answers_are_as_described(call, path, body, described):
    answer = call("post", path, body).json()
    assert described.model_validate(answer).model_dump(mode="json", exclude_unset=True) == answer


def test_the_page_runs_a_check_from_our_own_files(page, live_server):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto("/api/v1/")
    expect(page.get_by_text("List Editions")).to_be_visible()
    assert serious_findings(page) == []
    page.get_by_text("/api/v1/check").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text('"verdict": "pass"')
    assert serious_findings(page) == []
    assert all(url.startswith((live_server.url, "data:")) for url in requested)
