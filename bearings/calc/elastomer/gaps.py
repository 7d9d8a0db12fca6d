"""What an edition's source does not give, and the signers therefore acknowledge.

A load that needs a missing rule is `outside`. The methods say that where they meet the load.
"""

from collections.abc import Collection

from ..edition import Edition, Shape
from ..formulas.worksheet import Remark, Worksheet
from ..text import Text, joined
from . import words

_RULES_NOT_GIVEN = Remark("rules_not_given", words.RULES_NOT_GIVEN, "acknowledge")
_LIMITS_NOT_CHECKED = Remark("limits_not_checked", words.LIMITS_NOT_CHECKED, "acknowledge")


def _gaps(edition: Edition, t: float, shape: Shape) -> set[str]:
    """By their keys in `words.RULES` and `words.LIMITS`."""
    limits = edition.limits
    figures: dict[str, object] = {
        "least_size": edition.thickness(t).least_sizes(shape) or None,
        "max_side": limits.max_side or limits.tables_to,
    }
    if rule := edition.rotation:
        figures |= {"rotation_factor": rule.factor, "rotation_cap": rule.cap}
        if added := rule.imperfections:
            figures |= {"skew": added.skew, "unevenness": added.unevenness}
    if edition.shear:
        figures["min_pressure"] = edition.shear.min_pressure
    return {*edition.not_given, *(name for name, value in figures.items() if value is None)}


def all_gaps(edition: Edition, unneeded: Collection[str] = ()) -> list[Text]:
    """In any shape and thickness."""
    found = [_gaps(edition, e.t, shape) for e in edition.thicknesses for shape in edition.shapes]
    return _named(words.RULES | words.LIMITS, set[str]().union(*found).difference(unneeded))


def say_gaps(
    work: Worksheet, edition: Edition, t: float, shape: Shape, unneeded: Collection[str]
) -> None:
    if gaps := _gaps(edition, t, shape).difference(unneeded):
        for remark, names in ((_RULES_NOT_GIVEN, words.RULES), (_LIMITS_NOT_CHECKED, words.LIMITS)):
            if missing := _named(names, gaps):
                work.remark(remark, missing=joined(missing, ", "))


def _named(names: dict[str, Text], gaps: set[str]) -> list[Text]:
    return [text for name, text in names.items() if name in gaps]
