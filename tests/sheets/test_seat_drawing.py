"""The whole support. The figures are those of the worked bearing lengths in docs/methods.md."""

import random
from dataclasses import replace

import pytest
from django.utils import translation

from bearings.calc import InvalidCase, parse_case
from checks.drawing.svg import PAPER_MM
from checks.drawing.view import BEARING
from checks.kinds.support.scene import Scene
from checks.sheets.drawing import entered_figure, figure
from tests.drawing.labels import label_faults
from tests.examples import S65, example
from tests.sheets.samples import calculated
from tests.sheets.test_drawing import drawn, extent

BEAM = {"member": "beam", "bars": "straight", "cover": 30, "length": 15_000}
CORBEL = {"a": 300, "b": 450, "concrete": "C30/37", "precast": BEAM}


def on_corbel(row=None, **seat):
    return example(S65, row=row or {}, seat=CORBEL | seat)


def failures(drawing):
    return {label for view in drawing.views for label in view.canvas.failures}


def test_the_stated_scale_is_that_of_the_paper():
    for view in drawn(on_corbel()).views:
        ratio = float(view.ratio.removeprefix("1:"))
        assert f'width="{view.canvas.width * PAPER_MM:g}mm"' in view.svg
        assert extent(view, BEARING)[0] * PAPER_MM * ratio == pytest.approx(160, rel=0.005)


def test_the_bearing_length_is_a_chain_and_fails_on_a_short_seat():
    chain = "a_req = 30 + 160 + 25 + 13.87 + 26.2 = 255.1"
    assert {chain, "a_2 = 25", "a_3 = 30"} <= set(drawn(on_corbel()).views[1].labels)
    assert failures(drawn(on_corbel())) == set()
    assert failures(drawn(on_corbel(a=220))) == {f"{chain} > 220"}


def test_an_offset_moves_the_bearing_and_the_tensions_follow():
    plan, section = drawn(on_corbel(a=420, offset_a=80, offset_b=-5, chamfer=10)).views
    assert {"e_a = 80", "e_b = −5", "200", "40", "35", "r = 25 < 30"} <= set(plan.labels)
    # 826 · (80/400 − 1/6) and 826/4 · (1 − 160/240); 15 − 32.906 ‰ · 280 and no deflection.
    assert {"T_ea = 27.53 kN", "T_a = 68.83 kN", "c = 10"} <= set(section.labels)
    assert "w_rest = 5.786" in section.labels


@pytest.mark.parametrize(
    ("data", "marked"),
    [
        (example(S65, row={"f_k": 600}), "σ_E = 14.19 > 14 N/mm²"),
        (example(S65, row={"u": 9}), "u = 9 > 7.8"),
        (example(S65, row={"alpha_a": 30}), "α_E,a = 43.91 > 40 ‰"),
        (on_corbel(offset_a=50, edge_min=0), "a_2 = 25 > 20"),
        (on_corbel(offset_a=-45, edge_min=0), "a_3 = 30 > 25"),
        (on_corbel({"once": True}, a=230), "r = 35 − |u| = 28.8 < 30"),
        (on_corbel(a=1000), "w_rest = −1.453"),
        (
            example(S65, seat={"a": 300, "b": 450, "material": "masonry", "strength": 5}),
            "σ = 13.95 > 5 N/mm²",
        ),
        (on_corbel(b=370, edge_min=0, concrete="C20/25"), "F_Rdu = 670.9 < 826 kN"),
    ],
)
def test_what_fails_is_marked_with_its_figures(data, marked):
    assert marked in failures(drawn(data))


@pytest.mark.parametrize(
    ("seat", "above", "below"),
    [
        ({}, "unknown", "unknown"),
        ({"concrete": "C30/37"}, "unknown", "concrete"),
        ({"material": "timber"}, "unknown", "timber"),
        ({"material": "steel", "concrete": "C30/37"}, "concrete", "steel"),
        (CORBEL, "precast", "precast"),
        (CORBEL | {"precast": BEAM | {"on_in_situ": True}}, "precast", "concrete"),
    ],
)
def test_a_member_is_hatched_as_no_more_than_the_case_says(seat, above, below):
    scene = Scene(parse_case(example(S65, seat={"a": 300, "b": 450} | seat)), "en")
    assert (scene.above, scene.below) == (above, below)


def test_a_stored_result_without_values_still_draws():
    case, _, result = calculated(on_corbel())
    bare = replace(result, loads=tuple(replace(load, values={}) for load in result.loads))
    plan, section = figure(case, bare, None, "en").views
    assert "a_s = 300" in plan.labels
    assert label_faults(plan) == label_faults(section) == []


def seeded_case(chance):
    """From a 50 mm strip to a 600 mm pad on a 3 m seat."""
    pick, shape = chance.choice, chance.choice(["rectangle", "rectangle", "strip", "circle"])
    a = pick([50, 600, chance.randint(50, 600)])
    b = a if shape == "circle" else pick([50, 600, chance.randint(50, 600)])
    seat = {"a": pick([3000, a + 60, a - 10, a + chance.randint(0, 500)])}
    seat |= {"chamfer": pick([0, 10, 15]), "offset_a": pick([0, 0.1, -0.3, 0.45]) * seat["a"]}
    seat |= pick([{}, {"material": "steel"}, {"material": "masonry", "strength": 3}])
    seat |= pick([{}, {"concrete": "C20/25"}, *[{"concrete": "C30/37", "precast": BEAM}] * 2])
    sizes = {"a": a, "b": None}
    if shape != "strip":
        seat["b"] = pick([3000, b + 60, b + chance.randint(0, 500)])
        seat["offset_b"] = pick([0, 0, 0.2, -0.4]) * seat["b"]
        sizes = {"a": a, "b": b} if shape == "rectangle" else {"a": None, "b": None, "diameter": a}
        sizes |= pick([{}, {"holes": 2, "hole_diameter": 12}])
    row = {"f_k": pick([5, 123.4, 4321]), "alpha_a": pick([0, 19, 70]), "u": pick([None, 6.2, 25])}
    return example(S65, shape=shape, t=pick([10, 15, 30]), row=row, seat=seat, **sizes)


@pytest.mark.parametrize("language", ["de", "en", "nl"])
@pytest.mark.slow
def test_over_seeded_supports_labels_are_legible_and_the_marks_follow_the_checks(language):
    chance, count = random.Random(language), 0
    for _ in range(80):
        data = seeded_case(chance)
        with translation.override(language):
            views = entered_figure(parse_case(data), {"seat.offset_a"}, language).views
            try:
                case, edition, result = calculated(data)
            except InvalidCase:
                continue
            drawing = figure(case, result, edition, language)
        count += 1
        for view in (*views, *drawing.views):
            assert label_faults(view, smallest=7.5) == [], data
        fails = any(check.verdict == "fail" for check in result.summary)
        assert bool(failures(drawing)) == fails, data
    assert count > 60
