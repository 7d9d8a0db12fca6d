"""Where the method for end-plate joints ends, and what it leaves to the engineer."""

from ..edition import Edition
from ..elastomer.gaps import say_gaps
from ..elastomer.resistance import LOAD_FACTOR_VALUE, TOO_LARGE, TOO_MANY_HOLES
from ..elastomer.symbols import n
from ..elastomer.words import LIMITS, NO_DEFLECTION, RULES
from ..formulas.worksheet import Remark, Worksheet, at_most
from .case import EndPlateCase
from .statics import F_s, N_k, b, h
from .words import limits as words

LEAST_BOLTS = 4
# EN 1993-1-8, table 3.3, in hole diameters.
LEAST_EDGE, LEAST_PITCH, LEAST_GAUGE = 1.2, 2.2, 2.4

_BOLT_PATTERN = Remark("bolt_pattern", words.BOLT_PATTERN, "outside")
_OPENS = Remark("joint_opens", words.OPENS, "outside")
_OPENS_WITHOUT_PRELOAD = Remark("joint_opens", words.OPENS_WITHOUT_PRELOAD, "outside", "preload")
_CLAMPED_WITHOUT_PRELOAD = Remark(
    "no_preload", words.CLAMPED_WITHOUT_PRELOAD, "acknowledge", "preload"
)
_END_DISTANCE = Remark("bolt_spacing", words.END_DISTANCE, "outside", "h_p")
_PITCH = Remark("bolt_spacing", words.PITCH, "outside", "e_2")
_PLATE_WIDTH = Remark("bolt_spacing", words.PLATE_WIDTH, "outside", "b_p")
_OPENS_AT_DESIGN_LEVEL = Remark(
    "joint_opens_at_design_level", words.OPENS_AT_DESIGN_LEVEL, "outside"
)
NO_STRESS_BLOCK = Remark("no_stress_block", words.NO_STRESS_BLOCK, "outside")
ONE_ROW_COUNTED = Remark("one_row_counted", words.ONE_ROW_COUNTED)
# "Just below": the figure is rounded, and the least bit above the limit the layer holds again.
SMALLER_MOMENT_GOVERNS = Remark(
    "smaller_moment_governs", words.SMALLER_MOMENT_GOVERNS, "acknowledge"
)
SMALLER_MOMENT_NOT_COVERED = Remark(
    "smaller_moment_not_covered", words.SMALLER_MOMENT_NOT_COVERED, "acknowledge"
)
_NARROW_LAYER = Remark("narrow_layer", words.NARROW_LAYER)
_OF_SUPPORTS_ALONE = {*RULES, *LIMITS} - {"least_size", "max_side", "max_holes"}


def check_layer(work: Worksheet, case: EndPlateCase, edition: Edition) -> None:
    limits = edition.limits
    if case.holes % 2 or case.holes < LEAST_BOLTS:
        work.remark(_BOLT_PATTERN)
    if limits.max_holes is not None and case.holes > limits.max_holes:
        work.remark(TOO_MANY_HOLES, most=limits.max_holes)
    if limits.max_side and not at_most(max(work.values[h], work.values[b]), limits.max_side):
        work.remark(TOO_LARGE, most=limits.max_side)
    least = min((shorter for shorter, _ in edition.thickness(case.t).min_rectangles), default=0)
    if not at_most(least, min(work.values[h], work.values[b])):
        work.remark(_NARROW_LAYER, least=least)
    say_gaps(work, edition, case.t, "rectangle", _OF_SUPPORTS_ALONE)
    if case.bolts:
        _check_spacing(work, case)
    if case.steel is None:
        work.not_verified += [words.STEELWORK, NO_DEFLECTION]
    else:
        work.not_verified.append(words.CONDENSATION_WITHIN if case.wall else words.CONDENSATION)


def _check_spacing(work: Worksheet, case: EndPlateCase) -> None:
    """The bolts' resistances presume EN 1993-1-8, table 3.3."""
    hole, spaces = case.hole_diameter, case.holes / 2 - 1
    edge, pitch = LEAST_EDGE * hole, LEAST_PITCH * hole
    if not at_most(edge, (case.h_p - case.e_2) / 2):
        work.remark(_END_DISTANCE, least=edge, size=case.e_2 + 2 * edge)
    if not at_most(pitch * spaces, case.e_2):
        work.remark(_PITCH, least=pitch, size=pitch * spaces)
    if not at_most(width := LEAST_GAUGE * hole + 2 * edge, case.b_p):
        work.remark(_PLATE_WIDTH, least=width)


def check_clamping(work: Worksheet, clamped: bool) -> None:
    if not work.values[F_s]:
        work.remark(_CLAMPED_WITHOUT_PRELOAD if clamped else _OPENS_WITHOUT_PRELOAD)
    elif not clamped:
        work.remark(_OPENS)
    elif at_most(work.values[n] * work.values[F_s], LOAD_FACTOR_VALUE * work.values[N_k]):
        work.remark(_OPENS_AT_DESIGN_LEVEL)
