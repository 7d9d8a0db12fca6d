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
from checks.schedules.importing.tally import tally
from checks.schedules.models import Preview
from tests.examples import END_PLATE, example
from tests.projects.programs import earlier_program, in_rows, without
from tests.schedules.files import lines

SEAT = {"a": 240, "b": 450, "concrete": "C30/37"}
PAD = {
    **{"kind": "support", "product": "s65", "edition": "2022", "shape": "rectangle"},
    **{"a": 160, "b": 370, "t": 15, "holes": 2, "hole_diameter": 20, "seat": SEAT},
}
PLAIN = {"holes": None, "hole_diameter": None, "seat": None}
ULS = {"name": "ULS", "f_d": 600, "alpha_a": 19}
FORCE_ONLY = ("position;product;load;f_d", "B1;S 65;ULS;700")
ONLY_THESE = {"loads": KEEP, "rows": DROP, "decisive_rows": DROP}


def pad(*loads, **fields):
    case = PAD | fields | {"loads": list(loads or [ULS])}
    return {name: value for name, value in case.items() if value is not None}


@pytest.fixture
def over(make_position, make_preview, engineer):
    """The preview of a file over B1, with the answers given."""

    def preview(case, *rows, answers=None, **decisions):
        if case:
            make_position("B1", case, description="Main beam", quantity=4)
        first = make_preview(lines(*rows), **(answers or {}))
        return answered(first, **decisions) if decisions else first

    def answered(first, **decisions):
        return start_preview(first.upload, first.answers, engineer, first.decisions | decisions)

    preview.answered = answered
    return preview


def asked(preview):
    return [each.question.reading or each.question.key for each in preview.asked]


def case_of(preview):
    row = preview.rows.get()
    assert ([problem.text.en for problem in row.problems], row.is_waiting) == ([], False)
    return row.case


def problem_of(preview):
    return " ".join(problem.text.en for problem in preview.rows.get().problems)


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


MEMBER = {"span": 8000, "midspan_deflection": 50}  # 16 · 50 / (5 · 8000) = 20 ‰
STRAINS = {"length": 10000, "shrinkage": 0.5}  # 5 mm


@pytest.mark.parametrize(
    ("stored", "new", "kept"),
    [
        ([{"alpha_a": 5, "alpha_b": 2}, {"alpha_a": -9}], {}, [{"alpha_a": -9, "alpha_b": 2}]),
        ([{"alpha_a": 19}, {"member": MEMBER}], {}, [{"member": MEMBER}]),
        ([{"alpha_a": -21}, {"member": MEMBER}], {}, [{"alpha_a": -21}]),
        ([{"u": 4}, {"movement": STRAINS}], {}, [{"movement": STRAINS}]),
        ([{"u": -6}, {"movement": STRAINS}], {}, [{"u": -6}]),
        ([{"u": 3}, {"u": 12, "once": True}], {}, [{"u": 3}, {"u": 12, "once": True}]),
        ([{"u": 3}], {"u": 9, "once": "yes"}, [{"u": 9, "once": True}, {"u": 3}]),
        ([{"u": 3}], {"once": "yes"}, [{"u": 3}]),
        ([{"f_min": 300}, {"f_min": 100}], {}, [{"f_min": 100}]),
        ([{"f_min": 550}], {}, [{}]),  # Above 700 / 1.4.
        ([{"f_d": None, "g_k": 50, "q_k": 300, "u": 3}], {"u": 4}, [{"u": 4, "f_min": 50}]),
        ([{"u": 3}, {"f_d": 70, "u": 3}], {}, [{"u": 3, "f_min": 50}]),
        ([{"alpha_a": 9}], {"alpha_a": ""}, [{"alpha_a": 9}]),
    ],
)
def test_the_least_favourable_is_kept(over, stored, new, kept):
    old = pad(*({"f_d": 600} | load for load in stored))
    header, row = ";".join(["position;f_d", *new]), ";".join(["B1;700", *map(str, new.values())])
    preview = over(old, header, row)
    assert asked(preview) == ["rows", "loads"][len(stored) == 1 :]
    loads = case_of(over.answered(preview, loads=KEEP, rows=DROP, decisive_rows=DROP))["loads"]
    assert loads == [{"f_d": 700} | load for load in kept]


def named(**forces):
    return [{"name": name, "f_d": force} for name, force in forces.items()]


@pytest.mark.parametrize(
    ("stored", "rows", "lacking"),
    [
        (named(A=100, B=800), ("position;load;f_d", "B1;A;120"), "B"),
        (named(A=100, B=800), ("position;load;f_d", "B1;A;120", "B1;C;130"), "B"),
        (named(A=800), ("position;load;f_d", "B1;B;120", "B1;C;130"), "A"),
        (named(B=800) * 2, ("position;load;f_d", "B1;B;120"), "B, B"),
        ([{"f_d": 800}, {"f_d": 100}], ("position;f_d", "B1;120"), "1, 2"),
        (named(**{"A": 100, "A (2)": 800}), ("position;load;f_d", "B1;A;120"), "A (2)"),
    ],
)
def test_a_row_that_the_file_lacks_is_a_question(over, stored, rows, lacking):
    preview = over(pad(*stored), *rows)
    assert (asked(preview), tally(preview).can_import) == (["rows"], False)
    assert preview.asked[0].question.text.en == f"Stored, but not in the file: {lacking}."
    for answer, largest in ((KEEP, {800}), (DROP, {120, 130})):
        loads = case_of(over.answered(preview, rows=answer))["loads"]
        assert max(load["f_d"] for load in loads) in largest


def test_a_pass_that_hangs_on_a_removed_row_is_asked_about_again(over):
    preview = over(pad(*named(A=100, Crane=900)), "position;load;f_d", "B1;A;120", rows=DROP)
    assert (asked(preview), preview.rows.get().verdict) == (["decisive_rows"], "")
    assert "passes only without: Crane" in preview.asked[0].question.text.en
    assert over.answered(preview, decisive_rows=KEEP).rows.get().verdict == "fail"
    assert over.answered(preview, decisive_rows=DROP).rows.get().verdict == "pass"


@pytest.mark.parametrize(("count", "expected"), [(150, 152), (199, None)])
def test_a_kept_movement_repeats_only_the_rows_that_there_is_room_for(over, count, expected):
    rows = (f"B1;LK{n};{500 + n};300;5;2" for n in range(1, count + 1))
    old = pad({"name": "LK1", "f_d": 500, "f_min": 300, "u": 9})
    preview = over(old, "position;load;f_d;f_min;h;c_s", *rows, loads=KEEP)
    if expected is None:
        assert "would have 201 load rows, and it holds at most 200" in problem_of(preview)
        return
    loads = case_of(preview)["loads"]
    assert [(load["f_d"], load["u"]) for load in loads[count:]] == [(650, 9), (501, 9)]
    assert preview.rows.get().verdict == "fail"
    assert "passes only without" in problem_of(over.answered(preview, loads=DROP))


def test_a_row_that_was_repeated_is_not_missed(over):
    old = pad(ULS | {"u": 3}, ULS | {"name": "ULS (2)", "u": 9, "once": True})
    assert asked(over(old, *FORCE_ONLY)) == ["loads"]


def test_a_row_that_never_had_a_rotation_needs_none(over):
    old = pad(ULS, {"name": "Erection", "f_d": 100})
    rows = ("position;load;f_d;alpha_a", "B1;ULS;700;19", "B1;Erection;120;")
    assert asked(over(old, *rows)) == []
    loads = case_of(over(None, *rows, "B1;Snow;750;", loads=KEEP))["loads"]
    assert [load.get("alpha_a") for load in loads] == [19, None, 19]


def test_leaving_out_is_refused_where_the_verdict_hangs_on_it(over):
    preview = over(pad(ULS | {"alpha_a": 27}), *FORCE_ONLY, loads=DROP)
    assert "passes only without: Rotation across a 27" in problem_of(preview)
    assert over.answered(preview, loads=KEEP).rows.get().verdict == "fail"


def test_leaving_out_is_taken_where_it_holds_either_way(over):
    assert case_of(over(pad(), *FORCE_ONLY, loads=DROP))["loads"] == [{"name": "ULS", "f_d": 700}]


def test_a_joint_keeps_both_extremes_of_n_at_the_new_level(over):
    loads = [{"m_k": 30, "n_k": -20, "v_k": 50}, {"m_d": 10, "n_d": 14, "v_d": -60}]
    old = example(END_PLATE, loads=loads)
    preview = over(old, "position;load;m_d", "B1;ULS;35", **ONLY_THESE)
    assert case_of(preview) == old | {
        "loads": [
            {"name": "ULS", "m_d": 35, "n_d": -28, "v_d": 70},
            {"name": "ULS (2)", "m_d": 35, "n_d": 14, "v_d": 70},
        ]
    }
    preview = over(None, "position;kind;n_k;v_k", "B1;end_plate;0;10", **ONLY_THESE)
    assert case_of(preview)["loads"] == [{"m_k": 30, "n_k": 0, "v_k": 10}]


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
