"""Finished PDFs as one."""

import io
from collections.abc import Sequence

import pikepdf

from .pdf import Attachment


def join_pdfs(parts: Sequence[tuple[str, bytes]], attachments: Sequence[Attachment] = ()) -> bytes:
    """Each part's title becomes its bookmark."""
    joined = pikepdf.new()
    # Their pages are only copied on saving, so the sources stay open until then.
    sources = [(title, pikepdf.open(io.BytesIO(pdf))) for title, pdf in parts]
    with joined.open_outline() as outline:
        for title, source in sources:
            first_page = len(joined.pages)
            joined.pages.extend(source.pages)
            outline.root.append(pikepdf.OutlineItem(title, first_page))
    for file in attachments:
        joined.attachments[file.name] = file.content
    output = io.BytesIO()
    joined.save(output)
    return output.getvalue()
