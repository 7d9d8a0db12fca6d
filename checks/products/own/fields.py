"""Form fields that read numbers as people type them, and what the forms of figures share."""

import re
from collections.abc import Callable
from typing import Any, get_args

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from bearings.calc import format_number
from bearings.calc.edition import Shape
from bearings.calc.fields import CHOICES
from bearings.calc.numbers import NumberError, read_typed
from bearings.calc.parts import MAX_SIZE
from bearings.calc.text import is_control
from checks.sheets.describe import active_language, exact

Pair = tuple[float, float]

MOST_PAIRS = 100
NEEDED = gettext_lazy("This value is needed.")
NOT_GIVEN = gettext_lazy("not given")


def as_typed(value: float) -> str:
    """With all its digits, so that an untouched field gives the same figure back."""
    return exact(value, active_language())


def offer(form: forms.Form, name: str, choices: list[tuple[Any, str]]) -> None:
    field = form.fields[name]
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices


def offer_shapes(form: forms.Form, name: str) -> None:
    shapes = get_args(Shape)
    offer(form, name, [(shape, CHOICES[shape].in_language(active_language())) for shape in shapes])


class LineField(forms.CharField):
    def to_python(self, value: Any) -> str:
        line = " ".join((super().to_python(value) or "").split())
        if any(map(is_control, line)):
            raise ValidationError(_("Enter plain text on one line."))
        return line


class NumberField(forms.Field):
    def __init__(
        self, label: Any, unit: str, least: float, most: float, symbol: str = "", **options: Any
    ) -> None:
        keys = "decimal" if least >= 0 else "text"  # A phone's decimal keys have no minus.
        widget = forms.TextInput({"inputmode": keys, "autocomplete": "off"})
        super().__init__(
            label=label, widget=widget, template_name="products/number.html", **options
        )
        self.unit, self.least, self.most, self.symbol = unit, least, most, symbol
        self.read_as = ""  # Set where another reading was possible.

    def prepare_value(self, value: Any) -> Any:
        return as_typed(value) if isinstance(value, int | float) else value

    def to_python(self, value: Any) -> float | None:
        self.read_as = ""
        if not (value or "").strip():
            return None
        language = active_language()
        try:
            reading = read_typed(value, language, self.unit)
        except NumberError as error:
            raise ValidationError(error.text.in_language(language)) from None
        if reading.show and as_typed(reading.value) != value.strip():
            self.read_as = as_typed(reading.value)
        if not self.least <= reading.value <= self.most:
            least, most = (format_number(limit, language) for limit in (self.least, self.most))
            raise ValidationError(
                _("Enter a value from %(least)s to %(most)s.") % {"least": least, "most": most}
            )
        return reading.value


def optional(label: Any, unit: str, least: float, most: float, hint: Any = "") -> NumberField:
    return NumberField(label, unit, least, most, required=False, help_text=hint)


def if_given(
    label: Any, unit: str = "mm", least: float = 1, most: float = MAX_SIZE, hint: Any = ""
) -> NumberField:
    """A figure that a source may lack."""
    field = optional(label, unit, least, most, hint)
    field.widget.attrs["placeholder"] = NOT_GIVEN
    return field


def switch(label: Any, hint: Any = "") -> forms.BooleanField:
    return forms.BooleanField(label=label, required=False, help_text=hint)


class PairsField(forms.CharField):
    """Two numbers a line, typed or pasted. The form says what they are when it calls `pairs`."""

    def __init__(self, label: Any, rows: int, not_two: Any, **options: Any) -> None:
        widget = forms.Textarea({"rows": rows, "spellcheck": "false"})
        super().__init__(
            label=label, max_length=100 * MOST_PAIRS, strip=False, widget=widget, **options
        )
        self.not_two = not_two
        self.read_as = ""  # The numbers that could have been read otherwise, as they were read.

    def pairs(
        self,
        text: str,
        columns: tuple[NumberField, NumberField],
        check_order: Callable[[Pair, Pair], None],
    ) -> list[Pair]:
        lines = [(number, line) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
        if not 2 <= len(lines) <= MOST_PAIRS:
            raise ValidationError(_("Enter 2 to %(most)s points.") % {"most": MOST_PAIRS})
        pairs: list[Pair] = []
        faults, self.read_as = [], ""
        for number, line in lines:
            try:
                pair = self._pair(line, columns)
                if pairs:
                    check_order(pairs[-1], pair)
                pairs.append(pair)
            except ValidationError as error:
                fault = _("Line %(number)s: %(fault)s")
                faults.append(fault % {"number": number, "fault": error.messages[0]})
        if faults:
            raise ValidationError(faults)
        return pairs

    def _pair(self, line: str, columns: tuple[NumberField, NumberField]) -> Pair:
        cells = re.split(r"[;\t]", line.strip()) if re.search(r"[;\t]", line) else line.split()
        if len(cells) != 2:
            raise ValidationError(self.not_two)
        first, second = (column.clean(cell) for column, cell in zip(columns, cells, strict=True))
        self.read_as += "".join(f"{column.read_as} " for column in columns if column.read_as)
        return first, second


def typed_pairs(pairs: tuple[Pair, ...]) -> str:
    return "\n".join("; ".join(map(as_typed, pair)) for pair in pairs)


class FiguresForm(forms.Form):
    """Rules between fields, each reported at its field."""

    def need(self, *names: str) -> None:
        for name in names:
            if name not in self.errors and self.cleaned_data.get(name) is None:
                self.add_error(name, NEEDED)

    def ignore(self, *names: str) -> None:
        """For fields that a choice hides: nobody could see their errors."""
        for name in names:
            self.errors.pop(name, None)
            self.cleaned_data[name] = None
            if isinstance(field := self.fields[name], NumberField | PairsField):
                field.read_as = ""

    def check_sides(self, pair: str) -> None:
        names = f"{pair}_short", f"{pair}_long"
        if any(self.cleaned_data.get(name) is not None for name in names):
            self.need(*names)
        sides = self.sides(pair)
        if sides and sides[0] > sides[1]:
            self.add_error(f"{pair}_long", _("The longer side cannot be the shorter of the two."))

    def sides(self, pair: str) -> tuple[float, float] | None:
        short, long = (self.cleaned_data.get(f"{pair}_{side}") for side in ("short", "long"))
        return (short, long) if short and long else None


def sides_values(pair: str, sides: Pair | None) -> dict[str, float]:
    return {f"{pair}_short": sides[0], f"{pair}_long": sides[1]} if sides else {}
