"""Points read from one of the manufacturer's diagrams, typed or pasted one a line."""

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from bearings.calc import Edition
from bearings.calc.edition import Curve
from bearings.calc.fields import FIELDS
from bearings.calc.text import plain_number
from checks.sheets.describe import active_language

from .fields import LineField, NumberField, Pair, PairsField, as_typed, offer, typed_pairs


class DiagramForm(forms.Form):
    quantity = forms.ChoiceField(label=_("Value against pressure"))
    t = forms.TypedChoiceField(label=_("Thickness"), coerce=float)
    source = LineField(
        label=_("Source"),
        max_length=300,
        help_text=_("Document, page and diagram. Every sheet that uses the points prints it."),
    )
    points = PairsField(
        _("Points"),
        10,
        _("Enter two numbers: the pressure and the value."),
        help_text=_(
            "One point a line, by rising pressure: the pressure in N/mm², a space or semicolon, "
            "and the value. You can paste two columns from a spreadsheet."
        ),
    )

    def __init__(self, edition: Edition, existing: Curve | None, data: QueryDict | None) -> None:
        super().__init__(data, initial=_values(existing) if existing else None)
        has_stiffness = edition.shear and edition.shear.stiffness_area
        quantities = ["c_s", "deflection"] if has_stiffness else ["deflection"]
        thicknesses = [entry.t for entry in edition.thicknesses]
        if existing:
            quantities, thicknesses = [existing.quantity], [existing.t]
        offer(self, "quantity", [(name, quantity_label(name)) for name in quantities])
        offer(self, "t", [(plain_number(t), f"{as_typed(t)} mm") for t in thicknesses])

    @property
    def readings(self) -> str:
        return self._points.read_as

    @property
    def _points(self) -> PairsField:
        field = self.fields["points"]
        assert isinstance(field, PairsField)
        return field

    def clean_points(self) -> list[Pair]:
        quantity, t = self.cleaned_data.get("quantity"), self.cleaned_data.get("t")
        if not (quantity and t):
            return []
        bounds = (0.001, 10_000.0) if quantity == "c_s" else (0.0, t)
        columns = NumberField("", "N/mm²", 0, 200), NumberField("", FIELDS[quantity].unit, *bounds)
        return self._points.pairs(self.cleaned_data["points"], columns, self._check_order)

    def _check_order(self, last: Pair, point: Pair) -> None:
        if point[0] <= last[0]:
            raise ValidationError(_("The pressure must be higher than in the line before."))
        if self.cleaned_data["quantity"] == "deflection" and point[1] < last[1]:
            raise ValidationError(_("The deflection cannot fall as the pressure rises."))

    def curve(self) -> Curve:
        return Curve.model_validate(self.cleaned_data)


def quantity_label(quantity: str) -> str:
    info = FIELDS[quantity]
    return f"{info.label.in_language(active_language())} [{info.unit}]"


def _values(curve: Curve) -> dict[str, str]:
    values = {"quantity": curve.quantity, "source": curve.source, "t": plain_number(curve.t)}
    return values | {"points": typed_pairs(curve.points)}
