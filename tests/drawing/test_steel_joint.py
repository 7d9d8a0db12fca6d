import re

import pytest
from django.utils import translation

from bearings.calc.joint.steel.section_table import SECTIONS
from checks.drawing.svg import SOLID
from checks.drawing.view import BEARING, HOLE
from checks.kinds.joint.detail.board import BOLT, LAYER, PLATE
from checks.sheets.drawing import cutting_figure, figure
from tests import pdf
from tests.drawing.labels import label_faults
from tests.drawing.steel_joints import seeded_joint, steel_joint
from tests.examples import END_PLATE, example
from tests.sheets.samples import calculated, rendered, sheet

EXTENDED = steel_joint({"gauge": 90}, h_p=470, b_p=170, e_2=390, holes=8)
OWN_SECTION = {"section": None, "h": 300.5, "b": 150.5, "t_w": 7.25, "t_f": 10.75, "r": 0}


def drawn(data, language="en"):
    """Elevation, section, plan, stresses and the cutting drawing."""
    case, edition, result = calculated(data)
    with translation.override(language):
        return figure(case, result, edition, language).views + cutting_figure(case, language).views


def shapes(view, style):
    """The middle and size of each polygon in this style."""
    for data in re.findall(rf'<path d="([^"]+)" {re.escape(style)}/>', view.svg):
        figures = list(map(float, re.findall(r"-?[\d.]+", data)))
        xs, ys = figures[::2], figures[1::2]
        yield (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2, max(xs) - min(xs), max(ys) - min(ys)


def in_mm(view, style, about):
    """The same in mm, by the stated scale and 0.2 mm of paper to a unit."""
    mm = 0.2 * float(view.ratio.partition(":")[2])
    x, y, *_ = next(shapes(view, about))
    return [((u - x) * mm, (v - y) * mm, w * mm, h * mm) for u, v, w, h in shapes(view, style)]


def near(*shapes):
    return [pytest.approx(shape, abs=0.5) for shape in shapes]


def test_each_part_lies_where_it_is_at_the_stated_scale():
    elevation, section, plan, *_ = drawn(steel_joint())
    assert elevation.ratio == section.ratio
    assert in_mm(section, PLATE, PLATE) == near((0, 0, 150, 340))
    assert in_mm(section, SOLID, PLATE)[:1] == near((0, 0, 150, 300))
    heads = [(x, y, 34.6, 30) for y in (-105, 105) for x in (-40, 40)]
    assert in_mm(section, BOLT, PLATE) == near(*heads)
    assert in_mm(elevation, LAYER, LAYER) == near((0, 0, 10, 320))
    assert in_mm(elevation, PLATE, LAYER) == near((-15, 0, 20, 340), (15, 0, 20, 340))
    assert {round(y) for _x, y, *_ in in_mm(elevation, BOLT, LAYER)} == {-105, 105}
    assert in_mm(plan, LAYER, LAYER) == near((0, 0, 10, 130))
    assert in_mm(plan, PLATE, LAYER) == near((-15, 0, 20, 150), (15, 0, 20, 150))


def test_the_views_give_every_size_that_a_shop_needs():
    elevation, section, plan, stresses, layer = drawn(EXTENDED)
    assert {"t_p = 20", "t = 10", "h = 300", "a6", "a4", "IPE 300, S235"} <= set(elevation.labels)
    assert {"b_p = 170", "h_p = 470", "w = 90", "e_2 = 390", "3 × 130", "40"} <= set(section.labels)
    assert {"8 × M20 10.9", "Ø 21"} <= set(section.labels)
    assert {"b = 150", "b_e = 150", "d_r = 10", "Σt = 50"} <= set(plan.labels)
    assert any(label.startswith("σ_m") for label in stresses.labels)
    assert {"b_e = 150", "h_e = 450", "w = 90", "30", "8 × Ø 21"} <= set(layer.labels)


def test_the_cutting_drawing_has_its_holes_in_their_places():
    layer = drawn(steel_joint({"gauge": 70}))[-1]
    ((x, y, width, _height),) = shapes(layer, BEARING)
    (rings,) = re.findall(rf'<path d="([^"]+)" {re.escape(HOLE)}/>', layer.svg)
    centres = [
        ((float(left) + float(radius) - x) * 130 / width, (float(level) - y) * 130 / width)
        for left, level, radius in re.findall(r"M([\d.]+) ([\d.]+)a([\d.]+)", rings)
    ]
    assert centres == near((-35, -105), (35, -105), (-35, 105), (35, 105))
    assert layer.notes == []


@pytest.mark.parametrize("data", [example(END_PLATE), steel_joint(holes=5), steel_joint(holes=2)])
def test_holes_without_a_known_place_stay_schematic(data):
    plate, _stresses, layer = drawn(data)
    assert all("schematic" in view.notes[0] for view in (plate, layer))


@pytest.mark.parametrize(
    ("steel", "marked"),
    [({}, set()), ({"t_p": 12}, {"t_p = 12"}), ({"gauge": 45}, {"w = 45"})],
)
def test_what_fails_is_marked(steel, marked):
    failures = {label for view in drawn(steel_joint(steel)) for label in view.canvas.failures}
    assert failures >= marked
    assert bool(failures) == bool(marked)


def test_dimensions_lead_to_their_fields():
    links = "".join(view.linked_svg(str) for view in drawn(steel_joint())[:3])
    steel = {f"steel.{name}" for name in ("section", "t_p", "gauge", "a_f", "a_w")}
    others = {"h_p", "b_p", "t", "edge", "e_2", "hole_diameter", "bolts.size"}
    assert set(re.findall(r'href="#([^"]+)"', links)) == steel | others


@pytest.mark.slow
def test_labels_keep_apart_and_in_the_frame_for_every_section():
    assert {"IPE 80", "HEM 1000"} <= set(SECTIONS)
    for name in SECTIONS:
        for view in drawn(seeded_joint(name), "de"):
            assert label_faults(view, smallest=7) == [], (name, view.title)


@pytest.mark.parametrize(
    "data",
    [
        steel_joint(OWN_SECTION),
        steel_joint({"section": "HEM 1000"}),
        steel_joint({"section": "IPE 80"}, h_p=10_000, e_2=9_000, holes=100),
        steel_joint({"gauge": 10_000}),
        steel_joint({"gauge": 0.001}, b_p=10_000),
        steel_joint({"a_f": 10_000}),
        steel_joint({"a_w": 10_000}),
        steel_joint(edge=0),
    ],
)
@pytest.mark.slow
def test_labels_keep_apart_at_impossible_proportions(data):
    for view in drawn(data):
        assert label_faults(view) == [], view.title


def test_the_sheet_lists_the_parts():
    text = " ".join(pdf.text(sheet(steel_joint(), "de")).split())
    # (340 · 150 − 4 · π · 10.5²) · 20 mm³ at 7850 kg/m³ are 7.79 kg.
    for words in (
        "2 × Stirnplatte S235 340 × 150 × 20 mm, 4 × Ø 21 mm, je 7,8 kg",
        "320 × 130 × 10 mm, 4 × Ø 21 mm",
        "M20 10.9 Klemmlänge 50 mm",
        "je 80 kN",
    ):
        assert words in text


def test_a_joint_without_steel_lists_none():
    assert not rendered("{% load parts %}{% parts_list case edition %}", example(END_PLATE)).strip()
