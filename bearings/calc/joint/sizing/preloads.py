"""The end-plate joint: which thicknesses and preloads hold. Nothing here is taken as monotonic."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count, groupby
from typing import Self

from ...case import Case, rows_in, rows_of
from ...edition import Edition
from ...formulas.worksheet import Worksheet, at_most
from ...result import Result
from ...service import result_of, worksheets
from ...sizing.answer import Candidate, PreloadRanges, Reason
from ...sizing.reasons import refusal, reservations, within
from ...sizing.request import Request
from ...text import joined
from .. import bolts
from ..case import EndPlateCase, EndPlateLoad
from ..design.request import limits_of
from ..design.rows import FEW, distinct, extremes, failing
from ..design.trial import Trial
from ..limits import SMALLER_MOMENT_GOVERNS
from ..statics import N_k, b, h
from . import words

MOST_PRELOADS = 500  # Tried for one thickness.
MOST_ROWS_TRIED = 24_000  # Preloads times load rows, over all thicknesses.
SCANS_KEPT = 64


@dataclass(frozen=True, slots=True)
class Joint:
    """A joint as the key of a cache. While one field is typed, most scans stay the same."""

    case: EndPlateCase = field(compare=False)
    edition: Edition = field(compare=False)
    key: str

    @classmethod
    def whatever_its(cls, unused: str, case: EndPlateCase, edition: Edition) -> Self:
        return cls(
            case, edition, case.model_dump_json(exclude={unused}) + edition.model_dump_json()
        )

    def preloaded(self, preload: int) -> EndPlateCase:
        return self.case.model_copy(update={"preload": float(preload)})


def _result(case: EndPlateCase, edition: Edition) -> Result:
    """That of thousands of combinations is dear, and asked for more than once."""
    if case.loads:
        return result_of(case, edition, derivation=False)
    return _kept_result(Joint.whatever_its("loads", case, edition))


@lru_cache(maxsize=SCANS_KEPT)
def _kept_result(joint: Joint) -> Result:
    return result_of(joint.case, joint.edition, derivation=False)


def with_telling_rows(case: EndPlateCase, edition: Edition) -> EndPlateCase:
    """In place of its actions, the combinations that its result lists."""
    return _with_rows(case, rows_in(case, _result(case, edition)))


def _with_rows(case: EndPlateCase, rows: Sequence[EndPlateLoad]) -> EndPlateCase:
    return case.model_copy(update={"loads": tuple(rows), "actions": None})


def _refusal(request: Request, case: EndPlateCase, edition: Edition) -> Reason | None:
    if reason := refusal(request, case, edition):
        return reason
    for side, most in limits_of(request).items():
        if getattr(case, side) > most:
            return Reason("too_large", words.PLATE_TOO_LARGE.format(most=most))
    return None


def judge(request: Request, case: Case, edition: Edition) -> Candidate | Reason:
    assert isinstance(case, EndPlateCase)
    if reason := _refusal(request, case, edition):
        return reason
    result, target = _result(case, edition), request.options.target_utilisation
    if outside := result.notices_at("outside"):
        return Reason(outside[0].code, outside[0].text)
    failing = [
        check
        for check in result.summary
        if check.verdict != "pass" or not at_most(check.utilisation or 0, target)
    ]
    if failing:
        labels = joined((check.label for check in failing), " + ")
        text = words.JOINT_FAILS.format(checks=labels, target=within(target))
        return Reason("joint_fails", text, tuple(check.name for check in failing))
    for notice in result.notices:
        if notice.code == SMALLER_MOMENT_GOVERNS.code:
            return Reason(notice.code, notice.text)
    layer = next(worksheets(case, edition)).values
    return Candidate(
        case, edition, result, layer[h] * layer[b] * case.t, reservations(request, edition)
    )


def smaller_moment_governs(work: Worksheet) -> bool:
    return any(remark is SMALLER_MOMENT_GOVERNS for remark, _ in work.remarks)


def within_target(work: Worksheet, target: float) -> bool:
    return work.passes and all(
        at_most(work.values[v.left], target * work.values[v.right]) for v in work.verifications
    )


def crushing_force(case: EndPlateCase, edition: Edition, layer: Worksheet) -> float:
    """A clamping force beyond which the layer cannot hold: all of it is at the law's greatest."""
    greatest = edition.thickness(case.t).resistance.greatest
    return greatest * layer.values[h] * layer.values[b] / 1000


def preload_ranges(request: Request) -> tuple[PreloadRanges, ...]:
    joints = [
        (case, edition)
        for case, edition in request.variants()
        if isinstance(case, EndPlateCase) and not _refusal(request, case, edition)
    ]
    rows = len(request.case.loads) or FEW
    tries = min(MOST_PRELOADS, MOST_ROWS_TRIED // (rows * len(joints) or 1))
    return tuple(_ranges(request, case, edition, max(tries, 1)) for case, edition in joints)


def _ranges(request: Request, case: EndPlateCase, edition: Edition, tries: int) -> PreloadRanges:
    combinations = [] if case.loads else distinct(rows_of(case, edition))
    scanned = _with_rows(case, extremes(combinations)) if combinations else case
    layer, *rows = worksheets(scanned, edition)
    most = 0 if layer.outside else _highest_preload(case, edition, layer, rows)
    step = next(s for power in count() for k in (1, 2, 5) if (s := k * 10**power) * tries >= most)
    joint = Joint.whatever_its("preload", case, edition)
    preloads = range(0, math.floor(max(most, 0)) + 1, step)
    runs = _runs(scanned, edition, combinations, preloads, request.options.target_utilisation)
    middles = (judge(request, joint.preloaded(run[len(run) // 2]), edition) for run in runs)
    return PreloadRanges(
        edition=edition,
        t=case.t,
        result=_result(case, edition),
        step=step,
        ranges=tuple((run[0], run[-1]) for run in runs),
        proposals=tuple(middle for middle in middles if isinstance(middle, Candidate)),
    )


def _runs(
    case: EndPlateCase,
    edition: Edition,
    combinations: Sequence[EndPlateLoad],
    preloads: range,
    target: float,
) -> tuple[tuple[int, ...], ...]:
    """Combinations are tried at a run's ends and middle. One that fails joins the rows."""
    while True:
        runs = _runs_that_hold(Joint.whatever_its("preload", case, edition), preloads, target)
        points = [run[place] for run in runs for place in (0, -1, len(run) // 2)]
        unseen = failing(Trial(case, edition, case.loads, target), combinations, points)
        if unseen is None:
            return runs
        case = _with_rows(case, [unseen, *case.loads])


@lru_cache(maxsize=SCANS_KEPT)
def _runs_that_hold(joint: Joint, preloads: range, target: float) -> tuple[tuple[int, ...], ...]:
    def holds(preload: int) -> bool:
        sheets = worksheets(joint.preloaded(preload), joint.edition)
        return all(within_target(w, target) and not smaller_moment_governs(w) for w in sheets)

    return tuple(tuple(run) for held, run in groupby(preloads, key=holds) if held)


def _highest_preload(
    case: EndPlateCase, edition: Edition, layer: Worksheet, rows: Sequence[Worksheet]
) -> float:
    least_tension = min(row.values.get(N_k, 0.0) for row in rows)
    crushing = (crushing_force(case, edition, layer) + least_tension) / case.holes
    # One more than the bolts' limit, which float noise may have put just under a whole number.
    return min(crushing, layer.values.get(bolts.F_pC, math.inf) + 1, 1e12)
