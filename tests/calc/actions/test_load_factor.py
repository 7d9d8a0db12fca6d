"""A design row under an edition that verifies characteristic loads."""

import pytest

from tests.calc import result_of
from tests.examples import END_PLATE, S65, SANDWICH, example

# G = 300 and Q = 100 kN of wind give 1.2 · 300 + 1.5 · 100 = 510 kN, and 510 / 1.4 = 364 < 400.
SUPPORT = example(SANDWICH, loads=[{"f_k": 10}, {"f_d": 510}, {"f_d": 20}])
JOINT = example(END_PLATE, loads=[{"m_k": 1}, {"m_d": 30, "n_d": -5}, {"m_d": 2}])


def doubts(case):
    return [n for n in result_of(case)["notices"] if n["code"] == "load_understated"]


@pytest.mark.parametrize("case", [SUPPORT, JOINT])
@pytest.mark.parametrize(("annex", "least"), [("nl-cc1", 1.1), ("nl-cc2", 1.2)])
def test_the_signers_acknowledge_it_under_a_dutch_annex(case, annex, least):
    (notice,) = doubts(case | {"annex": annex})
    assert notice["level"] == "acknowledge"
    assert (notice["rows"], notice["fields"]) == ([1, 2], ["annex"])
    assert f"as low as {least}," in notice["text"]


def test_even_in_the_highest_consequence_class():
    assert len(doubts(example(SANDWICH, loads=[{"f_d": 510}], annex="nl-cc3"))) == 1


@pytest.mark.parametrize(
    "case",
    [
        SUPPORT,  # As every case of 0.1.0, it names no annex.
        SUPPORT | {"annex": "de"},
        example(S65, loads=[{"f_d": 510}], annex="nl-cc2"),
        example(SANDWICH, loads=[{"g_k": 300, "q_k": 100}], annex="nl-cc2"),
        example(END_PLATE, loads=None, annex="nl-cc2", actions=[{"type": "permanent", "m": 9}]),
    ],
)
def test_no_other_case_is_doubted(case):
    assert doubts(case) == []
