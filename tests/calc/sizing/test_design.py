import json
import random
from itertools import product
from math import ceil

import pytest

from bearings.calc import check, read_case
from bearings.calc.formulas.worksheet import Worksheet
from bearings.calc.joint import method
from bearings.calc.joint.design import proposals
from bearings.calc.joint.design.request import DESIGNED, value_at
from bearings.calc.joint.design.scratch import Scratch
from bearings.calc.joint.design.stock import Stock
from bearings.calc.joint.sizing.capacity import capacity
from bearings.calc.joint.steel.section_table import SECTIONS
from bearings.calc.sizing import read_request, size, smallest
from bearings.catalog.shipped import shipped_catalog
from checks.kinds.values import flat, nested
from tests.calc.reference.steel_joint import FLATS, out_of_range, steel_joint
from tests.calc.steel_joints import dimensions, joint, random_joint, request
from tests.examples import S65, example

from .requests import sized

NORMAL_HOLES = {"M12": 13, "M16": 18, "M20": 22, "M22": 24, "M24": 26, "M27": 30, "M30": 33}


def designed(data):
    return json.loads(json.dumps(sized(data).to_dict()))


def holds(case, preload=None):
    result = check(case | {"preload": preload or case["preload"]}, shipped_catalog())
    codes = {notice.code for notice in result.notices}
    return result.verdict == "pass" and "smaller_moment_governs" not in codes


def best(answer, name):
    return next(c for c in answer["candidates"] if name in c["best_as"])


@pytest.fixture(scope="module")
def answer():
    return designed(request())


def test_a_section_and_its_forces_give_whole_joints_that_differ(answer):
    cases = [candidate["case"] for candidate in answer["candidates"]]
    assert len(cases) == len({json.dumps(case) for case in cases}) >= 3
    assert all(map(holds, cases))
    first = answer["candidates"][0]
    assert "lightest" in first["best_as"]
    assert first["mass"] == min(candidate["mass"] for candidate in answer["candidates"])
    assert best(answer, "flush")["case"]["e_2"] < 300 < best(answer, "extended")["case"]["e_2"]
    assert best(answer, "thickest_layer")["case"]["t"] == 20
    assert best(answer, "stainless")["case"]["bolts"]["grade"].startswith("A4")


def test_it_takes_what_a_shop_stocks_and_needs_no_acknowledgement(answer):
    for candidate in answer["candidates"]:
        case, steel = candidate["case"], candidate["case"]["steel"]
        assert case["h_p"] % 10 == case["b_p"] % 10 == case["e_2"] % 5 == steel["gauge"] % 5 == 0
        assert steel["t_p"] in (12, 15, 20, 25, 30, 35, 40)
        assert steel["a_f"] % 1 == steel["a_w"] % 1 == 0
        assert case["hole_diameter"] == NORMAL_HOLES[case["bolts"]["size"]]
        levels = {n["code"] for n in candidate["notices"] if n["level"] == "acknowledge"}
        assert levels <= {"stainless_preload"}
        plates = 2 * case["h_p"] * case["b_p"] * steel["t_p"] * 7.85e-6
        assert plates < candidate["mass"] < plates + 0.3 * case["holes"]


def test_the_range_of_preload_is_exact_and_the_choice_well_inside(answer):
    for candidate in answer["candidates"]:
        case, (low, high) = candidate["case"], map(int, candidate["preload_range"])
        assert all(holds(case, preload) for preload in range(low, high + 1, 3))
        assert holds(case, high)
        assert not holds(case, high + 1)
        assert low == 1 or not holds(case, low - 1)
        assert low <= 0.85 * case["preload"] <= 1.15 * case["preload"] <= high


@pytest.mark.parametrize("path", DESIGNED)
def test_what_is_given_is_fixed(path):
    odd = flat(joint(h_p=345, b_p=165, holes=6, preload=33, t=15, edge=None, e_2=207))
    odd |= {"steel.t_p": 27, "steel.gauge": 83, "bolts.grade": "8.8", "bolts.size": "M22"}
    data = nested({"steel.section": "IPE 300", "steel.grade": "S235", path: odd[path]})
    found = smallest(read_request(request(loads=[{"m_d": 42}]) | data, shipped_catalog()))
    assert value_at(found.case, path) == odd[path]
    assert holds(found.case.to_dict())


@pytest.mark.parametrize("limits", [{"h_p": 415, "b_p": 155, "t": 10}, {"a": 415, "b": 155}])
def test_limits_hold(limits):
    candidates = designed(request(loads=[{"m_d": 70}], limits=limits))["candidates"]
    assert candidates
    for case in (candidate["case"] for candidate in candidates):
        assert (case["h_p"] <= 415, case["b_p"] <= 155) == (True, True)
        assert case["t"] <= limits.get("t", 20)


def test_a_whole_joint_keeps_to_the_limits_too():
    assert sized(joint(limits={"h_p": 340})).candidates
    too_high = sized(joint(limits={"h_p": 339}))
    assert ([b.reason.code for b in too_high.blockers], too_high.preloads) == (["too_large"], ())


def test_the_target_holds_at_both_ends_of_the_range():
    for candidate in designed(request(target_utilisation=0.8, t=10))["candidates"]:
        for preload in candidate["preload_range"]:
            result = check(candidate["case"] | {"preload": preload}, shipped_catalog())
            assert result.utilisation <= 0.8


def test_a_narrow_range_is_the_last_resort_and_is_named():
    # M20 10.9 carries 176.4 kN, and each outer bolt is pulled with 72 / 0.21 / 2 = 171.4.
    steel = {"t_p": None, "grade": "S355", "a_w": None}
    data = joint({"m_d": 72, "n_d": 0, "v_d": 0}, steel, preload=None, t=5)
    [candidate] = designed(data)["candidates"]
    assert candidate["preload_range"][1] == 4
    assert candidate["notices"][0]["code"] == "narrow_preload_range"


@pytest.mark.parametrize(
    ("data", "code", "checks", "advice"),
    [
        (request(loads=[{"m_d": 200}]), "beam_too_weak", ["flange_compression"], "larger section"),
        (request(bolts={"size": "M12"}), "no_joint", ["bolt_tension"], "with: Bolt size M"),
        (request(steel={"t_p": 10}), "no_joint", ["plate_bending"], "with: Plate thickness 20 mm"),
        (request(limits={"h_p": 300}), "no_joint", ["bolt_tension"], "with: Plate height 310 mm"),
        (request("HEM 1000", [{"m_d": 2500}]), "no_joint", ["bolt_tension"], "deeper or wider"),
        (request(steel=dimensions("IPE 300", t_w=1)), "slender_section", [], "at least 2.1 mm"),
        (request(holes=5), "bolt_pattern", [], "even number"),
    ],
)
def test_where_nothing_holds_it_says_why_and_what_would_help(data, code, checks, advice):
    answer = designed(data)
    [blocked] = answer["blocked"]
    assert (answer["candidates"], blocked["code"], blocked["checks"]) == ([], code, checks)
    assert advice in blocked["text"]


def test_a_missing_flush_joint_is_explained():
    answer = designed(request("HEM 100", [{"m_d": 15}], t=10))
    assert answer["candidates"]
    assert "no_flush_joint" in {blocked["code"] for blocked in answer["blocked"]}


def test_a_search_at_its_limit_of_work_says_so(monkeypatch):
    monkeypatch.setattr(proposals, "MOST_SHEETS", 10)
    assert [blocker.reason.code for blocker in sized(request()).blockers] == ["search_too_large"]


@pytest.mark.parametrize(
    ("field", "data"),
    [
        ("steel.section", request("IPE 310")),
        ("steel.grade", request(steel={"grade": None})),
        ("hole_diameter", request(hole_diameter=18, bolts={"size": "M20"})),
        ("bolts", request(bolts="M20")),
        ("t", request(t=12)),
        ("product", request(product="s65")),
        ("limits.h_p", example(S65, limits={"h_p": 300})),
    ],
)
def test_a_bad_request_is_refused_at_its_field(field, data):
    assert [error.field for error in size(data, shipped_catalog()).errors] == [field]


def test_of_many_rows_one_that_is_extreme_in_nothing_can_govern():
    rows = [{"m_d": 40}, {"m_d": 1, "n_d": 150}, {"m_d": 1, "n_d": -400}, {"v_d": 30}]
    rng = random.Random(1)
    rows += [{"m_d": rng.uniform(20, 39), "n_d": rng.uniform(-200, 100)} for _ in range(30)]
    for candidate in designed(request(loads=rows, t=10))["candidates"]:
        assert all(holds(candidate["case"], preload) for preload in candidate["preload_range"])
        assert holds(candidate["case"])


def test_a_joint_with_actions_is_designed_sized_and_plotted():
    actions = [
        {"name": "G", "type": "permanent", "m": -15, "v": 12},
        {"name": "Q", "type": "dwelling", "m": -12, "v": 10},
        {"name": "W", "type": "wind", "m": 6, "n": 15},
    ]
    data = request(t=10) | {"loads": None, "actions": actions, "annex": "de"}
    first = designed(data)["candidates"][0]
    assert holds(first["case"])
    [scanned] = sized(first["case"]).preloads
    assert tuple(first["preload_range"]) in scanned.ranges
    assert capacity(*read_case(first["case"], shipped_catalog())).rows


def test_a_trial_computes_what_the_ordinary_calculation_does():
    rng = random.Random(3)
    for data in [joint(), *(random_joint(rng) for _ in range(60))]:
        if check(data, shipped_catalog(), derivation=False).verdict in ("pass", "fail"):
            case, edition = read_case(data, shipped_catalog())
            shared = (method.shared_sheet(new(), case, edition) for new in (Worksheet, Scratch))
            rows = (sheet.for_row() for sheet in shared)
            slow, quick = (method.row_sheet(row, case, case.loads[0], edition) for row in rows)
            assert quick.values == pytest.approx(slow.values, abs=1e-9)
            assert (quick.verifications, quick.remarks) == (slow.verifications, slow.remarks)


REDUCED = Stock(("M12", "M16"), (4, 6), (12, 15, 20, 25), (3, 4))


def lightest_of_all(data):
    """Tries every joint of the reduced grid in order of mass. It shares no code with the search."""
    name = data["steel"]["section"]
    _, h, b, *_ = SECTIONS[name]
    heights = range(ceil(h / 10) * 10, data["limits"]["h_p"] + 1, 10)
    widths = range(ceil(b / 10) * 10, data["limits"]["b_p"] + 1, 10)

    def mass(plate):
        d_b, holes, h_p, b_p, t_p = plate
        return (2 * h_p * b_p * t_p + holes * 0.866025 * FLATS[d_b] ** 2 * 1.5 * d_b) * 7.85e-6

    plates = product((12, 16), (4, 6), heights, widths, REDUCED.plates)
    for plate in sorted((plate for plate in plates if plate[4] >= plate[0]), key=mass):
        d_b, holes, h_p, b_p, t_p = plate
        hole = NORMAL_HOLES[f"M{d_b}"]
        case = {name: value for name, value in data.items() if name != "limits"}
        case |= {"h_p": h_p, "b_p": b_p, "holes": holes, "hole_diameter": hole}
        case |= {"bolts": {"size": f"M{d_b}", "grade": "10.9"}}
        gauges = range(ceil(0.48 * hole) * 5, int(b_p - 2.4 * hole) + 1, 5)
        for e_2, gauge, a_f, a_w in product(range(80, h_p - 30, 5), gauges, (3, 4), (3, 4)):
            steel = {"grade": "S235", "t_p": t_p, "gauge": gauge, "a_f": a_f, "a_w": a_w}
            whole = case | {"e_2": e_2, "steel": dimensions(name) | steel}
            if not out_of_range(whole) and is_proposable(whole):
                return mass(plate)
    return None


def is_proposable(case):
    if any(demand > most for demand, most in steel_joint(case, set())[1].values()):
        return False
    result = check(case, shipped_catalog(), derivation=False)
    return result.verdict == "pass" and not result.notices_at("acknowledge")


def against_exhaustive_search(seed):
    """The mass that the design finds, over the least there is."""
    rng = random.Random(seed)
    _, h, b, *_ = section = SECTIONS[rng.choice(["IPE 160", "IPE 180", "IPE 200", "HEA 120"])]
    row = {"m_d": rng.uniform(0.03, 0.11) * h, "n_d": rng.uniform(-150, 40)}
    data = request(section.name, [row | {"v_d": rng.uniform(0, 25)}], t=rng.choice([5, 10]))
    data |= {"preload": rng.choice([15, 25]), "limits": {"h_p": int(h + 100), "b_p": int(b + 30)}}
    data["limits"] = {side: most // 10 * 10 for side, most in data["limits"].items()}
    found = proposals.design(read_request(data, shipped_catalog()), True, REDUCED).candidates
    masses = [c.design.mass for c in found if not c.result.notices_at("acknowledge")]
    least = lightest_of_all(data)
    assert bool(masses) == bool(least)
    return round(masses[0] / least, 3) if least else None


@pytest.mark.slow
def test_on_a_reduced_grid_it_mostly_finds_the_lightest_joint():
    """The figures that docs/joint.md gives."""
    ratios = [against_exhaustive_search(seed) for seed in range(12)]
    assert ratios.count(1) >= 11
    assert all(1 <= ratio <= 1.17 for ratio in ratios if ratio)
