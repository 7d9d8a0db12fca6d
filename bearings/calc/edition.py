"""An edition: the figures of one data sheet. Methods read these, and never a product's name.

A figure that the source lacks is None. `elastomer/gaps.py` says what follows from that.
"""

from collections.abc import Iterable, Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from .laws import Figures, Finite, Law, Positive, unwritten
from .text import Text

NotNegative = Annotated[Finite, Field(ge=0)]
Sides = tuple[Positive, Positive]  # The shorter side, then the longer.
Shape = Literal["rectangle", "circle", "strip"]

_USUAL_REACH = 600.0  # Where the shipped tables end.


class Thickness(Figures):
    t: Positive
    elastomer: Positive | None = None  # T, where steel plates and studs take part of t.
    resistance: Law
    min_rectangles: tuple[Sides, ...] = ()  # A rectangle must cover one of them.
    min_diameter: Positive | None = None
    min_strip: Positive | None = None
    tables_from: Sides | None = None  # Where the tables start above the minimum.

    @model_validator(mode="after")
    def _elastomer_is_part_of_the_thickness(self) -> Self:
        if self.elastomer and self.elastomer > self.t:
            raise ValueError("the elastomer cannot be thicker than the bearing")
        return self

    def least_sizes(self, shape: Shape) -> tuple[Sides, ...]:
        if shape == "rectangle":
            return self.min_rectangles
        least = self.min_diameter if shape == "circle" else self.min_strip
        return ((least, least),) if least else ()


class Imperfections(Figures):
    """Added to every rotation: skew + unevenness / side."""

    skew: NotNegative | None = None
    unevenness: NotNegative | None = None


class RotationRule(Figures):
    """α_R = factor · thickness / side, up to the cap."""

    factor: Positive | None = None
    circle_factor: Positive | None = None  # Without it, taking `factor` is our own rule.
    cap: Positive | None = None
    imperfections: Imperfections | None = None  # Without them the engineer gives an allowance.

    @model_validator(mode="after")
    def _sets_a_limit(self) -> Self:
        if not self.factor and (self.circle_factor or not self.cap):
            raise ValueError("the rotation needs a factor, or a cap alone")
        return self


class ShearRule(Figures):
    """u_R = factor · (thickness − deduction), and H = c_s · u · A / stiffness_area."""

    factor: Positive
    deduction: NotNegative = 0
    min_pressure: Positive | None = None
    stiffness_area: Positive | None = None

    @property
    def takes_force(self) -> bool:
        """A given force needs the stiffness to move the bearing, and the pressure to hold it."""
        return bool(self.min_pressure and self.stiffness_area)


class Limits(Figures):
    max_holes: int | None = Field(default=None, ge=0)
    max_side: Positive | None = None
    own_minimums: tuple[Shape, ...] = ()  # Shapes whose least size is our own rule.
    below_minimum: Text | None = None  # Said in addition where a bearing is too small.
    tables_to: Sides | None = None
    tables_strip_to: Positive | None = None
    seat_edge: Positive | None = None  # The data sheet's least edge distance, if it has one.

    @property
    def reach(self) -> Sides:
        """How far sizing and the design tables go. No verdict rests on it."""
        most = self.max_side or _USUAL_REACH
        return self.tables_to or (most, most)


class SourceValue(Figures):
    """A value that the source prints for a bearing without holes. The edition reproduces it."""

    quantity: Literal["sigma_r", "f_r", "alpha_r", "u_r"]
    shape: Shape
    t: Positive
    a: Positive  # Also a circle's diameter.
    b: Positive | None = None
    value: Positive


class Curve(Figures):
    """Points that a team has read from a diagram of the manufacturer: (pressure, value)."""

    quantity: Literal["c_s", "deflection"]
    t: Positive
    points: tuple[tuple[NotNegative, NotNegative], ...] = Field(min_length=2, max_length=100)
    source: str = Field(min_length=1)

    @model_validator(mode="after")
    def _pressures_rise(self) -> Self:
        pressures = [pressure for pressure, _ in self.points]
        if pressures != sorted(set(pressures)):
            raise ValueError("the pressures must rise from point to point")
        return self


class Edition(Figures):
    product: str
    edition: str
    default: bool = False
    product_name: str
    title: Text
    source: Text
    certificate: Text
    team: str | None = None  # The team whose own edition this is.
    superseded: bool = False
    level: Literal["design", "characteristic"]
    shapes: tuple[Shape, ...] = Field(min_length=1)
    circle_reduced: bool = True  # Whether a circle's shape factor is divided by √2.
    thicknesses: tuple[Thickness, ...] = Field(min_length=1)
    rotation: RotationRule | None = None
    shear: ShearRule | None = None
    bedding_in: NotNegative | None = unwritten(None)  # What studs or ribs yield under any load.
    transverse_factor: Positive | None = None
    mostly_permanent: bool = False
    end_plate: bool = False
    conductivity: Positive | None = None
    limits: Limits
    statements: tuple[Text, ...] = ()
    pages: dict[str, str] = Field(default_factory=dict)
    curves: tuple[Curve, ...] = ()
    # Unless named here, None is what the source says: no rotation, no movement, no such limit.
    not_given: tuple[Literal["rotation", "shear", "max_holes", "max_side"], ...] = unwritten(())
    source_values: tuple[SourceValue, ...] = unwritten(())

    @model_validator(mode="after")
    def _thicknesses_differ(self) -> Self:
        if len({entry.t for entry in self.thicknesses}) < len(self.thicknesses):
            raise ValueError("a thickness stands twice")
        return self

    def thickness(self, t: float) -> Thickness:
        """Raises KeyError for a thickness that the product lacks."""
        for entry in self.thicknesses:
            if entry.t == t:
                return entry
        raise KeyError(t)

    def curve(self, quantity: str, t: float) -> Curve | None:
        return next((c for c in self.curves if c.quantity == quantity and c.t == t), None)


class Catalog:
    """The editions that a case may name."""

    def __init__(self, editions: Iterable[Edition]) -> None:
        self._editions = tuple(editions)

    def __iter__(self) -> Iterator[Edition]:
        return iter(self._editions)

    @property
    def products(self) -> list[str]:
        return list(dict.fromkeys(edition.product for edition in self))

    def editions_of(self, product: str) -> list[Edition]:
        """The default edition first."""
        return sorted((e for e in self if e.product == product), key=lambda e: not e.default)

    def find(self, product: str, edition: str | None = None) -> Edition | None:
        """The named edition, or without a name the product's default."""
        return next((e for e in self.editions_of(product) if edition in (None, e.edition)), None)
