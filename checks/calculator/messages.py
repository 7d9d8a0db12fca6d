"""What stands at the form's inputs: errors, warnings and notes."""

from collections.abc import Iterable
from typing import NamedTuple

from django.utils.translation import gettext_lazy

from bearings.calc.fields import FIELDS
from bearings.calc.result import Notice
from checks.forms import names
from checks.forms.entry import Entry, Texts
from checks.forms.form import Form

from .layout import Layout

OWN_LABELS = {
    "read_for": gettext_lazy("Readings from the diagrams"),
    "sheet.office": gettext_lazy("Office"),
    "sheet.project": gettext_lazy("Project"),
    "sheet.position": gettext_lazy("Position"),
    "sheet.description": gettext_lazy("Description"),
    "sheet.author": gettext_lazy("Author"),
}


class Message(NamedTuple):
    path: str
    text: str
    is_error: bool
    label: str  # What it is about, for a list of messages.
    is_warning: bool = False

    @property
    def id(self) -> str:
        return names.input_id(self.path)


def messages_of(entry: Form, errors: Texts, notes: Texts, warnings: Texts) -> list[Message]:
    """One for each input: its error, or else its note and its warning."""
    remarks = notes | {path: f"{notes.get(path, '')} {t}".strip() for path, t in warnings.items()}
    messages = []
    for path, text in (remarks | errors).items():
        row, name = names.split_path(path)
        label = FIELDS.get(name, FIELDS["loads"]).label.in_language(entry.language)
        if name in entry.inputs.declared:
            label = entry.label(name)
        label = names.in_row(str(OWN_LABELS.get(name, label)), row)
        messages.append(Message(path, text, path in errors, label, path in warnings))
    return messages


def place_notices(notices: Iterable[Notice], entry: Entry, layout: Layout) -> Texts:
    """The notices that name a field, each at the input that the value came from."""
    placed: Texts = {}
    for notice in notices:
        text = notice.text.in_language(entry.language)
        for path in filter(None, (_input_behind(path, entry, layout) for path in notice.paths)):
            placed[path] = f"{placed.get(path, '')} {text}".strip()
    return placed


def _input_behind(path: str, entry: Entry, layout: Layout) -> str | None:
    index, name = names.split_path(path)
    if path == names.ACTIONS:
        return "loads"
    if index is None:
        return path if name in (*layout.fields, "loads") else None
    row = entry.rows[index]
    if name in entry.inputs.forces and not (name in layout.forces and row.get(name)):
        # A design force comes from whichever level was typed: m_d from m_k, f_d from f_k or g_k.
        typed = [force for force in layout.forces if row.get(force)]
        name = min(typed, key=lambda force: force[0] != name[0])
    is_shown = name in (*layout.columns, *layout.row_fields(row))
    return names.row_path(index, name if is_shown else "name")
