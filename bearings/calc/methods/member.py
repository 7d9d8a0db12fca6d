"""A row's rotation and movement: as typed, or from the member that the bearing carries."""

from ..case import Member, Movement, SupportLoad
from ..expression import KILO, MEGA
from ..sources import STATICS
from ..text import Text
from ..worksheet import Formula, Worksheet
from .symbols import alpha_a, given, u

L = given("member.span")
EI = given("member.ei")
q = given("member.line_load")
w = given("member.midspan_deflection")
L_0 = given("movement.length")
delta_T = given("movement.delta_t")
alpha_T = given("movement.alpha_t")
epsilon_cs = given("movement.shrinkage")
epsilon_cc = given("movement.creep")

_ROTATION_FROM_LOAD = Formula(alpha_a, q * L**3 / (24 * EI * MEGA), STATICS)
_ROTATION_FROM_DEFLECTION = Formula(alpha_a, 16 * w * KILO / (5 * L), STATICS)
_MOVEMENT = Formula(u, L_0 * (alpha_T * delta_T / MEGA + (epsilon_cs + epsilon_cc) / KILO), STATICS)

_SIMPLY_SUPPORTED = Text(
    "The rotation is that of a simply supported member of constant stiffness under a uniform load. "
    "Cracking and creep count only as far as the stiffness or deflection entered includes them.",
    "Die Verdrehung gilt für einen Einfeldträger konstanter Steifigkeit unter Gleichlast. "
    "Rissbildung und Kriechen sind nur erfasst, soweit die eingegebene Steifigkeit oder "
    "Durchbiegung sie enthält.",
    "De rotatie geldt voor een ligger op twee steunpunten met constante stijfheid onder "
    "gelijkmatige belasting. Scheurvorming en kruip tellen alleen mee voor zover de ingevoerde "
    "stijfheid of doorbuiging ze bevat.",
)
_STRAINS_ADD = Text(
    "Temperature, shrinkage and creep are taken to move the member the same way, unrestrained.",
    "Temperatur, Schwinden und Kriechen sind gleichgerichtet und unbehindert angesetzt.",
    "Temperatuur, krimp en kruip zijn in dezelfde richting en onverhinderd aangenomen.",
)


def give_rotation_and_movement(work: Worksheet, row: SupportLoad) -> None:
    if row.member:
        _rotation(work, row.member)
    else:
        work.give({alpha_a: row.alpha_a or 0.0})
    if row.movement:
        _movement(work, row.movement)
    elif row.u:
        work.give({u: row.u})


def _rotation(work: Worksheet, member: Member) -> None:
    work.give({L: member.span})
    if member.midspan_deflection is not None:
        work.give({w: member.midspan_deflection})
        work.apply(_ROTATION_FROM_DEFLECTION)
    else:
        assert member.ei is not None
        assert member.line_load is not None
        work.give({EI: member.ei, q: member.line_load})
        work.apply(_ROTATION_FROM_LOAD)
    work.statements.append(_SIMPLY_SUPPORTED)


def _movement(work: Worksheet, movement: Movement) -> None:
    work.give(
        {L_0: movement.length, delta_T: movement.delta_t or 0, alpha_T: movement.alpha_t or 0}
    )
    work.give({epsilon_cs: movement.shrinkage or 0, epsilon_cc: movement.creep or 0})
    work.apply(_MOVEMENT)
    work.statements.append(_STRAINS_ADD)
