"""The forms read what was typed. The services decide whether it may be stored."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.forms.utils import ErrorDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from bearings.calc import InvalidCase, Text
from bearings.calc.actions.words import ANNEXES
from bearings.calc.numbers import NumberError, read_typed
from checks.sheets.describe import active_language, exact

from .models import Embedding, Position, Project
from .models.positions import (
    LOCATION_FIELDS,
    MAX_DESCRIPTION_LENGTH,
    MAX_NUMBER_LENGTH,
    MAX_PLACE_LENGTH,
)
from .models.revisions import MAX_NOTE_LENGTH, MAX_REASON_LENGTH
from .particulars import PLACE_LABELS
from .services import Refused
from .services.projects import PROJECT_FIELDS


def explain(error: Refused | InvalidCase) -> str:
    if isinstance(error, Refused):
        return error.message
    problems = (f"{e.field}: {e.text.in_language(active_language())}" for e in error.errors)
    return " ".join([gettext("Today's catalogue does not accept this input."), *problems])


class Form(forms.Form):
    def read_numbers_as_typed(self) -> None:
        """In the language of the page that the form was shown on."""
        for field in self.fields.values():
            if isinstance(field, NumberField):
                field.language = self.data.get("typed_in") or active_language()

    def refuse(self, error: Refused | InvalidCase) -> None:
        field = getattr(error, "field", "")
        self.add_error(field if field in self.fields else None, explain(error))


class NumberField(forms.Field):
    """A number as people type it. The form sets the language that it was typed in."""

    language = "en"

    def __init__(self, unit: str = "", **options: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "decimal"}), **options)
        self.unit = unit

    def prepare_value(self, value: Any) -> Any:
        return value if isinstance(value, str | None) else exact(value, self.language)

    def to_python(self, value: Any) -> float | None:
        if not (value or "").strip():
            return None
        try:
            return read_typed(value, self.language, self.unit).value
        except NumberError as error:
            raise forms.ValidationError(error.text.in_language(active_language())) from None


def check_embedding(form: Form) -> None:
    embedded = form.cleaned_data.get("embedding") not in (None, "", Embedding.NONE)
    if embedded and form.cleaned_data.get("embedding_width", 0) is None:
        form.add_error("embedding_width", _("Enter the overall width, bearing included."))


def place_fields() -> dict[str, forms.Field]:
    return {
        name: forms.CharField(label=label, max_length=MAX_PLACE_LENGTH, required=False)
        for name, label in PLACE_LABELS.items()
    }


def choices_of(labels: Mapping[str, Text]) -> list[tuple[str, str]]:
    return [(name, label.in_language(active_language())) for name, label in labels.items()]


class ProjectForm(Form):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields |= forms.fields_for_model(Project, PROJECT_FIELDS)
        self.fields["language"].initial = active_language()[:2]
        self.fields["annex"] = forms.ChoiceField(
            label=_("National annex"),
            choices=[("", _("Ask each time")), *choices_of(ANNEXES)],
            required=False,
            help_text=_("For new positions. Stored ones keep theirs."),
        )


class NewPositionForm(Form):
    number = forms.CharField(label=_("Position number"), max_length=MAX_NUMBER_LENGTH)
    description = forms.CharField(
        label=_("Description"), max_length=MAX_DESCRIPTION_LENGTH, required=False
    )
    quantity = NumberField(label=_("Quantity"), help_text=_("Pieces; strips in metres"), initial=1)

    def __init__(self, data: Any = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.read_numbers_as_typed()


class PositionForm(NewPositionForm):
    """What stands in the editor beside the case."""

    # The browser must not hold back the workbench's own buttons for a field of ours.
    use_required_attribute = False
    ORDER_DETAILS = ("quantity", "embedding", "embedding_width")
    PRINTED = (*LOCATION_FIELDS, "note")

    # The service holds the limit: a browser sends each line break as two characters.
    note = forms.CharField(
        label=_("Note on the sheet"),
        widget=forms.Textarea({"rows": 3, "maxlength": MAX_NOTE_LENGTH}),
        required=False,
    )
    embedding = forms.ChoiceField(label=_("Embedding"), choices=Embedding, required=False)
    embedding_width = NumberField("mm", label=_("Overall width in mm"), required=False)
    reason = forms.CharField(
        label=_("Reason for the change (optional)"), max_length=MAX_REASON_LENGTH, required=False
    )
    expected = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, position: Position | None, **initial: Any) -> None:
        if position:
            names = ("number", "description", *self.ORDER_DETAILS)
            initial = {name: getattr(position, name) for name in names}
            initial |= {name: getattr(position.revision, name) for name in self.PRINTED}
            initial["expected"] = position.revision.number
        super().__init__(data, initial=initial, auto_id="position-%s")
        self.position = position
        self.fields |= place_fields()
        for name in self.ORDER_DETAILS:
            self.fields[name].show_hidden_initial = position is not None

    def add_prefix(self, field_name: str) -> str:
        """In the same form, the workbench has a `level`: that of the loads."""
        return "location_level" if field_name == "level" else field_name

    def full_clean(self) -> None:
        """Adding a load row without JavaScript sends the form too, and is no time to complain."""
        if "save" in self.data:
            super().full_clean()
        else:
            self._errors = ErrorDict()

    def clean(self) -> None:
        check_embedding(self)

    def entry_fields(self) -> dict[str, Any]:
        """No revision guards the order details, so those that were not touched are not sent."""
        touched = self.changed_data if self.position else self.ORDER_DETAILS
        names = ["number", "description", "expected", *set(self.ORDER_DETAILS) & set(touched)]
        names += [name for name in self.PRINTED if self.add_prefix(name) in self.data]
        fields = {name: self.cleaned_data[name] for name in names}
        return fields | {"embedding": fields.get("embedding") or None}


class ProjectChoice(forms.ModelChoiceField):  # type: ignore[type-arg]
    def __init__(self, **options: Any) -> None:
        super().__init__(Project.objects.none(), label=_("Project"), **options)


class SaveForm(NewPositionForm):
    project = ProjectChoice(required=False, empty_label=_("A new project…"))
    case = forms.JSONField(widget=forms.HiddenInput)

    def __init__(self, *args: Any, projects: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["project"].queryset = projects  # type: ignore[attr-defined]
        self.fields["number"].required = False
        self.fields["number"].help_text = _("Leave it empty for the next free number.")


class CopyForm(Form):
    project = ProjectChoice(empty_label=None)
    number = forms.CharField(
        label=_("Position number"),
        max_length=MAX_NUMBER_LENGTH,
        required=False,
        help_text=_("Leave it empty for the same number or, if that is taken, the next free one."),
    )

    def __init__(self, *args: Any, projects: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["project"].queryset = projects  # type: ignore[attr-defined]
