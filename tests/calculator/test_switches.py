"""A switch keeps what still applies. Nothing enters or leaves the calculation unseen."""

import pytest

from tests.calculator.forms import Form
from tests.examples import END_PLATE, S65, SANDWICH, example

pytestmark = pytest.mark.django_db


def test_another_product_keeps_sizes_and_loads_and_starts_at_its_default_edition(client):
    form = Form.of(client, example(SANDWICH, t=20)).submit(product="kerncompact")
    assert form.case == example(SANDWICH, t=20, product="kerncompact", edition="2026")


def test_a_thickness_that_the_product_lacks_is_not_replaced_unasked(client):
    form = Form(client).submit(product="sandwich-q")
    assert (form.values["t"], set(form.bench.errors)) == ("15", {"t"})
    assert form.submit(t="20").case["t"] == 20


def test_such_a_thickness_in_an_address_is_an_error(client):
    form = Form.of(client, example(S65, t=12)).submit()
    assert (form.values["t"], set(form.bench.errors)) == ("12", {"t"})


def test_a_rotation_stays_in_view_on_a_product_that_takes_none(client):
    form = Form(client).submit(product="kerncompact")
    assert form.verdict == "outside"
    assert {"loads.0.alpha_a", "loads.0.u"} <= form.shown
    form.submit(action="clear_deformations")
    assert form.case["loads"] == [{"name": "ULS", "f_k": 590}]
    assert not {"loads.0.alpha_a", "loads.0.u", "c_s"} & form.shown


def test_so_does_a_helper(client):
    member = {"span": 6000, "midspan_deflection": 12}
    form = Form.of(client, example(S65, {"alpha_a": None, "u": None, "member": member}))
    assert form.submit(product="kerncompact").verdict == "outside"
    assert "loads.0.member.span" in form.shown


def test_a_second_rotation_stays_in_view_on_a_strip(client):
    form = Form.of(client, example(S65, {"alpha_b": 3})).submit(shape="strip")
    assert set(form.submit(action="keep_forces").bench.errors) == {"loads.0.alpha_b"}
    assert "loads.0.alpha_b" in form.shown


def test_a_column_with_a_value_cannot_be_hidden(client):
    form = Form.of(client, example(S65, {"f_min": 30})).submit({"show.f_min": None})
    assert form.case["loads"][0]["f_min"] == 30
    assert "stays in view while it holds a value" in form.html


def test_sides_are_set_aside_for_a_circle_and_come_back(client):
    form = Form(client).submit(shape="circle")
    assert (form.verdict, "a" in form.shown) == ("invalid", False)
    assert "not in the calculation: Side along the span, Side across the span." in form.html
    assert form.submit(diameter="300").case == example(
        S65, shape="circle", diameter=300, a=None, b=None
    )
    assert form.submit(shape="rectangle").case == example(S65)
    assert "diameter" not in form.submit(action="discard").values


@pytest.mark.parametrize(
    ("case", "shape"),
    [(example(S65), "strip"), (example(S65, shape="strip", b=None), "rectangle")],
)
def test_forces_change_their_unit_only_when_the_engineer_says_so(client, case, shape):
    form = Form.of(client, case).submit(shape=shape, b="370")
    assert set(form.bench.errors) == {"force_unit"}
    assert Form(client, form.address).submit().verdict == "invalid"
    assert form.submit(action="keep_forces").case["loads"] == case["loads"]


def test_forces_can_be_entered_anew_per_metre(client):
    form = Form(client).submit(shape="strip").submit(action="clear_forces")
    assert form.values["loads.0.f_k"] == ""
    assert "Characteristic force (kN/m), row 1" in form.html
    assert form.submit({"loads.0.f_k": "0.8 MN/m"}).case["loads"][0]["f_k"] == 800


def test_going_back_to_the_shape_settles_the_unit(client):
    assert Form(client).submit(shape="strip").submit(shape="rectangle").case == example(S65)


def test_a_force_never_changes_its_level(client):
    form = Form(client).submit(level="design")
    assert form.bench.errors == {"loads.0.f_d": "This value is needed."}
    assert form.submit({"loads.0.f_d": "800"}).case == example(S65, {"f_d": 800, "f_k": None})
    form.submit(product="sandwich-q", t="20")  # It works at characteristic level.
    assert form.case["loads"][0]["f_d"] == 800
    assert form.submit(level="characteristic").case["loads"] == example(S65)["loads"]


def test_rows_of_different_levels_lose_no_row_to_one_level(client):
    loads = [{"f_d": 9000}, {"g_k": 100, "q_k": 50}]
    form = Form.of(client, example(S65, loads=loads))
    assert (form.values["level"], form.submit().case["loads"]) == ("mixed", loads)
    assert set(form.submit(level="parts").bench.errors) == {"loads.0.g_k"}


def test_an_allowance_is_set_aside_for_a_product_with_its_own(client):
    form = Form.of(client, example(SANDWICH, alpha_allowance=5)).submit(product="s65")
    assert "alpha_allowance" not in form.case
    assert "not in the calculation: Allowance for imperfections." in form.html


def test_a_reading_gives_no_verdict_for_another_bearing_until_it_is_confirmed(client):
    form = Form.of(client, example(S65, c_s=1.5))
    assert 'id="fold-rare" open' in form.html
    assert set(form.submit(t="20").bench.errors) == {"read_for"}
    assert Form(client, form.address, "de").verdict == "invalid"
    form = Form(client, form.address)
    assert form.submit(t="15").case == example(S65, c_s=1.5)
    assert set(form.submit(product="sandwich-q", t="20").bench.errors) == {"read_for"}
    assert form.submit(c_s="1.2", action="keep_readings").case["c_s"] == 1.2
    assert "c_s" not in form.submit(t="30").submit(action="clear_readings").case
    assert form.submit(c_s="0.9").case["c_s"] == 0.9


def test_no_file_is_made_of_values_that_were_out_of_sight(client):
    form = Form.of(client, example(S65)).submit(shape="circle").submit(diameter="100")
    assert form.verdict == "fail"
    assert form.post({"shape": "rectangle"}, "/calculator/case/").status_code == 303
    assert form.post({"t": "20"}, "/calculator/case/").json()["t"] == 20


def test_the_seat_is_switched_on_and_off(client):
    form = Form.of(client, example(SANDWICH)).submit(seat="on")
    assert set(form.bench.errors) == {"seat.a"}
    form.submit({"seat.a": "300", "seat.b": "300", "seat.concrete": "C30/37"})
    concrete = form.bench.result.loads[0].checks["concrete"]
    assert (concrete.demand, concrete.capacity) == pytest.approx((532, 765))
    form.submit({"seat.material": "timber"})
    assert form.case["seat"] == {"a": 300, "b": 300, "material": "timber", "concrete": "C30/37"}
    assert form.submit(seat=None).case == example(SANDWICH)
    assert "not in the calculation: Seat." in form.html


def test_picking_a_bolt_names_its_normal_hole_and_leaves_the_typed_one(client):
    form = Form.of(client, example(END_PLATE)).submit(to="/end-plate/", bolts="on")
    assert form.submit({"bolts.size": "M20", "bolts.grade": "10.9"}).case["hole_diameter"] == 21
    assert "The normal hole for M20 is 22 mm." in form.html
    assert form.bench.result.loads[0].checks["bolt_tension"].demand == pytest.approx(173, abs=0.05)


def test_a_strips_moments_are_per_metre_like_its_forces(client):
    row = {"f_d": 300, "m_elsewhere": 4, "m_pad": 2}
    form = Form.of(client, example(S65, shape="strip", b=None, loads=[row]))
    assert "Moment carried elsewhere (kNm/m), row 1" in form.html
    assert "Moment on the bearing (kNm/m), row 1" in form.html
    assert form.submit({"loads.0.m_pad": "3 kNm"}).bench.errors.keys() == {"loads.0.m_pad"}
    form.submit(shape="rectangle", b="370").submit(action="clear_forces")
    assert not form.values.get("loads.0.m_elsewhere")


def test_design_values_under_a_characteristic_edition_get_a_warning_and_the_annex(client):
    form = Form.of(client, example(S65, loads=[{"f_d": 300}]))
    assert ("annex" in form.shown, "divides design values" in form.html) == (False, False)
    form.submit(product="sandwich-q", t="20")
    assert ("annex" in form.shown, "divides design values" in form.html) == (True, True)


def test_the_steel_joint_brings_the_bolts_and_asks_for_its_fields_in_their_order(client):
    form = Form(client, "/end-plate/")
    live = form.post({"steel": "on"}, headers={"HX-Request": "true"})
    assert 'name="bolts.size"' in live.text
    assert "aria-invalid" not in live.text
    needed = [message.path for message in live.context["bench"].still_needed]
    assert needed[:4] == ["bolts.size", "bolts.grade", "steel.section", "steel.grade"]
    form.submit({"steel": "on", "steel.section": "IPE 300", "steel.grade": "S235"})
    assert form.bench.lacks_sizes


def test_a_long_list_of_empty_fields_begins_with_those_that_no_design_finds(client):
    form = Form(client, "/end-plate/?product=kerncompact&steel=on&wall=on")
    needed = [message.path for message in form.bench.still_needed]
    assert needed[:4] == ["loads.0.m_d", "steel.section", "steel.grade", "wall.insulation"]
