"""The editions' figures, typed from the data sheets, and the outcome of a reference calculation."""

from dataclasses import dataclass, field

DEFAULT_EDITION = {"s65": "2022", "kerncompact": "2026", "sandwich-q": "din4141"}
THICKNESSES = {
    "s65": (10, 15, 20, 25, 30),
    "kerncompact": (5, 10, 15, 20),
    "sandwich-q": (10, 20, 30, 40),
}
MOST_HOLES = {
    ("s65", "2022"): 2,
    ("kerncompact", "2026"): 12,
    ("kerncompact", "abz"): 4,
    ("kerncompact", "din4141"): 4,
    ("sandwich-q", "din4141"): float("inf"),
}


class InvalidError(Exception):
    """The input describes no bearing."""


def refuse(condition, reason):
    if condition:
        raise InvalidError(reason)


def within(demand, capacity):
    return demand <= capacity + 1e-9 * abs(capacity)


def size(data, name):
    refuse(not 0 < data.get(name, 0) <= 10_000, name)
    return data[name]


def resistance(product, edition, t, s):
    if product == "s65":
        return min(4.03 * s**1.16, 14)
    if product == "sandwich-q":
        return 15
    if edition == "din4141":
        return min((s * s + s + 1) / 0.7, 30)
    return min(34.2 * s**0.7, 63) if t == 20 else min(16.2 * s**0.75, 42)


@dataclass
class Row:
    values: dict = field(default_factory=dict)
    checks: dict = field(default_factory=dict)  # name: (demand, capacity)


@dataclass
class Outcome:
    rows: list = field(default_factory=list)
    limits: set = field(default_factory=set)
    notices: set = field(default_factory=set)

    def limit(self, condition, name):
        if condition:
            self.limits.add(name)

    def notice(self, condition, code):
        if condition:
            self.notices.add(code)

    @property
    def verdict(self):
        if self.limits:
            return "outside"
        holds = all(within(*pair) for row in self.rows for pair in row.checks.values())
        return "pass" if holds else "fail"


def begin(case):
    product = case["product"]
    edition = case.get("edition", DEFAULT_EDITION[product])
    refuse((product, edition) not in MOST_HOLES, "edition")
    refuse(case["t"] not in THICKNESSES[product], "t")
    outcome = Outcome()
    outcome.notice(edition == "din4141", "edition_superseded")
    outcome.limit(case.get("holes", 0) > MOST_HOLES[product, edition], "too_many_holes")
    return product, edition, outcome
