"""Files as responses."""

import re
import unicodedata

from django.http import HttpResponse
from django.utils.http import content_disposition_header

_LONGEST_STEM_BYTES = 150
_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def safe_filename(name: str) -> str:
    """A name that any system can save, whatever users' text went into it."""
    kept = "".join(
        character if unicodedata.category(character)[0] in "LMN" or character in " .,+()_" else "-"
        for character in unicodedata.normalize("NFC", name)
    )
    stem, dot, suffix = kept.rpartition(".")
    if not (dot and suffix.isalnum() and len(suffix) <= 8):
        stem, dot, suffix = kept, "", ""
    stem = re.sub(r"([-. ])\1+", r"\1", stem).strip("-. ")
    stem = stem.encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore").rstrip("-. ") or "bearings"
    return f"{'_' if _RESERVED_ON_WINDOWS.match(stem) else ''}{stem}{dot}{suffix}"


def download(content: bytes | str, filename: str, content_type: str) -> HttpResponse:
    disposition = content_disposition_header(True, safe_filename(filename))
    return HttpResponse(
        content, content_type=content_type, headers={"Content-Disposition": disposition}
    )
