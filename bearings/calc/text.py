"""Wording in the product's three languages.

The service's texts become part of stored records, so each carries all its languages with it: an old
revision reads as it did, whatever later versions reword.
"""

from dataclasses import dataclass
from typing import Self

LANGUAGES = ("en", "de", "nl")


def decimal_mark(language: str) -> str:
    return "," if language[:2] in ("de", "nl") else "."


def plain_number(value: float) -> str:
    """All the digits that the value has, with a point and without group marks."""
    return repr(float(value) + 0.0).removesuffix(".0")


def localise(number: str, language: str) -> str:
    """A number written with a point, as `language` prints it. Group marks are never printed."""
    return number.replace(".", decimal_mark(language)).replace("-", "−")


def format_number(value: float, language: str, decimals: int | None = None) -> str:
    """For reading: `decimals` places, or six significant digits without trailing zeros."""
    if decimals is None or abs(value) >= 1e15:
        return localise(
            plain_number(float(f"{value:.6g}") if abs(value) < 1e6 else value), language
        )
    return localise(f"{round(value, decimals) + 0.0:.{decimals}f}", language)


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


def _as_words(value: float | str | Text, language: str) -> str:
    if isinstance(value, Text):
        return value.in_language(language)
    return value if isinstance(value, str) else format_number(value, language)
