"""The edition's form, its thicknesses' forms and its source's values as one."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from bearings.calc import Edition

from ..reproduction import reproduce
from .edition_form import NAMING, EditionForm, edition_values, rule_values
from .law_form import LawForm
from .source_value_form import MAX_SOURCE_VALUES, SourceValueFormSet
from .thickness_form import MAX_THICKNESSES, ThicknessForm, ThicknessFormSet, thickness_values

Rows = list[dict[str, Any]]

_VALUES_OFFERED = 3


class Editor:
    """With `copy` it makes a new edition: from the origin's figures, or without one from none."""

    def __init__(
        self, origin: Edition | None, data: QueryDict | None = None, *, copy: bool
    ) -> None:
        self.origin, self.copy = origin, copy
        self.asks_to_confirm = bool(data and data.get("figures_confirmed"))
        if data is not None:
            self._hold(data, None, None, None)
        elif origin is None:
            self._hold(None, {"shapes": ["rectangle"]}, [{}], [{}] * _VALUES_OFFERED)
        else:
            values = [] if copy else [value.model_dump() for value in origin.source_values]
            self._hold(
                None,
                rule_values(origin) if copy else edition_values(origin),
                list(map(thickness_values, origin.thicknesses)),
                values + [{}] * (_VALUES_OFFERED - len(values)),
            )

    def _hold(
        self,
        data: QueryDict | None,
        whole: dict[str, Any] | None,
        thicknesses: Rows | None,
        values: Rows | None,
    ) -> None:
        self.form = EditionForm(self.origin, data, initial=whole)
        self.thicknesses = ThicknessFormSet(data, initial=thicknesses, prefix="thickness")
        self.source_values = SourceValueFormSet(data, initial=values, prefix="value")
        for row in self.thicknesses:
            row.empty_permitted = False
        for value in self.source_values:
            value.empty_permitted = True

    def rearrange(self, button: str) -> None:
        """Leaves all as it was typed and not yet judged, but for what the button does."""
        rows = [_typed(row) for row in self.kept][:MAX_THICKNESSES] or [{}]
        values = [_typed(value) for value in self.source_values]
        if button == "spread_law":
            rows = [row | {name: rows[0].get(name) for name in LawForm.base_fields} for row in rows]
        elif button == "add_thickness" and len(rows) < MAX_THICKNESSES:
            rows.append(rows[-1] | {"t": "", "elastomer": ""})
        elif button == "add_value" and len(values) < MAX_SOURCE_VALUES:
            values.append({})
        self._hold(None, _typed(self.form), rows, values)
        focus = {"spread_law": self.thicknesses[0], "add_thickness": self.thicknesses[-1]}
        if button in focus or button == "add_value":
            (focus.get(button) or self.source_values[-1]).fields["t"].widget.attrs["autofocus"] = (
                True
            )

    @property
    def kept(self) -> list[ThicknessForm]:
        return [row for row in self.thicknesses if not row["DELETE"].data]

    @property
    def can_add_value(self) -> bool:
        return len(self.source_values) < MAX_SOURCE_VALUES

    @property
    def _forms(self) -> tuple[forms.Form, ...]:
        return self.form, *self.kept, *self.source_values

    @property
    def has_errors(self) -> bool:
        return any(form.errors for form in self._forms)

    @property
    def readings(self) -> str:
        """The numbers that could have been read otherwise, as they were read."""
        return " ".join(
            f"{field.html_name}={read_as.strip()}"
            for form in self._forms
            for field in form
            if (read_as := getattr(field.field, "read_as", ""))
        )

    def draft(self) -> Edition | None:
        """The figures without any name. None where one of them has an error."""
        self.form.full_clean()
        if not 0 < len(self.kept) <= MAX_THICKNESSES:
            text = _("An edition needs 1 to %(most)s thicknesses.") % {"most": MAX_THICKNESSES}
            self.form.add_error(None, text)
        if self.source_values.non_form_errors():
            text = _("An edition can have %(most)s values from its source.")
            self.form.add_error(None, text % {"most": MAX_SOURCE_VALUES})
        seen: set[float] = set()
        for row in self.kept:
            row.full_clean()
            self._check_thickness(row, seen)
        if self.form.errors.keys() - NAMING or any(row.errors for row in self.kept):
            return None
        rules = self.form.rules([row.thickness() for row in self.kept])
        values = tuple(filter(None, (row.source_value() for row in self.source_values)))
        return rules.model_copy(update={"source_values": values})

    def faults(self) -> Iterator[str]:
        """What keeps the draft from being whole, each with the label of its field."""
        thicknesses = (
            (f"{_('Thickness')} {number}, ", row)
            for number, row in enumerate(self.thicknesses, 1)
            if row in self.kept
        )
        for place, form in (("", self.form), *thicknesses):
            for name, texts in form.errors.items():
                if name not in NAMING:
                    label = f"{place}{form[name].label}: " if name in form.fields else ""
                    yield f"{label}{texts[0]}"

    def figures(self, draft: Edition | None) -> Edition | None:
        """The draft with its names, if it may be saved. Otherwise the fields say why not."""
        if draft is None:
            return None
        for row in self.source_values:
            if (given := row.source_value()) and not (found := reproduce(draft, given)).holds:
                row.add_error("value", found.fault)
        self._check_inherited(draft)
        return None if self.has_errors else draft.model_copy(update=self.form.naming())

    def _check_inherited(self, draft: Edition) -> None:
        """Another product's figure that was merely left standing would be an invented one."""
        data = self.form.cleaned_data
        if not (self.origin and self.copy and data["new_product"]) or data["figures_confirmed"]:
            return
        theirs = list(_groups(self.origin))
        if left := dict.fromkeys(group[0] for group in _groups(draft) if group in theirs):
            self.asks_to_confirm = True
            text = _(
                "These figures are still those of %(product)s: %(figures)s. Clear what your source "
                "does not give, or confirm them."
            )
            words = {"product": self.origin.product_name, "figures": ", ".join(left)}
            self.form.add_error("figures_confirmed", text % words)

    def _check_thickness(self, row: ThicknessForm, seen: set[float]) -> None:
        whole, own = self.form.cleaned_data, dict(row.cleaned_data)
        if t := own.get("t"):
            if t in seen:
                row.add_error("t", _("This thickness stands twice."))
            elif (own.get("elastomer") or t) <= (whole.get("shear_deduction") or 0):
                row.add_error(
                    "t", _("The deduction for movement leaves nothing of this thickness.")
                )
            seen.add(t)
        for name in ("min_long", "other_min_long", "min_diameter", "min_strip"):
            if whole.get("max_side") and (own.get(name) or 0) > whole["max_side"]:
                row.add_error(name, _("This is above the largest side."))


def _groups(edition: Edition) -> Iterator[tuple[str, str, object]]:
    """Each figure that the edition has, under the heading by which the form knows it."""
    for entry in edition.thicknesses:
        yield _("Law of resistance"), "", entry.resistance
        least = entry.model_dump(include={"min_rectangles", "min_diameter", "min_strip"})
        yield from ((_("Least sizes"), name, value) for name, value in least.items() if value)
    headings = {
        ("rotation", "skew", "unevenness"): _("Rotation"),
        ("shear",): _("Movement"),
        ("max", "any", "tables", "seat"): _("Limits"),
        ("transverse", "bedding", "conductivity", "end_plate"): _("Further rules"),
    }
    for starts, heading in headings.items():
        for name, value in rule_values(edition).items():
            if name.startswith(starts) and value and value not in ("given", "not_given"):
                yield heading, name, value


def _typed(form: forms.Form) -> dict[str, Any]:
    return {field.name: field.data for field in form}
