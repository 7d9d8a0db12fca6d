"""Pango sets the type of every PDF. It is the one thing that pip cannot install."""

import io
from contextlib import redirect_stdout
from functools import cache

from django.core.exceptions import ImproperlyConfigured
from django.utils import translation

from bearings.calc import Text
from checks import system

_MISSING = Text(
    "PDFs need the library Pango, which is missing where Bearings runs. Everything else works. "
    "Run this there, then start Bearings again:",
    "PDFs brauchen die Bibliothek Pango, die auf dem Rechner mit Bearings fehlt. Alles andere "
    "funktioniert. Führen Sie dort Folgendes aus, und starten Sie Bearings dann neu:",
    "Voor pdf’s is de bibliotheek Pango nodig, die ontbreekt op de computer met Bearings. Al het "
    "andere werkt. Voer daar het volgende uit en start Bearings dan opnieuw:",
)


class PangoMissing(ImproperlyConfigured):
    """Reads as a sentence in the active language, and below it one command a line."""

    def __init__(self, language: str = "") -> None:
        self.sentence = _MISSING.in_language(language or translation.get_language() or "en")
        super().__init__("\n  ".join([self.sentence, *system.PANGO_COMMANDS]))


@cache
def has_pango() -> bool:
    """Loads WeasyPrint, which takes a second."""
    try:
        with redirect_stdout(io.StringIO()):  # Its own advice would land amid a command's JSON.
            import weasyprint  # noqa: F401
    except OSError as error:
        if error.errno:  # Such as a full disk. A library that cannot be loaded has no number.
            raise
        return False
    return True


def require_pango() -> None:
    if not has_pango():
        raise PangoMissing
