"""Where the method for supports ends."""

import math
from dataclasses import replace

from ..edition import Edition, Thickness
from ..elastomer.gaps import say_gaps
from ..elastomer.resistance import TOO_LARGE, TOO_MANY_HOLES
from ..formulas.worksheet import Remark, Trend, Worksheet, at_most
from ..text import Text, format_number
from .case import SupportCase, SupportLoad
from .symbols import A
from .words import limits as words

MOST_HOLE_SHARE = 0.1

_TOO_SMALL = Remark("too_small", words.TOO_SMALL, "outside")
_SPACED = Text.same(" {text}")
_BEYOND_TABLES = Remark("beyond_tables", words.BEYOND_TABLES)
_ONE_CENTRAL_HOLE = Remark("too_many_holes", words.ONE_CENTRAL_HOLE, "outside", trend=Trend.NONE)
_LARGE_HOLES = Remark("large_holes", words.LARGE_HOLES)
_LARGE_HOLES_IGNORED = Remark(
    "large_holes", words.LARGE_HOLES_IGNORED, "outside", trend=Trend.BETTER
)
_TAKES_NO_ROTATION = Remark(
    "takes_no_rotation", words.TAKES_NO_ROTATION, "outside", trend=Trend.NONE
)
_TAKES_NO_MOVEMENT = Remark(
    "takes_no_movement", words.TAKES_NO_MOVEMENT, "outside", trend=Trend.NONE
)
_NO_ROTATION_RULE = replace(_TAKES_NO_ROTATION, text=words.NO_ROTATION_RULE)
_NO_MOVEMENT_RULE = replace(_TAKES_NO_MOVEMENT, text=words.NO_MOVEMENT_RULE)
_NO_FORCE_RULE = Remark("takes_no_force", words.NO_FORCE_RULE, "outside", trend=Trend.NONE)


def check_bearing(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    thickness, limits = edition.thickness(case.t), edition.limits
    shorter, longer = sorted(case.sides)
    least, in_tables = thickness.least_sizes(case.shape), _in_tables(case, edition)
    if least and not any(shorter >= a and longer >= b for a, b in least):
        work.remark(
            _TOO_SMALL,
            least=_least_sizes_in_words(case, thickness),
            own=words.OWN if case.shape in limits.own_minimums else "",
            more=_SPACED.format(text=limits.below_minimum) if limits.below_minimum else "",
        )
    elif limits.max_side and longer > limits.max_side:
        work.remark(TOO_LARGE, most=limits.max_side)
    elif not in_tables:
        work.remark(_BEYOND_TABLES)
    if case.holes:
        _check_holes(work, case, edition)
    is_needed = {
        "max_holes": case.holes,
        "max_side": not (limits.tables_to and in_tables),
        "min_pressure": any(row.moves and not row.once for row in case.loads),
    }
    unneeded = [name for name, needed in is_needed.items() if not needed]
    say_gaps(work, edition, case.t, case.shape, unneeded)


def check_row(work: Worksheet, row: SupportLoad, edition: Edition) -> None:
    if row.rotates and not edition.rotation:
        work.remark(_NO_ROTATION_RULE if "rotation" in edition.not_given else _TAKES_NO_ROTATION)
    if row.moves and not edition.shear:
        work.remark(_NO_MOVEMENT_RULE if "shear" in edition.not_given else _TAKES_NO_MOVEMENT)
    elif row.moves and not covers_movement(row, edition):
        work.remark(_NO_FORCE_RULE)


def covers_movement(row: SupportLoad, edition: Edition) -> bool:
    return edition.shear is not None and (not row.h or edition.shear.takes_force)


def least_area(case: SupportCase, edition: Edition) -> float:
    """Of the smallest bearing of this shape and thickness, before holes are drilled."""
    sizes = edition.thickness(case.t).least_sizes(case.shape) or ((0, 0),)
    if case.shape == "strip":
        return sizes[0][0] * 1000
    return min(map(math.prod, sizes)) * (math.pi / 4 if case.shape == "circle" else 1)


def _least_sizes_in_words(case: SupportCase, thickness: Thickness) -> Text:
    pattern = {"rectangle": "{} × {}", "circle": "Ø {}", "strip": "a = {}"}[case.shape]

    def listed(language: str, conjunction: str) -> str:
        return conjunction.join(
            pattern.format(*(format_number(side, language) for side in sides))
            for sides in thickness.least_sizes(case.shape)
        )

    return Text(listed("en", " or "), listed("de", " oder "), listed("nl", " of "))


def _in_tables(case: SupportCase, edition: Edition) -> bool:
    shorter, longer = sorted(case.sides)
    low = edition.thickness(case.t).tables_from or (0, 0)
    high = edition.limits.tables_to or (math.inf, math.inf)
    if case.shape == "strip":
        return low[0] <= shorter <= (edition.limits.tables_strip_to or high[0])
    return low[0] <= shorter <= high[0] and low[1] <= longer <= high[1]


def _check_holes(work: Worksheet, case: SupportCase, edition: Edition) -> None:
    assert case.holes
    assert case.hole_diameter
    most = edition.limits.max_holes
    if case.shape == "circle" and case.holes > 1:
        work.remark(_ONE_CENTRAL_HOLE)
    elif most is not None and case.holes > most:
        work.remark(TOO_MANY_HOLES, most=most)
    hole_area = case.holes * math.pi * case.hole_diameter**2 / 4
    if not at_most(hole_area, MOST_HOLE_SHARE * (work.values[A] + hole_area)):
        ignored = edition.thickness(case.t).resistance.law == "constant"
        work.remark(_LARGE_HOLES_IGNORED if ignored else _LARGE_HOLES)
