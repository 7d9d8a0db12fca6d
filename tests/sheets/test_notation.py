"""Very small and very large numbers: one notation everywhere, and only zero prints as 0."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearings.calc import check, format_number
from bearings.calc.formulas.typeset import rounded
from bearings.calc.numbers import read_typed
from bearings.calc.text import LANGUAGES
from bearings.catalog.shipped import shipped_catalog
from checks.cli.check_report import Checked, case_report
from checks.sheets.describe import check_sides
from checks.sheets.formulas import line_text, prose_html
from tests.examples import END_PLATE, S65, example
from tests.sheets.reading import visible_text
from tests.sheets.samples import calculated, rendered

TINY = example(
    END_PLATE,
    loads=[{"m_d": 1e-09, "n_d": -2e-07, "v_d": 0.0003}],
    bolts={"size": "M20", "grade": "10.9"},
)
PROGRAMMERS_NOTATION = re.compile(r"\de[-−+]\d|\d{10}\smm")


def lines(case):
    chapters = check(case, shipped_catalog()).derivation
    return [line_text(line, "en") for c in chapters for s in c.sections for line in s.lines]


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [
        (0.0001, None, "0,0001"),
        (-7.5e-5, None, "−7,5·10⁻⁵"),
        (999_999_999, None, "999999999"),
        (1e9, None, "1·10⁹"),
        (2730666668373.3, 1, "2,73067·10¹²"),
        (0.00432, 2, "0,0043"),
        (-1e-9, 1, "−1·10⁻⁹"),
        (0, 2, "0,00"),
    ],
)
def test_the_notation(value, decimals, printed):
    assert format_number(value, "de", decimals) == printed


@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from([None, 0, 1, 2]))
def test_only_zero_prints_as_zero(value, decimals):
    assert float(rounded(value)) == pytest.approx(value, rel=5.001e-4, abs=0)
    assert bool(read_typed(format_number(value, "en", decimals), "en").value) == bool(value)


def test_the_steps_of_a_tiny_moment():
    steps = lines(TINY)
    assert any(step.endswith("|1·10⁻⁹| = 1·10⁻⁹ kNm") for step in steps)
    # 320 kN · (320 mm)² / (12 · 10⁻⁹ kNm) = 2.7307·10¹² mm
    assert any(step.endswith("= 2.731·10¹² mm") for step in steps)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_table_has_the_notation_of_the_steps(language):
    shear = "7.5·10⁻⁵" if language == "en" else "7,5·10⁻⁵"  # 0.0003 kN on four bolts
    panel = visible_text(rendered("{% result_panel case edition result %}", TINY, language))
    steps = rendered("{% calculation case edition result True %}", TINY, language)
    case, edition, result = calculated(TINY)
    report = "\n".join(case_report(Checked(result, case, edition), language))
    for text in (panel, visible_text(steps), report):
        assert shear in text
        assert not PROGRAMMERS_NOTATION.search(text)


def test_terms_that_cancel_give_zero_in_step_and_table():
    # In binary, 180.3 − 2 · 10.1 − 160.1 is 2.8·10⁻¹⁴.
    seat = {"a": 180.3, "b": 600, "chamfer": 10.1, "concrete": "C35/45"}
    case = example(S65, a=160.1, seat=seat)
    edge = check(case, shipped_catalog()).loads[0].checks["edge_distance"]
    assert check_sides(edge, "en")[2] == "0"
    assert not any("10⁻" in line for line in lines(case))


@pytest.mark.parametrize(
    ("words", "html"),
    [
        ("f_Rsi = 0,6 and R_se.", "f<sub>Rsi</sub> = 0,6 and R<sub>se</sub>."),
        ("(γ_G,sup) F_d, F_k", "(γ<sub>G,sup</sub>) F<sub>d</sub>, F<sub>k</sub>"),
        ("LC_1, a_b.csv, h_elsewhere, x_y_z", "LC_1, a_b.csv, h_elsewhere, x_y_z"),
        ("<b>a_<i>", "&lt;b&gt;a_&lt;i&gt;"),
    ],
)
def test_a_symbol_in_a_sentence_has_its_subscript(words, html):
    assert prose_html(words) == html
