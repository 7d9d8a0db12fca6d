"""A project's list: its orders, filters and histogram, and the way from position to position."""

import pytest

from checks.projects.columns import ORDERS
from checks.projects.models import Position
from tests.examples import S65, example

PAD = {"kind": "support", "product": "s65", "a": 100, "b": 400, "t": 10}


@pytest.fixture
def listed(client, project, make_position, reader):
    """The pads resist 14 N/mm² × 100 × 400 = 560 kN, so 280 kN are exactly a half."""
    for number, force, load, more in [
        ("B-1", 280, "wind", {"description": "b", "building_part": "Hall", "level": "10"}),
        ("B-2", 281, "Snow", {"description": "A", "building_part": "Hall", "level": "9"}),
        ("B-10", 600, "Crane", {"description": "C", "building_part": "Annex", "quantity": 5}),
    ]:
        make_position(number, PAD | {"loads": [{"name": load, "f_d": force}]}, **more)
    client.force_login(reader)
    return lambda **query: client.get(project.get_absolute_url(), query).context


def numbers(context):
    return " ".join(position.number for position in context["page"])


def test_orders(listed, make_position):
    for order, expected in {
        "-number": "B-10 B-2 B-1",
        "description": "B-2 B-1 B-10",
        "location": "B-10 B-2 B-1",
        "quantity": "B-10 B-1 B-2",
        "load": "B-10 B-2 B-1",
        "verdict": "B-10 B-1 B-2",
        "utilisation": "B-10 B-2 B-1",
        "-utilisation": "B-1 B-2 B-10",
    }.items():
        assert numbers(listed(order=order)) == expected, order
    make_position("B-20", example(S65, a=100, b=100))
    assert numbers(listed(order="size")) == "B-20 B-1 B-2 B-10"
    assert all(len(listed(order=order)["page"]) == 4 for order in ORDERS)


def test_location_filters(listed):
    assert numbers(listed(part="Hall")) == "B-1 B-2"
    assert numbers(listed(part="Hall", level="9")) == "B-2"
    assert numbers(listed(part="\0", band="7", order="x")) == "B-1 B-2 B-10"
    assert (listed()["parts"], listed()["levels"]) == (["Annex", "Hall"], ["9", "10"])


def test_changed_since_the_last_submission(listed, make_issued):
    sent = make_issued("B-20")
    assert numbers(listed(changed=1)) == "B-1 B-2 B-10 B-20"
    Position.objects.filter(pk=sent.pk).update(sent_sheet=sent.sheet)
    assert numbers(listed(changed=1)) == "B-1 B-2 B-10"


def test_each_bar_is_the_filter_for_what_it_counts(listed):
    def bars(**query):
        return {bar.band: bar.positions for bar in listed(**query)["bars"] if bar.positions}

    assert bars() == bars(band="50") == {"50": 1, "60": 1, "failing": 1}
    assert bars(part="Hall") == {"50": 1, "60": 1}
    assert [numbers(listed(band=band)) for band in bars()] == ["B-1", "B-2", "B-10"]
    Position.objects.filter(number="B-1").update(flagged=True, verdict_today="fail")
    assert bars() == {"60": 1, "failing": 2}
    assert (numbers(listed(band="50")), numbers(listed(band="failing"))) == ("", "B-1 B-10")


def test_a_position_knows_its_neighbours_in_the_filter(client, listed):
    first, second, other = Position.objects.all()
    query = "part=Hall&order=-number"
    place = client.get(f"{second.get_absolute_url()}?{query}").context["place"]
    assert (place.number, place.count, place.previous) == (1, 2, "")
    assert place.following == f"{first.get_absolute_url()}?{query}"
    # As after saving: the address has no filter, and the position may have left it.
    place = client.get(other.get_absolute_url()).context["place"]
    assert (place.number, place.following) == (None, f"{second.get_absolute_url()}?{query}")
    assert query in place.list_address
    listed()
    assert client.get(other.get_absolute_url()).context["place"].number == 3


def test_the_governing_row_shows_its_force(client, project, make_position, engineer):
    pad = {"kind": "support", "product": "s65", "a": 200, "b": 300, "t": 20}
    make_position("B-1", pad | {"loads": [{"name": "A", "f_d": 100}, {"name": "A", "f_d": 612.44}]})
    actions = [{"type": "permanent", "f": 200}, {"type": "office", "f": 100}]
    make_position("B-2", pad | {"annex": "de", "actions": actions})
    client.force_login(engineer)
    page = client.get(project.get_absolute_url()).text
    assert "612.4\xa0kN" in page
    assert "420\xa0kN" in page  # 1.35 · 200 + 1.5 · 100
