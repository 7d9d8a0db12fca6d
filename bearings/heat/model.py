"""A joint in a slab of insulation, as boxes (own rule).

x runs across the beam, y up, and z along the beam from outside to inside. Both planes of symmetry
are cut, so the boxes are a quarter. Root radii, heads, welds and hole clearance are left out.
"""

import math
from typing import NamedTuple, Self

from bearings.calc import Case, Edition, EndPlateCase
from bearings.calc.joint.heat_flow import STAINLESS_CONDUCTIVITY, STEEL_CONDUCTIVITY
from bearings.calc.joint.steel.geometry import Geometry, geometry_of
from bearings.calc.joint.wall import Wall
from bearings.calc.materials import BOLT_GRADES

from .boxes import Air, Box

VERSION = 2  # Raise it with any change to the model or its grid that moves a figure.
HALF_SLAB = 1000.0
BARE_BEAM = 1000.0
# The temperatures are those of f_Rsi: any others follow in proportion.
OUTSIDE = Air("outside", 0.0, 0.04)
INSIDE = Air("inside", 1.0, 0.13)
INSIDE_FOR_SURFACE = Air("inside", 1.0, 0.25)


class Beam(NamedTuple):
    """A section that runs through the insulation. All that the unbroken figures depend on."""

    h: float
    b: float
    t_w: float
    t_f: float
    insulation: float
    conductivity: float

    def boxes(self, inside: Air) -> list[Box]:
        end, face = self.insulation / 2 + BARE_BEAM, self.insulation / 2
        slab = 0.0, HALF_SLAB
        return [
            Box(slab, slab, (-end, 0), OUTSIDE),
            Box(slab, slab, (0, end), inside),
            Box(slab, slab, (-face, face), self.conductivity),
            Box((0, self.t_w / 2), (0, self.h / 2), (-end, end), STEEL_CONDUCTIVITY),
            Box(
                (0, self.b / 2),
                (self.h / 2 - self.t_f, self.h / 2),
                (-end, end),
                STEEL_CONDUCTIVITY,
            ),
        ]

    @property
    def plain_wall(self) -> float:
        """U·A of the whole slab without the beam, in W/K."""
        resistance = INSIDE.resistance + self.insulation / 1000 / self.conductivity
        return (2 * HALF_SLAB / 1000) ** 2 / (resistance + OUTSIDE.resistance)


class Joint(NamedTuple):
    """All that the figures depend on, and no more: equal joints need one solve."""

    beam: Beam
    h_p: float
    b_p: float
    t_p: float
    t: float
    edge: float
    layer_conductivity: float
    bolt_diameter: float
    stainless: bool
    gauge: float
    rows: tuple[float, ...]

    @classmethod
    def of(
        cls,
        geometry: Geometry,
        *,
        stainless: bool,
        layer_conductivity: float,
        insulation: float,
        conductivity: float,
    ) -> Self:
        g, section = geometry, geometry.section
        beam = Beam(section.h, section.b, section.t_w, section.t_f, insulation, conductivity)
        layer = g.t, g.edge, layer_conductivity
        return cls(beam, g.h_p, g.b_p, g.t_p, *layer, g.bolt.diameter, stainless, g.gauge, g.rows)

    def boxes(self, inside: Air) -> list[Box]:
        plate = (0, self.b_p / 2), (0, self.h_p / 2)
        layer = (0, self.b_p / 2 - self.edge), (0, self.h_p / 2 - self.edge)
        gap, grip = (-self.t / 2, self.t / 2), self.t / 2 + self.t_p
        half_side = self.bolt_diameter * math.sqrt(math.pi) / 4  # Of a square of the shank's area.
        column = max(self.gauge / 2 - half_side, 0), self.gauge / 2 + half_side
        bolt = STAINLESS_CONDUCTIVITY if self.stainless else STEEL_CONDUCTIVITY
        return [
            *self.beam.boxes(inside),
            Box(*plate, (-grip, grip), STEEL_CONDUCTIVITY),
            Box(*plate, gap, self.beam.conductivity),
            Box(*layer, gap, self.layer_conductivity),
            *(
                Box(column, (max(row - half_side, 0), row + half_side), gap, bolt)
                for row in self.rows
                if row + half_side > 0
            ),
        ]


def wall_of(case: Case) -> Wall | None:
    return case.wall if isinstance(case, EndPlateCase) else None


def joint_of(case: Case, edition: Edition) -> Joint | None:
    """None without `wall`. The case must be valid."""
    if not (isinstance(case, EndPlateCase) and case.wall and case.bolts):
        return None
    if (geometry := geometry_of(case)) is None or edition.conductivity is None:
        return None
    return Joint.of(
        geometry,
        stainless=BOLT_GRADES[case.bolts.grade].is_stainless,
        layer_conductivity=edition.conductivity,
        insulation=case.wall.insulation,
        conductivity=case.wall.value("conductivity"),
    )
