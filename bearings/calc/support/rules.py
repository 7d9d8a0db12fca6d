"""The rules between a support's fields. Nothing that was given is silently ignored."""

from collections.abc import Iterator

from ..actions.factors import PERMANENT
from ..edition import Edition
from ..errors import MISSING, ONE_OF, FieldError
from ..formulas.worksheet import at_most
from ..text import Text
from .case import SIZES_OF_SHAPE, Member, Movement, SupportCase, SupportLoad
from .loads import force_at
from .seat_rules import seat_errors
from .symbols import F_d
from .words import rules as words


def support_errors(case: SupportCase, edition: Edition) -> Iterator[FieldError]:
    yield from _geometry_errors(case, edition)
    if case.alpha_allowance is not None and not takes_allowance(edition):
        yield FieldError("alpha_allowance", words.NOT_FOR_PRODUCT)
    # Where a row moves a product that takes no movement, `outside` is the more telling answer.
    if case.c_s is not None and not edition.shear and not _moves(case):
        yield FieldError("c_s", words.NOT_FOR_PRODUCT)
    has_stiffness = case.c_s is not None or edition.curve("c_s", case.t)
    takes_force = edition.shear and edition.shear.takes_force
    if takes_force and not has_stiffness and any(row.h for row in case.loads):
        yield FieldError("c_s", words.FORCE_NEEDS_STIFFNESS)
    for index, row in enumerate(case.loads):
        for field, text in (*_force_errors(row, case), *_deformation_errors(row, case)):
            yield FieldError(f"loads.{index}.{field}", text)
    yield from _action_errors(case)
    if case.seat:
        for field, text in seat_errors(case.seat, case, edition):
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
            yield FieldError(field, MISSING if needed else words.NOT_FOR_SHAPE)
    if case.holes is None and case.hole_diameter is not None:
        yield FieldError("holes", MISSING)
    elif case.holes and case.shape == "strip":
        yield FieldError("holes", words.NOT_FOR_SHAPE)
    elif case.holes and case.hole_diameter is None:
        yield FieldError("hole_diameter", MISSING)
    elif case.holes and case.hole_diameter and complete:
        shorter, longer = sorted(case.sides)
        if case.hole_diameter >= shorter or case.holes * case.hole_diameter >= longer:
            yield FieldError("hole_diameter", words.HOLES_DO_NOT_FIT)


def _moves(case: SupportCase) -> bool:
    of_actions = [*(case.actions or ()), case.unfactored]
    return any(row.moves for row in case.loads) or any(part and part.u for part in of_actions)


def _action_errors(case: SupportCase) -> Iterator[FieldError]:
    if not case.actions:
        if case.unfactored:
            yield FieldError("unfactored", words.ONLY_WITH_ACTIONS)
        return
    if all(action.type != PERMANENT for action in case.actions):
        yield FieldError("actions", words.NO_PERMANENT_ACTION)
    if case.shape == "strip":
        for index, action in enumerate(case.actions):
            if action.alpha_b:
                yield FieldError(f"actions.{index}.alpha_b", words.NOT_FOR_SHAPE)
        if case.unfactored and case.unfactored.alpha_b:
            yield FieldError("unfactored.alpha_b", words.NOT_FOR_SHAPE)


def _force_errors(row: SupportLoad, case: SupportCase) -> Iterator[tuple[str, Text]]:
    parts = row.q_k if row.g_k is None else row.g_k
    ways = [f for f, v in (("f_d", row.f_d), ("f_k", row.f_k), ("g_k", parts)) if v is not None]
    if len(ways) != 1:
        yield (ways[1] if ways else "f_d"), words.ONE_FORCE
    elif (row.g_k is None) != (row.q_k is None):
        yield ("g_k" if row.g_k is None else "q_k"), words.G_WITH_Q
    elif row.f_min is not None:
        most = force_at(F_d, row, case.annex)
        if most is not None and not at_most(row.f_min, most):
            yield "f_min", words.LEAST_ABOVE_DESIGN.format(most=most)


def _deformation_errors(row: SupportLoad, case: SupportCase) -> Iterator[tuple[str, Text]]:
    if row.alpha_b and case.shape == "strip":
        yield "alpha_b", words.NOT_FOR_SHAPE
    if sum(map(bool, (row.u, row.h, row.movement))) > 1:
        yield ("h" if row.h else "u"), words.ONE_MOVEMENT
    if row.once and row.h:
        yield "once", words.ONCE_WITH_FORCE
    if row.member:
        if row.alpha_a:
            yield "alpha_a", words.ONE_ROTATION
        yield from _member_errors(row.member)
    if row.movement:
        yield from _movement_errors(row.movement)


def _member_errors(member: Member) -> Iterator[tuple[str, Text]]:
    needed = member.midspan_deflection is None
    for field in ("ei", "line_load"):
        if needed != (getattr(member, field) is not None):
            yield f"member.{field}", words.LOAD_OR_DEFLECTION


def _movement_errors(movement: Movement) -> Iterator[tuple[str, Text]]:
    if not (movement.delta_t or movement.shrinkage or movement.creep):
        yield "movement.delta_t", words.NO_STRAIN
    elif movement.delta_t and movement.alpha_t is None:
        yield "movement.alpha_t", MISSING
    elif movement.alpha_t and movement.delta_t is None:
        yield "movement.delta_t", MISSING
