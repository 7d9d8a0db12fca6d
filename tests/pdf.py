"""Reading PDFs in tests, through Poppler and pikepdf."""

import html
import io
import json
import re
import subprocess
from typing import NamedTuple

import pikepdf

MM = 72 / 25.4
_WORD = re.compile(r'<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</word>')


class Word(NamedTuple):
    """Its box in mm from the page's upper left corner."""

    page: int
    left: float
    top: float
    right: float
    bottom: float
    text: str


def _poppler(*command, pdf):
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout


def page_texts(pdf):
    """Each page's text in the order in which it was written, with single spaces."""
    pages = _poppler("pdftotext", "-raw", "-", "-", pdf=pdf).decode().split("\f")[:-1]
    return [" ".join(page.split()) for page in pages]


def text(pdf):
    return " ".join(page_texts(pdf))


def page_count(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return len(document.pages)


def words(pdf):
    pages = _poppler("pdftotext", "-bbox", "-", "-", pdf=pdf).decode().split("<page ")[1:]
    return [
        Word(number, *(float(edge) / MM for edge in box), html.unescape(word))
        for number, page in enumerate(pages, start=1)
        for *box, word in _WORD.findall(page)
    ]


def png(pdf, page=1, dpi=100):
    pages = ["-f", str(page), "-l", str(page), "-singlefile"]
    return _poppler("pdftoppm", "-png", "-r", str(dpi), *pages, "-", pdf=pdf)


def attachments(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return {name: file.get_file().read_bytes() for name, file in document.attachments.items()}


def attached_json(pdf, name):
    return json.loads(attachments(pdf)[name])
