"""One value from the source's own table."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from bearings.calc.edition import SourceValue
from bearings.calc.parts import MAX_SIZE

from .fields import FiguresForm, offer_shapes, optional

MAX_SOURCE_VALUES = 12
QUANTITIES = {
    "sigma_r": _("Resistance [N/mm²]"),
    "f_r": _("Load [kN, kN/m]"),
    "alpha_r": _("Rotation [‰]"),
    "u_r": _("Movement [mm]"),
}
_NUMBERS = ("t", "a", "b", "value")


class SourceValueForm(FiguresForm):
    shape = forms.ChoiceField(label=_("Shape"))
    t = optional(_("Thickness"), "mm", 1, 500)
    a = optional(_("Side a or Ø"), "mm", 1, MAX_SIZE)
    b = optional(_("Side b"), "mm", 1, MAX_SIZE)
    quantity = forms.ChoiceField(label=pgettext_lazy("physical", "Quantity"), choices=QUANTITIES)
    value = optional(_("Value in the source"), "", 0.01, 1e7)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        offer_shapes(self, "shape")

    def has_changed(self) -> bool:
        """Otherwise the formset takes the row as empty."""
        return any((self[name].data or "").strip() for name in _NUMBERS)

    def clean(self) -> None:
        self.need("t", "a", "value")
        if self.cleaned_data.get("shape") == "rectangle":
            self.need("b")
        else:
            self.ignore("b")

    def source_value(self) -> SourceValue | None:
        is_whole = self.is_valid() and self.has_changed()
        return SourceValue.model_validate(self.cleaned_data) if is_whole else None


SourceValueFormSet = forms.formset_factory(
    SourceValueForm, extra=0, max_num=MAX_SOURCE_VALUES, absolute_max=MAX_SOURCE_VALUES
)
