"""The calculation sheet."""

import json

from django.template.loader import render_to_string
from django.utils import translation

from bearings import __version__
from bearings.calc import Case, Edition, Result
from bearings.calc.fields import CHOICES

from .pdf import Attachment, render_pdf
from .qr import qr_svg
from .summary import printed_notice, summarise
from .title_block import Letterhead, SignOff, TitleBlock

__all__ = ["Letterhead", "SignOff", "TitleBlock", "json_attachments", "sheet_html", "sheet_pdf"]


def sheet_pdf(
    case: Case,
    edition: Edition,
    result: Result,
    title_block: TitleBlock,
    language: str,
    sign_off: SignOff | None = None,
    program_version: str = __version__,
) -> bytes:
    """A marked draft or, with a sign-off, the PDF/A-3b to be sealed. Raises RenderError."""
    html = sheet_html(case, edition, result, title_block, language, sign_off, program_version)
    attachments = json_attachments(case.to_dict(), result.to_dict(language))
    return render_pdf(html, attachments, archival=sign_off is not None)


def sheet_html(
    case: Case,
    edition: Edition,
    result: Result,
    title_block: TitleBlock,
    language: str,
    sign_off: SignOff | None = None,
    program_version: str = __version__,
) -> str:
    if not result.derivation:
        raise ValueError("A sheet needs a result with its derivation.")
    if sign_off and result.verdict != "pass":
        raise ValueError("Only a passing result can be signed off.")
    confirmed = sign_off.acknowledged if sign_off else ()
    with translation.override(language):
        context = {
            "case": case,
            "edition": edition,
            "result": result,
            "kind": CHOICES[case.kind],
            "summary": summarise(result, language),
            "title_block": title_block,
            "sign_off": sign_off,
            "acknowledged": [
                printed_notice(result, notice, language)
                for notice in result.notices
                if notice.code in confirmed
            ],
            "qr_code": qr_svg(sign_off.verify_url) if sign_off and sign_off.verify_url else "",
            "program_version": program_version,
        }
        return render_to_string("sheets/sheet.html", context)


def json_attachments(case: object, result: object) -> list[Attachment]:
    def encoded(data: object) -> bytes:
        return json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False).encode()

    return [
        Attachment("case.json", encoded(case), "The input", "Source"),
        Attachment("result.json", encoded(result), "The result", "Data"),
    ]
