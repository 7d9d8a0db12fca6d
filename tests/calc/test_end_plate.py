from math import pi

import pytest
from pytest import approx

from tests.calc import limits_broken, notices, result_of, sides, values, verdict
from tests.examples import END_PLATE, example


def joint(row=None, **fields):
    return example(END_PLATE, row, **fields)


def test_all_in_compression():
    found = values(joint({"m_k": 10}))
    h_m = 320 - 20_000 / 340
    assert found["row_tension"] == 0
    assert found["h_m"] == approx(h_m)
    assert found["sigma_e"] == approx(340**2 * 1000 / (130 * (320 * 340 - 20_000)))
    assert found["shape_factor"] == approx((h_m * 130 - pi * 441) / (20 * (h_m + 130 + 42 * pi)))


def test_without_a_moment_the_whole_layer_carries():
    found = values(joint({"m_k": None}))
    assert (found["z_0"], found["row_tension"], found["h_m"]) == (None, 0, 320)
    assert found["sigma_e"] == approx(340_000 / (320 * 130))


def test_a_negative_moment_counts_by_its_magnitude():
    assert values(joint({"m_k": -30}))["h_m"] == approx(167, abs=0.05)


def test_design_loads_are_divided_and_design_editions_multiply_again():
    design = joint({"m_k": None, "n_k": None, "m_d": 42, "n_d": -28}, edition="2026")
    assert sides(design, "compression") == approx((1.4 * 16.67, 16.2 * 2.895**0.75), abs=0.01)
    assert "load_converted" in notices(design)
    assert "load_converted" not in notices(joint())


def test_the_edge_defaults_to_the_thickness():
    found = values(joint(edge=None, t=15))
    assert (found["h_e"], found["b_e"]) == (310, 120)


def test_on_the_boundary_all_holes_count():
    boundary = 340 * 320 / 6000
    assert values(joint({"m_k": boundary}))["holes_counted"] == 4
    assert values(joint({"m_k": boundary * (1 + 1e-10)}))["holes_counted"] == 4
    assert values(joint({"m_k": boundary * (1 + 1e-7)}))["holes_counted"] == 2


def test_a_smaller_moment_can_fail_where_a_larger_one_holds():
    larger, smaller = joint({"m_k": 28}, preload=120), joint({"m_k": 26}, preload=120)
    assert result_of(larger)["utilisation"] == approx(0.87, abs=0.005)
    assert result_of(smaller)["utilisation"] == approx(1.08, abs=0.005)
    notice = notices(larger)["smaller_moment_governs"]
    assert notice["level"] == "acknowledge"
    # The limit is 500 · 0.32 / 6, so the printed figure itself lies above it, and holds.
    assert "just below 26.67 kNm" in notice["text"]
    verdicts = [result_of(joint({"m_k": m}, preload=120))["verdict"] for m in (26.66, 26.67)]
    assert verdicts == ["fail", "pass"]
    assert "smaller_moment_governs" not in notices(smaller) | notices(joint())


@pytest.mark.parametrize(
    ("row", "fields", "code"),
    [
        ({"m_k": 1, "n_k": 500}, {}, "joint_opens"),
        ({"m_k": 0, "n_k": 320}, {}, "joint_opens"),
        ({"m_k": 0, "n_k": 0}, {"preload": 0}, "joint_opens"),
        ({"m_k": 0, "n_k": 229}, {}, "joint_opens_at_design_level"),
        ({"m_k": None, "n_k": None, "n_d": 320}, {}, "joint_opens_at_design_level"),
        ({"m_k": 500}, {"e_2": 60}, "no_stress_block"),
        ({"m_k": 5000}, {"e_2": 105}, "no_stress_block"),
        ({}, {"h_p": 1221}, "too_large"),
        ({}, {"b_p": 1221}, "too_large"),
        ({}, {"holes": 2}, "bolt_pattern"),
        ({}, {"holes": 0}, "bolt_pattern"),
        ({}, {"holes": 5, "edition": "2026"}, "bolt_pattern"),
        ({}, {"holes": 6}, "too_many_holes"),
        ({}, {"holes": 14, "edition": "2026"}, "too_many_holes"),
    ],
)
def test_outside_the_method(row, fields, code):
    assert code in limits_broken(joint(row, **fields))
    assert verdict(joint(row, **fields)) == "outside"


def test_a_block_that_the_holes_take_whole_is_outside():
    case = joint({"m_k": 3000}, e_2=107)
    assert 0 < values(case)["h_m"] < 2 * pi * 21**2 / 4 / 130
    assert limits_broken(case) == {"no_stress_block"}


def test_just_inside_the_method():
    assert verdict(joint({"m_k": 0, "n_k": 228})) == "pass"
    assert verdict(joint(h_p=1220)) == "pass"


def test_an_open_joint_has_no_pressure():
    found = values(joint({"m_k": 1, "n_k": 500}))
    assert (found["h_e"], found["sigma_e"], found["h_m"]) == (320, None, None)


def test_more_than_two_rows_count_as_one():
    assert "one_row_counted" in notices(joint(holes=6, edition="2026"))
    assert "one_row_counted" not in notices(joint({"m_k": 1}, holes=6, edition="2026"))


def test_shear_without_bolts_stands_beside_the_verdict():
    assert notices(joint({"v_k": -5}))["shear_not_verified"]["level"] == "acknowledge"
    assert "shear_not_verified" not in notices(joint({"v_k": 0}))
    left_out = " ".join(result_of(joint())["not_verified"])
    for part in ("The bolts.", "Plate bending", "prying", "welds", "condensation", "heat flow"):
        assert part in left_out


@pytest.mark.parametrize(("b_p", "noticed"), [(70, False), (69, True)])
def test_a_layer_narrower_than_any_table_is_noticed(b_p, noticed):
    assert ("narrow_layer" in notices(joint(b_p=b_p))) == noticed
