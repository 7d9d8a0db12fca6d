"""The design table of an edition that is still being typed."""

from typing import Any

from django.http import QueryDict

from bearings.calc import Edition
from bearings.calc.elastomer.gaps import all_gaps
from bearings.calc.elastomer.resistance import level_of
from bearings.calc.fields import CHOICES
from bearings.calc.text import plain_number
from checks.sheets.describe import active_language

from ..formulas import resistance_rules
from ..reproduction import reproductions
from ..tables import design_table
from .fields import as_typed


def preview(draft: Edition, asked: QueryDict) -> dict[str, Any]:
    """The context of `preview.html`."""
    tables, labels = {}, {}
    for shape in draft.shapes:
        name = CHOICES[shape].in_language(active_language())
        for entry in draft.thicknesses if shape == "rectangle" else draft.thicknesses[:1]:
            key = f"{shape} {plain_number(entry.t)}" if shape == "rectangle" else shape
            tables[key] = shape, entry.t
            labels[key] = f"{name}, t = {as_typed(entry.t)}" if shape == "rectangle" else name
    chosen = next((key for key in tables if key == asked.get("table")), next(iter(tables)))
    shape, t = tables[chosen]
    return {
        "edition": draft,
        "level": level_of(draft),
        "tables": labels,
        "chosen": chosen,
        "shape": shape,
        "show_force": asked.get("show") == "force",
        "table": design_table(draft, shape, t),
        "laws": resistance_rules(draft),
        "reproductions": reproductions(draft),
        "gaps": all_gaps(draft),
    }
