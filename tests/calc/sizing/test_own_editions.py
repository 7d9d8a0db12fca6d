"""Sizing with laws that fall or end, and with sources that lack figures."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearings.calc import Catalog, check, read_case
from bearings.calc.laws import PolynomialLaw
from bearings.calc.sizing import Request, nearest, read_request
from bearings.calc.sizing.options import Options
from bearings.calc.support.sizing import plans
from bearings.calc.support.sizing.region import OUTSIDE, region
from bearings.calc.support.sizing.sharing import Need, size_sets
from bearings.catalog.shipped import shipped_catalog
from tests.calc.own_editions import TABLE, WAVY, own_edition
from tests.calc.steel_joints import request as joint_request

from .requests import reasons, requests, sized, sizes, support
from .test_search import assert_equals_exhaustive_search

LEAST = {"min_rectangles": [[50, 50]], "min_diameter": 50, "min_strip": 50}
ENDS = st.fixed_dictionaries(
    {"s_min": st.sampled_from([0.5, 1.5, 2.5]), "s_max": st.sampled_from([3, 5, 9])}
)
TABLES = st.fixed_dictionaries(
    {
        "law": st.just("table"),
        "interpolated": st.booleans(),
        "rows": st.dictionaries(
            st.integers(2, 36).map(lambda quarters: quarters / 4),
            st.integers(2, 40),
            min_size=2,
            max_size=7,
        ).map(lambda rows: sorted(rows.items())),
    }
)


def _rising(table):
    shape_factors, values = zip(*table["rows"], strict=True)
    return table | {"rows": list(zip(shape_factors, sorted(values), strict=True))}


@st.composite
def polynomials(draw):
    """A cubic with both its turning points among the sizes, lifted until it is positive."""
    first, second = draw(st.integers(1, 4)), draw(st.integers(4, 8))
    k, ends = draw(st.sampled_from([-0.2, 0.1, 0.25])), draw(ENDS)
    shape = [3 * k * first * second, -1.5 * k * (first + second), k]
    values = (
        sum(c * (s / 10) ** (power + 1) for power, c in enumerate(shape))
        for s in range(int(ends["s_min"] * 10), ends["s_max"] * 10 + 1)
    )
    coefficients = [draw(st.integers(1, 8)) - min(values), *shape]
    return PolynomialLaw(coefficients=coefficients, cap=draw(st.sampled_from([None, 15])), **ends)


FORMULAS = st.builds(
    lambda law, ends: law | ends,
    st.sampled_from(
        [
            {"law": "power", "factor": 4, "exponent": 1.2},
            {"law": "constant", "cap": 12},
            {"law": "polynomial", "coefficients": [-2, 6], "cap": 25},
        ]
    ),
    ENDS,
)
ROTATIONS = [
    {"factor": 450, "imperfections": {"unevenness": 625}},
    {"cap": 35, "imperfections": {"skew": 5}},
    {"factor": 450},
    None,
]
SHEARS = [{"factor": 0.7}, {"factor": 0.7, "min_pressure": 1}, None]


@st.composite
def catalogs(draw):
    edition = own_edition(
        draw(polynomials() | TABLES | TABLES.map(_rising) | FORMULAS),
        thicknesses=(10, 20),
        least=LEAST,
        rotation=draw(st.sampled_from(ROTATIONS)),
        shear=draw(st.sampled_from(SHEARS)),
    )
    return Catalog([edition])


def pressed_only(data):
    forces = [{k: v for k, v in row.items() if k.endswith(("_d", "_k"))} for row in data["loads"]]
    return data | {"loads": forces}


@settings(max_examples=50)
@given(requests() | requests().map(pressed_only), catalogs())
def test_the_search_finds_what_checking_every_size_finds(data, catalog):
    assert_equals_exhaustive_search(data, catalog)


@pytest.mark.parametrize("shape", ["rectangle", "circle", "strip"])
def test_where_only_a_narrow_band_of_shape_factors_holds(shape):
    rows = [[1, 1], [3, 1], [3.2, 40], [3.6, 40], [3.8, 1], [14, 1]]
    catalog = Catalog([own_edition({"law": "table", "rows": rows})])
    data = support({"f_d": 700}, shape=shape, step=20 if shape == "rectangle" else 5)
    (found,) = sized(data, catalog).candidates
    assert 3.2 <= found.result.loads[0].values["shape_factor"] <= 3.6
    assert_equals_exhaustive_search(data, catalog)


@settings(max_examples=15)
@given(requests().map(pressed_only), catalogs())
def test_the_region_shows_what_a_check_gives(data, catalog):
    case = {k: v for k, v in data.items() if k in ("kind", "shape", "loads")}
    case |= {"product": "own", "t": 10}
    (plan,) = plans(read_request(case | {"step": 50}, catalog))
    fields = {"rectangle": ("a", "b"), "circle": ("diameter",), "strip": ("a",)}[data["shape"]]
    for sides, zone in region(plan).zones.items():
        result = check(case | dict(zip(fields, sides, strict=False)), catalog, derivation=False)
        assert zone.holds == (result.verdict == "pass")
        assert (zone.check == OUTSIDE) == (result.verdict == "outside")


def test_a_size_beyond_the_range_is_offered_the_nearest_inside():
    data = support({"f_d": 100}, product="own", t=10, a=250, b=250)
    found = nearest(*read_case(data, Catalog([own_edition(TABLE)])))
    assert found.case.sides == (240, 240)  # S = 6, and 240 × 250 has 6.12.


def test_few_sizes_keep_to_the_range():
    """The heavy support's size would do for both, but for the holes that lower S below 2."""
    catalog = Catalog([own_edition(WAVY | {"s_min": 2}, least=LEAST)])
    cases = [
        support({"f_d": 100}, product="own", t=10, a=300, b=300),
        support({"f_d": 10}, product="own", t=10, a=300, b=300, holes=2, hole_diameter=50),
    ]
    read = [read_case(case, catalog) for case in cases]
    needs = [
        Need(Request(case, frozenset(), (edition,), Options(), None)) for case, edition in read
    ]
    sets = size_sets(needs).sets
    assert [len(found.pieces) for found in sets] == [1, 2]
    for found, index in product(sets, (0, 1)):
        assert check(cases[index] | found.laid[index].fields, catalog).verdict == "pass"


@pytest.mark.parametrize(
    ("row", "code"), [({"alpha_a": 2}, "takes_no_rotation"), ({"h": 2}, "takes_no_force")]
)
def test_a_load_that_needs_a_missing_rule_gets_no_size(row, code):
    catalog = Catalog([own_edition(shear={"factor": 0.5}, not_given=["rotation"])])
    sizing = sized(support({"f_d": 100} | row), catalog)
    assert (sizing.candidates, reasons(sizing, "own")[10].code) == ((), code)


def test_without_least_and_largest_sizes_the_usual_ones_are_searched():
    catalog = Catalog([own_edition(thicknesses=(5, 20))])
    assert sizes(sized(support({"f_d": 1}), catalog)) == [("own", 50, 50, 5), ("own", 100, 100, 20)]
    assert sizes(sized(support({"f_d": 3600}, t=5), catalog)) == [("own", 600, 600, 5)]
    assert not sized(support({"f_d": 3601}), catalog).candidates


def test_an_edition_with_gaps_does_not_win_by_them():
    catalog = Catalog([*shipped_catalog(), own_edition(thicknesses=(1,))])
    candidates = sized(support({"f_d": 10}), catalog).candidates
    own = next(found for found in candidates if found.case.product == "own")
    assert own.volume < candidates[0].volume
    assert own.second_choice


@pytest.mark.parametrize(
    "law",
    [
        {"law": "table", "rows": [[1, 15], [2, 28], [3, 38], [9, 42]], "interpolated": True},
        {"law": "polynomial", "coefficients": [2, 14, -0.9], "s_min": 1, "s_max": 9},
    ],
)
def test_a_whole_joint_is_designed_with_them(law):
    catalog = Catalog([own_edition(law, not_given=["max_holes"])])
    candidates = sized(joint_request() | {"product": "own", "edition": None}, catalog).candidates
    assert candidates
    assert all(check(found.case.to_dict(), catalog).verdict == "pass" for found in candidates)
