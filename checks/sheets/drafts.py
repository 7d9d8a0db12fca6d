"""Several draft sheets as one PDF. Each is rendered alone, as one document would need gigabytes."""

import io
from collections.abc import Sequence
from typing import NamedTuple

import pikepdf

from bearings.calc import Case, Edition, Result

from .describe import bearing_size
from .pdf import render_pdf
from .sheet import json_attachments, sheet_html
from .title_block import TitleBlock


class Draft(NamedTuple):
    case: Case
    edition: Edition
    result: Result
    title_block: TitleBlock


def joined_drafts(drafts: Sequence[Draft], language: str) -> bytes:
    """With a bookmark for each sheet. The attached cases and results are lists."""
    joined = pikepdf.new()
    # Their pages are only copied on saving, so the sources stay open until then.
    sheets = [pikepdf.open(io.BytesIO(render_pdf(sheet_html(*d, language)))) for d in drafts]
    with joined.open_outline() as outline:
        for draft, sheet in zip(drafts, sheets, strict=True):
            size = bearing_size(draft.case, language)
            title = f"{draft.title_block.position} · {draft.edition.product_name}, {size}"
            first_page = len(joined.pages)
            joined.pages.extend(sheet.pages)
            outline.root.append(pikepdf.OutlineItem(title, first_page))
    cases = [draft.case.to_dict() for draft in drafts]
    results = [draft.result.to_dict(language) for draft in drafts]
    for file in json_attachments(cases, results):
        joined.attachments[file.name] = file.content
    output = io.BytesIO()
    joined.save(output)
    return output.getvalue()
