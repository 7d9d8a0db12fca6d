"""The running page numbers, written straight onto the pages.

Laying out an overlay for each page with WeasyPrint would cost more than the rest of the book.
"""

import io
from dataclasses import dataclass
from functools import cache

import pikepdf
from django.conf import settings
from fontTools import subset
from fontTools.ttLib import TTFont
from pikepdf import Array, Dictionary, Name

MAX_FIRST_PAGE = 99_999
ENCODING = "cp1252"  # PDF's WinAnsiEncoding.
CODES = range(32, 256)
MM = 72 / 25.4
SIZE, FROM_RIGHT, FROM_BOTTOM = 8, 12 * MM, 9.3 * MM  # Sheets leave this corner empty.


@dataclass(frozen=True)
class Numbering:
    prefix: str = ""
    start: int = 1

    def label(self, page_index: int) -> str:
        return f"{self.prefix}{self.start + page_index}"


def can_print(prefix: str) -> bool:
    return prefix.isprintable() and prefix.encode(ENCODING, "ignore").decode(ENCODING) == prefix


def number_pages(book: pikepdf.Pdf, numbering: Numbering) -> None:
    """On paper, and in the page field of a PDF viewer."""
    program, widths = font_program()
    font = _embed(book, program, widths)
    save_state = book.make_stream(b"q\n")
    for index, page in enumerate(book.pages):
        label = numbering.label(index).encode(ENCODING)
        width = sum(widths[code - CODES.start] for code in label) * SIZE / 1000
        left = float(page.mediabox[2]) - FROM_RIGHT - width
        page.add_resource(font, Name.Font, Name.BookPage, replace_existing=True)
        page.contents_add(save_state, prepend=True)
        page.contents_add(
            f"\nQ BT /BookPage {SIZE} Tf {left:.2f} {FROM_BOTTOM:.2f} Td "
            f"<{label.hex()}> Tj ET".encode()
        )
    style = Dictionary(S=Name.D, P=numbering.prefix, St=numbering.start)
    book.Root.PageLabels = Dictionary(Nums=Array([0, style]))


def _embed(book: pikepdf.Pdf, program: bytes, widths: list[int]) -> pikepdf.Object:
    name = Name("/BKPAGE+Inter-SemiBold")
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=name,
        Flags=32,
        FontBBox=[-200, -250, 1200, 1000],
        ItalicAngle=0,
        Ascent=969,
        Descent=-241,
        CapHeight=728,
        StemV=120,
        FontFile2=book.make_stream(program, Length1=len(program)),
    )
    font = Dictionary(
        Type=Name.Font,
        Subtype=Name.TrueType,
        BaseFont=name,
        Encoding=Name.WinAnsiEncoding,
        FirstChar=CODES[0],
        LastChar=CODES[-1],
        Widths=widths,
        FontDescriptor=book.make_indirect(descriptor),
    )
    return book.make_indirect(font)


@cache
def font_program() -> tuple[bytes, list[int]]:
    """The font cut down to the encoding, and each code's width in thousandths of its size."""
    characters = bytes(CODES).decode(ENCODING, "replace")
    font = TTFont(settings.ASSETS_DIR / "static/fonts/Inter-SemiBold.woff2")
    cutter = subset.Subsetter(subset.Options(hinting=False, drop_tables=["GSUB", "GPOS", "GDEF"]))
    cutter.populate(text=characters)
    cutter.subset(font)
    glyphs, units = font.getBestCmap(), font["head"].unitsPerEm
    advances = (font["hmtx"][glyphs.get(ord(sign), ".notdef")][0] for sign in characters)
    widths = [round(advance * 1000 / units) for advance in advances]
    font.flavor, program = None, io.BytesIO()
    font.save(program)
    return program.getvalue(), widths
