"""Sizing all products for five load rows, against exhaustive search in the same run."""

import math
import time
from collections.abc import Iterator
from statistics import median
from typing import Any

from bearings.calc import Catalog, Result, check
from bearings.calc.sizing import Sizing, size
from bearings.catalog.shipped import shipped_catalog

from .timing import Figure

MOST_MS, LEAST_SPEED_UP = 100, 50
REPEATS = 9
LARGEST_SIDE = 600  # No shipped table goes further.

REQUESTS: dict[str, dict[str, Any]] = {
    "compression": {"kind": "support", "loads": [{"f_d": 500 + 50 * row} for row in range(5)]},
    "every_verification": {
        "kind": "support",
        "seat": {"a": 400, "b": 500, "concrete": "C30/37"},
        "loads": [
            {"g_k": 200 + 20 * row, "q_k": 100, "alpha_a": 7 - row, "alpha_b": 2, "u": 3}
            for row in range(5)
        ],
    },
}

Best = dict[tuple[str, float], tuple[float, float]]  # Volume and utilisation, by product and t.


def exhaustive(data: dict[str, Any], catalog: Catalog) -> Best:
    """Checks every size, and shares no code with the search."""
    case = dict(data)
    room, step = case.pop("limits", {}), case.pop("step", 10)
    target = case.pop("target_utilisation", 1)
    best: Best = {}
    for product in [case["product"]] if "product" in case else catalog.products:
        edition = catalog.find(product, case.get("edition"))
        assert edition
        for t in [case["t"]] if "t" in case else [entry.t for entry in edition.thicknesses]:
            for sizes, area in _sizes(case, room, step) if t <= room.get("t", t) else ():
                result = check(
                    case | sizes | {"product": product, "t": t}, catalog, derivation=False
                )
                if is_proposable(result, target):
                    found = _rounded(area * t, result.utilisation)
                    best[product, t] = min(best.get((product, t), found), found)
    return best


def is_proposable(result: Any, target: float = 1) -> bool:
    return (
        isinstance(result, Result)
        and result.verdict == "pass"
        and (result.utilisation or 0) <= target * (1 + 1e-9)
        and all(notice.code != "beyond_tables" for notice in result.notices)
    )


def _sizes(
    case: dict[str, Any], room: dict[str, float], step: float
) -> Iterator[tuple[dict[str, float], float]]:
    def values(field: str, *limited_by: str) -> list[float]:
        grid = [count * step for count in range(1, int(LARGEST_SIDE / step) + 1)]
        most = min(room.get(side, math.inf) for side in limited_by)
        return [value for value in ([case[field]] if field in case else grid) if value <= most]

    if case.get("shape") == "circle":
        yield from (({"diameter": d}, math.pi * d**2 / 4) for d in values("diameter", "a", "b"))
    elif case.get("shape") == "strip":
        yield from (({"a": a}, a * 1000) for a in values("a", "a"))
    else:
        yield from (({"a": a, "b": b}, a * b) for a in values("a", "a") for b in values("b", "b"))


def _rounded(volume: float, utilisation: float) -> tuple[float, float]:
    return round(volume, 3), round(utilisation, 6)


def best_of(sizing: Sizing) -> Best:
    return {
        (c.case.product, c.case.t): _rounded(c.volume, c.utilisation) for c in sizing.candidates
    }


def measure() -> list[Figure]:
    """The less favourable of the requests, in CPU time."""
    runs = [_seconds(data, shipped_catalog()) for data in REQUESTS.values()]
    milliseconds = max(quick for quick, _ in runs) * 1000
    speed_up = min(slow / quick for quick, slow in runs)
    measured = f"{milliseconds:.0f} ms, {speed_up:.0f} times as fast as exhaustive search"
    met = milliseconds <= MOST_MS and speed_up >= LEAST_SPEED_UP
    return [Figure("Sizing all products, 5 load rows", measured, "100 ms, 50 times", met)]


def _seconds(data: dict[str, Any], catalog: Catalog) -> tuple[float, float]:
    seconds = []
    for _ in range(REPEATS):
        start = time.process_time()
        sizing = size(data, catalog)
        seconds.append(time.process_time() - start)
    start = time.process_time()
    expected = exhaustive(data, catalog)
    slow = time.process_time() - start
    assert isinstance(sizing, Sizing)
    assert best_of(sizing) == expected
    return median(seconds), slow
