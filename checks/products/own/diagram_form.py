"""Points read from one of the manufacturer's diagrams, typed or pasted one a line."""

import re

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from bearings.calc import Edition
from bearings.calc.edition import Curve
from bearings.calc.fields import FIELDS
from bearings.calc.text import plain_number
from checks.sheets.describe import active_language

from .fields import LineField, NumberField, as_typed, offer

MAX_POINTS = 100


class DiagramForm(forms.Form):
    quantity = forms.ChoiceField(label=_("Value against pressure"))
    t = forms.TypedChoiceField(label=_("Thickness"), coerce=float)
    source = LineField(
        label=_("Source"),
        max_length=300,
        help_text=_("Document, page and diagram. Every sheet that uses the points prints it."),
    )
    points = forms.CharField(
        label=_("Points"),
        max_length=100 * MAX_POINTS,
        strip=False,
        widget=forms.Textarea({"rows": 10, "spellcheck": "false"}),
        help_text=_(
            "One point a line, by rising pressure: the pressure in N/mm², a space or semicolon, "
            "and the value. You can paste two columns from a spreadsheet."
        ),
    )

    def __init__(self, edition: Edition, existing: Curve | None, data: QueryDict | None) -> None:
        super().__init__(data, initial=_values(existing) if existing else None)
        self.readings = ""  # The numbers that could have been read otherwise, as they were read.
        quantities = ["c_s", "deflection"] if edition.shear else ["deflection"]
        thicknesses = [entry.t for entry in edition.thicknesses]
        if existing:
            quantities, thicknesses = [existing.quantity], [existing.t]
        offer(self, "quantity", [(name, quantity_label(name)) for name in quantities])
        offer(self, "t", [(plain_number(t), f"{as_typed(t)} mm") for t in thicknesses])

    def clean_points(self) -> list[tuple[float, float]]:
        quantity, t = self.cleaned_data.get("quantity"), self.cleaned_data.get("t")
        lines = [
            (number, line)
            for number, line in enumerate(self.cleaned_data["points"].splitlines(), start=1)
            if line.strip()
        ]
        if not 2 <= len(lines) <= MAX_POINTS:
            raise ValidationError(_("Enter 2 to %(most)s points.") % {"most": MAX_POINTS})
        if not (quantity and t):
            return []
        points: list[tuple[float, float]] = []
        faults = []
        for number, line in lines:
            try:
                points.append(self._point(line, quantity, t, points[-1] if points else None))
            except ValidationError as error:
                text = _("Line %(number)s: %(fault)s")
                faults.append(text % {"number": number, "fault": error.messages[0]})
        if faults:
            raise ValidationError(faults)
        return points

    def _point(
        self, line: str, quantity: str, t: float, last: tuple[float, float] | None
    ) -> tuple[float, float]:
        cells = re.split(r"[;\t]", line.strip()) if re.search(r"[;\t]", line) else line.split()
        if len(cells) != 2:
            raise ValidationError(_("Enter two numbers: the pressure and the value."))
        bounds = (0.001, 10_000.0) if quantity == "c_s" else (0.0, t)
        fields = NumberField("", "N/mm²", 0, 200), NumberField("", FIELDS[quantity].unit, *bounds)
        pressure, value = (field.clean(cell) for field, cell in zip(fields, cells, strict=True))
        self.readings += "".join(f"{field.read_as} " for field in fields if field.read_as)
        if last and pressure <= last[0]:
            raise ValidationError(_("The pressure must be higher than in the line before."))
        if last and quantity == "deflection" and value < last[1]:
            raise ValidationError(_("The deflection cannot fall as the pressure rises."))
        return pressure, value

    def curve(self) -> Curve:
        return Curve.model_validate(self.cleaned_data)


def quantity_label(quantity: str) -> str:
    info = FIELDS[quantity]
    return f"{info.label.in_language(active_language())} [{info.unit}]"


def _values(curve: Curve) -> dict[str, str]:
    points = "\n".join("; ".join(map(as_typed, point)) for point in curve.points)
    values = {"quantity": curve.quantity, "source": curve.source, "points": points}
    return values | {"t": plain_number(curve.t)}
