import json

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from bearings.calc import Result, check
from bearings.catalog.shipped import shipped_catalog
from tests.calc import checks, result_of, values
from tests.calc.strategies import ANYTHING, CASES, EXTREMES, damaged_cases, joints, supports


@settings(max_examples=600)
@given(st.one_of(ANYTHING, damaged_cases(ANYTHING), damaged_cases(EXTREMES)))
def test_any_input_gives_a_verdict_and_no_nan(data):
    result = result_of(data)
    json.dumps(result, allow_nan=False)
    assert result["verdict"] in ("pass", "fail", "outside", "invalid")
    if result["verdict"] == "outside":
        assert result["notices"][0]["level"] == "outside"
    if result["verdict"] == "pass":
        for row in result["loads"]:
            for found in row["checks"].values():
                assert found["demand"] <= found["capacity"] * (1 + 1e-9)


@given(CASES)
def test_the_utilisation_is_the_highest_of_all(case):
    result = result_of(case)
    found = [c["utilisation"] for row in result["loads"] for c in row["checks"].values()]
    assert result["utilisation"] == (None if None in found else max(found))
    if result["verdict"] != "outside" and result["utilisation"] is not None:
        assert (result["verdict"] == "pass") == (result["utilisation"] <= 1)


@given(supports(), st.floats(0, 5000))
def test_more_force_never_lowers_the_compression(case, more):
    row = case["loads"][0]
    force = next(name for name in ("f_d", "f_k", "g_k") if name in row)
    heavier = case | {"loads": [row | {force: row[force] + more}]}
    before, after = (checks(c)["compression"]["utilisation"] for c in (case, heavier))
    assume(before is not None)
    assert after >= before


@given(joints())
def test_both_signs_of_the_moment_agree(case):
    rows = [{k: -v if k.startswith("m_") else v for k, v in row.items()} for row in case["loads"]]
    assert result_of(case | {"loads": rows}) == result_of(case)


@given(joints())
def test_the_stress_block_and_the_row_tension_balance_the_loads(case):
    found, row = values(case), case["loads"][0]
    assume(found["sigma_e"] is not None)
    moment, normal = (row.get(f"{x}_k", row.get(f"{x}_d", 0) / 1.4) for x in "mn")
    block = found["sigma_m"] * found["b_e"] * found["h_m"] / 1000
    tension = found["row_tension"]
    assert tension + case["holes"] * case["preload"] - block == approx(normal, abs=1e-6)
    about_centre = block * (found["h_e"] - found["h_m"]) / 2 + tension * case["e_2"] / 2
    assert about_centre / 1000 == approx(abs(moment), abs=1e-6)


@settings(max_examples=30)
@given(CASES)
def test_a_record_reads_back_whole(case):
    result = check(case, shipped_catalog())
    assert Result.from_record(result.to_record()) == result
