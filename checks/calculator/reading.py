"""From the texts of a form to its case."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import reduce
from operator import getitem
from typing import Any

from django.utils.translation import gettext as _

from bearings.calc import Case, Catalog, Edition, FieldError, InvalidCase, read_case
from bearings.calc.errors import MISSING
from bearings.calc.numbers import NumberError, read_typed
from checks.forms import names
from checks.forms.entry import Texts, as_typed
from checks.forms.form import Form

from .layout import Layout

_THREE_DIGITS = re.compile(r"[-−+]?[0-9]{1,3}[.,][0-9]{3}")


@dataclass
class Reading:
    data: dict[str, Any]
    errors: Texts = field(default_factory=dict)  # By path.
    notes: Texts = field(default_factory=dict)  # How a number was read, where that may surprise.
    found: tuple[Case, Edition] | None = None
    case_errors: Texts = field(default_factory=dict)  # The service's, and the form's over them.


def make_case(entry: Form, layout: Layout, catalog: Catalog) -> Reading:
    reading = read(entry, layout)
    try:
        reading.found = read_case(reading.data, catalog)
    except InvalidCase as invalid:
        reading.case_errors = _place_errors(invalid.errors, entry, layout)
    reading.case_errors |= reading.errors
    if layout.edition and not reading.found:
        for path in _empty_essentials(entry, layout):
            reading.case_errors.setdefault(path, MISSING.in_language(entry.language))
    return reading


def read(entry: Form, layout: Layout) -> Reading:
    reading = Reading({"kind": entry.inputs.kind})
    reading.data |= _read_fields(entry, entry.values, layout.fields, None, reading)
    reading.data["actions" if entry.shows_actions else "loads"] = [
        _read_fields(entry, row, layout.row_fields(row), index, reading)
        for index, row in enumerate(entry.shown_rows)
    ]
    for name, most in names.TITLE_FIELDS.items():
        if len(entry[name]) > most:
            reading.errors[name] = _("Use at most %(most)s characters.") % {"most": most}
    reading.errors |= entry.errors(layout.fields)
    return reading


def _place_errors(errors: Iterable[FieldError], entry: Form, layout: Layout) -> Texts:
    """The service's errors, each at an input that the form shows."""
    placed: Texts = {}
    for error in errors:
        # Whichever list the form shows has its messages in one place.
        path, text = "loads" if error.field == names.ACTIONS else error.field, error.text
        row, name = names.split_path(path)
        if row is not None and name in entry.inputs.forces:
            # The service reports a row without any force at the design force.
            if name not in layout.forces:
                path = names.row_path(row, layout.forces[0])
            if not any(map(entry.rows[row].get, layout.forces)):
                text = entry.no_force or text
        placed.setdefault(path, text.in_language(entry.language))
    return placed


def _empty_essentials(entry: Form, layout: Layout) -> list[str]:
    paths = [name for name in entry.essential if name in layout.fields and not entry[name]]
    paths += (
        names.row_path(index, layout.forces[0])
        for index, row in enumerate(entry.shown_rows)
        if not any(map(row.get, layout.forces))
    )
    if entry.shows_actions and not entry["annex"]:
        paths.append("annex")
    return paths


def _read_fields(
    entry: Form, texts: Texts, fields: Iterable[str], row: int | None, reading: Reading
) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for name in fields:
        if not (text := texts.get(name)):
            continue
        value: object = text
        holds = entry.inputs.declared[name].holds
        if holds == "part":
            value = {}
        elif holds == "switch":
            value = text.lower() not in names.NO
        elif holds == "number":
            path = name if row is None else names.row_path(row, name)
            value = _read_number(entry, name, text, path, reading)
        if value is not None:
            *parts, key = names.key_of(name).split(".")
            reduce(getitem, parts, data)[key] = value
    return data


def _read_number(entry: Form, name: str, text: str, path: str, reading: Reading) -> float | None:
    unit = entry.unit(name)
    try:
        number = read_typed(text, entry.language, unit)
    except NumberError as error:
        reading.errors[path] = error.text.in_language(entry.language)
        return None
    if number.show:
        figures = {"value": f"{as_typed(number.value, entry.language)} {unit}".strip()}
        if _THREE_DIGITS.fullmatch(text):
            figures["other"] = re.sub("[.,]", "", text)
            reading.notes[path] = _("Read as %(value)s, not as %(other)s.") % figures
        else:
            reading.notes[path] = _("Read as %(value)s.") % figures
    return number.value
