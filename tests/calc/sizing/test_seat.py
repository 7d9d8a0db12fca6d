"""Sizing on a seat whose verifications jump with the pressure, and the seat that it asks for."""

import random
import re

import pytest

from bearings.catalog.shipped import shipped_catalog
from scripts.benchmarks.sizing import best_of, exhaustive

from .requests import sized, support

BEAM = {"member": "beam", "bars": "straight", "cover": 30, "length": 15_000}


def random_request(rng):
    shape = rng.choice(["rectangle", "rectangle", "circle", "strip"])
    precast = BEAM | {
        "member": rng.choice(["slab", "ribs", "beam"]),
        "cover": rng.choice([20, 70]),
        "isolated": rng.random() < 0.5,
    }
    seat = {
        "a": rng.randrange(130, 330),
        "b": rng.randrange(250, 600),
        "concrete": rng.choice(["C12/15", "C25/30", "C50/60"]),
        "offset_a": rng.choice([0, 0, 15, -20]),
        "edge_min": rng.choice([None, 0]),
        "precast": precast,
    }
    seat |= rng.choice([{}, {"material": "steel"}, {"material": "masonry", "strength": 8}])
    product = rng.choice([{"product": "s65", "t": 10}, {"product": "kerncompact", "t": 10}])
    rows = [{"f_d": rng.randrange(20, 500)} for _ in range(rng.choice([1, 2]))]
    if product["product"] == "s65" and rng.random() < 0.5:
        rows[0] |= {"u": 4, "once": rng.random() < 0.5}
    options = {"step": 30, "limits": {"a": 240}, "target_utilisation": rng.choice([1, 1, 0.9])}
    return support(*rows, shape=shape, seat=seat, **product, **options)


def seat_asked_for(sizing):
    found = re.search(r"at least (\d+) mm (long|wide)", sizing.blockers[0].text.en)
    return found and ({"long": "a", "wide": "b"}[found[2]], int(found[1]))


def on_seat(data, side, length):
    return data | {"seat": data["seat"] | {side: length}}


@pytest.mark.slow
def test_the_size_and_the_least_seat_are_those_of_exhaustive_search():
    rng, catalog, sized_count, asked_count = random.Random(14), shipped_catalog(), 0, 0
    for _ in range(40):
        sizing = sized(data := random_request(rng))
        assert best_of(sizing) == exhaustive(data, catalog), data
        sized_count += len(sizing.candidates)
        if sizing.blockers and (asked := seat_asked_for(sizing)):
            side, least = asked
            assert sized(on_seat(data, side, least)).candidates, data
            assert not exhaustive(on_seat(data, side, least - 1), catalog), data
            asked_count += 1
    assert min(sized_count, asked_count) >= 8


@pytest.mark.parametrize(
    ("fixed", "seat", "asked"),
    [
        # 160 + 25 + 30 + 13.87
        ({"a": 160, "b": 370}, {"a": 220, "b": 450}, ("a", 229)),
        # The seat leaves b = 390, and 826 kN at 14 N/mm² then take a = 160.
        ({}, {"a": 200, "b": 450}, ("a", 229)),
        ({"a": 160, "b": 370}, {"a": 260, "b": 400}, ("b", 430)),
        ({"a": 160, "b": 370}, {"a": 200, "b": 400}, None),
    ],
)
def test_a_seat_that_blocks_every_size_is_told_what_it_needs(fixed, seat, asked):
    seat = seat | {"concrete": "C30/37", "precast": BEAM | {"isolated": False}}
    sizing = sized(support({"f_d": 826}, product="s65", t=15, seat=seat, **fixed))
    assert seat_asked_for(sizing) == asked


def test_each_thickness_is_told_its_own_length():
    seat = {"a": 100, "b": 300, "concrete": "C30/37", "precast": BEAM}
    data = support({"f_d": 150}, product="s65", seat=seat)
    blockers = sized(data).blockers
    together = {t: blocker.reason for blocker in blockers for t in blocker.thicknesses}
    assert together == {t: sized(data | {"t": t}).blockers[0].reason for t in together}
    assert len(blockers) > 1


def test_no_length_is_named_at_which_the_members_would_touch():
    precast = BEAM | {"bars": "vertical_loops", "bend_radius": 400}
    seat = {"a": 200, "b": 450, "concrete": "C30/37", "precast": precast}
    data = support({"f_d": 100, "alpha_a": 15}, product="s65", t=10, seat=seat)
    assert seat_asked_for(sized(data)) is None
    assert seat_asked_for(sized(data | {"t": 20})) == ("a", 100 + 2 * 430)


def test_actions_are_sized_by_their_envelope():
    seat = {"a": 260, "b": 450, "material": "masonry", "concrete": "C30/37", "precast": BEAM}
    actions = [{"type": "permanent", "f": 100}, {"type": "office", "f": 50}]
    data = {"kind": "support", "product": "s65", "t": 15, "step": 25, "seat": seat}
    found = best_of(sized(data | {"annex": "en", "actions": actions}))
    assert found == exhaustive(data | {"loads": [{"f_d": 210}]}, shipped_catalog()) != {}
