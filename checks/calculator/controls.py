"""The form's inputs, ready for the templates."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple
from urllib.parse import urlencode

from django.utils.translation import gettext as _

from bearings.calc import Catalog
from checks.forms import names
from checks.forms.entry import Texts
from checks.forms.form import Form

from . import options
from .layout import Layout
from .messages import OWN_LABELS, Message
from .options import Option


@dataclass(slots=True)
class Control:
    name: str
    id: str
    label: str
    value: str
    message: Message | None = None
    symbol: str = ""
    unit: str = ""
    help: str = ""
    placeholder: str = ""
    maxlength: int | None = None
    # A phone's decimal keypad has no minus.
    inputmode: str = "text"
    options: list[Option] = field(default_factory=list)
    suggestions: list[str] = field(default_factory=list)
    is_switch: bool = False
    is_computed: bool = False

    @property
    def is_wide(self) -> bool:
        """Whether half a phone's width would cut its value short, or crowd its help."""
        return len(self.unit) > 6 or len(self.help) > 50


class Group(NamedTuple):
    controls: list[Control]

    @property
    def is_open(self) -> bool:
        return any(control.value or control.message for control in self.controls)


class Part(NamedTuple):
    switch: Control
    title: str
    main: Group
    rare: Group
    rare_title: str
    parts: list["Part"]


class Helper(NamedTuple):
    name: str
    computes: bool
    whole: Control
    controls: list[Control]


class Row(NamedTuple):
    position: int
    number: int
    cells: list[Control]
    helpers: list[Helper]


@dataclass
class Controls:
    entry: Form
    layout: Layout
    catalog: Catalog
    messages: Mapping[str, Message]
    computed: Mapping[str, str]

    @cached_property
    def groups(self) -> dict[str, Group]:
        """Of the fields that lie in no part. Those without a group are `other`."""
        return self._groups_in("")

    @property
    def parts(self) -> list[Part]:
        return self._parts_in("")

    @property
    def level(self) -> Control:
        control = self._plain("level", _("Given as"), self.entry["level"])
        control.options = options.levels(self.entry)
        if control.value not in (*self.entry.inputs.levels, names.ACTIONS):
            control.value = names.MIXED
        return control

    @property
    def columns(self) -> list[Control]:
        return [self._control(name, name, {}) for name in self.layout.columns]

    @property
    def column_switches(self) -> list[Control]:
        switches = []
        for name in self.layout.optional_columns:
            is_shown = names.ON if name in self.layout.columns else ""
            switches.append(self._control(f"show.{name}", name, {name: is_shown}))
        return switches

    @property
    def rows(self) -> list[Row]:
        return [self._row(index, row) for index, row in enumerate(self.entry.shown_rows)]

    @property
    def is_full(self) -> bool:
        return len(self.entry.shown_rows) >= self.layout.most_rows

    @property
    def offered_helpers(self) -> list[Control]:
        return [self._control(name, name, {}) for name in self.layout.helpers]

    @property
    def title_block(self) -> Group:
        controls = []
        for name, most in names.TITLE_FIELDS.items():
            controls.append(self._plain(name, str(OWN_LABELS[name]), self.entry[name]))
            controls[-1].maxlength = most
        return Group(controls)

    @property
    def sizing(self) -> list[tuple[str, str]]:
        return [(name, self.entry[name]) for name in names.SIZING]

    @cached_property
    def set_aside(self) -> Texts:
        return self.layout.set_aside()

    @property
    def set_aside_labels(self) -> list[str]:
        """A part that is switched off goes by its own name."""
        labels = []
        for path in self.set_aside:
            row, name = names.split_path(path)
            if row is not None and self.entry.shows_actions:
                labels.append(_("Load rows"))
                continue
            on = list(filter(self.entry.values.get, self.layout.fields))
            off = (part for part in names.parts_of(name) if part not in on)
            labels.append(self.entry.label(next(off, name)))
        return list(dict.fromkeys(labels))

    @property
    def hidden(self) -> Iterable[tuple[str, str]]:
        entry, inputs = self.entry, self.entry.inputs
        drawn = entry.values | {f"show.{column}": "" for column in inputs.rare_columns}
        drawn |= {control.name: control.value for control in (*self.column_switches, self.level)}
        was = urlencode([(name, drawn[name]) for name in inputs.watched if drawn.get(name)])
        return ({"was": was} | {n: entry[n] for n in inputs.carried} | self.set_aside).items()

    def _within(self, part: str) -> list[str]:
        own = [name for name in self.layout.fields if name.rpartition(".")[0] == part]
        return self.entry.inputs.in_order(own)

    def _groups_in(self, part: str) -> dict[str, Group]:
        groups = {"other": Group([]), "rare": Group([])}
        for name in self._within(part):
            if (info := self.entry.inputs.declared[name]).holds != "part":
                group = groups.setdefault(info.group or "other", Group([]))
                group.controls.append(self._control(name, name, self.entry.values))
        return groups

    def _parts_in(self, outer: str) -> list[Part]:
        parts, heading = [], self.entry.heading
        for name in filter(self.entry.inputs.parts.get, self._within(outer)):
            switch, groups = self._control(name, name, self.entry.values), self._groups_in(name)
            title, fold = heading(name) or switch.label, heading(f"{name}.rare") or _("More")
            inner = self._parts_in(name)
            parts.append(Part(switch, title, groups["other"], groups["rare"], fold, inner))
        return parts

    def _row(self, index: int, row: Texts) -> Row:
        def cell(name: str) -> Control:
            return self._control(names.row_path(index, name), name, row)

        cells = list(map(cell, self.layout.columns))
        typed = self.layout.row_fields(row)
        for name, control in zip(self.layout.columns, cells, strict=True):
            if name not in typed:
                control.is_computed, control.value = True, self.computed.get(control.id, "")
        helpers = [
            Helper(name, bool(computed), cell(name), list(map(cell, self.entry.inputs.parts[name])))
            for name, computed in self.entry.inputs.helpers.items()
            if row.get(name)
        ]
        return Row(index, index + 1, cells, helpers)

    def _control(self, path: str, name: str, texts: Texts) -> Control:
        entry, edition, info = self.entry, self.layout.edition, self.entry.inputs.declared[name]
        control = self._plain(path, entry.label(name), texts.get(name, ""))
        control.symbol, control.unit = info.symbol, entry.unit(name)
        control.help = info.help.in_language(entry.language) if info.help else ""
        control.is_switch = name in entry.inputs.switches
        control.options = options.for_field(name, control.value, entry, self.catalog, edition)
        control.suggestions = list(entry.suggestions(name))
        control.placeholder = entry.default(name, edition)
        if info.bounds.get("gt", info.bounds.get("ge", -1)) >= 0:
            control.inputmode = "decimal"
        return control

    def _plain(self, path: str, label: str, value: str) -> Control:
        return Control(path, names.input_id(path), label, value, self.messages.get(path))
