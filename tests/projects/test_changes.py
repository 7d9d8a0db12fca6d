"""One change to many positions: what the preview says, and what is then stored."""

import pytest
from django.core.exceptions import PermissionDenied

from bearings.calc.case import KINDS
from bearings.calc.sizing.options import Options
from checks.jobs.models import Status
from checks.projects import services
from checks.projects.changes import applying, asked, previews
from checks.projects.changes.applying import apply_preview
from checks.projects.changes.fields import SETTABLE, NotConcerned, with_values
from checks.projects.changes.previews import Preview, start_preview
from checks.projects.models import Action, Event, Revision
from checks.projects.services.copies import FreeNumbers
from tests.examples import END_PLATE, S65, SANDWICH, example
from tests.fixtures.projects import stored

SEAT = {"a": 260, "b": 470, "concrete": "C30/37"}
PAD = {"kind": "support", "product": "s65", "a": 100, "b": 100, "t": 10, "loads": [{"f_d": 50}]}
STRIP = {name: value for name, value in PAD.items() if name != "b"} | {"shape": "strip"}


def fields(add_parts=False, **values):
    paths = {name.replace("__", "."): value for name, value in values.items()}
    return asked.SetFields(values=paths, add_parts=add_parts)


@pytest.fixture
def preview(project, engineer):
    def of_all(change):
        ids = list(project.positions.values_list("pk", flat=True))
        return start_preview(project, engineer, ids, change)

    return of_all


@pytest.fixture
def as_jobs(monkeypatch):
    for module in (previews, applying):
        monkeypatch.setattr(module, "MOST_IN_A_REQUEST", 0)


def outcomes(preview):
    return {effect.number: effect.outcome for effect in preview.effects}


def test_it_stores_what_one_change_would(preview, make_position, engineer):
    many = make_position("B-1", example(S65, seat=SEAT), level="2", note="Printed", quantity=3)
    make_position("B-2"), make_position("T-1", example(END_PLATE))
    shown = preview(fields(seat__concrete="C45/55"))
    assert outcomes(shown) == {"B-1": "revised", "B-2": "unchanged", "T-1": "unchanged"}
    assert [(c["before"], c["after"]) for c in shown.effects[0].changes] == [("C30/37", "C45/55")]
    assert Revision.objects.count() == 3

    apply_preview(shown, engineer, "New mix")
    one = make_position("B-3", example(S65, seat=SEAT | {"concrete": "C45/55"})).revision
    saved = stored(many).revision
    assert (saved.number, saved.reason, saved.author) == (2, "New mix", engineer)
    assert (saved.case, saved.result) == (one.case, one.result)
    assert (saved.level, saved.note, stored(many).quantity) == ("2", "Printed", 3)
    assert Revision.objects.count() == 5


@pytest.mark.parametrize("name", SETTABLE)
def test_every_declared_field_finds_its_place(name):
    """In a case that has one row of each list, the path of the declaration leads to the value."""
    kind, model = next((k, v.case) for k, v in KINDS.items() if name in v.case.fields())
    path = name.split(".")
    way = path if path[0] in model.model_fields else ["loads", *path]
    case = inner = {"kind": kind, "product": "value"}
    for depth, step in enumerate(way[:-1], 1):
        is_list = model.fields()[".".join(way[:depth]).removeprefix("loads.")].holds == "rows"
        inner[step] = [{}] if is_list else {}
        inner = inner[step][0] if is_list else inner[step]
    found = with_values(case, {name: "value"}, add_parts=False)
    for step in way:
        found = found[step][0] if isinstance(found[step], list) else found[step]
    assert found == "value"


def test_rows_parts_and_removing():
    case = PAD | {"loads": [{"f_d": 1, "u": 2}, {"f_d": 3}], "seat": SEAT}
    changed = with_values(case, {"alpha_a": 4, "u": None, "seat": False}, add_parts=False)
    assert changed == PAD | {"loads": [{"f_d": 1, "alpha_a": 4}, {"f_d": 3, "alpha_a": 4}]}
    assert case["loads"][0] == {"f_d": 1, "u": 2}
    assert with_values(PAD, {"seat.a": 200}, add_parts=True)["seat"] == {"a": 200}
    with pytest.raises(NotConcerned, match="Seat"):
        with_values(PAD, {"seat.a": 200}, add_parts=False)


def test_a_new_load_passes_no_position_over(preview, make_position):
    bearing = {name: value for name, value in PAD.items() if name != "loads"}
    make_position("A", bearing | {"annex": "en", "actions": [{"type": "permanent", "f": 40}]})
    make_position("R", PAD)
    assert outcomes(preview(fields(alpha_a=30))) == {"A": "blocked", "R": "revised"}
    for change in (fields(actions__u=3), fields(unfactored__u=3)):
        assert outcomes(preview(change)) == {"A": "revised", "R": "blocked"}


def test_no_field_is_set_without_the_others():
    with pytest.raises(services.Refused, match="Seat"):
        with_values(PAD, {"a": 200, "seat.a": 300}, add_parts=False)


def test_one_that_cannot_be_changed_stops_all(preview, position, make_position, engineer):
    make_position("B-2", example(SANDWICH))
    shown = preview(fields(t=25))
    assert outcomes(shown) == {"B-1": "revised", "B-2": "blocked"}
    assert shown.blocked[0].why.startswith("Thickness: ")
    with pytest.raises(services.Refused, match="Leave them out"):
        apply_preview(shown, engineer, "Thicker")
    assert Revision.objects.count() == 2
    apply_preview(shown, engineer, "Thicker", leave_out_blocked=True)
    assert [r.case["t"] for r in Revision.objects.filter(number=2)] == [25]


def test_a_failing_result_is_announced_and_stored(preview, make_issued, engineer):
    position = make_issued("B-1")
    shown = preview(fields(b=300))
    [effect] = shown.effects
    assert (effect.before["verdict"], effect.after["verdict"]) == ("pass", "fail")
    assert "Sheet A stays in force" in effect.warnings[-1]
    apply_preview(shown, engineer, "Narrower")
    assert stored(position).newer_revision_fails


def test_a_lost_verification_and_a_lost_signature_are_announced(preview, make_position, engineer):
    position = make_position("B-1", example(S65, seat=SEAT))
    codes = [notice.code for notice in position.revision.result.notices]
    services.prepare(position, engineer, expected=1, acknowledged=codes)
    warnings = " ".join(preview(fields(seat=False)).effects[0].warnings)
    assert "No longer verified: Edge distance" in warnings
    assert "must be prepared again" in warnings


@pytest.mark.parametrize("change", [fields(b=400), fields(f_k=500), asked.Resize(goal="smallest")])
def test_no_reading_outlasts_what_it_was_read_for(preview, make_position, engineer, change):
    idle = make_position("B-1", example(S65, b=450, c_s=5, deflection=3))
    make_position("B-2", example(S65, b=450, seat=SEAT | {"b": 600}, deflection=3))
    make_position("B-3", example(S65, {"u": None, "h": 10}, b=450, c_s=5))
    shown = preview(change)
    assert outcomes(shown) == {"B-1": "revised", "B-2": "blocked", "B-3": "blocked"}
    assert all("Read it again" in effect.why for effect in shown.blocked)
    assert sum("is removed" in warning for warning in shown.effects[0].warnings) == 2
    apply_preview(shown, engineer, "Change", leave_out_blocked=True)
    assert stored(idle).revision.case.keys().isdisjoint({"c_s", "deflection"})


def test_a_reading_stays_where_it_holds_or_is_typed(preview, make_position):
    make_position("B-1", example(S65, seat=SEAT, deflection=3))
    for change in (fields(seat__concrete="C40/50"), fields(b=380, deflection=3)):
        assert preview(change).effects[0].entry["case"]["deflection"] == 3


def test_resizing_never_passes_a_bearing_by_dropping_its_reading(preview, make_position):
    assert make_position("B-1", example(S65, seat=SEAT, deflection=14)).verdict == "fail"
    assert outcomes(preview(asked.Resize())) == {"B-1": "blocked"}


def test_actions(preview, make_position, engineer):
    actions = [{"type": "permanent", "f": 200}, {"type": "office", "f": 100}]
    case = example(S65, loads=None, annex="en", actions=actions)
    position = make_position("B-1", case)
    make_position("B-2", case | {"seat": SEAT, "deflection": 3})
    make_position("B-3")
    shown = preview(fields(actions__f=400))
    assert outcomes(shown) == {"B-1": "revised", "B-2": "blocked", "B-3": "blocked"}
    apply_preview(shown, engineer, "Heavier", leave_out_blocked=True)
    assert stored(position).verdict == "fail"  # 2.85 × 400 kN on 829 kN.
    apply_preview(preview(asked.Resize()), engineer, "Larger")
    after = stored(position)
    assert (after.verdict, [a["f"] for a in after.revision.case["actions"]]) == ("pass", [400, 400])


def test_forces_never_change_their_unit(preview, make_position):
    make_position("B-1", STRIP)
    assert outcomes(preview(fields(shape="rectangle", b=100))) == {"B-1": "blocked"}
    assert "per metre" in preview(fields(f_d=60)).effects[0].warnings[0]


def test_resize(preview, position, make_position, engineer):
    # At 14 N/mm², 826 kN need 59,000 mm²: 160 × 370 is the data sheet's own answer.
    failing = make_position("B-2", example(S65, b=360))
    make_position("B-3", example(S65, {"f_k": 90_000}))
    shown = preview(asked.Resize())
    assert outcomes(shown) == {"B-1": "unchanged", "B-2": "revised", "B-3": "blocked"}
    apply_preview(shown, engineer, "New loads", leave_out_blocked=True)
    assert stored(failing).revision.case == position.revision.case
    with_reserve = preview(asked.Resize(options=Options(target_utilisation=0.9)))
    assert with_reserve.effects[0].after["utilisation"] <= 0.9


def test_a_size_must_fit_its_embedding(preview, make_position):
    make_position("B-1", embedding="polystyrene", embedding_width=170)
    assert "overall width" in preview(fields(a=180)).effects[0].why


def test_edition(preview, position, make_position, engineer):
    old = make_position("B-2", PAD | {"product": "kerncompact", "edition": "abz"})
    shown = preview(asked.ChangeEdition(product="kerncompact", edition="2026"))
    assert outcomes(shown) == {"B-1": "unchanged", "B-2": "revised"}
    apply_preview(shown, engineer, "New approval")
    assert stored(old).revision.edition.edition == "2026"


def test_a_quantity_is_only_logged(preview, prepared, make_position, engineer):
    make_position("B-2", STRIP)
    assert outcomes(preview(asked.SetQuantity(quantity=2.5))) == {"B-1": "blocked", "B-2": "logged"}
    apply_preview(preview(asked.SetQuantity(quantity=7)), engineer, "Recount")
    after, line = stored(prepared), prepared.events.last()
    assert (after.quantity, after.state, after.revision.number) == (7, "prepared", 1)
    assert (line.action, line.comment) == (Action.CHANGED, "Recount")


def test_location(preview, make_position, engineer):
    position = make_position("B-1", building_part="Hall", level="1", grid="A/3")
    shown = preview(asked.SetLocation(level=" 2 ", grid=""))
    assert [(c["before"], c["after"]) for c in shown.effects[0].changes] == [
        ("1", "2"),
        ("A/3", "–"),
    ]
    apply_preview(shown, engineer, "Moved")
    assert (stored(position).location, stored(position).revision.number) == ("Hall · 2", 2)


def test_copies(preview, project, position, make_position, engineer, other_team, outsider):
    make_position("B-2", level="3", note="Printed")
    shown = preview(asked.Copy(project_id=project.pk))
    apply_preview(shown, engineer, "Second bay")
    copies = [p.revision for p in project.positions.all()[2:]]
    assert [(r.position_number, r.level, r.note) for r in copies] == [
        ("B-3", "", ""),
        ("B-4", "3", "Printed"),
    ]
    assert copies[0].reason == "Copy of B-1, revision 1, in project P-100: Second bay"
    with pytest.raises(services.Conflict, match="applied already"):
        apply_preview(shown, engineer, "A double click")
    foreign = services.create_project(other_team, outsider, number="X", name="Theirs")
    with pytest.raises(services.Refused, match="same team"):
        preview(asked.Copy(project_id=foreign.pk))


def test_free_numbers(project, make_position):
    for number in ("B-08", "B-09", "B-11", "X"):
        make_position(number)
    take = FreeNumbers(project).take
    wanted = ["B-08", "B-09", "B-08", "X", "X", "B-07"]
    assert list(map(take, wanted)) == ["B-10", "B-12", "B-13", "X-2", "X-3", "B-07"]


def test_archive_and_restore(preview, position, engineer):
    for restore, action in [(False, Action.ARCHIVED), (True, Action.RESTORED)]:
        apply_preview(preview(asked.Archive(restore=restore)), engineer, "Bay dropped")
        line = position.events.last()
        assert (stored(position).archived, line.action) == (not restore, action)
        assert line.comment == "Bay dropped"


MEANWHILE = {
    "saved": lambda p, user: services.save_position(p, user, example(S65, b=390), expected=1),
    "counted": lambda p, user: services.save_position(
        p, user, p.revision.case, expected=1, quantity=2
    ),
    "prepared": lambda p, user: services.prepare(p, user, expected=1),
    "archived": lambda p, user: services.set_position_archived(p, user, True),
}


@pytest.mark.parametrize("meanwhile", MEANWHILE)
@pytest.mark.parametrize("change", [fields(b=400), asked.Resize(), asked.Archive()])
def test_what_changed_since_the_preview_stops_all(
    preview, position, make_position, engineer, change, meanwhile
):
    make_position("B-2", example(S65, b=300))
    shown = preview(change)
    MEANWHILE[meanwhile](position, engineer)
    lines = Event.objects.count()
    with pytest.raises(services.Conflict, match="B-1 has changed"):
        apply_preview(shown, engineer, "Late")
    assert Event.objects.count() == lines


def test_a_change_while_it_calculates_stops_all(preview, position, engineer, monkeypatch):
    def calculate(entry, catalog):
        MEANWHILE["counted"](position, engineer)
        return services.calculate_entry(entry, catalog)

    shown = preview(fields(b=400))
    monkeypatch.setattr(applying, "calculate_entry", calculate)
    with pytest.raises(services.Conflict):
        apply_preview(shown, engineer, "Late")
    assert not Preview.of(position.project, shown.job.pk).is_applied


def test_a_changed_catalogue_stops_all(preview, position, engineer, monkeypatch):
    shown = preview(fields(b=400))
    monkeypatch.setattr(applying, "basis_of", lambda catalog: "another")
    with pytest.raises(services.Conflict, match="catalogue"):
        apply_preview(shown, engineer, "Late")


def test_refusals(preview, project, position, engineer, reader):
    with pytest.raises(services.Refused, match="no field"):
        preview(fields(kind="end_plate"))
    with pytest.raises(services.Refused, match="this project"):
        start_preview(project, engineer, [position.pk + 1], asked.Archive())
    with pytest.raises(services.Refused, match="reason"):
        apply_preview(preview(asked.Archive()), engineer, " ")
    with pytest.raises(PermissionDenied):
        apply_preview(preview(asked.Archive()), reader, "Mine")


def test_as_jobs(as_jobs, preview, project, position, engineer, run_jobs):
    waiting = preview(fields(b=400))
    with pytest.raises(services.Refused, match="not ready"):
        apply_preview(waiting, engineer, "Wider")
    run_jobs()
    jobs = [apply_preview(Preview.of(project, waiting.job.pk), engineer, "Wider") for _ in "12"]
    run_jobs()
    for job in jobs:
        job.refresh_from_db()
    assert sorted(job.status for job in jobs) == [Status.DONE, Status.FAILED]
    assert (stored(position).revision.number, stored(position).revision.case["b"]) == (2, 400)


def test_a_slow_preview_becomes_a_job(preview, position, monkeypatch):
    monkeypatch.setattr(previews, "SECONDS_IN_A_REQUEST", -1)
    assert preview(fields(b=400)).job.status == Status.WAITING


def test_an_embedding_is_logged_and_costs_no_signature(
    preview, make_issued, make_position, engineer
):
    pad = make_issued("B-1")
    make_position("B-2", PAD | {"a": 300, "b": 300}), make_position("T-1", example(END_PLATE))
    shown = preview(asked.SetEmbedding(embedding="fire_board", embedding_width=240))
    assert outcomes(shown) == {"B-1": "logged", "B-2": "blocked", "T-1": "unchanged"}
    assert [line["after"] for line in shown.effects[0].changes] == ["Fire-protection board", "240"]
    apply_preview(shown, engineer, "F 90", leave_out_blocked=True)
    pad = stored(pad)
    assert (pad.embedding, pad.embedding_width, pad.state) == ("fire_board", 240, "issued")
    apply_preview(preview(asked.SetEmbedding(embedding="none")), engineer, "Not needed")
    assert (stored(pad).embedding, stored(pad).embedding_width) == ("none", None)


def test_a_description_makes_a_revision(preview, make_position, engineer):
    pad, _same = make_position("B-1", level="2"), make_position("B-2", description="Corbel")
    shown = preview(asked.SetDescription(description=" Corbel "))
    assert outcomes(shown) == {"B-1": "revised", "B-2": "unchanged"}
    apply_preview(shown, engineer, "Named")
    revision = stored(pad).revision
    assert (revision.number, revision.description, revision.level) == (2, "Corbel", "2")
