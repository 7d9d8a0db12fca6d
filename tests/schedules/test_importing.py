from datetime import timedelta

import pytest
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from bearings.calc import Catalog
from bearings.catalog.shipped import shipped_catalog
from checks.jobs.queue import start_job
from checks.projects import services
from checks.projects.models import Revision
from checks.schedules.exporting import schedule_file
from checks.schedules.importing import previews, storing
from checks.schedules.importing.differences import differences
from checks.schedules.importing.storing import import_preview
from checks.schedules.importing.uploads import KEPT, keep_upload
from checks.schedules.models import Preview, PreviewRow, Upload
from checks.schedules.reading.schedule import Answers
from tests.examples import S65, example
from tests.schedules.files import HEADER, PAD_ROW, lines, sample

CLEAN = sample("clean.csv")
FIVE = lines(HEADER, *(f"P{n};kerncompact;150;150;10;{100 * n}" for n in range(1, 6)))


def revisions(project):
    return {p.number: p.revision.number for p in project.positions.select_related("latest")}


def changes(preview):
    return {row.number: row.change for row in preview.rows.all()}


@pytest.fixture
def imported(schedule_preview, engineer):
    import_preview(schedule_preview, engineer, "First")


def test_a_preview_stores_nothing(project, schedule_preview):
    assert [row.verdict for row in schedule_preview.rows.all()] == ["pass", "pass", "fail"]
    assert revisions(project) == {}


def test_an_import_stores_the_positions_and_drops_the_file(project, imported):
    assert [(p.number, p.description, p.quantity, p.verdict) for p in project.positions.all()] == [
        ("B1", "Main beam", 4, "pass"),
        ("B2", "Roof girder", 12, "pass"),
        ("B3", "Column foot", 2, "fail"),
    ]
    assert {revision.reason for revision in Revision.objects.all()} == {"First"}
    assert (bytes(Upload.objects.get().content), PreviewRow.objects.count()) == (b"", 0)


EMBEDDED = HEADER + ";Einbettung;Gesamtbreite [cm]"


def embeddings(project):
    return list(project.positions.values_list("embedding", "embedding_width"))


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_the_embedding_travels_to_another_project(project, make_preview, engineer, file_format):
    import_preview(make_preview(lines(EMBEDDED, PAD_ROW + ";900;Polystyrol;30")), engineer, "")
    exported = schedule_file(project, file_format, "nl").content
    assert changes(make_preview(exported)) == {"B3": "unchanged"}
    other = services.create_project(project.team, engineer, number="2", name="Other")
    preview = previews.start_preview(keep_upload(other, "list", exported), Answers(), engineer)
    import_preview(preview, engineer, "")
    assert embeddings(other) == [("polystyrene", 300)]


@pytest.mark.parametrize(
    ("cells", "after"),
    [(";", ("fire_board", 300)), (";25", ("fire_board", 250)), ("keine;", ("none", None))],
)
def test_an_embedding_stays_unless_the_file_changes_it(
    project, make_preview, engineer, cells, after
):
    for rest in ("900;fire_board;30", f"800;{cells}"):
        import_preview(make_preview(lines(EMBEDDED, f"{PAD_ROW};{rest}")), engineer, "")
    assert embeddings(project) == [after]


@pytest.mark.parametrize(
    ("cells", "column"), [("cork;30", 6), (";30", 6), ("EPS;", 7), ("EPS;9", 7)]
)
def test_an_embedding_that_cannot_be_is_a_problem_of_its_cell(make_preview, cells, column):
    [problem] = make_preview(lines(EMBEDDED, f"{PAD_ROW};900;{cells}")).rows.get().problems
    assert (problem.row, problem.column) == (2, column)


def test_importing_again_revises_only_what_differs(project, imported, make_preview, engineer):
    again = CLEAN.replace(b"1250", b"900").replace(b"30,12", b"30,14")
    preview = make_preview(again + b"B4,,s65,,100,100,10,,,50,,,\n")
    assert changes(preview) == {"B1": "unchanged", "B2": "changed", "B3": "changed", "B4": "new"}
    found = differences(preview.rows.get(number="B3"), shipped_catalog(), "en")
    assert [(d.label, d.before, d.after) for d in found] == [
        ("Design force", "1250\u00a0kN", "900\u00a0kN"),
        ("Utilisation", "132.3\u00a0%", "95.3\u00a0%"),
    ]
    assert import_preview(preview, engineer, "") == "Imported: 1 new, 2 changed, 1 unchanged."
    assert revisions(project) == {"B1": 1, "B2": 1, "B3": 2, "B4": 1}
    assert project.positions.get(number="B2").quantity == 14


def test_what_the_file_leaves_out_stays(project, imported, make_preview, engineer):
    import_preview(make_preview(lines(HEADER, PAD_ROW + ";900")), engineer, "")
    position = project.positions.get(number="B3")
    assert (position.description, position.quantity) == ("Column foot", 2)
    assert revisions(project) == {"B1": 1, "B2": 1, "B3": 2}


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        (b"1250", b"-1", "Cell J5 (f_d)"),
        (b"1250", b"12\x00kN", "Cell J5 (f_d)"),
        (b"10,2,", b"10,2.5,", "Cell H5 (quantity)"),
        (b"B3", b"B" * 41, "Cell A5 (position)"),
        (b"Column foot", b"x" * 201, "Cell B5 (description)"),
        (b"Column foot", b"x\0y", "Cell B5 (description)"),
        (b"kerncompact", b"x\0y", "Cell C5 (product)"),
    ],
)
def test_one_problem_stops_all(project, make_preview, engineer, old, new, place):
    preview = make_preview(CLEAN.replace(old, new))
    assert [problem.place.en for problem in preview.rows.last().problems] == [place]
    with pytest.raises(services.Refused):
        import_preview(preview, engineer, "")
    assert revisions(project) == {}


def test_an_archived_position_is_a_problem(project, imported, make_preview, engineer):
    services.set_position_archived(project.positions.get(number="B3"), engineer, archived=True)
    assert "archived" in make_preview(CLEAN).rows.last().problems[0].text.en


@pytest.mark.parametrize("number", ["B1", "B3", "B4"], ids=["unchanged", "changed", "new"])
def test_a_change_since_the_preview_stops_all(
    project, imported, make_preview, make_position, engineer, number
):
    preview = make_preview(CLEAN.replace(b"1250", b"900") + b"B4,,s65,,100,100,10,,,50,,,\n")
    assert not storing.is_outdated(preview)
    if position := project.positions.filter(number=number).first():
        services.save_position(position, engineer, example(S65), expected=1)
    else:
        make_position(number)
    before = revisions(project)
    assert storing.is_outdated(preview)
    with pytest.raises(services.Conflict, match=number):
        import_preview(preview, engineer, "")
    assert revisions(project) == before
    assert not Upload.objects.get(pk=preview.upload_id).imported


def test_another_result_since_the_preview_stops_all(
    project, schedule_preview, engineer, monkeypatch
):
    changed = Catalog(e.model_copy(update={"level": "design"}) for e in shipped_catalog())
    monkeypatch.setattr(storing, "catalog_for", lambda team: changed)
    with pytest.raises(services.Conflict, match="B2"):
        import_preview(schedule_preview, engineer, "")
    assert revisions(project) == {}


def test_a_file_is_imported_once(project, imported, schedule_preview, engineer):
    with pytest.raises(services.Refused):
        import_preview(schedule_preview, engineer, "")
    assert revisions(project) == {"B1": 1, "B2": 1, "B3": 1}


def failing_once(monkeypatch, module, name, call):
    """The real function runs, and then the `call`-th call breaks off."""
    real, calls = getattr(module, name), []

    def function(*arguments, **options):
        calls.append(result := real(*arguments, **options))
        if len(calls) == call:
            raise OSError("broke off")
        return result

    monkeypatch.setattr(module, name, function)
    return calls


@pytest.mark.parametrize("few_sizes", [False, True])
def test_a_long_preview_carries_on_where_it_broke_off(
    make_preview, run_jobs, monkeypatch, few_sizes
):
    monkeypatch.setattr(previews, "QUICK_ROWS", 2)
    monkeypatch.setattr(previews, "BATCH", 2)
    batches = failing_once(monkeypatch, previews, "_rows", call=2)
    assert not make_preview(FIVE, few_sizes=few_sizes).is_ready
    run_jobs()
    preview = Preview.objects.get()
    assert (preview.is_ready, preview.job.status, preview.job.done) == (True, "done", 5)
    assert list(changes(preview)) == ["P1", "P2", "P3", "P4", "P5"]
    assert [batch[0].number for batch in batches] == ["P1", "P3", "P3", "P5"]


@pytest.mark.parametrize(
    "step", ["save_many", "import_preview"], ids=["before", "after the commit"]
)
def test_a_long_import_that_broke_off_stores_once(
    project, make_preview, engineer, run_jobs, monkeypatch, step
):
    failing_once(monkeypatch, storing, step, call=1)
    arguments = {"preview_id": str(make_preview(FIVE).pk), "reason": ""}
    job = start_job(
        storing.import_job, team=project.team, user=engineer, title="", arguments=arguments
    )
    run_jobs()
    job.refresh_from_db()
    assert (job.status, job.message) == ("done", "Imported: 5 new, 0 changed, 0 unchanged.")
    assert Revision.objects.count() == 5


def test_uploads_are_cleared_later(project, imported, make_preview, run_jobs):
    make_preview(CLEAN)
    Upload.objects.update(created_at=timezone.now() - KEPT - timedelta(seconds=1))
    recent = make_preview(CLEAN)
    run_jobs()
    assert Upload.objects.count() == 3
    DBTaskResult.objects.update(run_after=timezone.now())
    run_jobs()
    assert list(Preview.objects.all()) == [recent]
    assert Upload.objects.count() == 1
    assert len(revisions(project)) == 3
