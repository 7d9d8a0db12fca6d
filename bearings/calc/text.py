"""Wording in the product's three languages.

The service's texts become part of stored records, so each carries all its languages with it: an old
revision reads as it did, whatever later versions reword.
"""

import math
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from typing import Self

LANGUAGES = ("en", "de", "nl")
# The orders of magnitude that are printed without a power of ten: 0.0001 to 999999999.
WRITTEN_OUT = range(-4, 9)
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISED = str.maketrans("0123456789-", SUPERSCRIPTS)


def is_control(character: str) -> bool:
    """Half a surrogate pair counts too: no file or database takes it."""
    return unicodedata.category(character) in ("Cc", "Cs")


def decimal_mark(language: str) -> str:
    return "," if language[:2] in ("de", "nl") else "."


def plain_number(value: float) -> str:
    """All the digits that the value has, with a point and without group marks."""
    return repr(float(value) + 0.0).removesuffix(".0")


def power_of_ten(number: str) -> tuple[str, int]:
    """The digits and the exponent that a number is printed with. Most need none, and get 0."""
    try:
        exact = Decimal(number)
    except InvalidOperation:  # An imported result may hold anything.
        return number, 0
    power = exact.adjusted()
    if not exact.is_finite() or not exact or power in WRITTEN_OUT:
        return number, 0
    digits = f"{exact:e}".partition("e")[0]
    return (digits.rstrip("0").removesuffix(".") if "." in digits else digits), power


@lru_cache(maxsize=2048)  # A result prints each of its figures several times.
def localise(number: str, language: str) -> str:
    """A number written with a point, as `language` prints it. Group marks are never printed."""
    digits, power = power_of_ten(number)
    digits = digits.replace(".", decimal_mark(language)).replace("-", "−")
    return f"{digits}·10{str(power).translate(_RAISED)}" if power else digits


def format_number(value: float, language: str, decimals: int | None = None) -> str:
    """For reading: `decimals` places, or six significant digits without trailing zeros.

    A value that those places would show as 0 gets two significant digits.
    """
    size = abs(value)
    if decimals is None or size >= 10**WRITTEN_OUT.stop:
        in_full = 1e6 <= size < 10**WRITTEN_OUT.stop
        return localise(plain_number(value if in_full else significant(value, 6)), language)
    if value and not round(value, decimals):
        return localise(plain_number(significant(value, 2)), language)
    return localise(f"{round(value, decimals) + 0.0:.{decimals}f}", language)


def significant(value: float, digits: int) -> float:
    near = float(f"{value:.{digits}g}")
    return near if math.isfinite(near) else value


@dataclass(frozen=True, slots=True)
class Text:
    en: str
    de: str
    nl: str

    @classmethod
    def same(cls, words: str) -> Self:
        return cls(words, words, words)

    def in_language(self, language: str) -> str:
        return {"de": self.de, "nl": self.nl}.get(language[:2], self.en)

    def format(self, **fields: "float | str | Text") -> "Text":
        """Fills the `{placeholders}`, with numbers and texts in each language's own form."""

        def filled(language: str) -> str:
            words = {name: _as_words(value, language) for name, value in fields.items()}
            return self.in_language(language).format_map(words)

        return Text(*map(filled, LANGUAGES))


def joined(texts: "Iterable[Text]", separator: str = " ") -> Text:
    return Text(*map(separator.join, zip(*((t.en, t.de, t.nl) for t in texts), strict=True)))


def _as_words(value: float | str | Text, language: str) -> str:
    if isinstance(value, Text):
        return value.in_language(language)
    return value if isinstance(value, str) else format_number(value, language)
