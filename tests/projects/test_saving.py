from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.http import Http404
from django.test.utils import CaptureQueriesContext
from pytest import approx

from bearings import __version__
from bearings.calc import InvalidCase
from checks.products.lookup import catalog_for
from checks.projects import services
from checks.projects.models import EditionSnapshot, Revision
from checks.projects.services import Conflict, Entry, Refused
from tests.examples import END_PLATE, S65, example
from tests.fixtures.projects import stored

STRIP = example(S65, {"f_k": 500, "u": None, "alpha_a": None}, shape="strip", a=100, b=None)


def test_a_revision_holds_all_that_is_needed_years_later(position, engineer):
    engineer.name = "Renamed"
    engineer.save()
    revision = Revision.objects.get()
    assert revision.case == example(S65)
    assert (revision.position_number, revision.description) == ("B-1", "Beam on corbel")
    assert (revision.author, revision.author_name) == (engineer, "Engineer")
    assert revision.program_version == __version__
    assert revision.edition.thickness(15).resistance.cap == 14
    assert revision.result.utilisation == approx(1.4 * 590_000 / (160 * 370) / 14)
    assert revision.result.derivation


def test_a_change_is_a_new_revision_and_the_old_one_stays(position, checker):
    services.save_position(position, checker, example(S65, b=300), expected=1, reason="Narrower")
    first, second = position.revisions.all()
    assert (first.case["b"], first.verdict, first.author_name) == (370, "pass", "Engineer")
    assert (second.case["b"], second.verdict, second.reason) == (300, "fail", "Narrower")
    assert (stored(position).latest, stored(position).verdict) == (second, "fail")
    assert EditionSnapshot.objects.count() == 1


def test_a_save_without_change_makes_no_revision(prepared, engineer):
    same = example(S65, edition=None, a=160.0)
    saved = services.save_position(prepared, engineer, same, expected=1, number=" B-1 ", reason="x")
    assert (saved.revision, saved.changes, stored(prepared).state) == (None, {}, "prepared")


@pytest.mark.parametrize("change", [{"number": "B-2"}, {"description": "Slab"}])
def test_what_the_sheet_prints_makes_a_new_draft(prepared, engineer, change):
    saved = services.save_position(prepared, engineer, example(S65), expected=1, **change)
    assert (saved.revision.number, stored(prepared).state) == (2, "draft")


def test_quantity_and_embedding_are_logged_and_leave_the_signature(prepared, engineer):
    details = {"quantity": 6, "embedding": "polystyrene", "embedding_width": 250}
    services.save_position(prepared, engineer, example(S65), expected=1, **details)
    position = stored(prepared)
    assert (position.state, position.revision.number, position.quantity) == ("prepared", 1, 6)
    assert position.events.last().details["changes"] == {
        "quantity": [4, 6],
        "embedding": ["none", "polystyrene"],
        "embedding_width": [None, 250],
    }


def test_the_second_of_two_editors_is_refused(position, engineer, checker):
    services.save_position(position, checker, example(S65, b=400), expected=1)
    with pytest.raises(Conflict, match="Checker has saved revision 2"):
        services.save_position(position, engineer, example(S65, b=500), expected=1)
    assert stored(position).revision.case["b"] == 400


@pytest.mark.parametrize(
    ("field", "fields"),
    [
        ("number", {"number": "  "}),
        ("number", {"number": "B-1"}),
        ("number", {"number": "B\0"}),
        ("number", {"number": "B" * 41}),
        ("description", {"description": "\ud800"}),
        ("reason", {"reason": "x" * 501}),
        ("quantity", {"quantity": 0}),
        ("quantity", {"quantity": 2.5}),
        ("quantity", {"quantity": float("nan")}),
        ("quantity", {"quantity": 1e300}),
        ("quantity", {"case": STRIP, "quantity": 2.0005}),
        ("embedding", {"embedding": "foam"}),
        ("embedding", {"case": example(END_PLATE), "embedding": "polystyrene"}),
        ("embedding_width", {"embedding": "fire_board"}),
        ("embedding_width", {"embedding": "fire_board", "embedding_width": 160}),
    ],
)
def test_bad_input_is_refused_at_its_field(position, make_position, field, fields):
    with pytest.raises(Refused) as refusal:
        make_position(**{"number": "B-2"} | fields)
    assert refusal.value.field == field
    assert position.project.positions.count() == 1


def test_an_invalid_case_is_not_stored(make_position):
    with pytest.raises(InvalidCase):
        make_position("B-2", example(S65, t=12))


def test_a_strip_is_counted_in_metres(make_position):
    assert stored(make_position("S-1", STRIP, quantity=12.345)).quantity == Decimal("12.345")


def test_the_service_asks_for_the_role_itself(position, reader, outsider):
    for user, refusal in [(reader, PermissionDenied), (outsider, Http404)]:
        with pytest.raises(refusal):
            services.save_position(position, user, example(S65, b=400), expected=1)


def calculated(project, *entries):
    return [services.calculate_entry(entry, catalog_for(project.team)) for entry in entries]


@pytest.mark.parametrize("fault", [{"number": "N-1"}, {"number": "B-1"}, {"expected": 7}])
def test_many_are_saved_all_or_nothing(project, position, engineer, fault):
    fault = fault | {"position": position} if "expected" in fault else fault
    entries = calculated(project, Entry(case=STRIP, number="N-1"), Entry(case=STRIP, **fault))
    with pytest.raises(Refused):
        services.save_many(project, engineer, entries)
    assert (project.positions.count(), Revision.objects.count()) == (1, 1)


def test_many_are_saved_in_batches(project, position, engineer):
    new = [Entry(case=example(S65, b=400 + n), number=f"N-{n}") for n in range(120)]
    entries = calculated(project, Entry(case=STRIP, position=position, expected=1), *new)
    with CaptureQueriesContext(connection) as queries:
        saved = services.save_many(project, engineer, entries, "Imported")
    assert len(queries) < 30
    assert [item.revision.number for item in saved] == [2] + [1] * 120
    last = project.positions.get(number="N-119").revision
    assert (last.case["b"], last.result.loads[0].values["area"]) == (519, 160 * 519)
