"""A file's load rows over stored ones: no row and no value is lost unnoticed."""

import pytest

from checks.schedules.importing.questions import DROP, KEEP
from checks.schedules.importing.tally import tally
from tests.examples import END_PLATE, example
from tests.schedules.reimports import (
    FORCE_ONLY,
    MEMBER,
    ONLY_THESE,
    STRAINS,
    ULS,
    asked,
    case_of,
    pad,
    problem_of,
)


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
