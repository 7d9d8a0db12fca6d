"""Polynomials, tables and ranges of S. A square of t = 10 has S = a / 40."""

import json
import zipfile

import numpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from bearings.calc import Catalog, Edition, check
from bearings.calc.formulas.typeset import as_text
from bearings.calc.laws import PolynomialLaw
from tests.calc.own_editions import TABLE, WAVY, checked, own_edition, said
from tests.calc.test_derivation import pocket_calculator, printed
from tests.examples import DATA, END_PLATE, example

INTERPOLATED = TABLE | {"interpolated": True}
POWER = {"law": "power", "factor": 2, "exponent": 1.5, "s_min": 1.5, "s_max": 6}


def steps_of(result):
    lines = (line for c in result.derivation for section in c.sections for line in section.lines)
    return [line for line in lines if line.kind == "step"]


@pytest.mark.parametrize(
    ("law", "a", "sigma_r"),
    [
        (WAVY, 40, 0.1 - 1.5 + 6 + 2),
        (WAVY, 200, 12.5 - 37.5 + 30 + 2),
        (WAVY, 360, 72.9 - 121.5 + 54 + 2),
        (WAVY | {"cap": 8}, 120, 8),
        ({"law": "polynomial", "coefficients": [0, 3], "cap": 20}, 100, 7.5),
        (POWER, 160, 16),
        ({"law": "quadratic", "divisor": 2, "s_max": 5}, 160, 10.5),
        *((TABLE, a, value) for a, value in [(60, 4), (99.99, 4), (100, 8), (100.01, 8)]),
        *((TABLE, a, value) for a, value in [(159, 8), (160, 14), (161, 11), (240, 11)]),
        *((INTERPOLATED, a, value) for a, value in [(60, 4), (80, 6), (160, 14), (200, 12.5)]),
    ],
)
def test_the_resistance_and_its_printed_lines(law, a, sigma_r):
    result = checked(own_edition(law), a=a)
    assert result.verdict == "pass"
    assert result.loads[0].values["sigma_r"] == pytest.approx(sigma_r)
    for step in steps_of(result):
        if step.numbers:
            again = pocket_calculator(as_text(step.numbers))
            assert again == pytest.approx(float(step.result.text), rel=1e-3)


def test_a_polynomial_is_printed_as_a_data_sheet_would():
    lines = list(map(printed, steps_of(checked(own_edition(WAVY | {"cap": 8}), a=200))))
    assert lines[2].startswith("σ_R,d = min(0.1 · S^3 − 1.5 · S^2 + 6 · S + 2; 8) = min(0.1 · 5^3")


def test_taking_the_lower_row_is_marked_as_our_own_rule():
    for law, own in ((TABLE, ["σ_R,d"]), (INTERPOLATED, [])):
        steps = steps_of(checked(own_edition(law), a=120))
        assert [step.symbol.text for step in steps if step.source.own] == own


@pytest.mark.parametrize("law", [TABLE, INTERPOLATED, POWER, WAVY | {"s_min": 1.5, "s_max": 6}])
@pytest.mark.parametrize(("a", "end"), [(59.9, "low"), (240.1, "high")])
def test_nothing_is_extrapolated(law, a, end):
    result = checked(own_edition(law), {"f_d": 0}, a=a)
    assert result.verdict == result.summary[0].verdict == "outside"
    assert list(said(result, "outside")) == [f"shape_factor_too_{end}"]
    assert result.loads[0].values["sigma_r"] is result.loads[0].values["f_r"] is None


def test_a_constant_value_may_have_a_range_and_holes_count_in_it():
    edition = own_edition({"law": "constant", "cap": 10, "s_min": 2.5})
    assert checked(edition).verdict == "pass"
    assert checked(edition, holes=1, hole_diameter=10).verdict == "outside"


def polynomial(*coefficients, **ends):
    return {"law": "polynomial", "coefficients": coefficients, **ends}


@pytest.mark.parametrize(
    ("law", "words"),
    [
        (polynomial(1, 2), "greatest resistance, or the S"),
        (polynomial(1, 2, s_min=1), "greatest resistance, or the S"),
        ({"law": "power", "factor": 2, "exponent": 1}, "greatest resistance, or the S"),
        (polynomial(1, 2, s_min=3, s_max=3), "end above its start"),
        (polynomial(5, 0, cap=10), "coefficient of S"),
        (polynomial(-3, 2, cap=10), "At S = 1.5 "),
        (polynomial(0, 8, -1, cap=10), "At S = 8 "),
        (polynomial(8, -6, 1, s_min=1, s_max=9), "At S = 2 "),  # Positive at both ends.
        (polynomial(4, -4, 1, s_min=1, s_max=9), "At S = 2 "),  # It only touches zero.
        (polynomial(10, -4, 1, cap=20), "falls"),
        (polynomial(2, 6, -1.5, 0.1, cap=20, s_min=1), "falls"),
        (polynomial(0, 0, 30, s_max=3), "exceeds 200"),
        (polynomial(0, 300, -100, s_min=0.1, s_max=2.9), "exceeds 200"),  # 225 at S = 1.5.
        (polynomial(1e308, 1e308, s_max=9), "exceeds 200"),
        (POWER | {"exponent": 900}, "exceeds 200"),
        (TABLE | {"rows": [[2, 5], [2, 6]]}, "must rise"),
        (TABLE | {"rows": [[2, 5], [3, 600]]}, "exceeds 200"),
        (TABLE | {"rows": [[2, 5]]}, "at least 2"),
    ],
)
def test_a_law_that_is_not_sound_makes_no_edition(law, words):
    with pytest.raises(ValidationError, match=words):
        own_edition(law)


@settings(max_examples=200)
@given(st.lists(st.integers(-30, 30), min_size=2, max_size=5), st.integers(2, 12))
def test_what_is_known_of_a_polynomial_agrees_with_sampling_it(tenths, s_max):
    coefficients = [c / 10 ** max(power - 1, 0) for power, c in enumerate(tenths)]
    values = numpy.polyval(coefficients[::-1], numpy.linspace(0.5, s_max, 20001))
    try:
        law = PolynomialLaw(coefficients=coefficients, s_min=0.5, s_max=s_max)
    except ValidationError:
        assert values.min() < 1e-4 or values.max() > 199.99 or not any(tenths[1:])
    else:
        assert values.min() > 0
        assert values.max() - 1e-6 <= law.greatest <= min(values.max() + 0.101, 200)
        assert law.falls() == bool((numpy.diff(values) < -1e-12).any())


def joint(law, **row):
    """The example: S = 2.895 under its moment, 2.76 where all holes count, 3.46 in all."""
    case = example(END_PLATE, row, product="own", edition=None)
    return check(case, Catalog([own_edition(law, level="characteristic")]))


def test_a_joint_keeps_to_the_range_in_each_row():
    law = {"law": "table", "rows": [[2.8, 17], [3, 18]]}
    assert joint(law).loads[0].values["sigma_r"] == 17
    assert joint(law).verdict == "pass"
    assert "smaller_moment_governs" in said(joint(law), "acknowledge")
    assert list(said(joint(law, m_k=1), "outside")) == ["shape_factor_too_high"]
    assert list(said(joint(law, m_k=45), "outside")) == ["shape_factor_too_low"]


@pytest.mark.parametrize(
    ("last_row", "is_said"), [([3.4, 18], True), ([3.5, 18], False), ([3.5, 16.9], True)]
)
def test_a_joint_says_where_a_smaller_moment_may_not_be_covered(last_row, is_said):
    result = joint({"law": "table", "rows": [[2, 17], [3, 17], last_row]})
    assert result.verdict == "pass"
    assert ("smaller_moment_not_covered" in said(result, "acknowledge")) == is_said


def test_a_released_edition_is_stored_as_it_was():
    """So it keeps its fingerprint."""
    with zipfile.ZipFile(DATA / "releases" / "0.1.0" / "export.zip") as export:
        editions = json.loads(export.read("project.json"))["editions"]
    assert editions
    for stored in editions:
        assert Edition.model_validate(stored).model_dump(mode="json") == stored
