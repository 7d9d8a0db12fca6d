"""Sizing requests for tests: the examples with their sizes taken out, and random ones."""

from hypothesis import strategies as st

from bearings.calc import Catalog, Edition
from bearings.calc.sizing import size
from bearings.catalog.shipped import shipped_catalog


def support(*rows, **fields):
    return {"kind": "support", "loads": list(rows), **fields}


def sized(data, catalog=None):
    return size(data, catalog or shipped_catalog())


def sizes(sizing):
    return [(c.case.product, *c.case.sides, c.case.t) for c in sizing.candidates]


def reasons(sizing, product):
    blockers = (b for b in sizing.blockers if b.edition.product == product)
    return {t: blocker.reason for blocker in blockers for t in blocker.thicknesses}


def sometimes(strategy, one_in=3):
    return st.integers(1, one_in).flatmap(lambda n: strategy if n == one_in else st.none())


def _given(**fields):
    return st.fixed_dictionaries(fields).map(
        lambda d: {k: v for k, v in d.items() if v is not None}
    )


@st.composite
def rows(draw, shape, with_force=False):
    force = draw(st.integers(10, 1500))
    row = draw(st.sampled_from([{"f_d": force}, {"f_k": force}, {"g_k": force, "q_k": force / 3}]))
    row = row | draw(
        _given(
            alpha_a=sometimes(st.integers(-28, 28), 2),
            alpha_b=st.none() if shape == "strip" else sometimes(st.integers(-20, 20)),
            f_min=sometimes(st.integers(force // 10, force), 4),
        )
    )
    if with_force:
        return row | {"h": draw(st.integers(2, 60))}
    return row | draw(
        _given(u=sometimes(st.integers(-12, 12), 2), once=sometimes(st.just(True), 4))
    )


@st.composite
def requests(draw, with_force=False):
    shape = draw(st.sampled_from(["rectangle", "rectangle", "rectangle", "circle", "strip"]))
    side = st.integers(150, 700)
    seat = _given(
        a=side,
        b=side,
        chamfer=sometimes(st.integers(5, 20)),
        concrete=st.sampled_from(["C12/15", "C20/25", "C50/60"]),
        depth=sometimes(st.integers(20, 400)),
    )
    data = draw(
        _given(
            step=st.sampled_from([40, 50, 62.5] if shape == "rectangle" else [10, 12.5]),
            limits=sometimes(_given(a=sometimes(side, 2), b=sometimes(side, 2))),
            target_utilisation=sometimes(st.sampled_from([0.6, 0.8, 0.9])),
            seat=sometimes(seat),
            a=st.none() if shape != "rectangle" else sometimes(st.integers(60, 400), 6),
            b=st.none() if shape != "rectangle" else sometimes(st.integers(60, 400), 6),
        )
    )
    if shape != "strip" and draw(st.integers(0, 2)) == 2:
        holes = 1 if shape == "circle" else draw(st.integers(1, 3))
        data |= {"holes": holes, "hole_diameter": draw(st.integers(10, 100))}
    loads = draw(st.lists(rows(shape, with_force), min_size=1, max_size=3))
    return support(*loads, shape=shape, **data)


@st.composite
def team_catalogs(draw):
    """One product with any law, and a stiffness curve that may rise, fall and end early."""
    cap = draw(st.integers(8, 60))
    law = draw(
        st.sampled_from(
            [
                {"law": "power", "factor": 2, "exponent": 2.5, "cap": cap},
                {"law": "power", "factor": 9, "exponent": 0.3, "cap": cap},
                {"law": "quadratic", "divisor": 1.5, "cap": cap},
                {"law": "constant", "cap": cap},
            ]
        )
    )
    pressures = sorted(draw(st.sets(st.integers(1, 25), min_size=2, max_size=5)))
    points = [(pressure, draw(st.integers(1, 40)) / 10) for pressure in [0.5, *pressures]]
    data = shipped_catalog().find("s65").model_dump(mode="json")
    data["thicknesses"] = [entry | {"resistance": law} for entry in data["thicknesses"][1::2]]
    data["curves"] = [
        {"quantity": "c_s", "t": t, "points": points, "source": "x"} for t in (15, 25)
    ]
    return Catalog([Edition.model_validate(data | {"product": "own", "team": "Office"})])
