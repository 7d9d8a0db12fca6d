"""The manufacturer's three worked examples, to the digits that they print."""

from pytest import approx

from tests.calc import result_of, sides, values, verdict
from tests.examples import END_PLATE, S65, SANDWICH, example


def test_s65_beam():
    case = example(S65)
    assert values(case)["shape_factor"] == approx(3.723, abs=5e-4)
    assert values(case)["f_r"] == approx(828.8)
    assert sides(case, "compression") == approx((826_000 / 59_200, 14))
    assert sides(case, "rotation_a") == approx((32.9, 40), abs=0.05)
    assert sides(case, "shear") == approx((6.2, 7.8))
    result = result_of(case)
    assert result["verdict"] == "pass"
    assert result["utilisation"] == approx(826 / 828.8)
    assert result["governing"] == {"load": "ULS", "row": 0, "check": "compression"}


def test_sandwich_q_beam():
    case = example(SANDWICH)
    assert sides(case, "compression") == approx((11.01, 15), abs=0.005)
    assert sides(case, "rotation_a") == approx((20, 29.3), abs=0.05)
    assert sides(case, "shear") == approx((14, 15.4))
    assert verdict(case) == "pass"


def test_end_plate():
    case = example(END_PLATE)
    found = values(case)
    assert (found["h_e"], found["b_e"]) == (320, 130)
    assert [found[key] for key in ("z_0", "row_tension", "h_m")] == approx([97, 22, 167], abs=0.5)
    assert found["shape_factor"] == approx(2.895, abs=5e-4)
    assert sides(case, "compression") == approx((16.67, 17.54), abs=0.005)
    assert verdict(case) == "pass"
