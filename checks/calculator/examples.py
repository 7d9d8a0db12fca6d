"""The worked examples of the manufacturer's data sheets."""

from typing import Any, NamedTuple

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from .address import address_of
from .doubts import doubt_about_rows


class Example(NamedTuple):
    title: Promise | str
    bearing: dict[str, Any]
    load_name: Promise | str
    load: dict[str, Any]

    @property
    def case(self) -> dict[str, Any]:
        """Its load row is named in the active language."""
        return self.bearing | {"loads": [{"name": str(self.load_name)} | self.load]}

    @property
    def address(self) -> str:
        return address_of(self.case)


EXAMPLES = (
    Example(
        _("Beam on Compactlager S 65"),
        {"kind": "support", "product": "s65", "edition": "2022", "shape": "rectangle"}
        | {"a": 160, "b": 370, "t": 15},
        _("ULS"),
        {"f_k": 590, "alpha_a": 19, "u": 6.2},
    ),
    Example(
        _("Beam on Sandwichlager Q"),
        {"kind": "support", "product": "sandwich-q", "edition": "din4141", "shape": "rectangle"}
        | {"a": 150, "b": 230, "t": 30},
        _("Characteristic"),
        {"f_k": 380, "alpha_a": 20, "u": 14},
    ),
    Example(
        _("IPE 300 end plate with Kerncompactlager"),
        {"kind": "end_plate", "product": "kerncompact", "edition": "din4141", "t": 10}
        | {"h_p": 340, "b_p": 150, "edge": 10, "holes": 4, "hole_diameter": 21, "e_2": 210}
        | {"preload": 80},
        _("Characteristic"),
        {"m_k": 30, "n_k": -20},
    ),
)
_EXAMPLE_LOADS = _(
    "A load row still holds the figures of the data sheet’s example. Are they this building’s?"
)


def first_example(kind: str) -> dict[str, Any]:
    return next(example.case for example in EXAMPLES if example.bearing["kind"] == kind)


def empty_case(kind: str) -> dict[str, Any]:
    """The form needs a product, to know what to ask for. Every figure is left to the engineer."""
    return {"kind": kind, "product": first_example(kind)["product"]}


def doubt_about_loads(case: dict[str, Any]) -> str:
    """Before saving. An example's row is seldom meant for a real position."""
    loads = case.get("loads", ())
    rows = [{name: value for name, value in row.items() if name != "name"} for row in loads]
    is_example = any(example.load in rows for example in EXAMPLES)
    return str(_EXAMPLE_LOADS) if is_example else doubt_about_rows(case)


def unsized_example() -> dict[str, Any]:
    """Loads without a bearing, to start a search from."""
    return {name: value for name, value in EXAMPLES[0].case.items() if name not in ("a", "b")}
