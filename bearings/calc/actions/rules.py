"""The rules for the actions and the annex that hold for every kind."""

from collections.abc import Iterator, Sequence

from ..edition import Edition
from ..errors import FieldError
from ..formulas.worksheet import Remark, Worksheet
from ..parts import Row
from . import words
from .factors import FACTORS, PERMANENT
from .fields import Action

_UNDERSTATED = Remark("load_understated", words.LOAD_UNDERSTATED, "acknowledge", "annex")


def action_errors(actions: Sequence[Action], annex: str | None) -> Iterator[FieldError]:
    if annex is None:
        yield FieldError("annex", words.ANNEX_NEEDED)
    effects = [name for name, info in actions[0].fields().items() if info.holds == "number"]
    for index, action in enumerate(actions):
        if action.type == PERMANENT and (action.group or "").strip():
            yield FieldError(f"actions.{index}.group", words.PERMANENT_IN_GROUP)
        for effect in effects:
            if getattr(action, effect) is not None:
                break
        else:
            yield FieldError(f"actions.{index}.{effects[0]}", words.NO_EFFECT)


def load_factor_errors(rows: Sequence[Row], annex: str | None) -> Iterator[FieldError]:
    if annex and FACTORS[annex].exceeds_load_factor:
        for index, row in enumerate(rows):
            if typed := _first_typed(row, "characteristic"):
                yield FieldError(f"loads.{index}.{typed}", words.LOAD_FACTOR_TOO_LOW)


def doubt_load_factor(work: Worksheet, row: Row, annex: str | None, edition: Edition) -> None:
    """For a row that was typed. Actions give their own characteristic values."""
    is_divided = edition.level == "characteristic" and _first_typed(row, "design")
    if annex and FACTORS[annex].reduces_permanent and is_divided:
        work.remark(_UNDERSTATED, least=FACTORS[annex].design[-1].g_sup)


def _first_typed(row: Row, level: str) -> str | None:
    forces = (name for name, info in row.fields().items() if info.level == level)
    return next((name for name in forces if getattr(row, name) is not None), None)
