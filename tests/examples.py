"""The manufacturer's three worked examples, as cases."""

import json
from pathlib import Path

DATA = Path(__file__).parent / "data"
S65, SANDWICH, END_PLATE = "s65-beam", "sandwich-q-beam", "end-plate-ipe300"


def example_path(name):
    return DATA / "cases" / f"{name}.json"


def example(name, row=None, **fields):
    """An example with `fields` and its load `row` changed. None takes a field out."""
    case = json.loads(example_path(name).read_text())
    case["loads"] = [_without_none(case["loads"][0] | (row or {}))]
    return _without_none(case | fields)


def _without_none(fields):
    return {name: value for name, value in fields.items() if value is not None}
