"""Text and numbers written so that they come back from a spreadsheet as they were."""

import re

from bearings.calc.text import decimal_mark, plain_number

from .reading.cells import is_blank

_FORMULA = re.compile(r"'*[-=+@‐‑‒–—―−]|'*\./\.$")
# What Excel would turn into a number or a date: 007, 1.10, 3-4, 1E5.
_NUMBER_LIKE = re.compile(r"[0-9.,][0-9.,:/ eE%-]*")
_WHOLE = re.compile(r"[1-9][0-9]{0,9}")
_THREE_DECIMALS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")
_QUOTED = re.compile(r'="([^"]*)"')


def for_csv(text: str) -> str:
    if _FORMULA.match(text):
        return f"'{text}"
    if _NUMBER_LIKE.fullmatch(text) and not _WHOLE.fullmatch(text):
        return f"{text}\t"  # Unseen, and enough to keep it text.
    return text


def for_workbook(text: str) -> str:
    """A workbook knows text from formulas; only what our reader would change needs a mark."""
    return f"'{text}" if text and (is_blank(text) or unescaped(text) != text) else text


def unescaped(text: str) -> str:
    if quoted := _QUOTED.fullmatch(text):
        return quoted[1]
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def unambiguous(number: float, language: str) -> str:
    """All its digits. 1.125 is written 1.1250, which nobody can read as a thousand."""
    digits = plain_number(number)
    if _THREE_DECIMALS.fullmatch(digits):
        digits += "0"
    return digits.replace(".", decimal_mark(language))
