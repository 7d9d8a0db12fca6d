"""A logged change in the words of the form that made it."""

from typing import Any, NamedTuple

from django import forms
from django.utils.translation import gettext as _

from bearings.calc import Edition
from bearings.calc.edition import Curve
from checks.sheets.describe import active_language

from ..models import Change
from ..reproduction import reproductions
from .diagram_form import quantity_label
from .edition_form import EditionForm, edition_values
from .fields import as_typed
from .thickness_form import ThicknessForm, thickness_values


class Difference(NamedTuple):
    label: str
    before: str
    after: str


def differences(change: Change) -> list[Difference]:
    read = _curve_words if change.action.startswith("points_") else _edition_words
    before, after = (read(data) if data else {} for data in (change.before, change.after))
    return [
        Difference(label, before.get(label, ""), after.get(label, ""))
        for label in after | before
        if before.get(label, "") != after.get(label, "")
    ]


def _curve_words(data: object) -> dict[str, str]:
    curve = Curve.model_validate(data)
    points = " · ".join("({}; {})".format(*map(as_typed, point)) for point in curve.points)
    label = f"{quantity_label(curve.quantity)}, t = {as_typed(curve.t)}"
    return {label: points, "{}: {}".format(label, _("Source")): curve.source}


def _edition_words(data: object) -> dict[str, str]:
    edition = Edition.model_validate(data)
    values = edition_values(edition)
    del values["statements"]
    words = _words(EditionForm(edition), values)
    words[_("Statements")] = " ".join(t.in_language(active_language()) for t in edition.statements)
    for entry in edition.thicknesses:
        for label, value in _words(ThicknessForm(), thickness_values(entry)).items():
            words[f"t = {as_typed(entry.t)}: {label}"] = value
    for number, found in enumerate(reproductions(edition), 1):
        value = f"{found.bearing}: {as_typed(found.given.value)} {found.unit}"
        words["{} {}".format(_("Value in the source"), number)] = value
    return words


def _words(form: forms.Form, values: dict[str, Any]) -> dict[str, str]:
    return {
        str(field.label): _in_words(field, values[name])
        for name, field in form.fields.items()
        if values.get(name) is not None
    }


def _in_words(field: forms.Field, value: Any) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(field, forms.ChoiceField):
        labels: dict[str, str] = dict(field.choices)  # type: ignore[arg-type]
        return ", ".join(
            str(labels[key]) for key in (value if isinstance(value, list) else [value])
        )
    return value.replace("\n", " · ") if isinstance(value, str) else as_typed(value)
