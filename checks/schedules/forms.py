from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from bearings.calc import Catalog
from checks.projects.models.revisions import MAX_REASON_LENGTH
from checks.sheets.describe import active_language

from .fields import (
    BEARING_FIELDS,
    COLUMNS,
    IGNORE,
    LOAD_FIELDS,
    POSITION_FIELDS,
    ROOM_FIELDS,
    SIZES,
)
from .models import Preview
from .reading.cells import MAX_BYTES, TOO_LARGE
from .reading.columns import Column
from .reading.headings import recognise
from .reading.schedule import Answers

_FORCE_UNITS = ("N", "kN", "MN", "kN/m")
_OTHER_UNITS = ("mm", "cm", "m", "Nm", "kNm", "MNm", "‰", "mrad", "rad", "%")
_GROUPS = (
    (_("Position"), POSITION_FIELDS),
    (_("Loads"), LOAD_FIELDS),
    (_("Bearing"), (*BEARING_FIELDS, SIZES)),
    (_("Sizing"), ROOM_FIELDS),
)


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("Excel workbook or CSV file"),
        required=False,
        widget=forms.FileInput(attrs={"accept": ".xlsx,.xlsm,.csv,.txt,.tsv"}),
    )
    cells = forms.CharField(
        label=_("Or paste cells from Excel, with their header"),
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 7, "wrap": "off", "spellcheck": "false"}),
    )

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        file, cells = data.get("file"), data.get("cells", "")
        if self.errors:
            return data
        if bool(file) == bool(cells.strip()):
            raise forms.ValidationError(gettext("Either choose a file or paste cells."))
        if file and file.size > MAX_BYTES:
            self.add_error("file", TOO_LARGE.in_language(active_language()))
        elif file:
            data |= {"name": file.name, "content": file.read()}
        else:
            data |= {"name": gettext("Pasted cells"), "content": cells.encode("utf-8-sig")}
        return data


@dataclass(frozen=True, slots=True)
class ColumnFields:
    column: Column
    field: forms.BoundField
    unit: forms.BoundField


class PreviewForm(forms.Form):
    """The answers about a file, starting from how it has been read."""

    worksheet = forms.ChoiceField(label=_("Worksheet"), required=False)
    decimal = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[
            ("", _("As the file’s numbers show")),
            (",", _("Comma: 1.250 is read as 1250")),
            (".", _("Point: 1,250 is read as 1250")),
        ],
    )
    product = forms.ChoiceField(label=_("Product where a position names none"), required=False)
    few_sizes = forms.BooleanField(
        label=_("Use few distinct sizes"),
        help_text=_("Positions without sizes share a size where that costs little material."),
        required=False,
    )
    reason = forms.CharField(
        label=_("Reason, for the history"), max_length=MAX_REASON_LENGTH, required=False
    )

    def __init__(self, preview: Preview, catalog: Catalog, data: Any = None) -> None:
        answers, findings = preview.answers, preview.findings
        initial = {
            "worksheet": findings.worksheet,
            "decimal": answers.decimal,
            "product": answers.product,
            "few_sizes": answers.few_sizes,
            "reason": gettext("Imported from %(name)s") % {"name": preview.upload.name},
        }
        super().__init__(data, initial=initial)
        self.preview = preview
        self.shown = [column for column in findings.columns if column.samples]
        self.has_questions = any(column.question for column in self.shown)
        choose = ("", gettext("Choose…"))
        products = {edition.product: edition.product_name for edition in catalog}
        self._offer("worksheet", [choose, *((name, name) for name in findings.worksheets)])
        self._offer("product", [("", gettext("Any, when sizing")), *products.items()])
        fields = [choose, (IGNORE, gettext("Leave out")), *_field_choices()]
        for column in self.shown:
            self._add_column(column, fields)

    def read_columns(self) -> list[Column]:
        return [column for column in self.shown if column.label]

    def columns(self) -> Iterator[ColumnFields]:
        """Those with a question first."""
        for column in sorted(self.shown, key=lambda column: not column.question):
            yield ColumnFields(
                column, self[f"field-{column.letter}"], self[f"unit-{column.letter}"]
            )

    def answers(self) -> Answers:
        """Equal to the preview's own where nothing was changed."""
        data, given = self.cleaned_data, self.preview.answers
        worksheet, columns = given.worksheet, dict(given.columns)
        for column in self.shown:
            names = (f"field-{column.letter}", f"unit-{column.letter}")
            field, unit = (data[name] for name in names)
            if field and any(name in self.changed_data for name in names):
                has_unit = unit and field != IGNORE and COLUMNS[field].unit
                columns[f"@{column.letter}"] = f"{field} [{unit}]" if has_unit else field
        if data["worksheet"] and "worksheet" in self.changed_data:
            worksheet, columns = data["worksheet"], {}
        decimal, product = data["decimal"] or None, data["product"] or None
        return Answers(worksheet, decimal, columns, product, data["few_sizes"])

    def _offer(self, name: str, choices: list[tuple[str, str]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices

    def _add_column(self, column: Column, fields: list[Any]) -> None:
        names = {"letter": column.letter}
        attrs = {"aria-label": gettext("Column %(letter)s holds") % names}
        unit_attrs = {"aria-label": gettext("Unit of column %(letter)s") % names}
        if column.question:
            asked = unit_attrs if column.field else attrs
            asked |= {"aria-invalid": "true", "aria-describedby": f"question-{column.letter}"}
        self.fields[f"field-{column.letter}"] = forms.ChoiceField(
            choices=fields, initial=column.field, required=False, widget=forms.Select(attrs)
        )
        told = recognise(self.preview.answers.columns.get(f"@{column.letter}", "")).units
        found = "" if told or column.question else column.shown_unit
        self.fields[f"unit-{column.letter}"] = forms.ChoiceField(
            choices=[("", found or "–"), *_unit_choices()],
            initial=told[0] if told else "",
            required=False,
            widget=forms.Select(unit_attrs),
        )


def _unit_choices() -> list[Any]:
    reverse = [(f"-{unit}", f"-{unit}") for unit in _FORCE_UNITS]
    plain = [(unit, unit) for unit in (*_FORCE_UNITS, *_OTHER_UNITS)]
    return [*plain, (gettext("Sign reversed"), reverse)]


def _field_choices() -> list[tuple[Any, list[tuple[str, str]]]]:
    language = active_language()

    def label(name: str) -> str:
        return f"{COLUMNS[name].label.in_language(language)} {COLUMNS[name].symbol}".strip()

    return [(title, [(name, label(name)) for name in names]) for title, names in _GROUPS]
