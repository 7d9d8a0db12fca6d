"""Each limit of the method, from both sides."""

import pytest

from tests.calc import limits_broken, notices, support


def size(a, b):
    if b == "circle":
        return {"diameter": a}
    return {"shape": "strip", "a": a} if b == "strip" else {"a": a, "b": b}


@pytest.mark.parametrize(
    ("product", "t", "inside", "outside", "code"),
    [
        ("s65", 10, (70, 70), (69, 99), "too_small"),
        ("s65", 10, (100, 50), (99, 50), "too_small"),
        ("s65", 10, (50, 100), (49, 500), "too_small"),
        ("s65", 15, (75, 70), (70, 74), "too_small"),
        ("s65", 15, (70, 75), (69, 500), "too_small"),
        ("s65", 20, (100, 100), (500, 99), "too_small"),
        ("s65", 25, (125, 125), (124, 500), "too_small"),
        ("s65", 30, (150, 150), (149, 500), "too_small"),
        ("s65", 15, (75, "strip"), (74, "strip"), "too_small"),
        ("s65", 10, (70, "circle"), (69, "circle"), "too_small"),
        ("s65", 20, (100, "circle"), (99, "circle"), "too_small"),
        ("sandwich-q", 10, (100, 100), (300, 99), "too_small"),
        ("sandwich-q", 10, (120, "circle"), (119, "circle"), "too_small"),
        ("sandwich-q", 10, (600, 600), (100, 601), "too_large"),
        ("sandwich-q", 10, (600, "circle"), (601, "circle"), "too_large"),
        ("kerncompact", 5, (50, 50), (49, 100), "too_small"),
        ("kerncompact", 5, (50, "strip"), (49, "strip"), "too_small"),
        ("kerncompact", 5, (50, "circle"), (49, "circle"), "too_small"),
        ("kerncompact", 5, (1200, 1200), (1201, 100), "too_large"),
    ],
)
def test_sizes(product, t, inside, outside, code):
    assert limits_broken(support(product, t, **size(*inside))) == set()
    assert limits_broken(support(product, t, **size(*outside))) == {code}


@pytest.mark.parametrize(
    ("product", "edition", "t", "inside", "beyond"),
    [
        ("s65", "2022", 30, (500, 600), (501, 501)),
        ("s65", "2022", 30, (600, 500), (200, 601)),
        ("s65", "2022", 30, (250, "strip"), (251, "strip")),
        ("kerncompact", "2026", 10, (100, 100), (99, 200)),
        ("kerncompact", "2026", 10, (600, 500), (601, 500)),
        ("kerncompact", "din4141", 20, (100, 50), (99, 50)),
    ],
)
def test_beyond_the_tables_is_a_notice(product, edition, t, inside, beyond):
    assert "beyond_tables" not in notices(support(product, t, edition=edition, **size(*inside)))
    found = notices(support(product, t, edition=edition, **size(*beyond)))
    assert found["beyond_tables"]["level"] == "notice"


def test_a_small_sandwich_bearing_is_referred_to_the_manufacturer():
    text = notices(support("sandwich-q", 10, a=80, b=200))["too_small"]["text"]
    assert all(words in text for words in ("100 × 100", "0.15·a", "Ask the manufacturer"))


@pytest.mark.parametrize(
    ("product", "edition", "most"),
    [
        ("s65", "2022", 2),
        ("kerncompact", "2026", 12),
        ("kerncompact", "abz", 4),
        ("kerncompact", "din4141", 4),
    ],
)
def test_number_of_holes(product, edition, most):
    case = support(product, 20, edition=edition, a=300, b=300, hole_diameter=10)
    assert limits_broken(case | {"holes": most}) == set()
    assert limits_broken(case | {"holes": most + 1}) == {"too_many_holes"}


def test_sandwich_q_takes_any_number_of_holes_but_a_circle_only_one():
    assert (
        limits_broken(support("sandwich-q", 20, a=300, b=300, holes=20, hole_diameter=10)) == set()
    )
    for product in ("sandwich-q", "s65"):
        case = support(product, 20, diameter=300, holes=2, hole_diameter=10)
        assert limits_broken(case) == {"too_many_holes"}


@pytest.mark.parametrize(("product", "level"), [("s65", "notice"), ("sandwich-q", "outside")])
def test_holes_above_a_tenth_of_the_plan(product, level):
    case = support(product, 20, a=100, b=100, holes=1)
    assert "large_holes" not in notices(case | {"hole_diameter": 35.6})
    assert notices(case | {"hole_diameter": 35.7})["large_holes"]["level"] == level


@pytest.mark.parametrize(
    ("action", "code"),
    [
        ({"alpha_a": -0.1}, "takes_no_rotation"),
        ({"alpha_b": 0.1}, "takes_no_rotation"),
        ({"member": {"span": 5000, "midspan_deflection": 5}}, "takes_no_rotation"),
        ({"u": 0.1}, "takes_no_movement"),
        ({"u": 0.1, "once": True}, "takes_no_movement"),
        ({"h": 1}, "takes_no_movement"),
        ({"movement": {"length": 5000, "creep": 0.1}}, "takes_no_movement"),
    ],
)
def test_kerncompact_takes_compression_only(action, code):
    assert limits_broken(support("kerncompact", 10, {"f_d": 1} | action, a=100, b=100)) == {code}


def test_zeros_are_no_rotation_or_movement():
    row = {"f_d": 1, "alpha_a": 0, "alpha_b": 0, "u": 0, "h": 0}
    assert limits_broken(support("kerncompact", 10, row, a=100, b=100)) == set()


@pytest.mark.parametrize(
    "case",
    [
        support("s65", 10, {"f_d": 1e308}, a=100, b=100),
        support("s65", 10, {"f_d": 1, "alpha_a": 1e200}, diameter=100),
        support("s65", 10, {"f_d": 100, "h": 1}, a=100, b=100, c_s=1e308),
    ],
)
def test_an_arithmetic_error_is_never_a_number(case):
    assert limits_broken(case) == {"not_computable"}
