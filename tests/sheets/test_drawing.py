import re
from random import Random

import pytest

from checks.drawing.svg import DASHED
from checks.drawing.view import BEARING
from checks.sheets.drawing import cutting_figure
from tests.drawing.labels import label_faults
from tests.examples import S65, SANDWICH, example
from tests.sheets.samples import CIRCLE, SEATED, STRIP, calculated, drawn


def extent(view, style):
    """The width and height of what is drawn in this style."""
    (data,) = re.findall(rf'<path d="([^"]+)" {re.escape(style)}/>', view.svg)
    xs, ys = zip(
        *(map(float, p.split()) for p in re.findall(r"[-\d.]+ [-\d.]+", data)), strict=True
    )
    return max(xs) - min(xs), max(ys) - min(ys)


def test_plan_and_section_are_dimensioned_and_to_scale():
    plan, section = drawn(example(S65)).views
    assert (plan.labels, section.labels) == (
        ["a = 160", "b = 370"],
        ["a = 160", "F_d = 826 kN", "u = 6.2", "α_E,a = 32.91 ‰", "t = 15"],
    )
    for view, ratio in ((plan, 160 / 370), (section, 160 / 15)):
        width, height = extent(view, BEARING)
        assert width / height == pytest.approx(ratio, rel=0.01)


def test_the_seat_shows_its_distances_and_the_spread_area():
    seated = drawn(SEATED)
    plan = seated.views[0]
    assert {"a_s = 300", "b_s = 300", "75", "r = 35"} <= set(plan.labels)
    assert extent(plan, DASHED)[0] / extent(plan, BEARING)[0] == pytest.approx(300 / 230, rel=0.01)
    assert any("T = 22 mm" in note for note in seated.notes)


def test_an_overhang_is_dimensioned_from_the_chamfer():
    overhanging = drawn(example(SANDWICH, seat={"a": 140, "b": 300, "chamfer": 10}))
    assert "r = −15 < 30" in overhanging.views[0].labels
    assert "c = 10" in overhanging.views[1].labels
    assert "The bearing overhangs its seat." in overhanging.notes


def test_what_is_not_known_or_not_to_scale_is_said():
    schematic = "The positions of the holes are schematic."
    assert schematic in drawn(example(S65, holes=2, hole_diameter=20)).notes
    assert schematic not in drawn(CIRCLE).notes
    assert "The strip is drawn broken off." in drawn(STRIP).notes
    assert "not to scale" in drawn(example(S65, a=10_000)).notes[0]
    assert "not to scale" not in drawn(example(S65)).notes[0]


@pytest.mark.parametrize(
    ("data", "labels"),
    [
        (SEATED, ["a = 150", "b = 230"]),
        (CIRCLE, ["D = 300", "1 × Ø 30"]),
    ],
)
def test_the_cutting_drawing_shows_the_piece_alone(data, labels):
    (view,) = cutting_figure(calculated(data)[0], "en").views
    assert view.labels == labels
    assert view.title.endswith(f"t = {data['t']}")


def some_support(random):
    """Not from Hypothesis, which also draws the constants of whatever modules are loaded."""

    def size():
        tiny, any_length = 10 ** random.uniform(-300, 0), random.uniform(0.1, 10_000)
        return random.choice([tiny, any_length, random.randint(1, 10_000), random.randint(50, 600)])

    shape = random.choice(["rectangle", "circle", "strip"])
    names = {"rectangle": ["a", "b"], "circle": ["diameter"], "strip": ["a"]}[shape]
    fields = {"a": None, "b": None} | {name: size() for name in names}
    if shape != "strip" and (holes := random.choice([0, 1, 2, 6, 500])):
        least = min(fields[name] for name in names)
        fields |= {"holes": holes, "hole_diameter": least / holes * random.uniform(0.01, 0.9)}
    if random.random() < 0.7:
        a, b = size(), size()
        chamfer = min(a, b) * random.choice([0, random.uniform(0, 0.49)])
        fields["seat"] = {"a": a, "b": b, "chamfer": chamfer, "concrete": "C30/37"}
    return example(S65, shape=shape, **fields)


def faults_of(data, language):
    views = [*drawn(data, language).views, *cutting_figure(calculated(data)[0], "en").views]
    return [fault for view in views for fault in label_faults(view)]


def test_labels_stay_on_the_canvas_and_apart_at_any_proportions():
    random = Random(0)
    for _ in range(150):
        data = some_support(random)
        assert faults_of(data, random.choice(["en", "nl"])) == [], data


@pytest.mark.parametrize(
    ("a", "b", "holes", "diameter", "seat"),
    [
        (1, 1 / 64, 1, 1 / 256, {"a": 1, "b": 1, "chamfer": 0}),
        (87, 4064, 500, 0.0139583, {"a": 50, "b": 535, "chamfer": 4.01102}),
        (0.5, 2366, 500, 1 / 3000, {"a": 8, "b": 2064, "chamfer": 2.632583}),
    ],
)
def test_a_long_label_of_the_holes_keeps_clear_of_the_sizes(a, b, holes, diameter, seat):
    seat = seat | {"concrete": "C30/37"}
    data = example(S65, a=a, b=b, holes=holes, hole_diameter=diameter, seat=seat)
    assert faults_of(data, "en") == []
