"""One thickness of a team's edition: its law of resistance and its least sizes."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from bearings.calc.edition import Thickness

from .fields import NumberField, if_given, sides_values
from .law_form import LawForm, law_values

MAX_THICKNESSES = 20
_PAIRS = ("min", "other_min", "tables_from")


class ThicknessForm(LawForm):
    t = NumberField(_("Thickness"), "mm", 1, 500, "t")
    elastomer = NumberField(_("Elastomer thickness"), "mm", 1, 500, "T", required=False)
    min_short = if_given(_("Least shorter side"))
    min_long = if_given(_("Least longer side"))
    min_diameter = if_given(_("Least diameter"))
    min_strip = if_given(_("Least strip width"))
    other_min_short = if_given(_("Or least shorter side"))
    other_min_long = if_given(_("Or least longer side"))
    tables_from_short = if_given(_("Tables start at, shorter side"))
    tables_from_long = if_given(_("Tables start at, longer side"))

    @property
    def shows_more(self) -> bool:
        """The folded fields are open where they hold anything."""
        folded = (field for field in self if field.name.startswith(("other_min", "tables_from")))
        return any(field.value() for field in folded)

    def clean(self) -> None:
        super().clean()
        data = self.cleaned_data
        if "min_long" not in self.errors and data["min_long"] is None:
            data["min_long"] = data.get("min_short")  # The longer side is no shorter than that.
        for pair in _PAIRS:
            self.check_sides(pair)
        if data.get("t") and (data.get("elastomer") or 0) > data["t"]:
            self.add_error("elastomer", _("The elastomer cannot be thicker than the bearing."))

    def thickness(self) -> Thickness:
        data = self.cleaned_data
        return Thickness.model_validate(
            {name: data[name] for name in ("t", "elastomer", "min_diameter", "min_strip")}
            | {
                "resistance": self.law_figures(),
                "min_rectangles": [s for s in (self.sides("min"), self.sides("other_min")) if s],
                "tables_from": self.sides("tables_from"),
            }
        )


def thickness_values(entry: Thickness) -> dict[str, Any]:
    """What the form's fields hold for a thickness."""
    first, other, *_more = (*entry.min_rectangles, None, None)
    values = entry.model_dump(include={"t", "elastomer", "min_diameter", "min_strip"})
    for pair, sides in zip(_PAIRS, (first, other, entry.tables_from), strict=True):
        values |= sides_values(pair, sides)
    return values | law_values(entry.resistance)


ThicknessFormSet = forms.formset_factory(
    ThicknessForm,
    extra=0,
    can_delete=True,
    max_num=MAX_THICKNESSES,
    absolute_max=2 * MAX_THICKNESSES,
    validate_max=True,
)
