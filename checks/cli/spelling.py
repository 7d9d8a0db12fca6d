"""Signs that an output's encoding lacks are spelled out. A pipe on Windows has cp1252, and no σ."""

import codecs
import io
import sys
import unicodedata

_HANDLER = "bearings.spell"
_SIGNS = {
    "−": "-",
    "–": "-",
    "‑": "-",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "→": "->",
    "√": "sqrt",
    "⌀": "dia. ",
    "λ": "lambda",  # Unicode calls it lamda.
    "█": "#",
    "✓": "+",
    "✗": "X",
    "‰": "per mille",
    "…": "...",
    "’": "'",
    "“": '"',
    "”": '"',
    "„": '"',
    "\u202f": " ",
}


def spell_out_on_all_outputs() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def as_printed(text: str) -> str:
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, _HANDLER).decode(encoding)


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    words = _spelled(error.object[error.start], error.object[error.start - 1 : error.start])
    return words.encode("ascii", "backslashreplace").decode(), error.start + 1


def _spelled(sign: str, before: str) -> str:
    if sign in _SIGNS:
        return _SIGNS[sign]
    match _name(sign):
        case ["GREEK", case, "LETTER", letter]:
            return letter.lower() if case == "SMALL" else letter.title()
        case ["SUBSCRIPT" | "SUPERSCRIPT" as place, *_]:
            mark = "" if _name(before)[:1] == [place] else "_" if place == "SUBSCRIPT" else "^"
            return mark + unicodedata.normalize("NFKC", sign).replace("−", "-")
    return sign


def _name(sign: str) -> list[str]:
    return unicodedata.name(sign, "").split() if sign else []


codecs.register_error(_HANDLER, _replace)
