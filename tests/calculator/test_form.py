"""What is typed, and what comes of it."""

import json

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from checks.calculator.examples import EXAMPLES
from tests.calculator.forms import Form
from tests.examples import END_PLATE, S65, SANDWICH, example

pytestmark = pytest.mark.django_db
LIVE = {"headers": {"HX-Request": "true"}}


def test_the_examples_on_offer_are_the_published_ones():
    with translation.override("en"):
        assert [one.case for one in EXAMPLES] == [example(n) for n in (S65, SANDWICH, END_PLATE)]


@pytest.mark.parametrize(("path", "name"), [("/support/", S65), ("/end-plate/", END_PLATE)])
def test_a_first_visit_shows_a_worked_example(client, path, name):
    form = Form(client, path)
    assert (form.case, form.verdict) == (example(name), "pass")


@pytest.mark.parametrize(
    ("language", "typed", "force", "said"),
    [
        ("en", "590,5", 590.5, ""),
        ("de", "590.5", 590.5, ""),
        ("de", "1.234,5", 1234.5, ""),
        ("nl", "0.125", 0.125, ""),
        ("en", "1.250", 1.25, "Read as 1.25 kN, not as 1250."),
        ("de", "1,250", 1.25, "Gelesen als 1,25 kN, nicht als 1250."),
        ("en", "0,59 MN", 590, "Read as 590 kN."),
    ],
)
def test_numbers_as_people_type_them(client, language, typed, force, said):
    bench = Form(client, language=language).post({"loads.0.f_k": typed}, **LIVE).context["bench"]
    assert bench.case.loads[0].f_k == force
    assert " ".join((bench.reading.notes | bench.errors).values()) == said


@pytest.mark.parametrize(("language", "typed"), [("de", "1.250"), ("en", "1,250")])
def test_the_other_mark_before_three_digits_gets_both_readings(client, language, typed):
    form = Form(client, language=language).submit({"loads.0.alpha_a": typed})
    assert form.verdict == "invalid"
    assert form.values["loads.0.alpha_a"] == typed
    assert "1250" in form.bench.errors["loads.0.alpha_a"]


def test_a_form_is_read_in_the_language_that_it_was_typed_in(client):
    form = Form(client, language="de")
    client.cookies["django_language"] = "en"
    response = form.post({"loads.0.f_k": "1.250"}, **LIVE)
    assert response.context["bench"].verdict == "invalid"
    assert "Ungültige Eingabe" in response.text


def test_each_error_stands_at_its_field(client):
    form = Form(client).submit({"a": "wide", "b": "0", "loads.0.u": "3 kN"})
    assert form.bench.errors.keys() == {"a", "b", "loads.0.u"}
    assert form.html.count('aria-invalid="true"') == 3
    assert 'aria-describedby="field-loads-0-u-message"' in form.html
    assert form.values["case"] == ""


def test_sizing_gets_the_case_while_its_sizes_are_empty(client):
    form = Form(client).submit(a="", b="")
    assert json.loads(form.values["case"]) == example(S65, a=None, b=None)
    assert form.bench.announcement == "No size yet"


def test_typing_does_not_draw_the_inputs_anew(client):
    form = Form(client)
    typed, switched = form.post({"a": "150"}, **LIVE), form.post({"shape": "circle"}, **LIVE)
    assert 'name="a"' not in typed.text
    assert "<html" not in typed.text
    assert 'name="diameter"' in switched.text


def test_an_address_is_never_answered_with_a_fragment(client):
    response = client.get("/support/", **LIVE)
    assert "<html" in response.text
    assert {"HX-Request", "Accept-Language"} <= set(response["Vary"].split(", "))


def test_markup_stays_text(client):
    markup = '"><img src=x>'
    fields = ("loads.0.name", "sheet.project", "diameter")
    form = Form(client).submit(dict.fromkeys(fields, markup))
    assert [form.values[name] for name in fields] == [markup] * 3
    assert "<img src=x" not in form.html
    assert "<img src=x" not in form.submit(a=markup, product=markup, shape=markup).html


def test_a_row_beyond_the_last_is_not_dropped_in_silence(client):
    assert Form(client).submit({"loads.200.f_k": "9999"}).verdict == "invalid"


def test_the_live_check_makes_as_many_queries_for_200_rows_as_for_one(
    client, django_assert_num_queries
):
    for count in (1, 200):
        form = Form.of(client, example(S65, loads=[{"f_d": 500}] * count))
        with django_assert_num_queries(1):
            assert form.post(**LIVE).context["bench"].verdict == "pass"


_TEXTS = st.text(max_size=8) | st.sampled_from(
    ["", "0", "-1", "1e308", "1.250", "on", "off", "strip", "mixed", "steel", "kerncompact", "M20"]
)
_BUTTONS = st.sampled_from(
    ["add", "remove:0", "duplicate:0", "member:0", "no_member:0", "discard", "clear_forces", "x:9"]
)


@pytest.mark.parametrize("path", ["/support/", "/end-plate/"])
def test_any_input_gets_an_answer_and_an_address_that_gives_the_same(client, path):
    start = Form(client, path, "de")
    names = start.bench.entry.inputs
    inputs = [*names.of_form, *(f"loads.0.{name}" for name in names.of_row)]

    @settings(max_examples=40)
    @given(
        st.dictionaries(st.sampled_from(inputs), _TEXTS, max_size=3),
        st.dictionaries(st.sampled_from(["action", "take", "paste"]), _BUTTONS, max_size=1),
    )
    def answers(changes, buttons):
        bench = start.post(changes | buttons, **LIVE).context["bench"]
        reopened = Form(client, bench.address, "en").bench
        assert (reopened.verdict, reopened.case) == (bench.verdict, bench.case)

    answers()


@pytest.mark.parametrize(("language", "name"), [("de", "GZT"), ("nl", "UGT")])
def test_an_example_names_its_row_in_the_pages_language(client, language, name):
    form = Form(client, language=language)
    assert form.case["loads"][0]["name"] == name
    assert form.response.context["example"] is EXAMPLES[0]


@pytest.mark.parametrize("language", ["en", "de", "nl"])
def test_a_pad_with_one_load_needs_five_fields(client, language):
    form = Form(client, "/support/?situation=pad", language)
    needed = {"product": "s65", "t": "15", "a": "160", "b": "370", "loads.0.f_d": "800"}
    assert set(form.bench.errors) == set(needed) - {"product"}
    assert form.submit(needed).verdict == "pass"
    assert not any(name.startswith(("annex", "actions.", "seat.")) for name in form.shown)
