"""Actions, and what an analysis program's rows hold, on the sheet."""

import pytest

from tests.calc.actions.samples import JOINT, LIFTING, SUPPORT
from tests.examples import END_PLATE, S65, example

from .reading import visible_text
from .samples import MARKUP, rendered

TAG = "{% calculation case edition result %}"


@pytest.mark.parametrize(
    ("case", "language", "words"),
    [
        (SUPPORT, "en", "4 Wind left Wind W 0.6 30 – 1 8"),
        (SUPPORT, "en", "1.35 · 200 + 1.5 · 100 + 1.5 · 0.5 · 40 + 1.5 · 0.6 · 30 = 477 kN"),
        (SUPPORT, "en", "0.9 · 200 + 1.5 · (−20) = 150 kN"),
        (SUPPORT, "en", "1.35 · 4 + 1.5 · 2.5 + 1.5 = 10.65 ‰"),
        (SUPPORT, "en", "factors only the force"),
        (SUPPORT, "de", "1 Umhüllende 477 338 150"),
        (JOINT, "en", "Netherlands, CC2: (6.10a) γ G,sup = 1.35"),
        (JOINT, "nl", "1,2·G + 1,5·Balcony 27,9"),
        (JOINT, "en", "Combinations verified: 12."),
        (LIFTING, "en", "envelope: 640; Largest force from: steel; Lifting force from: C3"),
        (LIFTING, "en", "610 0 31 4.2 12.5"),
        (LIFTING, "en", "No rotation was given. No movement was given."),
        (example(END_PLATE), "en", "No shear force was given."),
        (example(S65, {"once": True}), "en", "u_E = 6.2 mm ≤ u_max = 15.6 mm"),
    ],
)
def test_what_is_printed(case, language, words):
    assert words in visible_text(rendered(TAG, case, language))


@pytest.mark.parametrize("case", [SUPPORT, JOINT, example(S65, {"alpha_a": 0, "u": 0})])
def test_what_was_given_is_not_missed(case):
    assert "was given" not in rendered(TAG, case)


def test_a_list_can_name_a_combination_in_its_language():
    tags = '{{ "Envelope"|load_name }}; {{ "1.2·G + 1.5·Q"|load_name }}'
    assert rendered(tags, SUPPORT, "nl") == "Omhullende; 1,2·G + 1,5·Q"


@pytest.mark.parametrize("case", [SUPPORT, JOINT])
def test_markup_in_a_name_or_a_group_stays_text(case):
    action = case["actions"][1] | {"name": "<b>&amp;", "group": MARKUP}
    html = rendered(TAG, case | {"actions": [case["actions"][0], action]})
    assert "<b>&amp;" not in html
    assert "&lt;b&gt;&amp;amp;" in html
