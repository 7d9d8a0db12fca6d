"""The answers about stored positions. None is chosen beforehand."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from checks.projects.forms import NumberField
from checks.sheets.describe import active_language

from ..fields import COLUMNS
from ..models import Preview
from .questions import DROP, KEEP, Asked, Decisions, Topic

_WORDING: dict[Topic, tuple[Any, ...]] = {
    Topic.SIZES: (
        _("The file leaves the sizes of stored positions empty."),
        (KEEP, _("Keep the stored sizes")),
        (DROP, _("Size these positions anew")),
    ),
    Topic.EMPTY_CELLS: (
        _("Cells are empty where the stored bearing has a value."),
        (KEEP, _("Keep the stored values")),
        (DROP, _("Remove them, where the verdict does not hang on them")),
    ),
    Topic.REPLACED: (
        _("The file’s loads are of another sort, so the stored ones cannot stay beside them."),
        (DROP, _("Replace them: the file holds every load")),
    ),
    Topic.ROWS: (
        _("The file lacks load cases that stored positions have. One of them may govern."),
        (KEEP, _("Keep them beside the file’s")),
        (DROP, _("Remove them: the file holds every load")),
    ),
    Topic.DECISIVE_ROWS: (
        _("Positions pass only without the load cases that the file lacks."),
        (KEEP, _("Keep them for these positions")),
        (DROP, _("Remove them all the same: I have checked that they no longer occur")),
    ),
    Topic.LOADS: (
        _("The new load rows lack something that the stored ones had."),
        (KEEP, _("Keep the least favourable stored values")),
        (DROP, _("Leave them out, where the verdict does not hang on them")),
    ),
    Topic.READINGS: (
        _("A shear stiffness or deflection was read for another pressure or bearing."),
        (DROP, _("Remove the readings, to be read again later")),
        (KEEP, _("Keep them: I have checked them against the diagram")),
    ),
}


class DecisionsForm(forms.Form):
    prefix = "stored"

    def __init__(self, preview: Preview, data: Any = None) -> None:
        super().__init__(data)
        self.preview = preview
        for asked in preview.asked:
            question, given = asked.question, preview.decisions.get(asked.question.key)
            if question.reading:
                self.fields[question.key] = _reading_field(question.reading, given)
            else:
                label, *choices = _WORDING[Topic(question.key)]
                self.fields[question.key] = forms.ChoiceField(
                    label=label,
                    choices=choices,
                    initial=given,
                    required=False,
                    widget=forms.RadioSelect,
                )

    def questions(self) -> Iterator[tuple[Asked, forms.BoundField]]:
        return ((asked, self[asked.question.key]) for asked in self.preview.asked)

    def decisions(self) -> Decisions:
        """Equal to the preview's own where nothing was changed."""
        given = {key: value for key, value in self.cleaned_data.items() if value not in ("", None)}
        return {**self.preview.decisions, **given}


def _reading_field(name: str, given: str | float | None) -> NumberField:
    language, label, unit = active_language(), COLUMNS[name].label, COLUMNS[name].unit
    field = NumberField(
        unit,
        label=f"{label.in_language(language)} [{unit}]",
        help_text=_("A verification rests on it. Read it from the diagram again."),
        initial=given,
        required=False,
        validators=[_above_zero],
    )
    field.language = language
    return field


def _above_zero(number: float) -> None:
    if number <= 0:
        raise forms.ValidationError(_("Enter a value above 0."))
