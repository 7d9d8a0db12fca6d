"""Heat flow across the joint, through the layer and the bolts side by side. Reported only."""

from ..case import EndPlateCase
from ..edition import Edition
from ..expression import KILO, PI, Symbol
from ..sources import OWN
from ..text import Text
from ..worksheet import Formula, Worksheet
from . import topics
from .bolts import d_b
from .joint import b, h
from .symbols import d, n, quantity, t

STEEL_CONDUCTIVITY = 50.0
STAINLESS_CONDUCTIVITY = 17.0

conductivity, steel, stainless = (Symbol(name, "W/(m·K)") for name in ("λ", "λ_s", "λ_ss"))
R = quantity(
    "R",
    "m²·K/W",
    "Thermal resistance of the layer",
    "Wärmedurchlasswiderstand",
    "Warmteweerstand van de laag",
    key="thermal_resistance",
)
L_e = quantity(
    "L_e",
    "W/K",
    "Conductance of the layer",
    "Leitwert der Trennschicht",
    "Geleiding van de laag",
    key="conductance_layer",
)
A_b = quantity(
    "A_b", "mm²", "Section of all bolts", "Querschnitt aller Schrauben", "Doorsnede van alle bouten"
)
L_s = quantity(
    "L_s",
    "W/K",
    "With plain steel bolts",
    "Mit Schrauben aus Stahl",
    "Met stalen bouten",
    key="conductance_steel",
)
L_ss = quantity(
    "L_ss",
    "W/K",
    "With stainless bolts",
    "Mit nichtrostenden Schrauben",
    "Met roestvaste bouten",
    key="conductance_stainless",
)

_STEPS = (
    Formula(R, t / (conductivity * KILO), OWN),
    Formula(L_e, conductivity * (h * b - n * PI * d**2 / 4) / (t * KILO), OWN),
    Formula(A_b, n * PI * d_b**2 / 4, OWN),
    Formula(L_s, L_e + steel * A_b / (t * KILO), OWN),
    Formula(L_ss, L_e + stainless * A_b / (t * KILO), OWN),
)

_ONE_DIMENSIONAL = Text(
    "The heat flow is one-dimensional (own rule) and replaces no thermal-bridge calculation. "
    "Stainless bolts are compared for heat flow only; their strength was not verified.",
    "Der Wärmestrom ist eindimensional gerechnet (eigene Regel) und ersetzt keine "
    "Wärmebrückenberechnung. Nichtrostende Schrauben sind nur beim Wärmestrom verglichen; ihre "
    "Tragfähigkeit ist nicht nachgewiesen.",
    "De warmtestroom is eendimensionaal berekend (eigen regel) en vervangt geen "
    "koudebrugberekening. Roestvaste bouten zijn alleen op warmtestroom vergeleken; hun sterkte is "
    "niet getoetst.",
)
_NOT_DETERMINED = Text(
    "The heat flow was not determined.",
    "Der Wärmestrom wurde nicht ermittelt.",
    "De warmtestroom is niet bepaald.",
)


def report(work: Worksheet, case: EndPlateCase, edition: Edition) -> None:
    if case.bolts is None or edition.conductivity is None:
        work.not_verified.append(_NOT_DETERMINED)
        return
    work.begin(topics.HEAT_FLOW)
    work.give({conductivity: edition.conductivity})
    work.give({steel: STEEL_CONDUCTIVITY, stainless: STAINLESS_CONDUCTIVITY})
    work.apply(*_STEPS)
    work.statements.append(_ONE_DIMENSIONAL)
