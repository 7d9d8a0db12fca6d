"""One form for each change that can be asked for."""

from collections.abc import Collection
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import ValidationError

from bearings.calc import Catalog
from bearings.calc.case import KINDS
from bearings.calc.errors import schema_errors
from bearings.calc.parts import FieldInfo
from bearings.calc.sizing.options import Options
from checks.sheets.describe import active_language

from ..forms import Form, NumberField, check_embedding, place_fields
from ..models import Embedding, Position, Project
from ..models.positions import MAX_DESCRIPTION_LENGTH, MAX_NUMBER_LENGTH
from . import asked
from .fields import DECLARED, SETTABLE, label_of

FIELD_ROWS = 4


class ChangeForm(Form):
    title: ClassVar[Any]
    hint: ClassVar[Any] = ""
    template = "projects/changes/plain.html"

    def __init__(
        self,
        data: Any,
        project: Project,
        ids: Collection[int],
        catalog: Catalog,
        initial: dict[str, Any],
    ) -> None:
        super().__init__(data, initial=initial)
        self.project, self.catalog = project, catalog
        self.positions = Position.objects.filter(pk__in=ids).order_by()
        self.set_up()
        self.read_numbers_as_typed()

    def full_clean(self) -> None:
        super().full_clean()
        if self.is_bound and not self.errors:
            try:
                self.change()
            except ValidationError as error:
                for found in schema_errors(error, asked.Asked):
                    self.add_error(None, found.text.in_language(active_language()))

    def set_up(self) -> None:
        """Adds what depends on the positions."""

    def change(self) -> asked.Change:
        raise NotImplementedError


class FieldsForm(ChangeForm):
    title = _("Set a field")
    hint = _("A field of the loads or the actions is set in each of their rows.")
    template = "projects/changes/fields.html"

    add_parts = forms.BooleanField(
        label=_("Add the part, such as the seat, to positions that lack it"), required=False
    )

    def set_up(self) -> None:
        kinds = set(self.positions.values_list("latest__case__kind", flat=True).distinct())
        choices = _field_choices({name for kind in kinds for name in KINDS[kind].case.fields()})
        for row in range(FIELD_ROWS):
            chosen = (self.data if self.is_bound else self.initial).get(f"field{row}", "")
            self.fields[f"field{row}"] = forms.ChoiceField(
                label=_("Field"), choices=choices, required=not row, widget=_redrawing(row)
            )
            self.fields[f"value{row}"] = self._value_field(chosen)
            self.fields[f"remove{row}"] = forms.BooleanField(
                label=_("Remove the value instead"), required=False
            )

    def _value_field(self, name: str) -> forms.Field:
        info, language = SETTABLE.get(name), active_language()
        options: dict[str, Any] = {"label": _("New value"), "required": False}
        if info is None:
            return forms.CharField(max_length=200, **options)
        options["help_text"] = info.help.in_language(language) if info.help else ""
        if info.holds == "number":
            options["label"] = f"{_('New value')}, {info.unit}" if info.unit else _("New value")
            return NumberField(info.unit, **options)
        if info.holds in ("switch", "part"):
            answers = [("", "–"), ("yes", _("Yes")), ("no", _("No"))]
            return forms.TypedChoiceField(choices=answers, coerce="yes".__eq__, **options)
        labels = {value: text.in_language(language) for value, text in info.choices.items()}
        if name == "product":
            labels = {edition.product: edition.product_name for edition in self.catalog}
        if labels:
            return forms.ChoiceField(choices=[("", "–"), *labels.items()], **options)
        return forms.CharField(max_length=200, **options)

    @property
    def rows(self) -> list[list[forms.BoundField]]:
        names = ("field", "value", "remove")
        return [[self[f"{name}{row}"] for name in names] for row in range(FIELD_ROWS)]

    @property
    def uses_further_rows(self) -> bool:
        return any(field.value() for row in self.rows[1:] for field in row)

    def clean(self) -> None:
        self.values: dict[str, Any] = {}
        for row in range(FIELD_ROWS):
            name, value, remove = (
                self.cleaned_data.get(f"{part}{row}") for part in ("field", "value", "remove")
            )
            is_given = value not in (None, "")
            if self.has_error(f"field{row}") or self.has_error(f"value{row}"):
                continue
            if not name:
                if is_given or remove:
                    self.add_error(f"field{row}", _("This field is required."))
            elif name in self.values:
                self.add_error(f"field{row}", _("This field is given twice."))
            elif is_given == bool(remove):
                self.add_error(f"value{row}", _("Either give a new value, or remove the value."))
            else:
                self.values[name] = value if is_given else None

    def change(self) -> asked.Change:
        return asked.SetFields(values=self.values, add_parts=self.cleaned_data["add_parts"])


def _redrawing(row: int) -> forms.Select:
    """Choosing a field fetches the input that suits its value."""
    value = f"#row-value{row}"
    swap = {
        "get": "",
        "sync": "this:replace",
        "select": value,
        "target": value,
        "swap": "outerHTML",
    }
    return forms.Select({f"hx-{name}": text for name, text in swap.items()})


def _field_choices(present: Collection[str]) -> list[Any]:
    groups: dict[str, list[tuple[str, str]]] = {}
    for name, info in SETTABLE.items():
        if name in present:
            label = f"{label_of(name)} ({info.symbol})" if info.symbol else label_of(name)
            groups.setdefault(_group_of(name, info), []).append((name, label))
    return [("", "–"), *groups.items()]


def _group_of(name: str, info: FieldInfo) -> str:
    part = name if info.holds == "part" else name.rpartition(".")[0]
    if part in DECLARED:
        return label_of(part)
    return label_of("loads") if info.in_row else gettext("Bearing")


class SizingOptionsForm(ChangeForm):
    _PLACES: ClassVar = {
        "target": "target_utilisation",
        "step": "step",
        **{f"room_{side}": f"limits.{side}" for side in "abt"},
    }

    target = NumberField("%", label=_("Highest utilisation, %"), initial=100)
    step = NumberField("mm", label=_("Step of the sides, mm"), initial=Options().step)
    room_a = NumberField("mm", label=_("Room for a, mm"), required=False)
    room_b = NumberField("mm", label=_("Room for b, mm"), required=False)
    room_t = NumberField("mm", label=_("Room for t, mm"), required=False)

    def clean(self) -> None:
        if self.errors:
            return
        given = self.cleaned_data
        if not 1 < given["target"] <= 100:  # 0.8 meant as 80 % would find no size.
            self.add_error("target", _("Enter a percentage above 1 and up to 100."))
            return
        try:
            self.options = Options.model_validate(
                {
                    "target_utilisation": given["target"] / 100,
                    "step": given["step"],
                    "limits": {side: given[f"room_{side}"] for side in "abt"},
                }
            )
        except ValidationError as error:
            names = {place: name for name, place in self._PLACES.items()}
            for found in schema_errors(error, Options):
                self.add_error(names[found.field], found.text.in_language(active_language()))


class ResizeForm(SizingOptionsForm):
    title = _("Resize")
    hint = _("Each position keeps its product, edition and shape.")
    field_order = ["goal"]

    goal = forms.ChoiceField(
        label=_("New size"),
        choices=[
            ("nearest", _("The nearest that holds. What holds already stays.")),
            ("smallest", _("The smallest that holds")),
        ],
        initial="nearest",
    )

    def change(self) -> asked.Change:
        return asked.Resize(goal=self.cleaned_data["goal"], options=self.options)


class FewSizesForm(SizingOptionsForm):
    title = _("Few sizes")
    hint = _("Each position keeps its product, edition and shape.")

    def change(self) -> asked.Change:
        return asked.FewSizes(options=self.options)


class EditionForm(ChangeForm):
    title = _("Change the edition")
    hint = _("Positions of other products stay as they are.")

    def set_up(self) -> None:
        products = set(self.positions.values_list("product", flat=True).distinct())
        self.editions = {
            f"{edition.product}/{edition.edition}": edition
            for product in sorted(products)
            for edition in self.catalog.editions_of(product)
        }
        choices = [
            (key, f"{edition.product_name} · {edition.title.in_language(active_language())}")
            for key, edition in self.editions.items()
        ]
        self.fields["edition"] = forms.ChoiceField(label=_("Edition"), choices=choices)

    def change(self) -> asked.Change:
        edition = self.editions[self.cleaned_data["edition"]]
        return asked.ChangeEdition(product=edition.product, edition=edition.edition)


class QuantityForm(ChangeForm):
    title = _("Set the quantity")
    hint = _("The quantity is not on the sheet, so revisions and signatures stay.")

    quantity = NumberField(label=_("Quantity"), help_text=_("Pieces; strips in metres"))

    def change(self) -> asked.Change:
        return asked.SetQuantity(quantity=self.cleaned_data["quantity"])


class EmbeddingForm(ChangeForm):
    title = _("Set the embedding")
    hint = _("The embedding is not on the sheet, so revisions and signatures stay.")

    embedding = forms.ChoiceField(label=_("Embedding"), choices=Embedding)
    embedding_width = NumberField("mm", label=_("Overall width in mm"), required=False)

    def clean(self) -> None:
        check_embedding(self)

    def change(self) -> asked.Change:
        return asked.SetEmbedding(**self.cleaned_data)


class DescriptionForm(ChangeForm):
    title = _("Set the description")
    hint = _("The description is on the sheet, so each position gets a new revision.")

    description = forms.CharField(
        label=_("Description"), max_length=MAX_DESCRIPTION_LENGTH, required=False
    )

    def change(self) -> asked.Change:
        return asked.SetDescription(**self.cleaned_data)


class LocationForm(ChangeForm):
    title = _("Set the location")
    hint = _("What you leave empty stays as it is. A single “-” clears it.")

    def set_up(self) -> None:
        self.fields |= place_fields()

    def change(self) -> asked.Change:
        given = {name: text for name, text in self.cleaned_data.items() if text}
        places = {name: "" if text == "-" else text for name, text in given.items()}
        return asked.SetLocation.model_validate(places)


class CopyForm(ChangeForm):
    title = _("Copy positions")
    hint = _(
        "The copy is a new draft with the same input. History and signatures stay with the "
        "original."
    )
    field_order = ["project_id"]

    suffix = forms.CharField(
        label=_("Add to each number"),
        max_length=MAX_NUMBER_LENGTH - 1,
        required=False,
        help_text=_("Such as “-N”. A number that is taken becomes the next free one."),
    )

    def set_up(self) -> None:
        projects = self.project.team.projects.filter(archived=False)
        self.fields["project_id"] = forms.TypedChoiceField(
            label=_("Project"),
            choices=[(project.pk, str(project)) for project in projects],
            coerce=int,
            initial=self.project.pk,
        )
        self.order_fields(self.field_order)

    def change(self) -> asked.Change:
        return asked.Copy(**self.cleaned_data)


class ArchiveForm(ChangeForm):
    title = _("Archive positions")
    hint = _("An archived position can be read and restored, but not changed.")

    def change(self) -> asked.Change:
        return asked.Archive()


class RestoreForm(ChangeForm):
    title = _("Restore positions")

    def change(self) -> asked.Change:
        return asked.Archive(restore=True)


FORMS: dict[str, type[ChangeForm]] = {
    "fields": FieldsForm,
    "resize": ResizeForm,
    "few_sizes": FewSizesForm,
    "edition": EditionForm,
    "quantity": QuantityForm,
    "embedding": EmbeddingForm,
    "description": DescriptionForm,
    "location": LocationForm,
    "copy": CopyForm,
    "archive": ArchiveForm,
    "restore": RestoreForm,
}


def title_of(change: asked.Change) -> str:
    if isinstance(change, asked.TakeSizes):
        return str(FewSizesForm.title)
    is_restoring = isinstance(change, asked.Archive) and change.restore
    return str(FORMS["restore" if is_restoring else change.action].title)
