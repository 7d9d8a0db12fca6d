"""How projects, positions, revisions and issued sheets read in JSON."""

from datetime import datetime

from django.urls import reverse
from ninja import Schema
from pydantic import Field

from bearings.calc.result import Verdict
from checks.products.lookup import catalog_for
from checks.projects import models
from checks.projects.recalculation import Line, recalculate
from checks.sheets.describe import active_language

from .formats import CaseData, EditionData, ResultData
from .heat import HeatData


class Project(Schema):
    id: int
    team_id: int
    number: str
    name: str
    client: str
    site: str
    language: str
    annex: str
    archived: bool
    created_at: datetime


class Source(Schema):
    """The file that the loads came from."""

    file: str
    sha256: str
    node: str
    layout: str
    answers: dict[str, str]


class Sketch(Schema):
    sha256: str
    caption: str
    image: str = Field(description="The path of the PNG or JPEG.")


def _sketches(revision: models.Revision) -> list[dict[str, str]]:
    place = revision.position_id, revision.number
    return [
        sketch | {"image": reverse("api:sketch", args=[*place, number])}
        for number, sketch in enumerate(revision.sketches, 1)
    ]


class _Particulars(Schema):
    description: str
    building_part: str
    level: str
    grid: str
    note: str
    sketches: list[Sketch]
    source: Source | None


class Position(_Particulars):
    id: int
    project_id: int
    number: str
    quantity: float = Field(description="Pieces or, for a strip, metres.")
    embedding: models.Embedding
    embedding_width: float | None
    archived: bool
    discarded: bool
    state: models.State = Field(description="How far the latest revision has come.")
    revision: int = Field(description="The number of the latest revision.")
    sheet_id: int | None = Field(description="The sheet in force, perhaps of an earlier revision.")
    sent_sheet_id: int | None = Field(description="The sheet that the submissions leave in force.")
    verdict: Verdict
    utilisation: float | None
    headline: float | None = Field(description="The utilisation that its sheet leads with.")
    flagged: bool = Field(description="Today's program or catalogue gives another result.")
    present_verdict: str = Field(description="`verdict`, or today's where a pass no longer holds.")
    sheet_flagged: bool = Field(description="Today's result differs from the sheet in force.")
    sheet_withdrawn: bool = Field(description="Its last sheet was withdrawn.")
    newer_revision_fails: bool = Field(
        description="The sheet in force has a newer revision that does not pass."
    )
    sheet_outgrown: bool = Field(description="The sheet in force fails under the newer loads.")
    case: CaseData

    @staticmethod
    def resolve_revision(position: models.Position) -> int:
        return position.revision.number

    @staticmethod
    def resolve_note(position: models.Position) -> str:
        return position.revision.note

    @staticmethod
    def resolve_sketches(position: models.Position) -> object:
        return _sketches(position.revision)

    @staticmethod
    def resolve_source(position: models.Position) -> object:
        return position.revision.source

    @staticmethod
    def resolve_case(position: models.Position) -> object:
        return position.revision.case


class Difference(Schema):
    kind: str = Field(description="`verdict`, `check`, `value` or `notice`.")
    name: str = Field(description="Of the check or the value, or the notice's code.")
    rows: list[int]
    label: str
    before: str
    after: str


class PositionWithResult(Position):
    result: ResultData
    differences: list[Difference] = Field(description="Why it is `flagged`.")
    sheet_differences: list[Difference] = Field(description="Why it is `sheet_flagged`.")

    @staticmethod
    def resolve_differences(position: models.Position) -> object:
        return _differences(position, position.revision) if position.flagged else []

    @staticmethod
    def resolve_sheet_differences(position: models.Position) -> object:
        sheet = position.sheet
        return _differences(position, sheet.revision) if sheet and position.sheet_flagged else []

    @staticmethod
    def resolve_result(position: models.Position) -> object:
        return position.revision.result.to_dict(active_language())


def _differences(position: models.Position, revision: models.Revision) -> list[Line]:
    found = recalculate(revision, catalog_for(position.project.team))
    return found.lines if found else []


class Revision(_Particulars):
    position_id: int
    number: int
    position_number: str
    author_id: int | None = Field(description="The account; null if imported.")
    author_name: str
    created_at: datetime
    reason: str
    program_version: str
    imported: bool
    verdict: Verdict
    utilisation: float | None
    case: CaseData

    @staticmethod
    def resolve_sketches(revision: models.Revision) -> object:
        return _sketches(revision)


class RevisionWithResult(Revision):
    result: ResultData
    edition: EditionData
    heat: HeatData | None = Field(description="With `wall`, once the figures are there.")

    @staticmethod
    def resolve_heat(revision: models.Revision) -> object:
        figures, wall = revision.heat, revision.wall
        return figures.to_dict(wall, active_language()) if figures and wall else None

    @staticmethod
    def resolve_result(revision: models.Revision) -> object:
        return revision.result.to_dict(active_language())

    @staticmethod
    def resolve_edition(revision: models.Revision) -> object:
        return revision.snapshot.parameters


class Cover(Schema):
    """A checker's word that the sheet holds for the loads of a later revision too."""

    id: int
    revision: Revision
    confirmed_by_name: str
    confirmed_at: datetime
    self_checked: bool
    imported: bool


class Sheet(Schema):
    id: int
    position_id: int
    position_number: str
    revision: int
    index: str
    status: models.SheetStatus
    flagged: bool = Field(description="It is in force, and today's result differs.")
    newer_revision_fails: bool = Field(
        description="It is in force, and a newer revision does not pass."
    )
    outgrown: bool = Field(description="It is in force, and fails under the newer loads.")
    language: str
    prepared_by_id: int | None = Field(description="The account; null if imported.")
    prepared_by_name: str
    prepared_at: datetime
    checked_by_id: int | None = Field(description="The account; null if imported.")
    checked_by_name: str
    issued_at: datetime
    self_checked: bool
    imported: bool = Field(description="Signed in another installation, not in this one.")
    acknowledged: list[str]
    sha256: str
    pdf: str = Field(description="The path of the sealed PDF.")
    covers: list[Cover]
    submission_ids: list[int] = Field(description="Of the submissions that it is bound in.")

    @staticmethod
    def resolve_submission_ids(sheet: models.IssuedSheet) -> list[int]:
        return [item.submission_id for item in sheet.submitted.all() if item.page]

    @staticmethod
    def resolve_flagged(sheet: models.IssuedSheet) -> bool:
        return sheet.position.sheet_id == sheet.pk and sheet.position.sheet_flagged

    @staticmethod
    def resolve_newer_revision_fails(sheet: models.IssuedSheet) -> bool:
        return sheet.position.sheet_id == sheet.pk and sheet.position.newer_revision_fails

    @staticmethod
    def resolve_outgrown(sheet: models.IssuedSheet) -> bool:
        return sheet.position.sheet_id == sheet.pk and sheet.position.sheet_outgrown

    @staticmethod
    def resolve_position_number(sheet: models.IssuedSheet) -> str:
        return sheet.revision.position_number

    @staticmethod
    def resolve_revision(sheet: models.IssuedSheet) -> int:
        return sheet.revision.number

    @staticmethod
    def resolve_pdf(sheet: models.IssuedSheet) -> str:
        return reverse("api:sheet_pdf", args=[sheet.pk])
