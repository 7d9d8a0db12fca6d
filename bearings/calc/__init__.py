"""The calculation service: plain Python, no Django, no I/O."""

from .case import Case, EndPlateCase, SupportCase
from .edition import Catalog, Edition
from .errors import FieldError, InvalidCase
from .result import Result, format_utilisation
from .service import calculate, check
from .text import Text, format_number
from .validation import parse_case, read_case

__all__ = [
    "Case",
    "Catalog",
    "Edition",
    "EndPlateCase",
    "FieldError",
    "InvalidCase",
    "Result",
    "SupportCase",
    "Text",
    "calculate",
    "check",
    "format_number",
    "format_utilisation",
    "parse_case",
    "read_case",
]
