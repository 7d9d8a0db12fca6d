"""The fields of a law of resistance."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from bearings.calc import laws
from checks.sheets.describe import active_language

from .fields import (
    FiguresForm,
    NumberField,
    Pair,
    PairsField,
    if_given,
    optional,
    switch,
    typed_pairs,
)

MOST_S = 1000
_TERMS = tuple(f"c{power}" for power in range(laws.MOST_DEGREE + 1))
_ENDS = ("cap", "s_min", "s_max")
# Each law with its name, the fields that it needs, and those that it may have.
_LAWS: dict[str, tuple[Any, Any, tuple[str, ...], tuple[str, ...]]] = {
    "power": (laws.PowerLaw, _("Power law"), ("factor", "exponent"), _ENDS),
    "quadratic": (laws.QuadraticLaw, _("Quadratic law"), ("divisor",), _ENDS),
    "polynomial": (laws.PolynomialLaw, _("Polynomial in S"), (), (*_TERMS, *_ENDS)),
    "table": (laws.TableLaw, _("Table by S"), ("rows",), ("interpolated",)),
    "constant": (laws.ConstantLaw, _("Constant value"), ("cap",), _ENDS[1:]),
}


def _coefficient(term: str) -> NumberField:
    return optional(format_lazy(_("Coefficient of {term}"), term=term), "", -1000, 1000)


class LawForm(FiguresForm):
    law = forms.ChoiceField(
        label=_("Law of resistance"), choices={key: entry[1] for key, entry in _LAWS.items()}
    )
    factor = optional(_("Factor"), "N/mm²", 0.01, 200)
    exponent = optional(_("Exponent"), "", 0.01, 3)
    divisor = optional(_("Divisor"), "", 0.01, 100)
    c4, c3, c2, c1 = map(_coefficient, ("S⁴", "S³", "S²", "S"))
    c0 = optional(_("Constant term"), "N/mm²", -1000, 1000)
    rows = PairsField(
        _("Shape factor S and resistance [N/mm²]"),
        5,
        _("Enter two numbers: S and the resistance."),
        required=False,
        template_name="products/pairs.html",
        help_text=_(
            "One row a line, by rising S, with a space or semicolon between. Nothing is "
            "extrapolated: where the source’s last value holds for any larger S, repeat it at "
            "S = 1000."
        ),
    )
    interpolated = switch(
        _("The source allows linear interpolation"),
        _("Otherwise the lower of two neighbouring values holds."),
    )
    cap = if_given(_("Greatest resistance"), "N/mm²", 0.1, laws.MOST_RESISTANCE)
    s_min = if_given(_("Valid from S"), "", 0.01, MOST_S)
    s_max = if_given(_("Valid up to S"), "", 0.01, MOST_S)

    def clean_rows(self) -> tuple[Pair, ...] | None:
        field, text = self.fields["rows"], self.cleaned_data["rows"]
        assert isinstance(field, PairsField)
        if not text.strip():
            return None
        columns = (
            NumberField("", "", 0.01, MOST_S),
            NumberField("", "N/mm²", 0.1, laws.MOST_RESISTANCE),
        )
        return tuple(field.pairs(text, columns, _check_order))

    def clean(self) -> None:
        if "law" not in self.cleaned_data:
            return
        _model, _name, needed, allowed = _LAWS[self.cleaned_data["law"]]
        self.need(*needed)
        self.ignore(*LawForm.base_fields.keys() - {"law", *needed, *allowed})
        if self.errors.keys().isdisjoint(LawForm.base_fields) and (fault := self._law().fault()):
            field = "law" if fault.field == "coefficients" else fault.field
            self.add_error(field, fault.text.in_language(active_language()))

    def _law(self) -> laws.Law:
        """Not validated, so that it can be asked for its fault."""
        model, _name, needed, allowed = _LAWS[self.cleaned_data["law"]]
        values = {name: self.cleaned_data[name] for name in (*needed, *allowed)}
        if model is laws.PolynomialLaw:
            coefficients = [values.pop(name) or 0.0 for name in _TERMS]
            while coefficients and not coefficients[-1]:
                coefficients.pop()
            values["coefficients"] = tuple(coefficients)
        law: laws.Law = model.model_construct(**values)
        return law

    def law_figures(self) -> dict[str, Any]:
        return self._law().model_dump()


def _check_order(last: Pair, row: Pair) -> None:
    if row[0] <= last[0]:
        raise ValidationError(laws.ROWS_OUT_OF_ORDER.in_language(active_language()))


def law_values(law: laws.Law) -> dict[str, Any]:
    """What the form's fields hold for a law."""
    values = law.model_dump()
    if law.law == "table":
        values["rows"] = typed_pairs(law.rows)
    terms = zip(_TERMS, values.pop("coefficients", ()), strict=False)
    return values | {name: value for name, value in terms if value}
