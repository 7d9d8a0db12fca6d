import logging
from concurrent.futures import ThreadPoolExecutor

import pytest

from checks.sheets.pdf import RenderError, render_pdf
from tests import pdf

STYLED = '<link rel="stylesheet" href="css/sheets-print.css">'


def test_a_file_outside_the_bundle_is_not_read(tmp_path):
    style = tmp_path / "other.css"
    style.write_text("p { color: red }")
    for address in (style.as_uri(), f"/static/%2e%2e/%2e%2e/%2e%2e/%2e%2e/%2e%2e{style}"):
        with pytest.raises(RenderError):
            render_pdf(f'<link rel="stylesheet" href="{address}"><p>Text</p>')


def test_no_address_is_fetched(live_server):
    with pytest.raises(RenderError, match="Not a bundled file"):
        render_pdf(f'<img src="{live_server.url}/static/icon.svg">')


@pytest.mark.parametrize(
    "html",
    [
        '<img src="missing.png">',
        '<img src="data:image/png;base64,AAAA">',
        "<style>@font-face { font-family: Gone; src: url(fonts/gone.woff2) }</style>",
    ],
)
def test_whatever_would_be_left_out_fails_the_render(html, monkeypatch):
    monkeypatch.setattr(logging.getLogger("weasyprint"), "disabled", True)
    with pytest.raises(RenderError):
        render_pdf(html)


def test_threads_each_get_their_own_document():
    pages = [f"{STYLED}<p>Document {number} \U0010fffd</p>" for number in range(8)]
    with ThreadPoolExecutor(4) as threads:
        texts = [pdf.text(document) for document in threads.map(render_pdf, pages)]
    assert texts == [f"Document {number} [U+10FFFD]" for number in range(8)]
