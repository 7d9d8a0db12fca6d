from hypothesis import given
from hypothesis import strategies as st

from checks.projects.models import IssuedSheet
from checks.projects.ordering import natural_key, searchable

IN_ORDER = [
    "1.9",
    "1.10",
    "2",
    "007",
    "7",
    "10",
    "A",
    "a-3",
    "B-2",
    "B-2a",
    "b-3",
    "B-12",
    "Ü1",
    "Z",
]


def test_the_database_lists_positions_in_natural_order(project, make_position):
    for number in sorted(IN_ORDER, reverse=True):
        make_position(number)
    assert [position.number for position in project.positions.all()] == IN_ORDER


@given(st.integers(0, 10**30), st.integers(0, 10**30))
def test_digits_sort_by_their_value(one, other):
    assert (natural_key(f"B-{one}") < natural_key(f"B-{other}")) == (one < other)


def test_searching_ignores_case_and_accents():
    assert searchable("STÜTZE", "Straße\0") == "stutze strasse"


def test_the_index_goes_on_after_z():
    indices = [IssuedSheet(sequence=sequence).index for sequence in (1, 2, 26, 27, 52, 53, 703)]
    assert indices == ["A", "B", "Z", "AA", "AZ", "BA", "AAA"]
