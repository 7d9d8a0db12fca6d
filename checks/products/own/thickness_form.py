"""One thickness of a team's edition: its law of resistance and its least sizes."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from bearings.calc.edition import Thickness
from bearings.calc.parts import MAX_SIZE

from .fields import NumberField

MAX_THICKNESSES = 20
LAWS = {"power": _("Power law"), "quadratic": _("Quadratic law"), "constant": _("Constant value")}
COEFFICIENTS = {"power": ("factor", "exponent"), "quadratic": ("divisor",), "constant": ()}
NEEDED = _("This value is needed.")
_PAIRS = ("min", "other_min", "tables_from")


def size_field(label: Any, required: bool = False) -> NumberField:
    return NumberField(label, "mm", 1, MAX_SIZE, required=required)


class FiguresForm(forms.Form):
    """Rules between fields, each reported at its field."""

    def need(self, *names: str) -> None:
        for name in names:
            if name not in self.errors and self.cleaned_data.get(name) is None:
                self.add_error(name, NEEDED)

    def ignore(self, *names: str) -> None:
        """For fields that a choice hides: nobody could see their errors."""
        for name in names:
            self.errors.pop(name, None)
            self.cleaned_data[name] = None

    def both_or_neither(self, first: str, second: str) -> None:
        if any(self.cleaned_data.get(name) is not None for name in (first, second)):
            self.need(first, second)

    def check_sides(self, pair: str) -> None:
        self.both_or_neither(f"{pair}_short", f"{pair}_long")
        sides = self.sides(pair)
        if sides and sides[0] > sides[1]:
            self.add_error(f"{pair}_long", _("The longer side cannot be the shorter of the two."))

    def sides(self, pair: str) -> tuple[float, float] | None:
        short, long = (self.cleaned_data.get(f"{pair}_{side}") for side in ("short", "long"))
        return (short, long) if short and long else None


class ThicknessForm(FiguresForm):
    t = NumberField(_("Thickness"), "mm", 1, 500, "t")
    elastomer = NumberField(_("Elastomer thickness"), "mm", 1, 500, "T", required=False)
    law = forms.ChoiceField(label=_("Law of resistance"), choices=LAWS)
    factor = NumberField(_("Factor"), "N/mm²", 0.01, 200, required=False)
    exponent = NumberField(_("Exponent"), "", 0.01, 3, required=False)
    divisor = NumberField(_("Divisor"), "", 0.01, 100, required=False)
    cap = NumberField(_("Greatest resistance"), "N/mm²", 0.1, 200)
    min_short = size_field(_("Least shorter side"), required=True)
    min_long = size_field(_("Least longer side"), required=True)
    min_diameter = size_field(_("Least diameter"), required=True)
    min_strip = size_field(_("Least strip width"))
    other_min_short = size_field(_("Or least shorter side"))
    other_min_long = size_field(_("Or least longer side"))
    tables_from_short = size_field(_("Tables start at, shorter side"))
    tables_from_long = size_field(_("Tables start at, longer side"))

    @property
    def shows_more(self) -> bool:
        """The folded fields are open where they hold anything."""
        folded = (field for field in self if field.name.startswith(("other_min", "tables_from")))
        return any(field.value() for field in folded)

    def clean(self) -> None:
        data = self.cleaned_data
        needed = COEFFICIENTS.get(data.get("law", ""), ())
        self.need(*needed)
        self.ignore(*(name for name in ("factor", "exponent", "divisor") if name not in needed))
        for pair in _PAIRS:
            self.check_sides(pair)
        if data.get("t") and (data.get("elastomer") or 0) > data["t"]:
            self.add_error("elastomer", _("The elastomer cannot be thicker than the bearing."))

    def thickness(self) -> Thickness:
        data = self.cleaned_data
        law = {name: data[name] for name in ("law", "cap", *COEFFICIENTS[data["law"]])}
        return Thickness.model_validate(
            {name: data[name] for name in ("t", "elastomer", "min_diameter", "min_strip")}
            | {
                "resistance": law,
                "min_rectangles": [s for s in (self.sides("min"), self.sides("other_min")) if s],
                "tables_from": self.sides("tables_from"),
            }
        )


def sides_values(pair: str, sides: tuple[float, float] | None) -> dict[str, float]:
    return {f"{pair}_short": sides[0], f"{pair}_long": sides[1]} if sides else {}


def thickness_values(entry: Thickness) -> dict[str, Any]:
    """What the form's fields hold for a thickness."""
    first, other, *_more = (*entry.min_rectangles, None, None)
    values = entry.model_dump(include={"t", "elastomer", "min_diameter", "min_strip"})
    for pair, sides in zip(_PAIRS, (first, other, entry.tables_from), strict=True):
        values |= sides_values(pair, sides)
    return values | entry.resistance.model_dump()


ThicknessFormSet = forms.formset_factory(
    ThicknessForm,
    extra=0,
    can_delete=True,
    max_num=MAX_THICKNESSES,
    absolute_max=2 * MAX_THICKNESSES,
    validate_max=True,
)
