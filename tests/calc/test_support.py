"""Geometry, loads and compression of supports. Expected values are worked by hand."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.calc import failing, notices, result_of, sides, support, values, verdict
from tests.examples import S65, SANDWICH, example


@pytest.mark.parametrize(
    ("fields", "area", "shape_factor"),
    [
        ({"a": 100, "b": 200}, 20_000, 20_000 / 6000),
        (
            {"a": 100, "b": 200, "holes": 2, "hole_diameter": 20},
            20_000 - 200 * pi,
            (20_000 - 200 * pi) / (6000 + 400 * pi),
        ),
        ({"diameter": 200}, 10_000 * pi, 5 / sqrt(2)),
        ({"diameter": 200, "holes": 1, "hole_diameter": 40}, 9600 * pi, 4 / sqrt(2)),
        ({"diameter": 200, "edition": "din4141"}, 10_000 * pi, 5),
        ({"diameter": 200, "holes": 1, "hole_diameter": 40, "edition": "din4141"}, 9600 * pi, 4),
        ({"shape": "strip", "a": 120}, 120_000, 6),
    ],
)
def test_area_and_shape_factor(fields, area, shape_factor):
    found = values(support("kerncompact", 10, **fields))
    assert (found["area"], found["shape_factor"]) == approx((area, shape_factor))


@pytest.mark.parametrize(
    ("side", "t", "resistance"), [(50, 5, 32.2), (72, 5, 42), (100, 20, 40.0), (300, 20, 63)]
)
def test_kerncompact_reaches_its_cap_only_with_enough_shape_factor(side, t, resistance):
    case = support("kerncompact", t, a=side, b=side)
    assert values(case)["sigma_r"] == approx(resistance, abs=0.05)


@pytest.mark.parametrize(
    ("product", "row", "force", "converted"),
    [
        ("s65", {"f_d": 280}, 280, False),
        ("s65", {"f_k": 200}, 280, True),
        ("s65", {"g_k": 100, "q_k": 60}, 225, False),
        ("sandwich-q", {"f_d": 280}, 200, True),
        ("sandwich-q", {"f_k": 200}, 200, False),
        ("sandwich-q", {"g_k": 100, "q_k": 60}, 160, False),
    ],
)
def test_loads_are_taken_to_the_editions_level(product, row, force, converted):
    case = support(product, 20, row, a=100, b=200)
    assert values(case)["sigma_e"] == approx(force / 20)
    assert ("load_converted" in notices(case)) == converted


@pytest.mark.parametrize(
    ("product", "q_k", "noticed"),
    [("s65", 101, True), ("s65", 100, False), ("sandwich-q", 101, False)],
)
def test_mostly_variable_load(product, q_k, noticed):
    case = support(product, 20, {"g_k": 100, "q_k": q_k}, a=150, b=200)
    assert ("mostly_variable_load" in notices(case)) == noticed


def test_demand_and_capacity_are_compared_unrounded():
    assert verdict(example(S65, {"f_k": None, "f_d": 828.8})) == "pass"
    assert failing(example(S65, {"f_k": None, "f_d": 828.80001})) == {"compression"}


def test_float_noise_does_not_fail_a_bearing():
    result = result_of(example(SANDWICH, {"u": 15.4}))
    assert (result["verdict"], result["utilisation"]) == ("pass", 1)


def test_every_row_counts_and_the_governing_one_is_found():
    rows = [{"f_d": 800}, {"name": "Snow", "f_d": 400, "u": 9}, {"f_d": 100, "alpha_a": 20}]
    result = result_of(example(S65, loads=rows))
    assert result["verdict"] == "fail"
    assert result["governing"] == {"load": "Snow", "row": 1, "check": "shear"}
    assert result["utilisation"] == approx(9 / 7.8)
    assert [(row["name"], row["verdict"]) for row in result["loads"]] == [
        ("1", "pass"),
        ("Snow", "fail"),
        ("3", "pass"),
    ]


def test_outside_wins_over_fail_and_keeps_its_values():
    case = support("s65", 20, {"f_d": 900}, a=90, b=200)
    assert verdict(case) == "outside"
    assert failing(case) == {"compression"}
    assert sides(case, "compression")[0] == approx(50)


def test_transverse_tension():
    found = values(example(S65))
    assert (found["z_a"], found["z_b"]) == approx((1.5 * 826 * 15 / 370, 1.5 * 826 * 15 / 160))
    strip = values(support("s65", 10, {"f_d": 500}, shape="strip", a=100))
    assert strip["z_b"] == approx(75)
    assert "z_a" not in strip
    assert not {"z_a", "z_b"} & values(support("s65", 10, diameter=200)).keys()
    assert not {"z_a", "z_b"} & values(example(SANDWICH)).keys()


def test_what_every_sheet_of_a_product_says():
    s65, sandwich = result_of(example(S65)), result_of(example(SANDWICH))
    assert "mostly permanent load" in " ".join(s65["statements"])
    assert "2.5 to 3 mm" in " ".join(sandwich["statements"])
    for result in (s65, sandwich):
        assert "Cut-outs and slots are not covered." in result["statements"]
        for left_out in ("restoring force H", "deflection", "The seat"):
            assert left_out in " ".join(result["not_verified"])


def test_only_the_din_4141_editions_are_superseded():
    for edition in ("2026", "abz", "din4141"):
        case = support("kerncompact", 10, a=100, b=100, edition=edition)
        assert ("edition_superseded" in notices(case)) == (edition == "din4141")
    assert "edition_superseded" in notices(example(SANDWICH))
