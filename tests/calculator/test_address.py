"""The address holds the case, in any language."""

import random
from urllib.parse import urlencode

import pytest

from checks.calculator.address import address_of
from tests.calculator.forms import Form
from tests.examples import END_PLATE, S65, SANDWICH, example

pytestmark = pytest.mark.django_db

FULL_SUPPORT = example(
    S65,
    holes=2,
    hole_diameter=20.125,
    c_s=1.25,
    deflection=2,
    seat={"a": 300, "b": 500, "chamfer": 10, "concrete": "C30/37", "alpha_cc": 1, "depth": 400},
    loads=[
        {"name": "1.250 & <Wind> ü", "f_d": 1.125, "f_min": 1, "alpha_b": -2.5, "h": 1e-7},
        {"g_k": 100, "q_k": 0, "member": {"span": 6000, "ei": 90000, "line_load": 30}},
        {"f_k": 5, "once": True, "movement": {"length": 9000, "delta_t": 40, "alpha_t": 12}},
    ],
)
FULL_JOINT = example(END_PLATE, {"v_k": 50}, bolts={"size": "M20", "grade": "10.9"})


def many_rows(name_length=0):
    chance = random.Random(1)
    return [
        {
            "name": chance.randbytes(name_length // 2).hex() or f"Combination {number}",
            **{f: round(chance.uniform(100, 400), 1) for f in ("g_k", "q_k")},
            **{f: round(chance.uniform(1, 7), 2) for f in ("alpha_a", "alpha_b", "u")},
        }
        for number in range(200)
    ]


@pytest.mark.parametrize("language", ["en", "de", "nl"])
@pytest.mark.parametrize("case", [example(SANDWICH), FULL_SUPPORT, FULL_JOINT])
def test_a_case_survives_address_and_form(client, case, language):
    form = Form(client, address_of(case), language)
    assert form.case == case
    assert form.submit().case == case
    assert form.address == address_of(case)
    assert Form.of(client, case, language).case == case


def test_200_rows_fit_into_an_address(client):
    case = example(S65, loads=many_rows())
    assert len(address := address_of(case)) < 8000
    assert Form(client, address, "de").case == case


def test_packing_keeps_empty_rows_and_what_is_set_aside(client):
    form = Form.of(client, example(S65, loads=many_rows()[:50])).submit(action="member:3")
    form.submit(action=["no_member:3", "add"], **{"loads.3.member.span": "6000"})
    assert "?z=" in form.address
    assert set(form.bench.errors) == {"loads.50.g_k"}
    assert form.bench.controls.set_aside == {"loads.3.member.span": "6000"}


def test_what_is_too_long_for_a_server_goes_into_the_fragment(client):
    case = example(S65, loads=many_rows(name_length=80))
    path, _, fragment = address_of(case).partition("#")
    assert Form(client, path).verdict == "invalid"
    assert client.post(path, {"z": fragment}).context["bench"].case.to_dict() == case


@pytest.mark.parametrize("cut", [1, 2, 3, 4, 500])
def test_an_address_that_was_cut_short_opens_no_shorter_case(client, cut):
    form = Form(client, address_of(example(S65, loads=many_rows()))[:-cut])
    assert form.verdict == "invalid"
    assert "This address is incomplete" in form.html


@pytest.mark.parametrize(
    ("typed_in", "typed", "read_in", "shown", "force"),
    [
        ("de", "1,250", "en", "1.25", 1.25),
        ("en", "1.250", "de", "1,25", 1.25),
        ("en", "1.125", "nl", "1,125", 1.125),
        ("de", "1.250,0", "en", "1250", 1250),
        ("de", "1.250", "en", "1,250", None),
        ("de", "1.250 kN", "en", "1,250 kN", None),
        ("en", "1,250", "de", "1.250", None),
        ("de", "1.250", "nl", "1.250", None),
    ],
)
def test_a_number_keeps_its_meaning_in_another_language(
    client, typed_in, typed, read_in, shown, force
):
    change = {"loads.0.f_k": typed}
    linked = Form(client, Form(client, language=typed_in).submit(change).address, read_in)
    switched = Form(client, language=typed_in).submit(change, language=read_in)
    for form in (linked, switched):
        assert (form.values["typed_in"], form.values["loads.0.f_k"]) == (read_in, shown)
        assert (form.bench.case and form.bench.case.loads[0].f_k) == force


@pytest.mark.parametrize("more", ["alpha_a=50", "a=10", "loads.0.alpha=50", "loads.200.f_k=9000"])
def test_what_an_address_holds_beyond_the_form_is_named(client, more):
    form = Form(client, f"{address_of(example(S65))}&{more}")
    assert form.verdict == "invalid"
    assert f"no place for “{more.partition('=')[0]}”" in form.html


@pytest.mark.parametrize(
    ("case", "said"),
    [
        (example(S65, {"alpha_c": 50}), "loads.0.alpha_c: This field is unknown. Did you mean"),
        (example(S65, {"u": "1.250"}), "loads.0.u: Enter a finite number."),
        (example(S65, {"u": float("nan")}), "loads.0.u: Enter a finite number."),
        (example(S65, {"u": 10**400}), "loads.0.u: "),
        (example(S65, {"once": "no"}), "loads.0.once: Give true or false."),
        (example(S65, {"member": {"span": 900, "midspan_deflection": 1}}), "loads.0.alpha_a: "),
        (example(S65, diameter=50), "diameter: This does not apply to this shape."),
        (example(S65, alpha_allowance=9), "alpha_allowance: This does not apply"),
        (example(S65, loads=[{"f_d": 1}] * 201), "loads: Give a list of 1 to 200"),
        (example(S65, kind="bridge"), "kind: Choose one of"),
        (example(S65, seat=[]), "seat: An object"),
        ([example(S65)], "This is not a single case in JSON."),
    ],
)
def test_a_case_that_the_form_cannot_hold_gets_no_verdict(client, case, said):
    form = Form.of(client, case)
    assert form.verdict == "invalid"
    assert said in form.html


@pytest.mark.parametrize(
    "query",
    [
        {"case": "[" * 3000},
        {"case": '{"kind": [], "\\ud800": 1, "product": "\\ud800"}'},
        {"z": "ü"},
        {"product": "\0", "shape": "\0", "t": "nan", "loads.٣.f_d": "1"},
    ],
)
def test_nonsense_in_an_address_is_invalid_input(client, query):
    assert Form(client, f"/support/?{urlencode(query)}").verdict == "invalid"
