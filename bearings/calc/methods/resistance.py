"""The level at which an edition works, and its law of resistance."""

from dataclasses import dataclass
from functools import cache

from ..edition import Edition, PowerLaw, QuadraticLaw
from ..expression import Coefficient, Symbol, minimum
from ..sources import DataSheet
from ..text import Text
from ..worksheet import Formula, Remark, Worksheet
from .symbols import F_d, F_k, quantity

LOAD_FACTOR_VALUE = 1.4
COMPRESSION = Text("Compression", "Druckspannung", "Drukspanning")
_PRESSURE = ("N/mm²", "Mean pressure", "Mittlere Druckspannung", "Gemiddelde drukspanning")


@dataclass(frozen=True, eq=False)
class Level:
    force: Symbol
    sigma_e: Symbol
    sigma_r: Symbol
    f_r: Symbol


DESIGN = Level(
    force=F_d,
    sigma_e=quantity("σ_E,d", *_PRESSURE, key="sigma_e"),
    sigma_r=quantity(
        "σ_R,d",
        "N/mm²",
        "Design resistance",
        "Bemessungswiderstand",
        "Rekenwaarde weerstand",
        key="sigma_r",
    ),
    f_r=quantity("F_R,d", "kN", "Load capacity", "Tragfähigkeit", "Draagvermogen", key="f_r"),
)
CHARACTERISTIC = Level(
    force=F_k,
    sigma_e=quantity("σ_E", *_PRESSURE, key="sigma_e"),
    sigma_r=quantity(
        "σ_R",
        "N/mm²",
        "Permissible pressure",
        "Zulässige Druckspannung",
        "Toelaatbare drukspanning",
        key="sigma_r",
    ),
    f_r=quantity("F_R", "kN", "Permissible load", "Zulässige Last", "Toelaatbare last", key="f_r"),
)

LOAD_CONVERTED = Remark(
    "load_converted",
    Text(
        "Loads were converted between characteristic and design level with the factor 1.4, which "
        "presumes mostly permanent load.",
        "Die Lasten wurden mit dem Faktor 1,4 zwischen charakteristischem und Bemessungsniveau "
        "umgerechnet. Das setzt vorwiegend ständige Last voraus.",
        "De belastingen zijn met de factor 1,4 omgerekend tussen karakteristiek niveau en "
        "rekenniveau. Dat veronderstelt overwegend blijvende belasting.",
    ),
)
_SUPERSEDED = Remark(
    "edition_superseded",
    Text(
        "An edition with design values has followed this one. Check which approval applies.",
        "Dieser Ausgabe ist eine Ausgabe mit Bemessungswerten gefolgt. Prüfen Sie, welche "
        "Zulassung gilt.",
        "Op deze uitgave is een uitgave met rekenwaarden gevolgd. Controleer welke goedkeuring "
        "geldt.",
    ),
)
_TEAM_EDITION = Remark(
    "team_edition",
    Text(
        "This edition was entered by the team {team} and is not one that Bearings ships. Its "
        "source: {source}",
        "Diese Ausgabe hat das Team {team} selbst angelegt; sie wird nicht mit Bearings "
        "ausgeliefert. Quelle: {source}",
        "Deze uitgave is door het team {team} zelf ingevoerd en wordt niet met Bearings "
        "meegeleverd. Bron: {source}",
    ),
)
TOO_MANY_HOLES = Remark(
    "too_many_holes",
    Text(
        "The method covers at most {most} holes. Use fewer, or ask the manufacturer.",
        "Das Verfahren gilt für höchstens {most} Bohrungen. Verringern Sie die Anzahl oder fragen "
        "Sie den Hersteller.",
        "De methode geldt voor ten hoogste {most} boorgaten. Gebruik er minder of raadpleeg de "
        "fabrikant.",
    ),
    "outside",
)
TOO_LARGE = Remark(
    "too_large",
    Text(
        "The method covers sizes up to {most} mm. Choose a smaller one, or ask the manufacturer.",
        "Das Verfahren gilt bis zu einer Abmessung von {most} mm. Wählen Sie kleinere Maße oder "
        "fragen Sie den Hersteller.",
        "De methode geldt tot een afmeting van {most} mm. Kies kleinere maten of raadpleeg de "
        "fabrikant.",
    ),
    "outside",
)
_NO_CUT_OUTS = Text(
    "Cut-outs and slots are not covered.",
    "Ausschnitte und Schlitze sind nicht erfasst.",
    "Uitsparingen en sleuven vallen buiten de methode.",
)

_factor, _exponent, _divisor, _cap = map(Coefficient, ("factor", "exponent", "divisor", "cap"))


def level_of(edition: Edition) -> Level:
    return DESIGN if edition.level == "design" else CHARACTERISTIC


def introduce_edition(work: Worksheet, edition: Edition, t: float) -> None:
    """Gives the law's coefficients, and says what holds for every case of the edition."""
    law = edition.thickness(t).resistance
    work.give({_cap: law.cap})
    if isinstance(law, PowerLaw):
        work.give({_factor: law.factor, _exponent: law.exponent})
    elif isinstance(law, QuadraticLaw):
        work.give({_divisor: law.divisor})
    if edition.superseded:
        work.remark(_SUPERSEDED)
    if edition.team:
        work.remark(_TEAM_EDITION, team=edition.team, source=edition.source)
    work.statements += [*edition.statements, _NO_CUT_OUTS]


@cache
def resistance(law: str, sigma_r: Symbol, shape_factor: Symbol) -> Formula:
    laws = {
        "power": minimum(_factor * shape_factor**_exponent, _cap),
        "quadratic": minimum((shape_factor**2 + shape_factor + 1) / _divisor, _cap),
        "constant": _cap,
    }
    return Formula(sigma_r, laws[law], DataSheet("resistance"))
