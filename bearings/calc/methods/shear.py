"""Horizontal movement of a support: shear deformation, slip and the restoring force."""

from functools import cache

from ..case import SupportCase, SupportLoad
from ..edition import Edition, ShearRule
from ..expression import KILO, Coefficient, Symbol
from ..sources import ENGINEER, OWN, STATICS, DataSheet
from ..text import Text
from ..worksheet import Condition, Formula, Remark, Verification, Worksheet, at_most
from . import diagrams, topics
from .diagrams import c_s
from .resistance import level_of
from .support_loads import force_at
from .symbols import A, F_k, G_k, T, given, quantity, t, u

F_min = given("f_min")
H_given = given("h")
_factor, _deduction, _pressure, _stiffness_area = map(
    Coefficient, ("factor", "deduction", "pressure", "stiffness area")
)

u_E = quantity("u_E", "mm", "Shear deformation", "Schubverformung", "Schuifvervorming")
u_R = quantity(
    "u_R", "mm", "Permissible deformation", "Zulässige Verformung", "Toelaatbare vervorming"
)
u_once = quantity(
    "u_max",
    "mm",
    "Limit for a single movement",
    "Grenze für einmalige Verschiebung",
    "Grens voor eenmalige verplaatsing",
)
sigma_min = quantity(
    "σ_min", "N/mm²", "Least pressure", "Kleinste Druckspannung", "Kleinste drukspanning"
)
sigma_0 = quantity(
    "σ_0", "N/mm²", "Pressure needed", "Erforderliche Druckspannung", "Vereiste drukspanning"
)
H = Symbol("H", "kN", topics.RESTORING_FORCE, key="h")
_SHEET = DataSheet("shear")

_FROM_MOVEMENT = Formula(u_E, abs(u), ENGINEER)
_FROM_FORCE = Formula(u_E, abs(H_given) * _stiffness_area / (c_s * A), _SHEET)
_SHEAR_HOLDS = Verification(
    topics.SHEAR,
    u_E,
    u_R,
    _SHEET,
    "shear",
    Text(
        "Choose a thicker bearing. Beyond the thickest, the movement needs a sliding bearing.",
        "Wählen Sie ein dickeres Lager. Reicht das dickste nicht, ist ein Gleitlager nötig.",
        "Kies een dikkere oplegging. Volstaat de dikste niet, dan is een glijoplegging nodig.",
    ),
)
_PRESSURE_NEEDED = Formula(sigma_0, _pressure, _SHEET)
_LEAST_PRESSURE = {
    force: Formula(sigma_min, force * KILO / A, STATICS) for force in (F_min, G_k, F_k)
}
_SLIP_HOLDS = Verification(
    topics.SLIP,
    sigma_0,
    sigma_min,
    _SHEET,
    "slip",
    Text(
        "The least load presses the bearing too lightly to hold it in place. Choose a smaller "
        "plan area.",
        "Die kleinste Auflast drückt das Lager zu schwach an, um es zu halten. Wählen Sie eine "
        "kleinere Grundfläche.",
        "Onder de kleinste belasting is de druk te laag om de oplegging op haar plaats te houden. "
        "Kies een kleiner oppervlak.",
    ),
)
_ONCE_LIMIT = Formula(u_once, 2 * u_R, OWN)
_ONCE_IS_COVERED = Condition(
    Text("Single movement", "Einmalige Verschiebung", "Eenmalige verplaatsing"), u_E, u_once, OWN
)
_RESTORING_FORCE = Formula(H, c_s * u_E * A / _stiffness_area, _SHEET)
_GIVEN_FORCE = Formula(H, abs(H_given), ENGINEER)

_LEAST_LOAD_ASSUMED = Remark(
    "least_load_assumed",
    Text(
        "Slip was verified under the full characteristic load. Enter the least force that acts "
        "with the movement if it is smaller.",
        "Das Durchrutschen wurde unter der vollen charakteristischen Last nachgewiesen. Geben Sie "
        "die kleinste gleichzeitig wirkende Auflast an, wenn sie geringer ist.",
        "Doorglijden is getoetst onder de volle karakteristieke belasting. Voer de kleinste "
        "gelijktijdig werkende kracht in als die lager is.",
    ),
)
_LEAST_LOAD_HIGH = Remark(
    "least_load_above_characteristic",
    Text(
        "The least force exceeds the full characteristic load, and slip was verified with it. "
        "Check that it holds no partial factor.",
        "Die kleinste Auflast übersteigt die volle charakteristische Last; das Durchrutschen "
        "wurde mit ihr nachgewiesen. Prüfen Sie, dass sie keinen Teilsicherheitsbeiwert enthält.",
        "De kleinste kracht is groter dan de volle karakteristieke belasting; doorglijden is "
        "daarmee getoetst. Controleer dat zij geen partiële factor bevat.",
    ),
)
_ONCE = Remark(
    "movement_once",
    Text(
        "The movement happens once and slight sliding is accepted, so shear deformation and slip "
        "were not verified.",
        "Die Verschiebung tritt einmalig auf und geringes Gleiten wird hingenommen. "
        "Schubverformung und Durchrutschen wurden daher nicht nachgewiesen.",
        "De verplaatsing is eenmalig en licht glijden wordt aanvaard. Schuifvervorming en "
        "doorglijden zijn daarom niet getoetst.",
    ),
)
_ONCE_TOO_FAR = Remark(
    "movement_once_too_large",
    Text(
        "A single movement above {most} mm, twice the permissible deformation, is no slight "
        "sliding (own rule). Choose a thicker bearing or a sliding bearing.",
        "Eine einmalige Verschiebung über {most} mm, dem Doppelten der zulässigen Verformung, ist "
        "kein geringes Gleiten mehr (eigene Regel). Wählen Sie ein dickeres Lager oder ein "
        "Gleitlager.",
        "Een eenmalige verplaatsing boven {most} mm, tweemaal de toelaatbare vervorming, is geen "
        "licht glijden meer (eigen regel). Kies een dikkere oplegging of een glijoplegging.",
    ),
    "outside",
)
_HORIZONTAL_FORCE = Remark(
    "horizontal_force",
    Text(
        "Only restraint forces and short-term horizontal loads are allowed, no permanent ones.",
        "Zulässig sind nur Zwang und kurzzeitige Horizontallasten, keine ständigen.",
        "Alleen opgelegde vervormingen en kortdurende horizontale belastingen zijn toegestaan, "
        "geen blijvende.",
    ),
)


@cache
def _limit(thickness: Symbol, with_deduction: bool) -> Formula:
    return Formula(u_R, _factor * (thickness - _deduction if with_deduction else thickness), _SHEET)


def introduce(work: Worksheet, rule: ShearRule) -> None:
    work.give({_factor: rule.factor, _deduction: rule.deduction})
    work.give({_pressure: rule.min_pressure, _stiffness_area: rule.stiffness_area})


def verify_movement(work: Worksheet, case: SupportCase, row: SupportLoad, edition: Edition) -> None:
    assert edition.shear
    limit = _limit(T if edition.thickness(case.t).elastomer else t, edition.shear.deduction > 0)
    if not row.once:
        _verify_slip(work, row)

    work.begin(topics.SHEAR)
    pressure = level_of(edition).sigma_e
    if row.h:
        work.give({H_given: row.h})
        work.remark(_HORIZONTAL_FORCE)
        diagrams.read_least_stiffness(work, case, edition, (sigma_min, pressure))
    work.apply(_FROM_FORCE if row.h else _FROM_MOVEMENT, limit)
    if row.once:
        work.remark(_ONCE)
        work.apply(_ONCE_LIMIT)
        if work.decide(_ONCE_IS_COVERED) is False:
            work.remark(_ONCE_TOO_FAR, most=work.values[u_once])
    else:
        work.verify(_SHEAR_HOLDS)

    work.begin(topics.RESTORING_FORCE)
    if row.h:
        work.apply(_GIVEN_FORCE)
    elif diagrams.read_stiffness(work, case, edition, pressure):
        work.apply(_RESTORING_FORCE)
    else:
        work.leave_open(H)


def _verify_slip(work: Worksheet, row: SupportLoad) -> None:
    work.begin(topics.SLIP)
    if row.f_min is not None:
        work.give({F_min: row.f_min})
        least, characteristic = F_min, force_at(F_k, row)
        if characteristic is not None and not at_most(row.f_min, characteristic):
            work.remark(_LEAST_LOAD_HIGH)
    elif row.g_k is not None:
        least = G_k
    else:
        work.remark(_LEAST_LOAD_ASSUMED)
        least = F_k
    work.apply(_PRESSURE_NEEDED, _LEAST_PRESSURE[least])
    work.verify(_SLIP_HOLDS)
