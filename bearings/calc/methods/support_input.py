"""The rules between a support's fields. Nothing that was given is silently ignored."""

from collections.abc import Iterator

from ..case import Member, Movement, Seat, SupportCase, SupportLoad
from ..edition import Edition
from ..errors import MISSING, ONE_OF, FieldError
from ..text import Text
from ..worksheet import at_most
from .support_loads import force_at
from .symbols import F_d

SIZES_OF_SHAPE = {"rectangle": ("a", "b"), "circle": ("diameter",), "strip": ("a",)}

_NOT_FOR_SHAPE = Text(
    "This does not apply to this shape.",
    "Das gilt nicht für diese Form.",
    "Dit geldt niet voor deze vorm.",
)
_NOT_FOR_PRODUCT = Text(
    "This does not apply to this product.",
    "Das gilt nicht für dieses Produkt.",
    "Dit geldt niet voor dit product.",
)
_HOLES_DO_NOT_FIT = Text(
    "The holes do not fit into the bearing.",
    "Die Bohrungen passen nicht in das Lager.",
    "De boorgaten passen niet in de oplegging.",
)
_ONE_FORCE = Text(
    "Give the force in one way: as a design value, as a characteristic value, or as G and Q.",
    "Geben Sie die Last auf eine Art an: als Bemessungswert, als charakteristischen Wert oder als "
    "G und Q.",
    "Geef de kracht op één manier: als rekenwaarde, als karakteristieke waarde of als G en Q.",
)
_G_WITH_Q = Text(
    "G and Q go together. Enter 0 if there is none.",
    "G und Q gehören zusammen. Geben Sie 0 ein, wenn die Last entfällt.",
    "G en Q horen bij elkaar. Voer 0 in als de belasting ontbreekt.",
)
_LEAST_ABOVE_DESIGN = Text(
    "The least force cannot exceed the design force of {most}.",
    "Die kleinste Auflast kann die Bemessungslast von {most} nicht übersteigen.",
    "De kleinste kracht kan niet groter zijn dan de rekenwaarde van {most}.",
)
_ONE_MOVEMENT = Text(
    "Give one of these only: a movement, a horizontal force, or the strains.",
    "Geben Sie nur eines an: Verschiebung, Horizontalkraft oder Dehnungen.",
    "Geef er maar één op: verplaatsing, horizontale kracht of rekken.",
)
_ONE_ROTATION = Text(
    "Give the rotation or the member that it comes from, not both.",
    "Geben Sie die Verdrehung oder das Bauteil an, aus dem sie folgt, nicht beides.",
    "Geef de rotatie of de ligger waaruit die volgt, niet beide.",
)
_ONCE_WITH_FORCE = Text(
    "This applies to a movement only. Under a force, a bearing that slides does not stop.",
    "Das gilt nur für Verschiebungen. Unter einer Kraft kommt ein gleitendes Lager nicht zur Ruhe.",
    "Dit geldt alleen voor een verplaatsing. Onder een kracht komt een glijdende oplegging niet "
    "tot stilstand.",
)
_FORCE_NEEDS_STIFFNESS = Text(
    "A horizontal force needs the shear stiffness. Read it from the manufacturer’s diagram.",
    "Eine Horizontalkraft erfordert die Schubfedersteife. Lesen Sie sie im Diagramm des "
    "Herstellers ab.",
    "Een horizontale kracht vereist de schuifstijfheid. Lees die af uit het diagram van de "
    "fabrikant.",
)
_LOAD_OR_DEFLECTION = Text(
    "Give the stiffness with the line load, or else the midspan deflection.",
    "Geben Sie Steifigkeit und Streckenlast an oder stattdessen die Durchbiegung.",
    "Geef de stijfheid met de lijnlast, of anders de doorbuiging.",
)
_NO_STRAIN = Text(
    "Give a temperature range, a shrinkage strain or a creep strain.",
    "Geben Sie eine Temperaturspanne, eine Schwind- oder eine Kriechdehnung an.",
    "Geef een temperatuurbereik, een krimprek of een kruiprek op.",
)
_CHAMFER_TOO_LARGE = Text(
    "The chamfers leave nothing of the seat.",
    "Die Fasen lassen von der Auflagerfläche nichts übrig.",
    "De vellingkanten laten niets van het oplegvlak over.",
)
_EDGE_PRESCRIBED = Text(
    "The data sheet asks for at least {least} mm.",
    "Das Datenblatt verlangt mindestens {least} mm.",
    "Het datablad vereist ten minste {least} mm.",
)
_CONCRETE_ONLY = Text(
    "This applies to a seat of concrete only.",
    "Das gilt nur für ein Auflager aus Beton.",
    "Dit geldt alleen voor een oplegvlak van beton.",
)


def support_errors(case: SupportCase, edition: Edition) -> Iterator[FieldError]:
    yield from _geometry_errors(case, edition)
    if case.alpha_allowance is not None and not takes_allowance(edition):
        yield FieldError("alpha_allowance", _NOT_FOR_PRODUCT)
    # Where a row moves a product that takes no movement, `outside` is the more telling answer.
    if case.c_s is not None and not edition.shear and not any(row.moves for row in case.loads):
        yield FieldError("c_s", _NOT_FOR_PRODUCT)
    has_stiffness = case.c_s is not None or edition.curve("c_s", case.t)
    if edition.shear and not has_stiffness and any(row.h for row in case.loads):
        yield FieldError("c_s", _FORCE_NEEDS_STIFFNESS)
    for index, row in enumerate(case.loads):
        for field, text in (*_force_errors(row), *_deformation_errors(row, case)):
            yield FieldError(f"loads.{index}.{field}", text)
    if case.seat:
        for field, text in _seat_errors(case.seat, case, edition):
            yield FieldError(f"seat.{field}", text)


def takes_allowance(edition: Edition) -> bool:
    """Whether the engineer gives the allowance for imperfections, not the data sheet."""
    return edition.rotation is not None and edition.rotation.imperfections is None


def _geometry_errors(case: SupportCase, edition: Edition) -> Iterator[FieldError]:
    if case.shape not in edition.shapes:
        yield FieldError("shape", ONE_OF.format(expected=", ".join(edition.shapes)))
    complete = True
    for field in ("a", "b", "diameter"):
        needed = field in SIZES_OF_SHAPE[case.shape]
        if needed != (getattr(case, field) is not None):
            complete = False
            yield FieldError(field, MISSING if needed else _NOT_FOR_SHAPE)
    if case.holes is None and case.hole_diameter is not None:
        yield FieldError("holes", MISSING)
    elif case.holes and case.shape == "strip":
        yield FieldError("holes", _NOT_FOR_SHAPE)
    elif case.holes and case.hole_diameter is None:
        yield FieldError("hole_diameter", MISSING)
    elif case.holes and case.hole_diameter and complete:
        shorter, longer = sorted(case.sides)
        if case.hole_diameter >= shorter or case.holes * case.hole_diameter >= longer:
            yield FieldError("hole_diameter", _HOLES_DO_NOT_FIT)


def _force_errors(row: SupportLoad) -> Iterator[tuple[str, Text]]:
    parts = row.q_k if row.g_k is None else row.g_k
    ways = [f for f, v in (("f_d", row.f_d), ("f_k", row.f_k), ("g_k", parts)) if v is not None]
    if len(ways) != 1:
        yield (ways[1] if ways else "f_d"), _ONE_FORCE
    elif (row.g_k is None) != (row.q_k is None):
        yield ("g_k" if row.g_k is None else "q_k"), _G_WITH_Q
    elif row.f_min is not None:
        most = force_at(F_d, row)
        if most is not None and not at_most(row.f_min, most):
            yield "f_min", _LEAST_ABOVE_DESIGN.format(most=most)


def _deformation_errors(row: SupportLoad, case: SupportCase) -> Iterator[tuple[str, Text]]:
    if row.alpha_b and case.shape == "strip":
        yield "alpha_b", _NOT_FOR_SHAPE
    if sum(map(bool, (row.u, row.h, row.movement))) > 1:
        yield ("h" if row.h else "u"), _ONE_MOVEMENT
    if row.once and row.h:
        yield "once", _ONCE_WITH_FORCE
    if row.member:
        if row.alpha_a:
            yield "alpha_a", _ONE_ROTATION
        yield from _member_errors(row.member)
    if row.movement:
        yield from _movement_errors(row.movement)


def _member_errors(member: Member) -> Iterator[tuple[str, Text]]:
    needed = member.midspan_deflection is None
    for field in ("ei", "line_load"):
        if needed != (getattr(member, field) is not None):
            yield f"member.{field}", _LOAD_OR_DEFLECTION


def _movement_errors(movement: Movement) -> Iterator[tuple[str, Text]]:
    if not (movement.delta_t or movement.shrinkage or movement.creep):
        yield "movement.delta_t", _NO_STRAIN
    elif movement.delta_t and movement.alpha_t is None:
        yield "movement.alpha_t", MISSING
    elif movement.alpha_t and movement.delta_t is None:
        yield "movement.delta_t", MISSING


def _seat_errors(seat: Seat, case: SupportCase, edition: Edition) -> Iterator[tuple[str, Text]]:
    if seat.b is None and case.shape != "strip":
        yield "b", MISSING
    if 2 * (seat.chamfer or 0) >= min(seat.a, seat.b or seat.a):
        yield "chamfer", _CHAMFER_TOO_LARGE
    least = edition.limits.seat_edge
    if least and seat.edge_min is not None and seat.edge_min < least:
        yield "edge_min", _EDGE_PRESCRIBED.format(least=least)
    given = [f for f in ("concrete", "alpha_cc", "depth") if getattr(seat, f) is not None]
    if seat.material in ("steel", "timber"):
        yield from ((field, _CONCRETE_ONLY) for field in given)
    elif given and seat.concrete is None:
        yield "concrete", MISSING
