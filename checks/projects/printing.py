"""A stored revision as a calculation sheet."""

from django.utils import timezone

from checks.sheets.sheet import SignOff, TitleBlock, sheet_pdf
from checks.teams.letterhead import letterhead

from .models import IssuedSheet, Project, Revision


def title_block(project: Project, revision: Revision) -> TitleBlock:
    return TitleBlock(
        letterhead=letterhead(project.team),
        project=str(project),
        position=revision.position_number,
        description=revision.description,
        revision=str(revision.number),
        date=timezone.localdate(revision.created_at),
        author=revision.author_name,
        client=project.client,
        site=project.site,
    )


def revision_pdf(project: Project, revision: Revision, sign_off: SignOff | None = None) -> bytes:
    """From the record, not from today's program. Without a sign-off it is marked as a draft."""
    return sheet_pdf(
        revision.parsed_case,
        revision.edition,
        revision.result,
        title_block(project, revision),
        project.language,
        sign_off,
        program_version=revision.program_version,
    )


def sheet_filename(project: Project, sheet: IssuedSheet) -> str:
    return f"{project.number}_{sheet.revision.position_number}_{sheet.index}.pdf"
