"""The laws that give a bearing's resistance from its shape factor S."""

import math
from itertools import pairwise
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from . import polynomials
from .text import Text, significant

MOST_RESISTANCE = 200  # N/mm². Beyond it a figure has slipped.
MOST_DEGREE = 4
MOST_ROWS = 100
_ANY_S = 0.0, 1e5  # No bearing has a shape factor beyond these.

Finite = Annotated[float, Field(allow_inf_nan=False)]
Positive = Annotated[Finite, Field(gt=0)]

_NO_END = Text(
    "Enter the greatest resistance, or the S at which the law ends.",
    "Geben Sie die größte Tragfähigkeit an oder das S, bei dem das Gesetz endet.",
    "Voer de grootste weerstand in, of de S waarbij de formule eindigt.",
)
_EMPTY_RANGE = Text(
    "The range of S must end above its start.",
    "Der Bereich von S muss oberhalb seines Anfangs enden.",
    "Het bereik van S moet boven zijn begin eindigen.",
)
_TOO_HIGH = Text(
    "In its range the law exceeds {most} N/mm². Check its figures.",
    "Das Gesetz übersteigt in seinem Bereich {most} N/mm². Prüfen Sie seine Zahlen.",
    "De formule komt in haar bereik boven {most} N/mm². Controleer de getallen.",
)
_WITHOUT_S = Text(
    "Enter a coefficient of S, or choose the constant value.",
    "Geben Sie einen Koeffizienten von S ein oder wählen Sie den konstanten Wert.",
    "Voer een coëfficiënt van S in, of kies de constante waarde.",
)
_NOT_POSITIVE = Text(
    "At S = {at} the polynomial gives no resistance. Check its signs, or enter the range of S "
    "that the source covers.",
    "Bei S = {at} ergibt das Polynom keine Tragfähigkeit. Prüfen Sie die Vorzeichen oder geben Sie "
    "den Bereich von S an, den die Quelle abdeckt.",
    "Bij S = {at} geeft de polynoom geen draagvermogen. Controleer de tekens, of voer het bereik "
    "van S in dat de bron dekt.",
)
_FALLS = Text(
    "In part the polynomial falls as S rises. Check its signs, or enter both ends of the range of "
    "S that the source covers.",
    "Das Polynom fällt stellenweise mit wachsendem S. Prüfen Sie die Vorzeichen oder geben Sie "
    "beide Grenzen des Bereichs von S an, den die Quelle abdeckt.",
    "De polynoom daalt plaatselijk bij toenemende S. Controleer de tekens, of voer beide grenzen "
    "in van het bereik van S dat de bron dekt.",
)
ROWS_OUT_OF_ORDER = Text(
    "S must rise from row to row.",
    "S muss von Zeile zu Zeile steigen.",
    "S moet van regel tot regel stijgen.",
)


class Figures(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


def unwritten(default: Any) -> Any:
    """A field that is not stored at its default, so that older editions keep their fingerprint."""
    return Field(default=default, exclude_if=lambda value: value == default)


class Fault(NamedTuple):
    field: str
    text: Text


class _Law(Figures):
    def fault(self) -> Fault | None:
        raise NotImplementedError

    @model_validator(mode="after")
    def _is_sound(self) -> Self:
        if fault := self.fault():
            raise ValueError(fault.text.en)
        return self


class _Formula(_Law):
    """It ends at the cap, or with its range of S, or both."""

    cap: Positive | None = None
    s_min: Positive | None = unwritten(None)
    s_max: Positive | None = unwritten(None)

    @property
    def span(self) -> tuple[float, float]:
        return self.s_min or _ANY_S[0], self.s_max or _ANY_S[1]

    @property
    def greatest(self) -> float:
        """The cap, or else the highest value in the range, rounded up."""
        return self.cap or math.ceil(round(self._highest() * 10, 6)) / 10

    def falls(self, *, beyond_range: bool = False) -> bool:
        """Whether a larger S has less resistance anywhere."""
        return False

    def fault(self) -> Fault | None:
        if not (self.cap or self.s_max):
            return Fault("cap", _NO_END)
        if self.span[0] >= self.span[1]:
            return Fault("s_max", _EMPTY_RANGE)
        if not self.cap and not self._highest() <= MOST_RESISTANCE:
            return Fault("s_max", _TOO_HIGH.format(most=MOST_RESISTANCE))
        return None

    def _highest(self) -> float:
        raise NotImplementedError


class PowerLaw(_Formula):
    """σ_R = factor · S^exponent."""

    law: Literal["power"] = "power"
    factor: Positive
    exponent: Positive

    def _highest(self) -> float:
        try:
            return self.factor * math.pow(self.span[1], self.exponent)
        except OverflowError:
            return math.inf


class QuadraticLaw(_Formula):
    """σ_R = (S² + S + 1) / divisor."""

    law: Literal["quadratic"] = "quadratic"
    divisor: Positive

    def _highest(self) -> float:
        return polynomials.value_at((1, 1, 1), self.span[1]) / self.divisor


class ConstantLaw(_Formula):
    """σ_R = cap, whatever the shape factor."""

    law: Literal["constant"] = "constant"
    cap: Positive


class PolynomialLaw(_Formula):
    """σ_R = c₀ + c₁ · S + c₂ · S² + …"""

    law: Literal["polynomial"] = "polynomial"
    coefficients: tuple[Finite, ...] = Field(max_length=MOST_DEGREE + 1)

    def falls(self, *, beyond_range: bool = False) -> bool:
        corners = self._corners(*(_ANY_S if beyond_range else self.span))
        return any(later < earlier for earlier, later in pairwise(corners.values()))

    def fault(self) -> Fault | None:
        if not any(self.coefficients[1:]):
            return Fault("coefficients", _WITHOUT_S)
        if fault := super().fault():
            return fault
        for s, value in self._corners(*self.span).items():
            if not (value > 0 or s == value == 0):
                roots = polynomials.roots(self.coefficients, *self.span)
                at = next((root for root in roots if root > 1e-9), s)
                return Fault("coefficients", _NOT_POSITIVE.format(at=significant(at, 3)))
        # A fitted curve turns round outside its data, and a cap does not catch that.
        if self.falls() and not (self.s_min and self.s_max):
            return Fault("s_max" if self.s_min else "s_min", _FALLS)
        return None

    def _highest(self) -> float:
        return max(self._corners(*self.span).values())

    def _corners(self, low: float, high: float) -> dict[float, float]:
        found = polynomials.corners(self.coefficients, low, high)
        return {s: polynomials.value_at(self.coefficients, s) for s in found}


class TableLaw(_Law):
    """Rows of (S, σ_R). Between two the lower holds, unless the source allows interpolation."""

    law: Literal["table"] = "table"
    rows: tuple[tuple[Positive, Positive], ...] = Field(min_length=2, max_length=MOST_ROWS)
    interpolated: bool = False

    @property
    def s_min(self) -> float:
        return self.rows[0][0]

    @property
    def s_max(self) -> float:
        return self.rows[-1][0]

    @property
    def greatest(self) -> float:
        return max(value for _, value in self.rows)

    def falls(self, *, beyond_range: bool = False) -> bool:
        return any(later[1] < earlier[1] for earlier, later in pairwise(self.rows))

    def fault(self) -> Fault | None:
        if any(later[0] <= earlier[0] for earlier, later in pairwise(self.rows)):
            return Fault("rows", ROWS_OUT_OF_ORDER)
        if self.greatest > MOST_RESISTANCE:
            return Fault("rows", _TOO_HIGH.format(most=MOST_RESISTANCE))
        return None


Law = Annotated[
    PowerLaw | QuadraticLaw | ConstantLaw | PolynomialLaw | TableLaw, Field(discriminator="law")
]
