"""An archive into the database: all of it in one transaction, and every row marked as imported."""

from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from checks.projects import models
from checks.projects.models import Project
from checks.projects.services import Refused
from checks.projects.services.saving import BATCH
from checks.projects.services.sketches import store_sketch
from checks.projects.services.submissions import store_as_sent
from checks.projects.services.writing import clean_text
from checks.teams.access import require_role
from checks.teams.models import Role, Team, User

from .archive import Archive
from .reading import ReadHistory, read_history

COMMAND_USER_NAME = "bearings import"


def import_project(archive: Archive, team: Team, user: User | None, number: str = "") -> Project:
    """Without a user it is the operator's command. Raises Refused, and then stores nothing."""
    number = free_project_number(archive, team, number)
    return store_project(archive, read_history(archive, lambda *_: None), team, user, number)


def free_project_number(archive: Archive, team: Team, wanted: str) -> str:
    """`wanted` or else the exported one, unless the team has it."""
    most = Project._meta.get_field("number").max_length or 0
    number = clean_text(wanted, "number", most) or archive.history.project.number
    if team.projects.filter(number=number).exists():
        raise _exists(number)
    return number


@transaction.atomic
def store_project(
    archive: Archive, read: ReadHistory, team: Team, user: User | None, number: str
) -> Project:
    if user:
        require_role(user, team, Role.ENGINEER)
    exported = archive.history.project
    project = Project(team=team, **exported.model_dump() | {"number": number})
    try:
        project.save()
    except IntegrityError:
        raise _exists(number) from None
    _store_positions(project, read)
    for sheet, name in read.sheets:
        models.SheetFile.objects.create(sheet=sheet, content=archive.read(name))
    for name in archive.history.sketches:
        store_sketch(archive.read(name))
    _store_submissions(project, archive, read)
    name = user.display_name if user else COMMAND_USER_NAME
    arrival = models.Event(action=models.Action.IMPORTED, user=user, user_name=name)
    if number != exported.number:
        arrival.details = {"changes": {"number": [exported.number, number]}}
    events = [*read.events, arrival]
    for event in events:
        event.project = project
    models.Event.objects.bulk_create(events, BATCH)
    return project


def _store_positions(project: Project, read: ReadHistory) -> None:
    positions = [found.position for found in read.positions.values()]
    for position in positions:
        position.project = project
    models.Position.objects.bulk_create(positions, BATCH)
    snapshots = {
        place: models.EditionSnapshot.of(edition) for place, edition in read.editions.items()
    }
    results = []
    for revision, place, packed in read.revisions:
        revision.snapshot = snapshots[place]
        results.append(models.StoredResult(revision=revision, packed=packed))
    models.Revision.objects.bulk_create([result.revision for result in results], BATCH)
    models.StoredResult.objects.bulk_create(results, BATCH)
    models.StoredHeat.objects.bulk_create(read.heat, BATCH)
    models.IssuedSheet.objects.bulk_create([sheet for sheet, _name in read.sheets], BATCH)
    for found in read.positions.values():
        found.position.latest = found.revisions[len(found.revisions)]
        found.position.sheet = found.in_force
    models.Position.objects.bulk_create(
        positions,
        BATCH,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["latest", "sheet"],
    )


def _store_submissions(project: Project, archive: Archive, read: ReadHistory) -> None:
    positions = read.positions.values()
    models.Cover.objects.bulk_create(
        [c for found in positions for c in found.covers.values()], BATCH
    )
    for sent in read.submissions:
        sent.submission.project = project
        with archive.unpacked(sent.file) as pdf:
            store_as_sent(sent.submission, sent.items, pdf)
    unsent = [found.position.pk for found in positions if found.has_unsent_cover]
    for start in range(0, len(unsent), BATCH):
        models.Position.objects.filter(pk__in=unsent[start : start + BATCH]).update(
            has_unsent_cover=True
        )


def _exists(number: str) -> Refused:
    return Refused(
        _(
            "The team already has a project %(number)s, perhaps in the archive. Nothing was "
            "changed. Give another number to import this one beside it."
        )
        % {"number": number},
        "number",
    )
