"""What is to be saved as a position: checked and calculated, before any lock is taken."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from bearings import __version__
from bearings.calc import Case, Catalog, Edition, Result, read_case
from bearings.calc.parts import MAX_SIZE
from bearings.calc.service import result_of

from ..figures import basis_of
from ..models import Embedding, Position, Revision, StoredResult
from ..models.positions import (
    LOCATION_FIELDS,
    MAX_DESCRIPTION_LENGTH,
    MAX_NUMBER_LENGTH,
    MAX_PLACE_LENGTH,
)
from ..models.revisions import MAX_NOTE_LENGTH, MAX_REASON_LENGTH
from .particulars import clean_sketches, clean_source
from .refusals import Refused
from .writing import clean_text

MAX_QUANTITY = 1_000_000
_TEXT_LENGTHS = dict.fromkeys(LOCATION_FIELDS, MAX_PLACE_LENGTH) | {
    "description": MAX_DESCRIPTION_LENGTH,
    "note": MAX_NOTE_LENGTH,
    "reason": MAX_REASON_LENGTH,
}


@dataclass(frozen=True, kw_only=True)
class Entry:
    """What is None stays as it is or, in a new position, gets its default."""

    case: object  # As JSON holds it.
    number: str | None = None
    description: str | None = None
    building_part: str | None = None
    level: str | None = None
    grid: str | None = None
    note: str | None = None
    sketches: list[dict[str, str]] | None = None  # Of stored files, as a revision names them.
    source: dict[str, Any] | None = None  # Left out, it stays for as long as the loads do.
    quantity: Decimal | float | None = None
    embedding: str | None = None
    embedding_width: float | None = None
    position: Position | None = None  # Without one, a position is created.
    expected: int | None = None  # The number of the position's revision that the change is to.
    even_unchanged: bool = False
    reason: str | None = None  # In place of the one that all entries share.


@dataclass(frozen=True)
class Calculated:
    entry: Entry
    case: Case
    edition: Edition
    revision: Revision  # Not saved, and as yet without its position and author.
    result: Result  # Without its derivation.
    packed_result: bytes
    basis: str


def calculate_entry(entry: Entry, catalog: Catalog) -> Calculated:
    """Raises InvalidCase or Refused. Asks nothing of the database."""
    case, edition = read_case(entry.case, catalog)
    if entry.number is not None or entry.position is None:
        entry = replace(entry, number=clean_number(entry.number or ""))
    texts: dict[str, Any] = {
        name: clean_field(name, text)
        for name in _TEXT_LENGTHS
        if (text := getattr(entry, name)) is not None
    }
    if entry.source is not None:
        texts["source"] = clean_source(entry.source)
    if entry.sketches is not None:
        texts["sketches"] = clean_sketches(entry.sketches)
    entry = replace(entry, **texts)
    result = result_of(case, edition)
    revision = Revision(case=case.to_dict(), program_version=__version__)
    revision.summarise(edition, result)
    packed = StoredResult.pack(result.to_record())
    revision.parsed_case, brief = case, replace(result, derivation=())
    return Calculated(entry, case, edition, revision, brief, packed, basis_of(catalog))


def clean_number(number: str) -> str:
    if not (cleaned := clean_text(number, "number", MAX_NUMBER_LENGTH)):
        raise Refused(_("Give the position a number, such as B-12."), "number")
    return cleaned


def clean_field(name: str, text: str) -> str:
    """Any text of an Entry but its number."""
    return clean_text(text, name, _TEXT_LENGTHS[name], lines=name == "note")


def clean_quantity(quantity: Decimal | float, *, strip: bool) -> Decimal:
    """Whole pieces or, for a strip, metres to the millimetre."""
    exact = Decimal(str(round(float(quantity), 9)))  # Without a spreadsheet's float noise.
    if not exact.is_finite() or not 0 < exact <= MAX_QUANTITY:
        raise Refused(
            _("The quantity must be more than 0 and at most %(most)s.") % {"most": MAX_QUANTITY},
            "quantity",
        )
    if not strip and exact != round(exact):
        raise Refused(_("Enter a whole number of pieces."), "quantity")
    if exact != round(exact, 3):
        raise Refused(_("Enter metres with at most three decimals."), "quantity")
    return round(exact, 3)


def clean_embedding(embedding: str, width: float | None, case: Case) -> tuple[str, float | None]:
    if embedding not in Embedding.values:
        choices = ", ".join(Embedding.values)
        raise Refused(_("Choose one of: %(choices)s.") % {"choices": choices}, "embedding")
    if embedding == Embedding.NONE:
        return str(embedding), None
    if not case.embeddable:
        raise Refused(_("Only a support bearing can be embedded."), "embedding")
    if width is None:
        raise Refused(_("Enter the overall width, bearing included."), "embedding_width")
    if not math.isfinite(width) or not min(case.outline.sides) < width <= MAX_SIZE:
        raise Refused(
            _("The overall width must be more than the bearing's, and at most %(most)s mm.")
            % {"most": MAX_SIZE},
            "embedding_width",
        )
    return str(embedding), float(width)
