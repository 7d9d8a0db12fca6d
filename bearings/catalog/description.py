"""What the data sheets say beside their figures, in our words. No calculation reads this."""

import tomllib
from functools import cache
from importlib.resources import files

from pydantic import BaseModel, ConfigDict

from bearings.calc import Edition, Text


class _Notes(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class EditionNotes(_Notes):
    specification: Text  # What a tender says of the bearing's make.
    certificates: tuple[Text, ...] = ()  # Beside the one that the edition names.
    errata: tuple[Text, ...] = ()


class Description(_Notes):
    product: str
    manufacturer: str
    summary: Text
    use: tuple[Text, ...]
    material: tuple[Text, ...]
    delivery: tuple[Text, ...]
    installation: tuple[Text, ...]
    fire: tuple[Text, ...]
    editions: dict[str, EditionNotes]


@cache
def _descriptions() -> dict[str, Description]:
    paths = (files(__package__) / "descriptions").iterdir()
    found = (Description.model_validate(tomllib.loads(path.read_text("utf-8"))) for path in paths)
    return {description.product: description for description in found}


def product_description(product: str) -> Description | None:
    return _descriptions().get(product)


def edition_notes(edition: Edition) -> EditionNotes | None:
    """None for a team's edition, of which the shipped data sheets say nothing."""
    description = None if edition.team else product_description(edition.product)
    return description.editions.get(edition.edition) if description else None
