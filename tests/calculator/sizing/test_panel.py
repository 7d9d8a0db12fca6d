import html
import json
import re

import pytest
from django.urls import reverse
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checks.teams.models import Membership, Role
from tests.examples import END_PLATE, S65, SANDWICH, example

pytestmark = pytest.mark.django_db


@pytest.fixture
def ask(client):
    def post(case, language="en", **choices):
        data = {"case": case if isinstance(case, str) else json.dumps(case), **choices}
        headers = {"HX-Request": "true", "Accept-Language": language}
        response = client.post(reverse("calculator:sizing"), data, headers=headers)
        assert response.status_code == 200
        return response.text

    return post


def offers(text):
    return [json.loads(html.unescape(v)) for v in re.findall(r'name="take" value="(.*?)"', text)]


def sizes(text):
    return [(o["product"], o["a"], o["b"], o["t"]) for o in offers(text)]


def hint(text):
    return text.partition('id="sizing-hint"')[2]


def test_it_answers_while_the_sizes_are_empty(ask):
    text = ask(example(S65, a=None, b=None))
    assert ("s65", 160, 370, 15) in sizes(text)
    assert "sandwich-q" in {size[0] for size in sizes(text)}
    assert "too stiff" in text
    assert not offers(hint(text))


def test_room_target_and_what_is_kept_narrow_the_search(ask):
    # 380 kN / (15 N/mm² · 0.92) / 150 mm = 184 mm
    kept = {"keep": ["product", "a", "t"], "target": "92 %"}
    assert sizes(ask(example(SANDWICH), **kept)) == [("sandwich-q", 150, 190, 30)]
    assert "No bearing fits" in ask(example(SANDWICH), room_b="18 cm", **kept)
    assert sizes(ask(example(SANDWICH), step="12,5", typed_in="de", **kept))[0][2] == 187.5


def test_the_form_s_edition_holds_for_its_own_product_only(ask):
    found = offers(ask(example(SANDWICH, row={"alpha_a": None, "u": None})))
    assert {o["edition"] for o in found if o["product"] == "kerncompact"} == {"2026"}


def test_a_candidate_carries_no_reading_of_another_bearing(ask):
    text = ask(example(S65, c_s=1.5, deflection=2))
    assert {(o["product"], o["t"]) for o in offers(text) if o["c_s"]} == {("s65", 15)}
    assert {o["deflection"] for o in offers(text)} == {None}
    assert "shear stiffness of 1.5 kN/mm was left out" in text


def test_a_failing_check_offers_its_nearest_size(ask):
    assert sizes(hint(ask(example(S65, b=360)))) == [("s65", 160, 370, 15)]
    assert sizes(hint(ask(example(S65, t=10)))) == [("s65", 160, 370, 15)]
    assert "See the products that do" in hint(
        ask(example(S65, product="kerncompact", edition=None))
    )
    assert not offers(hint(ask(example(S65))))


def test_a_joint_that_opens_is_offered_another_preload(ask):
    (offer,) = offers(hint(ask(example(END_PLATE, row={"m_k": 5, "n_k": 300}))))
    assert offer["t"] == 10
    assert 4 * offer["preload"] > 1.4 * 300


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("room_a", "wide", "Enter a number."),
        ("room_a", "1,250", "can mean 1.25 or 1250"),
        ("room_t", "0", "more than 0"),
        ("step", "0.1", "at least 1"),
        ("target", "0.8", "percentage"),
        ("target", "0", "percentage"),
        ("target", "120", "percentage"),
    ],
)
def test_a_bad_choice_is_told_at_its_field_and_nothing_is_proposed(ask, field, typed, message):
    text = ask(example(S65, b=300), **{field: typed})
    assert re.search(f'id="sizing-{field}-message".*{message}', text)
    assert not offers(text)


def test_incomplete_loads_are_named(ask):
    assert "Design force, row 1: Give the force" in ask(example(S65, row={"f_k": None}))


def test_the_region_follows_the_form_until_another_is_chosen(ask):
    assert 'aria-label="Sizes that hold: Compactlager S 65, t = 15 mm"' in ask(example(S65))
    chosen = ask(example(S65), "de", plotted="sandwich-q/30")
    assert 'aria-label="Nachweisbare Größen: Sandwichlager Q, t = 30 mm"' in chosen
    assert not re.search(r' (d|x|y|cx|cy|transform)="[^"]*\d,\d', chosen)


def test_a_row_s_name_stays_text_in_the_plot(ask):
    text = ask(example(END_PLATE, row={"name": "<script>x</script>"}))
    assert "<script>" not in text
    assert "&lt;script&gt;" in text


def test_visitors_without_a_login_are_limited(client, ask, settings):
    settings.ANONYMOUS_LIMITS = settings.ANONYMOUS_LIMITS | {"sizing": 1}
    ask("")
    assert client.post(reverse("calculator:sizing"), {"case": ""}).status_code == 429


ODD = st.sampled_from([None, 0, -1, 1e-300, 1e308, 9999, "x", "\ud800", [], {}, True, "strip"])


@settings(max_examples=30, suppress_health_check=list(HealthCheck))
@given(st.sampled_from([S65, SANDWICH, END_PLATE]), st.data())
def test_any_case_gets_an_answer(client, name, data):
    case = example(name)
    part = data.draw(st.sampled_from([case, case["loads"][0]]))
    part[data.draw(st.sampled_from(sorted(part)))] = data.draw(ODD)
    response = client.post(reverse("calculator:sizing"), {"case": json.dumps(case)})
    assert response.status_code == 200
    assert not re.search(r"\b(nan|inf)\b", response.text.partition('id="sizing-answer"')[2])


def test_a_teams_page_sizes_with_that_teams_catalogue(ask, client, outsider, team, own_edition):
    case, asked = example(S65, edition="own-trial"), {"team": team.pk, "keep": "product"}
    client.force_login(outsider)
    data = {"case": json.dumps(case)} | asked
    assert client.post(reverse("calculator:sizing"), data).status_code == 404
    Membership.objects.create(team=team, user=outsider, role=Role.READER)
    assert {offer["edition"] for offer in offers(ask(case, **asked))} == {"own-trial"}


def test_a_problem_of_an_action_says_which(ask):
    actions = [{"type": "permanent", "f": 100}, {"f": 50}]
    case = example(S65, loads=None, annex="de", actions=actions)
    assert "Type, row 2: This value is needed." in ask(case)
