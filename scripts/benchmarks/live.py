"""The live check on a real server, against a bare view that gets the same forms."""

import json
from collections.abc import Callable
from urllib.parse import urlencode

from tests.examples import example
from tests.office import open_office, signed_in
from tests.visitor import Visitor, form_fields

from .server import installed
from .timing import Figure, medians

KEYSTROKES = 400


def measure() -> list[Figure]:
    with installed() as installation:
        installation.environment["DJANGO_SETTINGS_MODULE"] = f"{__package__}.settings"
        office = open_office(installation)
        engineer = signed_in(installation.serve(), office, "engineer0")
        joint = "/end-plate/?" + urlencode({"case": json.dumps(example("end-plate-steel"))})
        pad = _typing(engineer, "/support/", "loads.0.f_k", lambda n: 100 + n, "828.8")
        steel = _typing(engineer, joint, "loads.0.m_d", lambda n: (200 + n) / 10, "Section A–A")
    return [
        _figure("Live check, the pad alone", *pad, most=3),
        _figure("Live check, a whole steel joint with its drawing", *steel, most=5),
    ]


def _typing(
    engineer: Visitor, address: str, field: str, value: Callable[[int], float], expected: str
) -> list[float]:
    """Each request has another load, as it has while somebody types."""
    page, path = engineer.get(address), address.partition("?")[0]
    forms = [form_fields(page, **{field: value(n)}) for n in range(KEYSTROKES + 1)]
    to_check, to_ignore = iter(forms), iter(forms)

    def check() -> None:
        assert expected in engineer.post(path, next(to_check), HX_Request="true")

    return medians(
        check,
        lambda: engineer.post("/bare/", next(to_ignore), HX_Request="true"),
        repeats=KEYSTROKES,
    )


def _figure(work: str, live: float, bare: float, most: int) -> Figure:
    measured = f"{live * 1000:.1f} ms, {live / bare:.1f} times the bare view's {bare * 1000:.1f} ms"
    return Figure(work, measured, f"{most} times", live <= most * bare)
