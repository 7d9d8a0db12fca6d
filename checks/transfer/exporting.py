"""A project into a ZIP file."""

import hashlib
import json
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import IO, Any, TypeVar

from django.db import transaction
from django.utils import timezone

from bearings import __version__
from checks.projects import models
from checks.projects.models import Project, Revision
from checks.projects.services.particulars import sketch_digests
from checks.sheets.downloads import safe_filename
from checks.sheets.title_block import Sketch

from . import format as formats

R = TypeVar("R", bound=formats.Record)
BATCH = 50


def export_project(project: Project, target: IO[bytes]) -> None:
    with transaction.atomic():
        # Writers wait, so that all rows are of one moment. The files that they name never change.
        rows = _Rows(Project.objects.select_for_update(no_key=True).get(pk=project.pk))
    checksums = {}
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in rows.files():
            archive.writestr(name, content)
            checksums[name] = hashlib.sha256(content).hexdigest()
        for submission in rows.submissions:
            name = _book_name(submission)
            checksums[name] = _write_parts(archive, name, submission.content())
        manifest = formats.Manifest(
            format=formats.FORMAT,
            version=formats.VERSION,
            program_version=__version__,
            exported_at=timezone.now(),
            imports=rows.imports(),
            files=checksums,
        )
        archive.writestr(formats.MANIFEST, _as_json(manifest))


def _write_parts(archive: zipfile.ZipFile, name: str, parts: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    with archive.open(name, "w", force_zip64=True) as file:
        for part in parts:
            file.write(part)
            digest.update(part)
    return digest.hexdigest()


def _book_name(submission: models.Submission) -> str:
    return f"{formats.BOOKS}{submission.sequence:03}_{safe_filename(submission.number)}.pdf"


class _Rows:
    """A project's rows, which the export names by their places instead of their ids."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.positions = list(
            models.Position.with_discarded.filter(project=project).order_by("sort_key", "id")
        )
        self.revisions = Revision.objects.filter(position__project=project).in_bulk()
        with_heat = models.StoredHeat.objects.filter(revision__position__project=project)
        self.with_heat = set(with_heat.values_list("pk", flat=True))
        self.sheets = models.IssuedSheet.objects.filter(position__project=project).in_bulk()
        self.covers = models.Cover.objects.filter(sheet__position__project=project).in_bulk()
        self.submissions = list(project.submissions.all())
        self.events = list(project.events.all())
        self.places = {position.pk: place for place, position in enumerate(self.positions, 1)}

    def files(self) -> Iterator[tuple[str, bytes]]:
        sketches = []
        for digest in sorted(sketch_digests(self.revisions.values())):
            image = Sketch(bytes(models.SketchFile.objects.get(pk=digest).content))
            sketches.append(f"sketches/{digest}.{image.format}")
            yield sketches[-1], image.content
        yield formats.HISTORY, _as_json(self._history(sketches))
        for ids in _batches(list(self.revisions)):
            for stored in models.StoredResult.objects.filter(pk__in=ids):
                yield self._result_name(self.revisions[stored.pk]), stored.record.encode()
        for ids in _batches(sorted(self.with_heat)):
            for heat in models.StoredHeat.objects.filter(pk__in=ids):
                yield self._heat_name(self.revisions[heat.pk]), heat.record.encode()
        for ids in _batches(list(self.sheets)):
            for file in models.SheetFile.objects.filter(pk__in=ids):
                yield self._sheet_name(self.sheets[file.pk]), bytes(file.content)

    def imports(self) -> list[formats.ImportRecord]:
        found: list[formats.ImportRecord] = []
        for index, event in enumerate(self.events):
            if event.action == models.Action.IMPORTED:
                found.append(_record(formats.ImportRecord, event, after=index - len(found)))
        return found

    def _history(self, sketches: list[str]) -> formats.History:
        used = {revision.snapshot_id for revision in self.revisions.values()}
        snapshots = list(models.EditionSnapshot.objects.filter(pk__in=used).order_by("digest"))
        editions = {snapshot.pk: place for place, snapshot in enumerate(snapshots, 1)}
        revisions, sheets = defaultdict(list), defaultdict(list)
        for revision in self.revisions.values():
            edition, result = editions[revision.snapshot_id], self._result_name(revision)
            heat = self._heat_name(revision) if revision.pk in self.with_heat else None
            revisions[revision.position_id].append(
                _record(formats.RevisionRecord, revision, edition=edition, result=result, heat=heat)
            )
        for sheet in self.sheets.values():
            number, file = self.revisions[sheet.revision_id].number, self._sheet_name(sheet)
            sheets[sheet.position_id].append(
                _record(formats.SheetRecord, sheet, revision=number, file=file)
            )
        covers = defaultdict(list)
        for cover in self.covers.values():
            sheet, number = self.sheets[cover.sheet_id], self.revisions[cover.revision_id].number
            covers[sheet.position_id].append(
                _record(formats.CoverRecord, cover, sheet=sheet.sequence, revision=number)
            )
        return formats.History(
            project=_record(formats.ProjectRecord, self.project),
            editions=[snapshot.parameters for snapshot in snapshots],
            positions=[
                _record(
                    formats.PositionRecord,
                    p,
                    revisions=revisions[p.pk],
                    sheets=sheets[p.pk],
                    covers=covers[p.pk],
                )
                for p in self.positions
            ],
            log=[
                self._line(event) for event in self.events if event.action != models.Action.IMPORTED
            ],
            sketches=sketches,
            submissions=[self._submission(submission) for submission in self.submissions],
        )

    def _submission(self, submission: models.Submission) -> formats.SubmissionRecord:
        items = [self._item(item) for item in submission.items.all()]
        return _record(
            formats.SubmissionRecord, submission, file=_book_name(submission), items=items
        )

    def _item(self, item: models.SubmissionItem) -> formats.ItemRecord:
        cover = self.covers[item.cover_id] if item.cover_id else None
        return _record(
            formats.ItemRecord,
            item,
            position=self.places[item.position_id],
            sheet=self.sheets[item.sheet_id].sequence,
            cover=self.revisions[cover.revision_id].number if cover else None,
        )

    def _line(self, event: models.Event) -> formats.EventRecord:
        return _record(
            formats.EventRecord,
            event,
            position=self.places[event.position_id] if event.position_id else None,
            revision=self.revisions[event.revision_id].number if event.revision_id else None,
            sheet=self.sheets[event.sheet_id].sequence if event.sheet_id else None,
        )

    def _result_name(self, revision: Revision) -> str:
        return f"results/{self.places[revision.position_id]:04}_{revision.number}.json"

    def _heat_name(self, revision: Revision) -> str:
        return self._result_name(revision).replace(".json", "_heat.json")

    def _sheet_name(self, sheet: models.IssuedSheet) -> str:
        number = self.revisions[sheet.revision_id].position_number
        place = self.places[sheet.position_id]
        return f"sheets/{place:04}_{safe_filename(number)}_{sheet.index}.pdf"


def _record(kind: type[R], row: object, **given: Any) -> R:
    """The fields that are not given are the row's own of the same name."""
    own = {name: getattr(row, name) for name in kind.model_fields if name not in given}
    return kind(**own, **given)


def _as_json(record: formats.Record) -> bytes:
    data = record.model_dump(mode="json", exclude_unset=True)
    return json.dumps(data, ensure_ascii=False, indent=1, sort_keys=True).encode()


def _batches(ids: list[int]) -> Iterator[list[int]]:
    return (ids[start : start + BATCH] for start in range(0, len(ids), BATCH))
