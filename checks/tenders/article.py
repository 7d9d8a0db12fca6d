"""What is ordered for a position: the piece, without the loads that it was verified for."""

from dataclasses import dataclass
from typing import Literal, Self

from bearings.calc import Case, EndPlateCase
from checks.projects.models import Embedding, Position

Form = Literal["rectangle", "circle", "strip", "layer"]
# A layer's sides are differences, whose float noise must not keep equal pieces apart.
_DECIMALS = 6


@dataclass(frozen=True, order=True)
class Article:
    """Equal articles of one edition can be delivered for one another."""

    form: Form
    t: float
    sides: tuple[float, ...]  # a and b; a diameter; a strip's width; a layer's height and width.
    holes: int
    hole_diameter: float
    row_distance: float  # Of a layer's outer rows of holes.
    embedding: str
    overall_width: float

    @classmethod
    def of(cls, position: Position) -> Self:
        case = position.revision.parsed_case
        embedded = position.embedding != Embedding.NONE
        form, sides = _outline(case)
        if form == "rectangle" and not (case.holes or embedded):
            sides = sorted(sides)  # A plain rectangle is the same piece whichever way it is laid.
        return cls(
            form=form,
            t=case.t,
            sides=tuple(round(side, _DECIMALS) for side in sides),
            holes=case.holes or 0,
            hole_diameter=(case.holes and case.hole_diameter) or 0,
            row_distance=case.e_2 if isinstance(case, EndPlateCase) else 0,
            embedding=position.embedding,
            overall_width=(embedded and position.embedding_width) or 0,
        )

    @property
    def by_the_metre(self) -> bool:
        return self.form == "strip"

    @property
    def holes_need_a_drawing(self) -> bool:
        """A case gives no positions of holes, but a circle's single hole is central."""
        return self.holes > (self.form == "circle")


def _outline(case: Case) -> tuple[Form, list[float]]:
    if isinstance(case, EndPlateCase):
        return "layer", [side - 2 * case.layer_edge for side in (case.h_p, case.b_p)]
    return case.shape, list(case.sides if case.shape == "rectangle" else case.sides[:1])
