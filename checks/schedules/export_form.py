"""The questions about a table of reactions, each asked once for the whole file."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from bearings.calc import Catalog, format_number
from bearings.calc.actions.factors import TYPES
from bearings.calc.parts import MAX_ACTIONS
from checks.projects.forms import choices_of
from checks.sheets.describe import active_language

from .fields import COLUMNS, GIVEN_FIELDS, IGNORE
from .forms import FORCE_UNITS, MOMENT_UNITS, PreviewForm
from .models import Preview
from .reactions.load_cases import BESIDE, LOW, NO_LOAD, SERVICE, LoadCaseRead
from .reading.answers import BEARING, ELSEWHERE, NEGATIVE, POSITIVE, Answers
from .reading.combinations import CHARACTERISTIC, DESIGN
from .reading.given import read_given
from .reading.patterns import split_patterns

_SINGLE = ("vertical", "compression", "force_unit", "moment_unit", "horizontal", "moments")
_MOVING = ("alpha_a", "alpha_b", "u")
_OF_BEARING = ("edition", "t", "c_s", "alpha_allowance", "limits.a", "limits.b", "limits.t")
_ROLES = {
    DESIGN: _("Design combination (ULS)"),
    CHARACTERISTIC: _("Characteristic combination"),
    IGNORE: _("Leave out"),
}
_UNANSWERED = {
    BESIDE: _("Single action: left out"),
    NO_LOAD: _("No load: left out"),
    LOW: _("Only for the least force"),
    SERVICE: _("Only for the least force"),
}
_IN_BULK = {
    DESIGN: _("Design combinations"),
    CHARACTERISTIC: _("Characteristic combinations"),
    IGNORE: _("Load cases to leave out"),
}


class ExportForm(PreviewForm):
    """It has only the fields that this file gives rise to."""

    def __init__(self, preview: Preview, catalog: Catalog, data: Any = None) -> None:
        super().__init__(preview, catalog, data)
        assert preview.findings.export
        self.export, self.catalog = preview.findings.export, catalog
        self.has_questions = bool(self.export.open)
        self._add_questions()
        self.is_in_bulk = len(self.export.load_cases) > MAX_ACTIONS
        self.cases = self._add_lists() if self.is_in_bulk else self._add_cases()
        self.moving = self._add_given(_MOVING)
        self.seat = self._add_given(name for name in GIVEN_FIELDS if name.startswith("seat."))
        self.bearing = self._add_given(_OF_BEARING)
        self._add_supports()
        self.is_more_given = any(field.value() for field in (*self.seat, *self.bearing))
        for name in self.export.open:
            if name in self.fields:
                self.fields[name].widget.attrs["aria-invalid"] = "true"

    def about_forces(self) -> list[tuple[forms.BoundField, bool]]:
        """Each with whether it is open."""
        asks_decimal = "decimal" in self.export.relevant or self.preview.answers.decimal
        names = (*_SINGLE, "decimal") if asks_decimal else _SINGLE
        return [(self[name], name in self.export.open) for name in names if name in self.fields]

    def clean(self) -> dict[str, Any]:
        for name, text in self._typed().items():
            for problem in read_given({name: text}, self.catalog)[1]:
                self.add_error(f"with-{name}", problem.text.in_language(active_language()))
        return self.cleaned_data

    def answers(self) -> Answers:
        before, changed, data = self.preview.answers, self.changed_data, self.cleaned_data
        answers = super().answers()
        if answers.worksheet != before.worksheet:
            return Answers(worksheet=answers.worksheet)
        told: dict[str, Any] = {name: data[name] or None for name in _SINGLE if name in changed}
        told["combinations"] = before.combinations
        if any(field.name in changed for field, _open in self.cases):
            told["combinations"] = self._lists() if self.is_in_bulk else self._chosen()
            changed = [*changed, "combinations"]
        kept = {n: text for n, text in before.given.items() if f"with-{n}" not in self.fields}
        told["given"] = kept | self._typed()
        told["given_before"] = tuple(
            n for n in answers.given_before if {n, f"with-{n}"}.isdisjoint(changed)
        )
        return replace(
            answers, **told, supports=split_patterns(data["supports"]), prefix=data["prefix"]
        )

    def _typed(self) -> dict[str, str]:
        typed = self.cleaned_data.items()
        return {name[5:]: text for name, text in typed if name.startswith("with-") and text}

    def _add_questions(self) -> None:
        export, answers, language = self.export, self.preview.answers, active_language()
        choose = ("", gettext("Choose…"))

        def ask(name: str, label: str, choices: list[Any], initial: Any, hint: str = "") -> None:
            if name in export.relevant:
                self.fields[name] = forms.ChoiceField(
                    label=label,
                    choices=choices,
                    initial=initial,
                    required=False,
                    help_text=hint,
                    widget=forms.Select if choices[0] == choose else forms.RadioSelect,
                )

        axes = [choose, *((name, name) for name in export.forces)]
        ask("vertical", gettext("Which column is vertical?"), axes, export.vertical)
        span = ""
        if export.extremes:
            least, most = (format_number(force, language, 1) for force in export.extremes)
            span = gettext("%(name)s runs from %(least)s to %(most)s kN in this file.") % {
                "name": export.vertical,
                "least": least,
                "most": most,
            }
        signs = [
            (POSITIVE, gettext("Positive: a negative force lifts off")),
            (NEGATIVE, gettext("Negative: a positive force lifts off")),
        ]
        ask("compression", gettext("Which sign is compression?"), signs, answers.compression, span)
        for name, label, units in (
            ("force_unit", gettext("In which unit are the forces?"), FORCE_UNITS),
            ("moment_unit", gettext("In which unit are the moments?"), MOMENT_UNITS),
        ):
            choices = [choose, *((unit, unit) for unit in units if "/" not in unit)]
            ask(name, label, choices, getattr(answers, name))
        carriers = [(ELSEWHERE, gettext("Something else, such as dowels: the sheet states it"))]
        if not export.has_actions:
            carriers.insert(0, (BEARING, gettext("The bearing: verify shear and slip")))
        hint = gettext("Single actions cannot put it on the bearing.") if export.has_actions else ""
        label = gettext("Who carries the horizontal force?")
        ask("horizontal", label, carriers, answers.horizontal, hint)
        carriers = [
            ("", gettext("Nothing else: these supports do not pass")),
            (ELSEWHERE, gettext("Something else: the sheet states them")),
        ]
        hint = gettext("Some supports have moments, which a pad does not carry.")
        ask("moments", gettext("Who carries the moments?"), carriers, answers.moments or "", hint)

    def _add_cases(self) -> list[tuple[forms.BoundField, bool]]:
        found = []
        for number, case in enumerate(self.export.load_cases):
            choices, initial = _choices(case)
            is_open = case.role is None
            self.fields[name := f"case-{number}"] = forms.ChoiceField(
                label=case.name,
                choices=choices,
                initial=initial,
                required=False,
                widget=forms.Select({"aria-invalid": "true"} if is_open else None),
            )
            found.append((self[name], is_open))
        return found

    def _chosen(self) -> tuple[tuple[str, str], ...]:
        """What the file says is no answer, so that the next file may say otherwise."""
        roles = (self.cleaned_data[field.name] for field, _open in self.cases)
        pairs = zip(self.export.load_cases, roles, strict=True)
        return tuple((case.name, role) for case, role in pairs if role and role != case.own)

    def _add_lists(self) -> list[tuple[forms.BoundField, bool]]:
        for role, label in _IN_BULK.items():
            patterns = [text for text, own in self.preview.answers.combinations if own == role]
            count = sum(case.role == role for case in self.export.load_cases)
            self.fields[f"cases-{role}"] = forms.CharField(
                label=label,
                initial=", ".join(patterns),
                help_text=gettext("Load cases so far: %(count)s.") % {"count": count},
                max_length=4000,
                required=False,
            )
        return [(self[f"cases-{role}"], "combinations" in self.export.open) for role in _IN_BULK]

    def _lists(self) -> tuple[tuple[str, str], ...]:
        kept = [pair for pair in self.preview.answers.combinations if pair[1] in TYPES]
        typed = ((role, self.cleaned_data[f"cases-{role}"]) for role in _IN_BULK)
        return (*kept, *((one, role) for role, text in typed for one in split_patterns(text)))

    def _add_given(self, names: Iterable[str]) -> list[forms.BoundField]:
        language, found = active_language(), []
        for name in names:
            info = COLUMNS[name]
            label = info.label.in_language(language)
            label = " ".join(filter(None, (label, info.unit and f"[{info.unit}]")))
            options = {value: text.in_language(language) for value, text in info.choices.items()}
            if name == "edition":
                options = {edition.edition: edition.edition for edition in self.catalog}
            elif info.holds == "switch":
                options = {"yes": gettext("Yes"), "no": gettext("No")}
            field: forms.Field = forms.CharField(
                max_length=60, widget=forms.TextInput({"inputmode": "decimal"})
            )
            if options:
                field = forms.ChoiceField(choices=[("", "–"), *options.items()])
            field.label, field.required = label, False
            field.initial = self.preview.answers.given.get(name)
            self.fields[f"with-{name}"] = field
            found.append(self[f"with-{name}"])
        return found

    def _add_supports(self) -> None:
        self.fields["supports"] = forms.CharField(
            label=gettext("Supports to take"),
            initial=", ".join(self.preview.answers.supports),
            help_text=gettext("Such as 4, 10-19, S.*. Left empty, all %(count)s are taken.")
            % {"count": self.export.supports},
            max_length=4000,
            required=False,
        )
        self.fields["prefix"] = forms.CharField(
            label=gettext("Prefix of the positions"),
            initial=self.preview.answers.prefix,
            help_text=gettext("With L-, node 4 becomes position L-4."),
            max_length=20,
            required=False,
        )


def _choices(case: LoadCaseRead) -> tuple[list[Any], str]:
    """Only what does not contradict the file, and the one that is shown first."""
    blank = _UNANSWERED.get(case.role or "") or _UNANSWERED.get(case.own or "")
    choices: list[Any] = [("", blank if blank and case.role else gettext("Choose…"))]
    choices += [(role, label) for role, label in _ROLES.items() if role in case.choices]
    if types := [choice for choice in choices_of(TYPES) if choice[0] in case.choices]:
        choices.append((gettext("Single action"), types))
    return choices, case.role if case.role and case.role in case.choices else ""
