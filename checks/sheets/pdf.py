"""HTML to PDF. The renderer reaches no address, and no file but our own static ones."""

import gc
import io
import logging
import re
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit
from urllib.request import DataHandler, Request

from django.contrib.staticfiles import finders

from .pango import require_pango

# No such host can exist. It only gives relative addresses something to resolve against.
_BUNDLE = "https://bundled.invalid/static/"
# Controls, lone surrogates, and the marks that would reverse the figures printed after them.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_MISSING_GLYPH = re.compile(r"\.notdef glyph rendered .*\(U\+([0-9A-F]+)\)", re.DOTALL)
_UNUSABLE_FONT = re.compile(r"Font-face .* cannot be loaded")
_STYLESHEET = re.compile(r'<link rel="stylesheet" href="(css/[\w-]+\.css)">')
_OTHER_STYLE = re.compile(r"<(link|style)\b", re.IGNORECASE)
# Not from `mimetypes`, which on Windows believes the registry.
_CONTENT_TYPES = {".css": "text/css", ".svg": "image/svg+xml", ".png": "image/png"}
_MOST_ATTEMPTS = 3
_OBJECTS_BEFORE_COLLECTING = 300_000  # A sheet makes 50,000.

# Threads that share WeasyPrint's font objects corrupt memory.
_lock = threading.Lock()
logger = logging.getLogger(__name__)


class RenderError(RuntimeError):
    """The PDF would have lacked something."""


class Attachment(NamedTuple):
    name: str
    content: bytes
    description: str = ""
    relationship: str = "Data"


def render_pdf(html: str, attachments: Sequence[Attachment] = (), archival: bool = False) -> bytes:
    """`archival` makes it PDF/A-3b. A character that no font has is printed as “[U+4E2D]”."""
    html = _UNPRINTABLE.sub(lambda found: _code_point(ord(found[0])), html)
    with _lock, _collected_afterwards():
        require_pango()
        for _attempt in range(_MOST_ATTEMPTS):
            pdf, missing = _write_in_our_fonts(html, attachments, archival)
            if not missing:
                return pdf
            html = html.translate({code: _code_point(code) for code in missing})
    raise RenderError(f"No font has {' '.join(map(_code_point, sorted(missing)))}.")


def page_count(pdf: bytes) -> int:
    import pikepdf  # Late, as most commands never need it.

    with pikepdf.open(io.BytesIO(pdf)) as document:
        return len(document.pages)


@contextmanager
def _collected_afterwards() -> Iterator[None]:
    """A layout lives until its PDF is written. Searching it for garbage costs a third more."""
    usual = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BEFORE_COLLECTING)
    try:
        yield
    finally:
        gc.collect(1)
        gc.set_threshold(*usual)


def _write_in_our_fonts(
    html: str, attachments: Sequence[Attachment], archival: bool
) -> tuple[bytes, set[int]]:
    """The PDF and the characters that it lacks. Fonts that have vanished are unpacked anew."""
    for _attempt in range(_MOST_ATTEMPTS):
        try:
            if not _fonts().intact:
                _fonts.cache_clear()
            with _captured_log() as records:
                pdf = _write(html, attachments, archival)
            if _fonts().intact:
                return pdf, _missing_characters(records)
        except Exception as error:
            vanished = isinstance(error, FileNotFoundError) or (
                _fonts.cache_info().currsize and not _fonts().intact
            )
            _fonts.cache_clear()  # WeasyPrint would take a half-written font for a whole one.
            if not vanished:
                raise
            tempfile.tempdir = None  # The folder above may be gone too, so Python chooses again.
    raise RenderError("The fonts keep vanishing from the temporary folder.")


def _write(html: str, attachments: Sequence[Attachment], archival: bool) -> bytes:
    # Imported late: it takes a second, and a process that only verifies never needs it.
    import weasyprint

    from .stencils import write_rows

    html, stylesheets = _without_stylesheets(html)
    document = weasyprint.HTML(string=html, base_url=_BUNDLE, url_fetcher=_fetcher())
    files = [
        weasyprint.Attachment(
            string=content, name=name, description=description, relationship=relationship
        )
        for name, content, description, relationship in attachments
    ]
    style = {"font_config": _fonts(), "stylesheets": stylesheets}
    rows = write_rows(document, lambda samples: samples.render(**style))
    pdf: bytes = document.write_pdf(
        **style, cache=dict(rows), attachments=files, pdf_variant="pdf/a-3b" if archival else None
    )
    if not all(row.is_drawn for row in rows.values()):
        raise RenderError("A row of a table was left out.")
    return pdf


def _without_stylesheets(html: str) -> tuple[str, list[Any]]:
    """Ours are parsed once. They then rank below a document's own, so it is all or none."""
    bare, names = _STYLESHEET.sub("", html), _STYLESHEET.findall(html)
    if _OTHER_STYLE.search(bare) or not all(map(finders.find, names)):
        return html, []
    urls = [_BUNDLE + name for name in names]
    return bare, [_fonts().stylesheet(url, _bundled(url)[0], _fetcher()) for url in urls]


@cache
def _fonts() -> Any:
    """Kept, with the stylesheets that name them."""
    from .fonts import UnpackedFonts

    return UnpackedFonts()


@cache
def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class BundledFiles(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            content, content_type = _bundled(url)
            return URLFetcherResponse(url, content, {"Content-Type": content_type})

    return BundledFiles()


def _bundled(url: str) -> tuple[bytes, str]:
    if url.startswith("data:"):
        with DataHandler().data_open(Request(url)) as response:
            return response.read(), response.headers.get_content_type()
    if url.startswith(_BUNDLE):
        name = unquote(urlsplit(url).path).removeprefix("/static/")
        if ".." not in name and (path := finders.find(name)):
            return Path(path).read_bytes(), _CONTENT_TYPES.get(Path(name).suffix, "font/woff2")
    # A font that fails to load is only a warning to WeasyPrint.
    logging.getLogger("weasyprint").error("Not a bundled file: %s", url)
    raise FileNotFoundError(url)


@contextmanager
def _captured_log() -> Iterator[list[logging.LogRecord]]:
    """WeasyPrint only logs what it leaves out, so its log is read whatever the settings say."""
    records: list[logging.LogRecord] = []

    def keep(record: logging.LogRecord) -> bool:
        records.append(record)
        return False

    source = logging.getLogger("weasyprint")
    level, disabled = source.level, source.disabled
    source.setLevel(logging.WARNING)
    source.disabled = False
    source.addFilter(keep)
    try:
        yield records
    finally:
        source.removeFilter(keep)
        source.setLevel(level)
        source.disabled = disabled


def _missing_characters(records: Sequence[logging.LogRecord]) -> set[int]:
    """Raises RenderError for a logged error, and passes other warnings on."""
    missing = set()
    for record in records:
        message = record.getMessage()
        if record.levelno >= logging.ERROR or _UNUSABLE_FONT.match(message):
            raise RenderError(message)
        if found := _MISSING_GLYPH.match(message):
            missing.add(int(found[1], 16))
        else:
            logger.warning("%s", message)
    return missing


def _code_point(code: int) -> str:
    return f"[U+{code:04X}]"
