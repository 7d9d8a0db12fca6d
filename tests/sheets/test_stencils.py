"""Rows that are written from a sample must look and read like rows that are laid out."""

import random

import pypdfium2
import pytest
from PIL import ImageChops

from checks.sheets import stencils
from checks.sheets.pdf import RenderError, render_pdf
from tests import pdf
from tests.books.books import book_of, link_targets
from tests.examples import S65, example
from tests.sheets.samples import sheet

STYLED = '<link rel="stylesheet" href="css/sheets-print.css">'
MOST_SHADES = 40  # Of 255. A rule differs a little where cells met, a shifted letter by far more.


@pytest.fixture
def both_ways(monkeypatch):
    """Gives the quick PDF, the usual one, and the number of rows that were written."""

    def make(render):
        written, write_rows = [], stencils.write_rows

        def counted(*arguments):
            written.extend(rows := write_rows(*arguments))
            return rows

        with monkeypatch.context() as patch:
            patch.setattr(stencils, "write_rows", counted)
            quick = render()
            patch.setattr(stencils, "write_rows", lambda *_: {})
            usual = render()
        assert pdf.page_count(quick) == pdf.page_count(usual)
        return quick, usual, len(written)

    return make


def assert_same_picture(first, second, pages=None):
    with pypdfium2.PdfDocument(first) as one, pypdfium2.PdfDocument(second) as other:
        for page in pages or range(len(one)):
            pictures = (each[page].render(scale=2).to_pil().convert("L") for each in (one, other))
            assert ImageChops.difference(*pictures).getextrema()[1] < MOST_SHADES, page


def table(*rows, style=""):
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return f'{STYLED}{style}<table class="table" style="width: 90mm" data-rows="tr">{body}</table>'


def test_a_long_load_table(both_ways):
    chance = random.Random(1)
    names = ["ULS", "<b>&amp;", "1,35·G + 1,5·Q", "A name that is too long for one line"]
    loads = [
        {"name": f"{names[n % 4]} {n}", "f_d": round(chance.uniform(1, 500), n % 5), "u": n % 3}
        for n in range(60)
    ]
    case = example(S65) | {"loads": loads}
    quick, usual, written = both_ways(lambda: sheet(case, "de"))
    assert 30 < written <= 45  # Every fourth name wraps.
    assert pdf.page_texts(quick) == pdf.page_texts(usual)
    assert_same_picture(quick, usual)


def test_the_contents_and_the_schedule_of_a_book(both_ways, project, make_position, light_sheets):
    for n in range(16):
        make_position(f"B-{n}", description="Beam" if n else "long words " * 12)
    make_position("Long-number-17", description="Beam")
    quick, usual, written = both_ways(lambda: book_of(project, drafts=True))
    assert written >= 30
    assert link_targets(quick) == link_targets(usual)
    assert "B-3 Beam DRAFT 10 B-4" in pdf.page_texts(quick)[1]
    assert_same_picture(quick, usual, pages=[1, 2])


def test_texts_that_only_just_fit_or_need_other_fonts(both_ways):
    chance = random.Random(2)
    pieces = [*"iiWAV.,1 \n", " ", "\u00a0", "é", "e\u0301", "\u00ad", "\u2028", "ש", "&lt;", "✓"]

    def text():
        return f"a{''.join(chance.choices(pieces, k=chance.randrange(9)))}z"

    html = table(
        *(
            f'<td>{text()}</td><td class="figure"><b>{text()}</b> {text()}{text()}</td><td></td>'
            for _ in range(70)
        )
    )
    quick, usual, written = both_ways(lambda: render_pdf(html))
    assert 12 < written < 70
    assert pdf.page_texts(quick) == pdf.page_texts(usual)
    assert_same_picture(quick, usual)


def test_a_letter_that_no_font_has_is_still_named():
    text = pdf.text(render_pdf(table(*["<td>a</td>"] * 12, "<td>\U0010fffd</td>")))
    assert text == "a " * 12 + "[U+10FFFD]"


@pytest.mark.parametrize(
    "rule",
    [
        "b { background: grey }",
        "b { border-bottom: 1px solid }",
        "b { text-decoration: underline }",
        "b { text-transform: uppercase }",
        "b { display: none }",
        "b { white-space: pre }",
        "b { opacity: .5 }",
        "b { visibility: hidden }",
        "b::after { content: '!' }",
        "td { text-align: center }",
        "td + td { padding-top: 3mm !important }",
    ],
)
def test_rows_with_more_than_plain_text_are_laid_out(both_ways, rule):
    html = table(*["<td>one</td><td><b>two</b></td>"] * 12, style=f"<style>{rule}</style>")
    assert both_ways(lambda: render_pdf(html))[2] == 0


def test_a_row_that_is_not_drawn_fails_the_render():
    with pytest.raises(RenderError, match="left out"):
        render_pdf(table(*["<td>a</td>"] * 13, style="<style>img { visibility: hidden }</style>"))
