"""Importing over stored positions.

The pad, S 65 in 160 × 370 × 15 with two holes of 20, carries 14 N/mm² · 58,572 mm² = 820 kN,
a rotation of 40 − 10 − 625/160 = 26.1 ‰ and a movement of 0.6 · 13 = 7.8 mm.
"""

import itertools
import random
from dataclasses import replace
from importlib import import_module
from types import SimpleNamespace

import pytest
from django.apps import apps
from django.db import connection

from bearings.calc import check
from bearings.catalog.shipped import shipped_catalog
from checks.projects import services
from checks.schedules.exporting import schedule_file
from checks.schedules.importing.differences import differences
from checks.schedules.importing.previews import start_preview
from checks.schedules.importing.questions import DROP, KEEP, Topic
from checks.schedules.importing.storing import import_preview
from checks.schedules.models import Preview
from tests.examples import END_PLATE, example
from tests.projects.programs import earlier_program, in_rows, without
from tests.schedules.files import lines
from tests.schedules.reimports import (
    FORCE_ONLY,
    MEMBER,
    PLAIN,
    SEAT,
    ULS,
    asked,
    case_of,
    pad,
    problem_of,
)


def test_a_file_of_forces_leaves_the_bearing_as_it_is(over, project, engineer):
    preview = over(pad(), *FORCE_ONLY)
    assert (asked(preview), preview.rows.get().verdict) == (["loads"], "")
    with pytest.raises(services.Refused):
        import_preview(preview, engineer, "")
    import_preview(over.answered(preview, loads=KEEP), engineer, "")
    position = project.positions.get()
    assert position.revision.case == pad(ULS | {"f_d": 700})
    assert (position.description, position.quantity) == ("Main beam", 4)


def test_a_position_that_fails_now_is_not_resized(over):
    options = {"product": "kerncompact", "few_sizes": True}
    preview = over(pad({"f_d": 600}), "position;f_d", "B1;902", answers=options)
    assert case_of(preview) == pad({"f_d": 902})
    assert preview.rows.get().utilisation == pytest.approx(1.1, abs=1e-3)


@pytest.mark.parametrize(
    ("rows", "case"),
    [
        (("position;quantity", "B1;9"), pad()),
        (("position;t", "B1;20"), pad(t=20)),
        (("position;a", "B1;170"), pad(a=170)),
        (("position;seat.concrete", "B1;C20/25"), pad(seat=SEAT | {"concrete": "C20/25"})),
        (("position;load;alpha_a", "B1;ULS;22"), pad(ULS | {"alpha_a": 22})),
        (("position;f_d", "B1;600"), pad()),
        (("position;f_d;alpha_a", "B1;500;0"), pad(ULS | {"f_d": 500, "alpha_a": 0})),
        (("position;product;t;holes", "B1;;;1"), pad(holes=1)),
        (("position;diameter", "B1;300"), pad(shape="circle", diameter=300, a=None, b=None)),
        (("position;product", "B1;Kerncompact"), pad(product="kerncompact", edition="2026")),
    ],
)
def test_only_what_has_a_column_changes(over, rows, case):
    assert case_of(over(pad(), *rows)) == case


def test_an_edition_stays_with_its_product(over):
    old = pad({"f_d": 600}, product="kerncompact", edition="din4141")
    preview = over(old, "position;product;edition;f_d", "B1;Kerncompact;;700")
    assert case_of(preview)["edition"] == "din4141"


def test_another_product_says_what_goes_and_what_it_leaves_open(over, project, engineer):
    old = pad(product="sandwich-q", edition="din4141", t=20, alpha_allowance=5)
    preview = over(old, "position;product", "B1;S 65")
    assert case_of(preview) == pad(t=20)
    assert "Allowance for imperfections 5" in preview.rows.get().notes[0].en
    import_preview(preview, engineer, "")
    back = over(None, "position;product", "B1;Sandwich Q")
    assert any("imperfections" in note.en for note in back.rows.get().notes)


STRIP = pad({"f_d": 600, "f_min": 300}, shape="strip", b=None, **PLAIN)


@pytest.mark.parametrize(
    ("case", "rows", "words"),
    [
        (pad(), ("position;kind;m_d", "B1;end_plate;5"), "Use another number"),
        (pad(), ("position;shape;f_d", "B1;circle;5"), "sizes of the new one"),
        (pad(), ("position;load;f_d", "B1;;"), "no loads"),
        (pad({"name": "ULS", "f_k": 400}), ("position;load;f_d", "B1;ULS;"), "Give the force"),
        (pad(), ("position;load;alpha_a", "B1;Other;5"), "no single load row"),
        (pad(), ("position;product", "B1;Sandwich Q"), "made in these thicknesses"),
        (pad(), ("position;f_d [kN/m]", "B1;5"), "fits a strip only"),
        (STRIP, ("position;f_d", "B1;500"), "per metre"),
        (STRIP, ("position;a;b;f_d", "B1;160;300;500"), "does not carry over"),
        (STRIP, ("position;quantity;a;b", "B1;2;160;300"), "does not carry over"),
        (STRIP, ("position;quantity;a;b;f_d", "B1;2;160;300;500"), "does not carry over"),
    ],
)
def test_what_does_not_go_together_is_a_problem(over, case, rows, words):
    assert words in problem_of(over(case, *rows, loads=KEEP))


def test_a_strip_takes_forces_per_metre(over):
    preview = over(STRIP, "position;f_d [kN/m]", "B1;700", loads=KEEP)
    assert case_of(preview)["loads"] == [{"f_d": 700, "f_min": 300}]


def test_empty_sizes_are_a_question(over):
    preview = over(pad(**PLAIN), "position;a;b;t;f_d", "B1;;;;300", loads=KEEP)
    assert asked(preview) == ["sizes", "loads"]
    assert case_of(over.answered(preview, sizes=KEEP)) == pad(ULS | {"f_d": 300}, **PLAIN)
    row = over.answered(preview, sizes=DROP).rows.get()
    assert (row.sized, row.verdict, row.case["product"]) == (True, "pass", "s65")
    assert 300_000 / 14 <= row.case["a"] * row.case["b"] < 160 * 370
    assert row.case["loads"] == [ULS | {"f_d": 300}]


def test_a_new_size_keeps_holes_and_seat(over):
    preview = over(
        pad(), "position;a;b;f_d", "B1;;;300", answers={"few_sizes": True}, sizes=DROP, loads=KEEP
    )
    assert case_of(preview).items() >= {"holes": 2, "seat": SEAT, "t": 15}.items()


def test_a_size_that_holds_only_without_the_rotation_is_refused(over):
    # 300 kN fit on 10 mm, which takes a movement of 4.8 mm.
    old = pad(ULS | {"alpha_a": 26, "u": 7}, **PLAIN)
    preview = over(old, "position;a;b;t;f_d", "B1;;;;300", sizes=DROP, loads=DROP)
    assert "passes only without" in problem_of(preview)


def test_empty_cells_are_a_question(over):
    preview = over(pad({"f_d": 600}), "position;holes;hole_diameter;f_d", "B1;;;700")
    assert asked(preview) == ["empty_cells"]
    assert case_of(over.answered(preview, empty_cells=KEEP))["holes"] == 2
    assert "holes" not in case_of(over.answered(preview, empty_cells=DROP))
    # 820 kN with the holes, and 828.8 kN without.
    close = over(None, "position;holes;hole_diameter;f_d", "B1;;;825", empty_cells=DROP)
    assert "passes only without: Holes 2" in problem_of(close)


def test_a_joint_gets_another_thickness_only_when_asked(over):
    preview = over(example(END_PLATE), "position;t;m_k;n_k;v_k", "B1;;10;0;0")
    assert asked(preview) == ["sizes"]
    assert case_of(over.answered(preview, sizes=KEEP))["t"] == 10
    assert case_of(over.answered(preview, sizes=DROP))["t"] == 5


@pytest.mark.parametrize(
    "rows", [("position;f_d;u", "B1;700;3"), ("position;f_d;u;c_s", "B1;700;3;2")]
)
def test_a_reading_at_the_old_pressure_is_a_question(over, rows):
    preview = over(pad({"f_d": 600, "u": 3}, c_s=2), *rows)
    assert asked(preview) == ["readings"]
    assert "at 10.24 N/mm². Now it is" in preview.asked[0].question.text.en
    assert "at 11.95 N/mm²" in preview.asked[0].question.text.en
    assert "c_s" not in case_of(over.answered(preview, readings=DROP))
    assert case_of(over.answered(preview, readings=KEEP))["c_s"] == 2


@pytest.mark.parametrize(
    ("rows", "questions"),
    [
        (("position;f_d;u", "B1;600;4"), []),
        (("position;f_d;u;c_s", "B1;700;3;2.2"), []),
        (("position;b", "B1;380"), ["readings"]),
        (("position;t", "B1;20"), ["readings"]),
    ],
)
def test_a_reading_belongs_to_bearing_and_pressure(over, rows, questions):
    assert asked(over(pad({"f_d": 600, "u": 3}, c_s=2), *rows)) == questions


@pytest.mark.parametrize(
    ("name", "load", "typed"), [("c_s", {"h": 30}, 1), ("deflection", {"alpha_a": 19}, 12)]
)
def test_a_reading_that_a_verification_rests_on_must_be_typed(over, name, load, typed):
    # u = 30 · 20000 / (c_s · 58,572) is 5.1 mm, or 10.2 mm. The gap closes by Δt + 3.9 mm.
    old = pad({"f_d": 600} | load, **{name: 2})
    preview = over(old, "position;f_d", "B1;700", loads=KEEP, readings=KEEP)
    assert (asked(preview), preview.rows.get().is_waiting) == (["loads", name], True)
    key = preview.asked[1].question.key
    assert over.answered(preview, **{key: 2.1}).rows.get().verdict == "pass"
    assert over.answered(preview, **{key: typed}).rows.get().verdict == "fail"
    other_pressure = over(None, "position;f_d", "B1;750", loads=KEEP, **{key: 2.1})
    assert other_pressure.rows.get().is_waiting


def test_a_number_spelt_otherwise_gets_no_bearing_of_its_own(over):
    assert "the position “B1”" in problem_of(over(pad(), "position;f_d", "b 1;900"))
    assert over(None, "position;product;a;b;t;f_d", "b 1;s65;99;99;10;9").rows.get().change == "new"


def test_previews_that_would_replace_whole_cases_do_not_outlive_the_upgrade(over):
    over(pad(), "position;t", "B1;20")
    new = over(None, "position;f_d", "B2;100")
    migration = import_module("checks.schedules.migrations.0003_stored_positions")
    migration.clear_previews_that_replace(apps, SimpleNamespace(connection=connection))
    assert list(Preview.objects.all()) == [new]


def random_loads(rng):
    def load(number):
        sideways = rng.choice([{}, {"u": rng.randint(-9, 9)}, {"u": 12, "once": True}])
        rotation = rng.choice([{}, {"alpha_a": rng.randint(-30, 30)}, {"member": MEMBER}])
        least = rng.choice([{}, {"f_min": rng.randint(30, 200)}])
        return {"name": f"L{number}", "f_d": rng.randint(300, 800)} | sideways | rotation | least

    return [load(number) for number in range(rng.randint(1, 3))]


def test_no_answer_makes_a_heavier_file_pass_a_failing_position(
    make_position, make_preview, engineer
):
    rng, failing = random.Random(10), []
    for number in range(40):
        case = pad(*random_loads(rng))
        if check(case, shipped_catalog(), derivation=False).verdict != "pass":
            failing.append(make_position(f"P{number}", case).number)
    assert len(failing) > 5
    first = make_preview(
        lines("position;holes;hole_diameter;f_d", *(f"{n};;;810" for n in failing))
    )
    for choices in itertools.product((KEEP, DROP), repeat=3):
        decisions = dict(zip((Topic.LOADS, Topic.EMPTY_CELLS, Topic.ROWS), choices, strict=True))
        decisions[Topic.DECISIVE_ROWS] = KEEP
        preview = start_preview(first.upload, first.answers, engineer, decisions)
        assert {row.verdict for row in preview.rows.all()} <= {"fail", "outside", "invalid"}


def test_an_export_comes_back_without_a_question(project, make_position, make_preview):
    rng = random.Random(11)
    for number in range(15):
        fields = rng.choice([{}, PLAIN, {"c_s": 2, "deflection": 1.5}])
        make_position(f"P{number}", pad(*random_loads(rng), **fields))
    make_position("J", example(END_PLATE))
    preview = make_preview(schedule_file(project, "csv", "de").content)
    assert ({row.change for row in preview.rows.all()}, preview.asked) == ({"unchanged"}, [])


@pytest.mark.parametrize(
    ("earlier", "change", "labels"),
    [
        ({"checks": without("gap")}, "unchanged", ["Quantity"]),
        ({"values": lambda values: values | {"z_a": 1.0}}, "changed", ["Quantity", "Utilisation"]),
    ],
)
def test_what_a_later_program_only_adds_is_no_change(make_position, over, earlier, change, labels):
    with earlier_program(lambda result: in_rows(result, **earlier)):
        make_position("B1", pad())
    assert over(None, "position;f_d", "B1;600").rows.get().change == change
    row = over(None, "position;quantity", "B1;9").rows.get()
    assert [found.label for found in differences(row, shipped_catalog(), "en")] == labels


def test_an_export_says_when_todays_result_differs(project, make_position):
    with earlier_program(lambda result: replace(result, verdict="pass")):
        make_position("B1", pad({"f_d": 900}))
    assert b"differs and does not pass" in schedule_file(project, "csv", "en").content


def test_what_sizing_notices_stands_beside_the_position(make_preview):
    content = lines("position;product;f_d;deflection", "B1;S 65;300;2")
    [note] = make_preview(content).rows.get().notes
    assert "deflection" in note.en.lower()
