"""One way through: read the form, make the case, calculate. The rest presents that."""

import json
from collections.abc import Iterable
from functools import cached_property
from typing import Any, Self

from django.http import HttpRequest, QueryDict
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from bearings.calc import Catalog, InvalidCase, Result
from bearings.calc.result import VERDICT_LABELS, format_utilisation
from bearings.calc.service import result_of
from bearings.calc.text import LANGUAGES
from checks.forms import names
from checks.forms.choices import Choices, choices_in
from checks.forms.entry import Texts
from checks.forms.form import Form
from checks.kinds.table import KINDS
from checks.sheets.describe import active_language

from .address import PACKED, address
from .controls import Controls
from .doubts import doubt_about_rows
from .edits import Edit
from .examples import doubt_about_loads
from .layout import Layout
from .messages import Message, messages_of, place_notices
from .opening import Opened, open_case, open_query, without_place
from .posting import read_post
from .reading import make_case

MOST_LISTED = 10


class Workbench:
    """`case`, `edition` and `result` are None while the input is invalid."""

    def __init__(self, entry: Form, catalog: Catalog, problems: Iterable[str] = ()) -> None:
        self.entry, self.catalog, self.problems = entry, catalog, list(problems)
        self.kind, self.package = entry.inputs.kind, KINDS[entry.inputs.kind]
        self.edit = Edit()
        # A form that began empty lists what it still needs, and does not mark that as wrong.
        self.began_empty = False
        entry.settle(catalog.find(entry["product"], entry["edition"] or None))
        self.layout = Layout(entry, catalog)
        self.reading = make_case(entry, self.layout, catalog)
        self.errors = self.reading.case_errors
        found = None if self.errors or self.problems else self.reading.found
        self.case = found[0] if found else None
        self.edition = found[1] if found else None

    @classmethod
    def from_request(cls, request: HttpRequest, catalog: Catalog, case: dict[str, Any]) -> Self:
        """The form that was posted, or else one that holds `case`."""
        if request.method == "POST":
            return cls.posted(request.POST, catalog, case["kind"])
        return cls.opened(open_case(case["kind"], case, catalog), catalog)

    @classmethod
    def opened(cls, opened: Opened, catalog: Catalog) -> Self:
        return cls(opened.entry.in_language(active_language()), catalog, opened.problems)

    @classmethod
    def posted(cls, post: QueryDict, catalog: Catalog, kind: str) -> Self:
        if PACKED in post:
            return cls.opened(open_query(kind, [(PACKED, post.get(PACKED, ""))], catalog), catalog)
        # A form says what language it was typed in, since another tab may have switched it since.
        typed_in = post.get("typed_in", "")
        language = typed_in if typed_in in LANGUAGES else active_language()
        with translation.override(language):
            entry, edit = read_post(post, kind, language, catalog)
            cells = (key for key in post if key.startswith(("loads.", "actions.")))
            strays = without_place(entry, cells)
            bench = cls(entry, catalog, strays)
        edit.needs_redraw |= any(post.get(n, entry[n]) != entry[n] for n in entry.inputs.carried)
        bench.edit = edit
        return bench

    @property
    def has_unseen_values(self) -> bool:
        return self.edit.has_unseen_values

    def in_language(self, language: str) -> Self:
        bench = type(self)(self.entry.in_language(language), self.catalog)
        bench.began_empty = self.began_empty
        return bench

    @cached_property
    def result(self) -> Result | None:
        return result_of(self.case, self.edition) if self.case and self.edition else None

    @property
    def verdict(self) -> str:
        return self.result.verdict if self.result else InvalidCase.verdict

    @property
    def announcement(self) -> str:
        """The verdict in one line, for screen readers and small screens."""
        if self.lacks_sizes:
            return _("No size yet")
        if self.is_unfinished:
            return _("No verdict yet")
        language = self.entry.language
        words = VERDICT_LABELS[self.verdict].in_language(language)
        if self.result is None or self.verdict == "outside":
            return words
        governing = self.result.headline
        utilisation = format_utilisation(governing.utilisation, language)
        return f"{words} · {governing.label.in_language(language)} {utilisation}"

    @cached_property
    def controls(self) -> Controls:
        messages = {message.path: message for message in self.messages}
        return Controls(self.entry, self.layout, self.catalog, messages, self.computed)

    @cached_property
    def computed(self) -> dict[str, str]:
        """What the rows' helpers have computed, by the id of the cell."""
        return {
            names.input_id(names.row_path(index, name)): figure
            for index, row in enumerate(self.case.loads if self.case else ())
            for name, figure in self.package.sheet.computed(row, self.entry.language).items()
        }

    @cached_property
    def messages(self) -> list[Message]:
        awaited = {message.path for message in self.still_needed}
        errors = {path: text for path, text in self.errors.items() if path not in awaited}
        return messages_of(self.entry, errors, self.reading.notes | self.edit.notes, self.warnings)

    @cached_property
    def doubt(self) -> str:
        return doubt_about_rows(self.reading.data)

    @property
    def warnings(self) -> Texts:
        """What stands at an input without holding back the result."""
        if self.result is None:
            return {}
        warnings = place_notices(self.result.notices, self.entry, self.layout)
        if self.doubt:
            warnings["loads"] = f"{warnings.get('loads', '')} {self.doubt}".strip()
        is_typed = self.began_empty and not self.entry.shows_actions
        if is_typed and (doubt := doubt_about_loads(self.reading.data)):
            warnings.setdefault("loads", doubt)
        return warnings

    @cached_property
    def still_needed(self) -> list[Message]:
        if not self.began_empty:
            return []
        empty = {
            path: text
            for path, text in self.errors.items()
            if self.entry.awaits(names.split_path(path)[1]) and not self.entry.text_at(path)
        }
        # A long list is cut, and so begins with what sizing cannot supply.
        last = self.entry.sized if len(empty) > MOST_LISTED else ()
        paths = sorted(empty, key=lambda path: (path in last, self.layout.place_of(path)))
        return messages_of(self.entry, {path: empty[path] for path in paths}, {}, {})

    @property
    def is_unfinished(self) -> bool:
        """Whether something is still needed, and nothing is wrong."""
        return bool(self.still_needed) and not self.error_messages

    @property
    def error_messages(self) -> list[Message]:
        return [message for message in self.messages if message.is_error]

    @property
    def lacks_sizes(self) -> bool:
        """Whether all that stands in the way is an empty size, which sizing can supply."""
        empty = {name for name in self.entry.sized if not self.entry[name]}
        return bool(self.errors) and self.errors.keys() <= empty and not self.problems

    @property
    def sizing_title(self) -> str:
        return str(self.package.panel.title)

    @property
    def sizing_choices(self) -> Choices:
        return choices_in(self.entry)

    @property
    def focus(self) -> str:
        return names.input_id(self.edit.focus) if self.edit.focus else ""

    @cached_property
    def address(self) -> str:
        return address(reverse(f"calculator:{self.kind}"), self.entry)

    @property
    def data_json(self) -> str:
        """The case as far as it is typed, for sizing. Empty while blank or in doubt."""
        in_doubt = self.reading.errors or self.problems
        if in_doubt or self.entry.is_blank:
            return ""
        return json.dumps(self.reading.data, separators=(",", ":"))
