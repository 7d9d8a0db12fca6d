"""Where a rule comes from."""

from dataclasses import dataclass

from .edition import Edition
from .text import Text


@dataclass(frozen=True, slots=True)
class Source:
    text: Text
    own: bool = False  # Ours, not the manufacturer's or a standard's.


@dataclass(frozen=True, slots=True)
class DataSheet:
    """The place in the edition's data sheet that treats `subject`."""

    subject: str

    def of(self, edition: Edition) -> Source:
        """A subject without a page is the shape factor of a product that needs none."""
        if edition.team:
            return Source(Text("Team’s edition", "Ausgabe des Teams", "Uitgave van het team"))
        page = edition.pages.get(self.subject)
        return Source(_PAGE.format(page=page)) if page else GEOMETRY


_PAGE = Text("Data sheet p. {page}", "Datenblatt S. {page}", "Datablad p. {page}")

OWN = Source(Text("Own rule", "Eigene Regel", "Eigen regel"), own=True)
GEOMETRY = Source(Text("Geometry", "Geometrie", "Geometrie"))
STATICS = Source(Text("Statics", "Statik", "Mechanica"))
ENGINEER = Source(Text("Input", "Eingabe", "Invoer"))
LOAD_FACTOR = Source(Text("Manufacturer’s factor", "Faktor des Herstellers", "Factor fabrikant"))


def standard(clause: str) -> Source:
    return Source(Text.same(clause))
