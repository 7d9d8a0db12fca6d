"""Holds the service's answer against the reference's."""

from math import isclose, isnan

from .common import InvalidError, within
from .end_plate import end_plate
from .support import support


def same(found, expected):
    if isnan(expected):
        return found is None
    return found is not None and isclose(found, expected, rel_tol=1e-7, abs_tol=1e-7)


def differences(case, result):
    try:
        expected = (support if case["kind"] == "support" else end_plate)(case)
    except InvalidError as reason:
        if result["verdict"] != "invalid":
            yield f"not invalid: {reason}"
        return
    if result["verdict"] != expected.verdict:
        yield f"{result['verdict']} for {expected.verdict}"
        return
    limits = {notice["code"] for notice in result["notices"] if notice["level"] == "outside"}
    yield from (f"limit {code}" for code in limits ^ expected.limits)
    if not limits:
        codes = {notice["code"] for notice in result["notices"]}
        yield from (f"notice {code}" for code in codes ^ expected.notices)
    if case["kind"] == "support" and "too_many_holes" in limits and "diameter" in case:
        return  # No shape factor exists for a circle with several holes.
    for found, row in zip(result["loads"], expected.rows, strict=True):
        yield from row_differences(found, row)


def row_differences(found, row):
    for name, value in row.values.items():
        if not same(found["values"].get(name), value):
            yield f"value {name}"
    for name in found["checks"].keys() | row.checks.keys():
        check = found["checks"].get(name)
        if name not in row.checks:
            if check["verdict"] != "outside":
                yield f"surplus check {name}"
            continue
        demand, capacity = row.checks[name]
        verdict = "outside" if isnan(demand) else "pass" if within(demand, capacity) else "fail"
        if not check or not (same(check["demand"], demand) and same(check["capacity"], capacity)):
            yield f"check {name}"
        elif check["verdict"] != verdict:
            yield f"verdict of {name}"
