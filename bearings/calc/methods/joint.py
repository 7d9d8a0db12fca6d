"""The statics of an end-plate joint that both the layer and the bolts build on.

After Nasdala, Hohn and Rühl, Bauingenieur 11/2005, with pressure positive and the moment by its
magnitude: as printed, a negative moment would give a stress block higher than the layer.
"""

from dataclasses import dataclass

from ..expression import KILO, Number, Symbol
from ..sources import DataSheet, Source
from ..text import Text
from ..worksheet import Condition, Formula, Worksheet, at_most
from .symbols import given, n, quantity

SHEET = DataSheet("end_plate")

e_2, F_s = given("e_2"), given("preload")
M_d, N_d, V_d, M_k, N_k, V_k = map(given, ("m_d", "n_d", "v_d", "m_k", "n_k", "v_k"))
h = quantity(
    "h_e", "mm", "Height of the layer", "Höhe der Trennschicht", "Hoogte van de laag", key="h_e"
)
b = quantity(
    "b_e", "mm", "Width of the layer", "Breite der Trennschicht", "Breedte van de laag", key="b_e"
)
z_e = quantity("z_e", "mm", "Edge of the layer", "Rand der Trennschicht", "Rand van de laag")

_WITHIN_LAYER = Text(
    "Position of the neutral axis", "Lage der Spannungsnulllinie", "Ligging van de nullijn"
)


@dataclass(frozen=True, eq=False)
class RowTension:
    """Steps 1 and 2 of the method for one level of loads."""

    moment: Symbol
    normal_force: Symbol
    clamping: Formula
    neutral_axis: Formula
    lifts: Condition
    tension: Formula
    no_tension: Formula

    def is_clamped(self, work: Worksheet) -> bool:
        """P > 0. An open joint can otherwise read as one that is all in compression."""
        normal_force = work.values.get(self.normal_force)
        preload = work.values[n] * work.values[F_s]
        return normal_force is not None and not at_most(preload, normal_force)

    def apply(self, work: Worksheet) -> None:
        work.apply(self.clamping)
        if not self.is_clamped(work):
            work.leave_open(self.neutral_axis.symbol, self.tension.symbol)
        elif work.values.get(self.moment) == 0:
            work.leave_open(self.neutral_axis.symbol)
            work.apply(self.no_tension)
        else:
            work.apply(self.neutral_axis)
            work.apply(self.no_tension if work.decide(self.lifts) is False else self.tension)


def row_tension(
    M: Symbol, N: Symbol, P: Symbol, z_0: Symbol, F: Symbol, source: Source | DataSheet
) -> RowTension:
    lifted = -(P / h) * (h / 2 - z_0) + 6 * M * KILO / h**3 * (h**2 / 4 - z_0**2)
    return RowTension(
        moment=M,
        normal_force=N,
        clamping=Formula(P, n * F_s - N, source),
        neutral_axis=Formula(z_0, P * h**2 / (12 * M * KILO), source),
        lifts=Condition(_WITHIN_LAYER, z_0, z_e, source),
        tension=Formula(F, lifted, source),
        no_tension=Formula(F, Number(0.0), source),
    )


CLAMPING = ("kN", "Clamping force", "Klemmkraft", "Klemkracht")
NEUTRAL_AXIS = ("mm", "Neutral axis", "Spannungsnulllinie", "Nullijn")
ROW_TENSION = (
    "kN",
    "Tension in the outer row",
    "Zugkraft der äußeren Reihe",
    "Trek in de buitenste rij",
)
MOMENT = ("kNm", "Magnitude of the moment", "Betrag des Moments", "Grootte van het moment")
