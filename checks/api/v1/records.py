"""How projects, positions, revisions and issued sheets read in JSON."""

from datetime import datetime

from django.urls import reverse
from ninja import Schema
from pydantic import Field

from bearings.calc.result import Verdict
from checks.projects import models
from checks.sheets.describe import active_language

from .formats import CaseData, EditionData, ResultData


class Project(Schema):
    id: int
    team_id: int
    number: str
    name: str
    client: str
    site: str
    language: str
    archived: bool
    created_at: datetime


class Position(Schema):
    id: int
    project_id: int
    number: str
    description: str
    quantity: float = Field(description="Pieces or, for a strip, metres.")
    embedding: models.Embedding
    embedding_width: float | None
    archived: bool
    state: models.State = Field(description="How far the latest revision has come.")
    revision: int = Field(description="The number of the latest revision.")
    sheet_id: int | None = Field(description="The sheet in force, perhaps of an earlier revision.")
    verdict: Verdict
    utilisation: float | None
    flagged: bool = Field(description="Today's program or catalogue gives another result.")
    case: CaseData

    @staticmethod
    def resolve_revision(position: models.Position) -> int:
        return position.revision.number

    @staticmethod
    def resolve_case(position: models.Position) -> object:
        return position.revision.case


class PositionWithResult(Position):
    result: ResultData

    @staticmethod
    def resolve_result(position: models.Position) -> object:
        return position.revision.result.to_dict(active_language())


class Revision(Schema):
    position_id: int
    number: int
    position_number: str
    description: str
    author_name: str
    created_at: datetime
    reason: str
    program_version: str
    imported: bool
    verdict: Verdict
    utilisation: float | None
    case: CaseData


class RevisionWithResult(Revision):
    result: ResultData
    edition: EditionData

    @staticmethod
    def resolve_result(revision: models.Revision) -> object:
        return revision.result.to_dict(active_language())

    @staticmethod
    def resolve_edition(revision: models.Revision) -> object:
        return revision.snapshot.parameters


class Sheet(Schema):
    id: int
    position_id: int
    position_number: str
    revision: int
    index: str
    status: models.SheetStatus
    language: str
    prepared_by_name: str
    prepared_at: datetime
    checked_by_name: str
    issued_at: datetime
    self_checked: bool
    imported: bool = Field(description="Signed in another installation, not in this one.")
    acknowledged: list[str]
    sha256: str
    pdf: str = Field(description="The path of the sealed PDF.")

    @staticmethod
    def resolve_position_number(sheet: models.IssuedSheet) -> str:
        return sheet.revision.position_number

    @staticmethod
    def resolve_revision(sheet: models.IssuedSheet) -> int:
        return sheet.revision.number

    @staticmethod
    def resolve_pdf(sheet: models.IssuedSheet) -> str:
        return reverse("api:sheet_pdf", args=[sheet.pk])
