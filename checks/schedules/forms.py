from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from bearings.calc import Catalog
from bearings.calc.actions.factors import ANNEXES, TYPES
from checks.kinds.support.schedule import PRESSING_FORCES
from checks.projects.forms import choices_of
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
from .reading.combinations import ROLES, LoadCase
from .reading.headings import Meaning, recognise
from .reading.layout import is_number
from .reading.schedule import Answers
from .reading.units import OTHER_FORCES

FORCE_UNITS = ("N", "kN", "MN", "kN/m", *OTHER_FORCES)
MOMENT_UNITS = ("Nm", "kNm", "kNcm", "MNm", "tonf·m", "kgf·m", "daN·m", "kip·ft", "lbf·ft")
_OTHER_UNITS = ("mm", "cm", "m", *MOMENT_UNITS, "‰", "mrad", "rad", "%")
_MOST_LOAD_CASES = 30  # With a field each. The others share one.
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
        widget=forms.FileInput(attrs={"accept": ".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.txt,.tsv,.anl"}),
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


@dataclass(frozen=True, slots=True)
class LoadCaseField:
    load_cases: list[LoadCase]
    field: forms.BoundField

    @property
    def is_asked(self) -> bool:
        return any(load_case.is_asked for load_case in self.load_cases)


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
    annex = forms.ChoiceField(
        label=_("Annex to EN 1990, where a position names none"), required=False
    )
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
            "annex": answers.annex,
            "few_sizes": answers.few_sizes,
            "reason": gettext("Imported from %(name)s") % {"name": preview.upload.name},
        }
        super().__init__(data, initial=initial)
        self.preview = preview
        self.shown = [column for column in findings.columns if column.samples]
        self.has_questions = any(column.question for column in self.shown) or any(
            load_case.is_asked for load_case in findings.load_cases
        )
        choose = ("", gettext("Choose…"))
        products = {edition.product: edition.product_name for edition in catalog}
        self._offer("worksheet", [choose, *((name, name) for name in findings.worksheets)])
        self._offer("product", [("", gettext("Any, when sizing")), *products.items()])
        self._offer("annex", [("", "–"), *choices_of(ANNEXES)])
        fields = [choose, (IGNORE, gettext("Leave out")), *_field_choices()]
        for column in self.shown:
            self._add_column(column, fields)
        groups = [[load_case] for load_case in findings.load_cases[:_MOST_LOAD_CASES]]
        groups += filter(None, [findings.load_cases[_MOST_LOAD_CASES:]])
        self.load_cases = [self._add_load_cases(n, group) for n, group in enumerate(groups)]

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
                if field == "load" and _is_known_as_load(column):
                    del columns[f"@{column.letter}"]  # It would confirm the rows as combinations.
        roles = self._roles()
        if data["worksheet"] and "worksheet" in self.changed_data:
            worksheet, columns, roles = data["worksheet"], {}, {}
        if "annex" in self.changed_data:
            earlier = tuple(name for name in given.given_before if name != "annex")
            given = replace(given, annex=data["annex"] or None, given_before=earlier)
        return replace(
            given,
            worksheet=worksheet,
            decimal=data["decimal"] or None,
            columns=columns,
            product=data["product"] or None,
            few_sizes=data["few_sizes"],
            combinations=tuple(roles.items()),
        )

    def _roles(self) -> dict[str, str]:
        roles, findings = dict(self.preview.answers.combinations), self.preview.findings
        if findings.problems:  # The names may have come from a column that is now read otherwise.
            roles = {c.name: roles[c.name] for c in findings.load_cases if c.name in roles}
        for entry in self.load_cases:
            if entry.field.name in self.changed_data and (role := entry.field.data):
                roles |= {load_case.name: role for load_case in entry.load_cases}
        return roles

    def _offer(self, name: str, choices: list[tuple[str, str]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = choices

    def _add_load_cases(self, number: int, load_cases: list[LoadCase]) -> LoadCaseField:
        name, roles = f"combination-{number}", {load_case.role for load_case in load_cases}
        label = load_cases[0].name
        if len(load_cases) > 1:
            label = gettext("All further ones, from “%(name)s” on") % {"name": label}
        choices = [*choices_of(ROLES), (gettext("Single action"), choices_of(TYPES))]
        self.fields[name] = forms.ChoiceField(
            label=label,
            choices=[("", gettext("Choose…")), *choices],
            initial=roles.pop() if len(roles) == 1 else None,
            required=False,
        )
        entry = LoadCaseField(load_cases, self[name])
        if entry.is_asked:
            self.fields[name].widget.attrs["aria-invalid"] = "true"
        return entry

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
            choices=[("", found or "–"), *_unit_choices(column)],
            initial=told[0] if told else "",
            required=False,
            widget=forms.Select(unit_attrs),
        )


def _is_known_as_load(column: Column) -> bool:
    """Without an answer. “Load” over numbers needs one, as it may be a force."""
    meaning = recognise(column.heading)
    return meaning == Meaning(("load",)) and not all(map(is_number, column.samples))


def _unit_choices(column: Column) -> list[Any]:
    forces = dict.fromkeys(FORCE_UNITS)
    if column.field in PRESSING_FORCES and column.unit:
        forces[column.unit] = None
    return [
        *((unit, unit) for unit in (*forces, *_OTHER_UNITS)),
        (gettext("Compression is negative"), [(f"-{unit}", f"-{unit}") for unit in forces]),
        (gettext("Compression is positive"), [(f"+{unit}", f"+{unit}") for unit in forces]),
    ]


def _field_choices() -> list[tuple[Any, list[tuple[str, str]]]]:
    language = active_language()

    def label(name: str) -> str:
        return f"{COLUMNS[name].label.in_language(language)} {COLUMNS[name].symbol}".strip()

    return [(title, [(name, label(name)) for name in names]) for title, names in _GROUPS]
