"""Sorting and searching that come out the same on every database, whatever its collation."""

import re
import unicodedata


def natural_key(number: str) -> bytes:
    """Bytes that sort B-2 before B-12, and 1.9 before 1.10."""
    key = b""
    for index, part in enumerate(re.split(r"([0-9]+)", searchable(number))):
        if index % 2:
            digits = part.lstrip("0").encode()
            key += bytes([1, min(len(digits), 255)]) + digits
        else:
            key += part.encode()
    return key + b"\0" + number.encode()


def searchable(*texts: str) -> str:
    """Without case and accents, which SQLite cannot ignore beyond ASCII."""
    letters = unicodedata.normalize("NFKD", " ".join(texts).casefold())
    return "".join(
        letter for letter in letters if letter.isprintable() and not unicodedata.combining(letter)
    )
