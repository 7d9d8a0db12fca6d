"""The calculation sheet."""

import io
import json
from collections.abc import Sequence

from django.template.loader import render_to_string
from django.utils import translation

from bearings import __version__
from bearings.calc import Case, Edition, Result
from bearings.calc.fields import CHOICES
from bearings.heat.figures import Figures
from bearings.heat.model import wall_of

from .pdf import Attachment, render_pdf
from .qr import qr_svg
from .summary import printed_notice, summarise
from .title_block import Letterhead, SignOff, TitleBlock

__all__ = [
    "Letterhead",
    "SignOff",
    "TitleBlock",
    "json_attachments",
    "render_sheet",
    "sheet_html",
    "sheet_pdf",
]

MOST_PAGES = 3
_MOST_ROWS_TO_FIT = 80  # With more, setting a sheet twice takes too long.
_TIGHT = '<link rel="stylesheet" href="css/sheets-tight.css">'


def sheet_pdf(
    case: Case,
    edition: Edition,
    result: Result,
    title_block: TitleBlock,
    language: str,
    sign_off: SignOff | None = None,
    program_version: str = __version__,
    heat: Figures | None = None,
) -> bytes:
    """A marked draft or, with a sign-off, the PDF/A-3b to be sealed. Raises RenderError."""
    html = sheet_html(case, edition, result, title_block, language, sign_off, program_version, heat)
    attachments = json_attachments(case.to_dict(), result.to_dict(language))
    attachments += title_block.attachments
    if heat and (wall := wall_of(case)):
        attachments.append(
            Attachment("heat.json", _encoded(heat.to_dict(wall, language)), "The thermal bridge")
        )
    rows, most = table_rows(case, result), MOST_PAGES + bool(heat)
    return render_sheet(html, rows, attachments, sign_off is not None, most)


def table_rows(case: Case, result: Result) -> int:
    return len(result.loads) + len(case.actions or ())


def render_sheet(
    html: str,
    rows: int,
    attachments: Sequence[Attachment] = (),
    archival: bool = False,
    most_pages: int = MOST_PAGES,
) -> bytes:
    """A sheet that runs over its pages is set again, tighter."""
    pdf = render_pdf(html, attachments, archival)
    if rows > _MOST_ROWS_TO_FIT or _pages(pdf) <= most_pages:
        return pdf
    tight = render_pdf(html.replace("</head>", f"{_TIGHT}</head>", 1), attachments, archival)
    return min(pdf, tight, key=_pages)


def _pages(pdf: bytes) -> int:
    """Without those that a long load table adds."""
    import pikepdf  # Late, as a process that only verifies never needs it.

    with pikepdf.open(io.BytesIO(pdf)) as document:
        names = document.Root.get("/Names")
        targets = None if names is None else names.get("/Dests")
        end = pikepdf.NameTree(targets).get("end-of-calculation") if targets else None
        return len(document.pages) if end is None else pikepdf.Page(end[0]).index + 1


def sheet_html(
    case: Case,
    edition: Edition,
    result: Result,
    title_block: TitleBlock,
    language: str,
    sign_off: SignOff | None = None,
    program_version: str = __version__,
    heat: Figures | None = None,
) -> str:
    if not result.derivation:
        raise ValueError("A sheet needs a result with its derivation.")
    if sign_off and result.verdict != "pass":
        raise ValueError("Only a passing result can be signed off.")
    if wall := wall_of(case):
        if sign_off and not heat:
            raise ValueError("A joint in a wall is not signed off without its thermal figures.")
        result = heat.beside(result, wall) if heat else result
    confirmed = sign_off.acknowledged if sign_off else ()
    with translation.override(language):
        context = {
            "case": case,
            "edition": edition,
            "result": result,
            "kind": CHOICES[case.kind],
            "summary": summarise(case, result, language),
            "title_block": title_block,
            "sign_off": sign_off,
            "heat": heat,
            "acknowledged": [
                printed_notice(result, notice, language)
                for notice in result.notices
                if notice.code in confirmed
            ],
            "qr_code": qr_svg(sign_off.verify_url) if sign_off and sign_off.verify_url else "",
            "program_version": program_version,
        }
        return render_to_string("sheets/sheet.html", context)


def _encoded(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False).encode()


def json_attachments(case: object, result: object) -> list[Attachment]:
    return [
        Attachment("case.json", _encoded(case), "The input", "Source"),
        Attachment("result.json", _encoded(result), "The result", "Data"),
    ]
