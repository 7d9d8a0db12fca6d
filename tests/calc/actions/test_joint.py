"""A joint's actions."""

from random import Random

import pytest
from pytest import approx

from bearings.calc import check
from bearings.catalog.shipped import shipped_catalog
from tests.calc import faulty_fields, notices, result_of
from tests.examples import END_PLATE, example

from . import enumeration
from .enumeration import factor_sets, some_actions, totals


def joint(actions, annex="en", **fields):
    return example(END_PLATE, loads=None, actions=actions, annex=annex, **fields)


def worst(case):
    result = check(case, shipped_catalog(), derivation=False)
    utilisations = {found.name: found.utilisation for found in result.summary}
    return result.verdict, utilisations, {notice.code for notice in result.notices}


@pytest.mark.parametrize("edition", ["2026", "din4141"])
@pytest.mark.parametrize("annex", ["en", "de", "nl-cc1", "nl-cc2"])
def test_the_result_is_that_of_all_combinations_as_load_rows(annex, edition):
    random = Random(annex + edition)
    for _ in range(8):
        actions = some_actions(random, {"m": 14, "n": 30, "v": 20}, most=4)
        levels = {"d": enumeration.DESIGN[annex]}
        levels |= {"k": enumeration.CHARACTERISTIC} if edition == "din4141" else {}
        rows = [
            {f"{x}_{level}": totals([a[x] for a in actions], [factors])[0] for x in "mnv"}
            for level, equations in levels.items()
            for factors in factor_sets(actions, annex, equations)
        ]
        case = joint(actions, annex, edition=edition, bolts={"size": "M16", "grade": "10.9"})
        verdict, utilisations, codes = worst(case | {"actions": None, "loads": rows})
        codes -= {"load_understated"}  # Typed rows do not say that their actions were known.
        assert worst(case) == (verdict, approx(utilisations), codes | {"combinations_verified"})
        assert f": {len(rows)}." in notices(case)["combinations_verified"]["text"]


def test_a_combination_is_named_by_its_factors_and_holds_its_values():
    actions = [
        {"name": "G", "type": "permanent", "m": 20},
        {"name": "Snow", "type": "snow", "m": 8},
        {"name": "Office", "type": "office", "m": 20},
    ]
    result = result_of(joint(actions, edition="2026"))
    governing = result["loads"][result["governing"]["row"]]
    assert governing["name"] == "1.35·G + 1.5·Office + 1.5·0.5·Snow"
    assert governing["values"]["m_d"] == 63
    assert len(result["loads"]) < 4


def test_too_many_combinations_are_refused_without_advising_groups():
    case = joint([{"type": "permanent", "m": 0.1 * number} for number in range(50)])
    assert faulty_fields(case) == {"actions"}
    text = result_of(case)["errors"][0]["text"]
    assert "Add up" in text
    assert "group" not in text


def test_characteristic_rows_are_refused_where_the_load_factor_is_too_low():
    assert faulty_fields(example(END_PLATE, annex="nl-cc3")) == {"loads.0.m_k"}
