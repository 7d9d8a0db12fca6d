"""An edition whose source lacks rules and limits. The bearing is 100 × 100 × 10 under 10 kN."""

import pytest
from pydantic import ValidationError

from bearings.calc import Catalog, check
from bearings.catalog.shipped import shipped_catalog
from tests.calc.actions.samples import SUPPORT
from tests.calc.own_editions import checked, own_edition, said
from tests.examples import END_PLATE, example

SILENT = {"not_given": ["rotation", "shear", "max_holes"]}
SIZED = {"least": {"min_rectangles": [[50, 50]]}, "limits": {"max_side": 600}}
SHEAR = {"factor": 0.5, "min_pressure": 0.5, "stiffness_area": 10000}


def unchecked(result):
    text = said(result, "acknowledge").get("limits_not_checked")
    return text and text.partition(": ")[2].removesuffix(".")


def sides(result, name):
    found = result.loads[0].checks[name]
    return pytest.approx((found.demand, found.capacity))


def test_what_was_not_checked_is_named_for_the_signers():
    result = checked(own_edition(**SILENT), a=5, row={"f_d": 0.1})
    assert result.verdict == "pass"
    assert unchecked(result) == "least size, largest size"
    rules = said(result, "acknowledge")["rules_not_given"]
    assert "rotation (from imperfections too), horizontal movement" in rules


def test_only_the_limits_that_bear_on_the_case_are_named():
    edition = own_edition(**SIZED, not_given=["max_holes"], shear={"factor": 0.5})
    assert said(checked(edition), "acknowledge") == {}
    assert unchecked(checked(edition, holes=1, hole_diameter=10)) == "number of holes"
    assert unchecked(checked(edition, shape="strip", b=None)) == "least size"
    assert unchecked(checked(edition, {"u": 1})) == "least pressure against slip"
    assert unchecked(checked(edition, {"u": 1, "once": True})) is None
    assert checked(edition, a=49).verdict == checked(edition, a=601).verdict == "outside"


def test_a_missing_largest_size_counts_only_beyond_the_tables():
    edition = own_edition(**SIZED | {"limits": {"tables_to": [300, 400]}}, not_given=["max_side"])
    assert unchecked(checked(edition, a=300)) is None
    assert unchecked(checked(edition, a=301)) == "largest size"


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ({"alpha_a": 1}, "takes_no_rotation"),
        ({"alpha_b": -1}, "takes_no_rotation"),
        ({"member": {"span": 6000, "midspan_deflection": 9}}, "takes_no_rotation"),
        ({"u": -1}, "takes_no_movement"),
        ({"u": 1, "once": True}, "takes_no_movement"),
        ({"h": 1}, "takes_no_movement"),
        ({"movement": {"length": 9000, "shrinkage": 0.3}}, "takes_no_movement"),
    ],
)
def test_a_load_that_needs_a_missing_rule_is_outside(row, code):
    result = checked(own_edition(**SILENT), row)
    assert result.verdict == "outside"
    assert "gives no rule" in said(result, "outside")[code]


def test_so_are_actions_that_need_one():
    case = SUPPORT | {"product": "own", "edition": None, "t": 10}
    result = check(case, Catalog([own_edition(**SILENT)]))
    assert set(said(result, "outside")) == {"takes_no_rotation", "takes_no_movement"}
    edition = own_edition(rotation={"factor": 400}, shear={"factor": 0.5})
    assert "least pressure" in unchecked(check(case, Catalog([edition])))


@pytest.mark.parametrize("lacking", ["min_pressure", "stiffness_area"])
@pytest.mark.parametrize("c_s", [None, 2])
def test_a_force_needs_both_the_stiffness_and_the_least_pressure(lacking, c_s):
    assert checked(own_edition(shear=SHEAR), {"h": 1}, c_s=2).verdict == "pass"
    result = checked(own_edition(shear=SHEAR | {lacking: None}), {"h": 1}, c_s=c_s)
    assert list(said(result, "outside")) == ["takes_no_force"]


def test_a_movement_is_verified_with_what_there_is():
    edition = own_edition(shear={"factor": 0.5})
    result = checked(edition, {"u": 5}, c_s=2)
    assert (result.verdict, list(result.loads[0].checks)) == ("pass", ["compression", "shear"])
    assert result.loads[0].values["h"] is None
    assert any("no formula" in text.en for text in result.not_verified)
    assert checked(edition, {"u": 5.1}).verdict == "fail"


def test_a_rotation_without_a_greatest_value():
    edition = own_edition(**SIZED, rotation={"factor": 600})
    result = checked(edition, {"alpha_a": 50, "alpha_b": 59}, seat={"a": 160, "b": 160})
    assert (result.verdict, sides(result, "rotation_b")) == ("pass", (59, 60))
    assert sides(result, "gap") == (0.050 * 80 + 0.059 * 80, 10)
    assert unchecked(result).startswith("greatest rotation")
    assert checked(edition, {"alpha_a": 61}).verdict == "fail"


def test_a_rotation_with_only_a_greatest_value():
    edition = own_edition(**SIZED, rotation={"cap": 20, "imperfections": {"skew": 10}})
    result = checked(edition, {"alpha_a": 10}, a=600)
    assert (result.verdict, sides(result, "rotation_a")) == ("pass", (20, 20))
    assert unchecked(result) == "permissible rotation by size, allowance for unevenness"
    assert checked(edition, {"alpha_a": 5, "alpha_b": 5}).verdict == "fail"  # 15·√2 > 20


@pytest.mark.parametrize("rule", [{}, {"cap": 20, "circle_factor": 200}])
def test_a_rotation_rule_sets_a_limit(rule):
    with pytest.raises(ValidationError):
        own_edition(rotation=rule)


def test_a_joint_names_the_limits_of_its_layer_alone():
    case = example(END_PLATE, product="own", edition=None)
    result = check(case, Catalog([own_edition({"law": "constant", "cap": 30}, **SILENT)]))
    assert result.verdict == "pass"
    assert unchecked(result) == "least size, largest size, number of holes"
    assert "rules_not_given" not in said(result, "acknowledge")


@pytest.mark.parametrize("origin", list(shipped_catalog()), ids=lambda e: e.edition)
def test_a_team_s_edition_with_all_figures_has_nothing_to_acknowledge(origin):
    edition = origin.model_copy(update={"product": "own", "team": "Office"})
    result = checked(edition, a=150, holes=1, hole_diameter=20)
    assert (result.verdict, said(result, "acknowledge")) == ("pass", {})
