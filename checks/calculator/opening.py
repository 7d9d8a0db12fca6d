"""Opening a case or an address. What the form cannot hold is named, never dropped in silence."""

import json
from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from bearings.calc import Catalog, InvalidCase, read_case
from checks.sheets.templatetags.sheets import say

from . import names
from .address import PACKED, Pairs, unpack
from .entry import Entry, has_input, leaves
from .layout import Layout
from .reading import read

_MAX_PROBLEMS = 10


class Opened(NamedTuple):
    entry: Entry
    problems: list[str]


def open_query(kind: str, pairs: Pairs, catalog: Catalog) -> Opened:
    query = dict(pairs)
    if "case" in query:
        return open_json(kind, query["case"], catalog)
    if PACKED in query:
        try:
            pairs = unpack(query[PACKED])
        except ValueError:
            return _nothing(kind, _("This address is incomplete. Copy the whole link again."))
    entry = Entry.from_pairs(kind, "en", pairs)
    entry.fill_in_implied()
    return Opened(entry, without_place(kind, (path for path, _text in pairs)))


def without_place(kind: str, paths: Iterable[str]) -> list[str]:
    """A problem for each path that names no input, or stands twice."""
    strays = [path for path, n in Counter(paths).items() if n > 1 or not has_input(kind, path)]
    problem = _("The form has no place for “%(name)s”.")
    return [problem % {"name": path[:40]} for path in strays[:_MAX_PROBLEMS]]


def open_json(kind: str, text: str | bytes, catalog: Catalog) -> Opened:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        return _nothing(kind, _("This is not a single case in JSON."))
    return open_case(kind, data, catalog)


def open_case(kind: str, data: dict[str, Any], catalog: Catalog) -> Opened:
    """A case that names its kind opens in that kind's form."""
    kind = next((known for known in names.CASE_FIELDS if known == data.get("kind")), kind)
    entry = Entry.from_case(kind, data)
    try:
        read_case({"kind": kind} | data, catalog)
    except InvalidCase as invalid:
        layout = Layout.of(entry, catalog.find(entry["product"], entry["edition"] or None))
        held = dict(leaves(read(entry, layout).data))
        is_lost = any(
            path not in held and not (value is False and path.endswith(".once"))
            for path, value in leaves(data)
        )
        if is_lost or data.get("kind", kind) != kind:
            lines = (f"{e.field[:60]}: {say(e.text)}" for e in invalid.errors)
            problems = [line.encode(errors="replace").decode() for line in lines]
            return Opened(entry, problems[:_MAX_PROBLEMS])
    return Opened(entry, [])


def _nothing(kind: str, problem: str) -> Opened:
    return Opened(Entry.from_case(kind, {}), [problem])
