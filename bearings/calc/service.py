"""From a case to its result."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import get_args

from .actions import words as action_words
from .actions.printing import presumptions
from .actions.rules import doubt_load_factor
from .case import KINDS, Case, combined, rows_of
from .derivation import combination_steps, derive
from .edition import Catalog, Edition
from .errors import InvalidCase
from .fields import ACTION_FIELDS, FIELDS, unit_for
from .formulas.worksheet import Formula, NoticeLevel, Remark, Verification, Worksheet
from .result import Check, LoadResult, Notice, Result, Verdict, worst_verdict
from .text import Text
from .validation import read_case, validate

_NOT_COMPUTABLE = Remark(
    "not_computable",
    Text(
        "A value cannot be computed from this input. Check its magnitudes and units.",
        "Ein Wert lässt sich aus dieser Eingabe nicht berechnen. Prüfen Sie Größenordnungen und "
        "Einheiten.",
        "Een waarde is met deze invoer niet te berekenen. Controleer ordegroottes en eenheden.",
    ),
    "outside",
)
_COMBINATIONS_VERIFIED = Remark("combinations_verified", action_words.VERIFIED)


def check(data: object, catalog: Catalog, *, derivation: bool = True) -> Result | InvalidCase:
    """A verdict for any data at all. Both answers have `verdict` and `to_dict`."""
    try:
        return result_of(*read_case(data, catalog), derivation=derivation)
    except InvalidCase as invalid:
        return invalid


def calculate(case: Case, edition: Edition, *, derivation: bool = True) -> Result:
    """Raises InvalidCase where the case describes no bearing of this edition."""
    validate(case, edition)
    return result_of(case, edition, derivation=derivation)


def result_of(case: Case, edition: Edition, *, derivation: bool = True) -> Result:
    """`calculate` for a case that is known to be valid, as those of `read_case` are."""
    sheets, given = worksheets(case, edition), rows_of(case, edition)
    shared = next(sheets)
    listed = dict(enumerate(sheets)) if case.loads else _telling(sheets)
    rows, shape = list(listed.values()), case.outline.form
    origins = [() if case.loads else combined(case, edition).origins(index) for index in listed]
    for work, typed in zip(rows, case.loads, strict=False):
        doubt_load_factor(work, typed, case.annex, edition)
    if case.actions and case.annex:
        shared.statements += presumptions(case.actions, case.annex)
        if not combined(case, edition).is_envelope:
            shared.remark(_COMBINATIONS_VERIFIED, count=len(given))
    loads = tuple(
        _load_result(
            work,
            row,
            given[index].name or str(index + 1),
            {origin.field: getattr(given[index], origin.field) for origin in origins[row]},
            shape,
            shared.outside,
        )
        for row, (index, work) in enumerate(listed.items())
    )
    result = Result(
        product=edition.product,
        edition=edition.edition,
        verdict=worst_verdict(load.verdict for load in loads),
        loads=loads,
        notices=_notices(shared, rows, of_actions=not case.loads),
        statements=tuple(dict.fromkeys(t for work in (shared, *rows) for t in work.statements)),
        not_verified=tuple(dict.fromkeys(t for work in (shared, *rows) for t in work.not_verified)),
        derivation=(),
    )
    if derivation:
        steps = [combination_steps(case, *found) for found in zip(origins, loads, strict=True)]
        return replace(result, derivation=derive(result, shared, rows, edition, shape, steps))
    return result


def _telling(rows: Iterable[Worksheet]) -> dict[int, Worksheet]:
    """By their index, the combinations that govern a verification or first give a notice."""
    worst: dict[str, tuple[tuple[bool, float], int, Worksheet]] = {}
    first: dict[Remark | Text, tuple[int, Worksheet]] = {}
    for index, work in enumerate(rows):
        for verification in work.verifications:
            holds = bool(work.holds(verification))
            demand, capacity = map(work.values.get, (verification.left, verification.right))
            utilisation = _utilisation(demand, capacity, holds)
            severity = not holds, math.inf if utilisation is None else utilisation
            if verification.name not in worst or severity > worst[verification.name][0]:
                worst[verification.name] = severity, index, work
        remarks: list[Remark | Text] = [remark for remark, _ in work.remarks]
        for said in (*remarks, *work.statements, *work.not_verified):
            first.setdefault(said, (index, work))
    found = {index: work for _, index, work in worst.values()} | dict(first.values())
    return dict(sorted(found.items()))


def worksheets(case: Case, edition: Edition) -> Iterator[Worksheet]:
    """The bearing's worksheet, then each load row's. The case must be valid.

    A search can stop at the first that does not pass, and pays for no result and no print.
    """
    if not case.loads:
        case = case.model_copy(update={"loads": rows_of(case, edition)})
    explained = False
    for index, work in enumerate(KINDS[case.kind].worksheets(case, edition)):
        steps = (entry for _, entry in work.lines if isinstance(entry, Formula))
        has_gap = any(step.symbol not in work.values for step in steps)
        has_gap = has_gap or None in map(work.holds, work.verifications)
        if has_gap and not explained and not work.outside:
            work.remark(_NOT_COMPUTABLE)
        explained = explained or (index == 0 and work.outside)
        yield work


def _load_result(
    work: Worksheet,
    row: int,
    name: str,
    of_actions: dict[str, float],
    shape: str | None,
    bearing_outside: bool,
) -> LoadResult:
    checks = {v.name: _check(work, v, row, name, shape) for v in work.verifications}
    verdict = worst_verdict(check.verdict for check in checks.values())
    return LoadResult(
        name=name,
        verdict="outside" if bearing_outside or work.outside else verdict,
        values=of_actions | {symbol.key: work.values.get(symbol) for symbol in work.reported},
        checks=checks,
    )


def _check(
    work: Worksheet, verification: Verification, row: int, load: str, shape: str | None
) -> Check:
    demand, capacity = work.values.get(verification.left), work.values.get(verification.right)
    holds = work.holds(verification)
    verdict: Verdict = "outside" if holds is None else "pass" if holds else "fail"
    return Check(
        name=verification.name,
        label=verification.label,
        row=row,
        load=load,
        demand=demand,
        capacity=capacity,
        unit=unit_for(verification.left.unit, shape),
        utilisation=_utilisation(demand, capacity, bool(holds)),
        verdict=verdict,
        advice=verification.advice if verdict == "fail" else None,
    )


def _utilisation(demand: float | None, capacity: float | None, holds: bool) -> float | None:
    if demand is None or capacity is None:
        return None
    if capacity <= 0:
        return 0.0 if holds else None
    ratio = demand / capacity
    if holds:
        return min(ratio, 1.0)  # Above 1 only by float noise.
    return ratio if math.isfinite(ratio) else None


def _notices(shared: Worksheet, rows: Sequence[Worksheet], of_actions: bool) -> tuple[Notice, ...]:
    """Rows that give the same notice share it."""
    found: dict[tuple[Remark, Text], list[int]] = {}
    for row, work in [(None, shared), *enumerate(rows)]:
        for remark, fields in work.remarks:
            text = remark.text.format(**fields) if fields else remark.text
            concerned = found.setdefault((remark, text), [])
            if row is not None and row not in concerned[-1:]:
                concerned.append(row)

    def place(field: str | None) -> str | None:
        """The rows of actions are no input."""
        is_in_row = field in ACTION_FIELDS or (field in FIELDS and FIELDS[field].in_row)
        return "actions" if of_actions and is_in_row else field

    notices = (
        Notice(r.code, r.level, text, tuple(rows), place(r.field))
        for (r, text), rows in found.items()
    )
    gravity = get_args(NoticeLevel)
    return tuple(sorted(notices, key=lambda notice: gravity.index(notice.level)))
