"""A stored c_s or deflection holds for the bearing and the pressure that it was read at."""

import hashlib
from collections.abc import Iterator
from functools import partial
from typing import Any

from bearings.calc import Edition, Result, SupportCase, Text, format_number
from bearings.calc.support.loads import force_at
from bearings.calc.support.symbols import F_d
from bearings.calc.text import LANGUAGES

from ..schedule import StaleReading
from ..values import Values

_BEARING = {"product", "edition", "shape", "a", "b", "diameter", "t", "holes", "hole_diameter"}
_STATE = Text(
    "{product}, t = {t} mm, at {pressure} N/mm²",
    "{product}, t = {t} mm, bei {pressure} N/mm²",
    "{product}, t = {t} mm, bij {pressure} N/mm²",
)
_LEAST = Text(
    "{state} (least pressure {least} N/mm²)",
    "{state} (kleinste Pressung {least} N/mm²)",
    "{state} (kleinste druk {least} N/mm²)",
)


def stale_readings(
    values: Values, stored: SupportCase, case: SupportCase, edition: Edition
) -> Iterator[StaleReading]:
    decides = {
        "c_s": bool(edition.shear and edition.shear.takes_force) and any(r.h for r in case.loads),
        "deflection": bool(edition.rotation and case.seat),
    }
    for name, is_decisive in decides.items():
        old, basis = getattr(stored, name), _basis(case, name)
        if old is None or values.get(name) != old or basis == _basis(stored, name):
            continue
        if is_decisive:
            # The key ties the answer to this bearing under these forces.
            key = hashlib.sha256(repr((name, old, basis)).encode()).hexdigest()[:16]
            yield StaleReading(name, key, partial(_state, name))
        elif getattr(case, name) is not None:
            yield StaleReading(name, "", partial(_state, name))


def _basis(case: SupportCase, name: str) -> tuple[Any, ...]:
    forces: list[Any] = sorted(
        {round(force_at(F_d, load, case.annex) or 0, 6) for load in case.loads}
    )
    if case.actions:
        forces = [case.annex, *sorted(repr((a.type, a.group, a.f)) for a in case.actions)]
    # Under a horizontal force, the stiffness at the least pressure counts too.
    least = {repr((load.f_min, load.g_k)) for load in case.loads if load.h and name == "c_s"}
    return case.model_dump(include=_BEARING), forces, sorted(least)


def _state(name: str, product: str, case: SupportCase, result: Result) -> Text:
    pressures = [load.values.get("sigma_e") or 0 for load in result.loads]
    state = _STATE.format(product=product, t=case.t, pressure=_span(pressures))
    slips = [load.checks["slip"].capacity or 0 for load in result.loads if "slip" in load.checks]
    if name == "c_s" and slips and any(load.h for load in case.loads):
        return _LEAST.format(state=state, least=_span([min(slips)]))
    return state


def _span(values: list[float]) -> Text:
    def words(code: str) -> str:
        ends = (format_number(end, code, 2) for end in (min(values), max(values)))
        return "–".join(dict.fromkeys(ends))

    return Text(*map(words, LANGUAGES))
