"""The edition's form and its thicknesses' forms as one."""

from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from bearings.calc import Edition

from .edition_form import EditionForm, edition_values, rule_values
from .fields import NumberField
from .thickness_form import MAX_THICKNESSES, ThicknessForm, ThicknessFormSet, thickness_values

_PREFIX = "thickness"
_LAW = ("law", "factor", "exponent", "divisor", "cap")


class Editor:
    def __init__(self, origin: Edition, data: QueryDict | None = None, *, copy: bool) -> None:
        initial = rule_values(origin) if copy else edition_values(origin)
        self.form = EditionForm(origin, data, initial=initial)
        rows = None if data is not None else list(map(thickness_values, origin.thicknesses))
        self.thicknesses = ThicknessFormSet(data, initial=rows, prefix=_PREFIX)
        for row in self.thicknesses:
            row.empty_permitted = False

    @classmethod
    def rearranged(cls, origin: Edition, data: QueryDict, *, copy: bool) -> "Editor":
        """All as it was typed and not yet judged, after the button that was pressed."""
        typed = cls(origin, data, copy=copy)
        editor = cls(origin, copy=copy)
        editor.form = EditionForm(origin, initial=_typed(typed.form))
        rows = [_typed(row) for row in typed.kept] or [{}]
        spread = data["rearrange"] == "spread_law"
        if spread:
            rows = [row | {name: rows[0].get(name) for name in _LAW} for row in rows]
        elif len(rows) < MAX_THICKNESSES:
            rows.append(rows[-1] | {"t": "", "elastomer": ""})
        editor.thicknesses = ThicknessFormSet(initial=rows, prefix=_PREFIX)
        editor.thicknesses[0 if spread else -1].fields["t"].widget.attrs["autofocus"] = True
        return editor

    @property
    def kept(self) -> list[ThicknessForm]:
        return [row for row in self.thicknesses if not row["DELETE"].data]

    @property
    def has_errors(self) -> bool:
        return bool(self.form.errors or any(row.errors for row in self.kept))

    @property
    def readings(self) -> str:
        """The numbers that could have been read otherwise, as they were read."""
        return " ".join(
            f"{field.html_name}={field.field.read_as}"
            for form in (self.form, *self.kept)
            for field in form
            if isinstance(field.field, NumberField) and field.field.read_as
        )

    def figures(self) -> Edition | None:
        """None where a field has an error."""
        self.form.full_clean()
        self.thicknesses.full_clean()
        if not 0 < len(self.kept) <= MAX_THICKNESSES:
            text = _("An edition needs 1 to %(most)s thicknesses.") % {"most": MAX_THICKNESSES}
            self.form.add_error(None, text)
        seen: set[float] = set()
        for row in self.kept:
            row.full_clean()
            self._check_thickness(row, seen)
        if self.has_errors:
            return None
        return self.form.figures([row.thickness() for row in self.kept])

    def _check_thickness(self, row: ThicknessForm, seen: set[float]) -> None:
        whole, own = self.form.cleaned_data, dict(row.cleaned_data)
        if "strip" in whole.get("shapes", ()):
            row.need("min_strip")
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


def _typed(form: EditionForm | ThicknessForm) -> dict[str, Any]:
    return {field.name: field.data for field in form}
