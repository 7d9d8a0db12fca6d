"""A case's input as the sheet lists it: every given field, with all its digits."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from bearings.calc import Case, Edition, Result, format_utilisation
from bearings.calc.actions.factors import ANNEXES, FACTORS, Equation
from bearings.calc.case import rows_in
from bearings.calc.fields import ACTION_FIELDS, FIELDS, unit_for
from bearings.calc.joint.wall import Wall
from bearings.calc.parts import Part
from bearings.calc.result import LoadResult
from checks.kinds.table import KINDS
from checks.kinds.values import YES_OR_NO

from .combinations import combination_name
from .describe import NO_VALUE, VERDICT_SIGNS, exact
from .formulas import symbol_html

_NAMED_ELSEWHERE = ("kind", "product", "edition", "loads", "actions", "name")
_DECLARED = FIELDS | ACTION_FIELDS
_FIRST_GROUPS = ("shape", "sizes", "thickness")
_MOST_IN_PLACE = 10  # Actions, or load rows that govern nothing.


class Entry(NamedTuple):
    label: str
    symbol: SafeString
    value: str
    unit: str
    heading: str = ""  # Of a column that has no symbol.


@dataclass(frozen=True, slots=True)
class ActionTable:
    columns: list[Entry]
    body: SafeString
    factors: SafeString


@dataclass(frozen=True, slots=True)
class LoadTable:
    columns: tuple[Entry, ...]
    body: SafeString
    of_actions: bool
    actions: ActionTable | None  # Those that the rows come from.


def bearing_entries(case: Case, edition: Edition, language: str) -> list[Entry]:
    declared, given = case.fields(), dict(_given(case))
    for field, info in declared.items():
        part = field.rpartition(".")[0]
        if info.same_as in given and not info.in_row and any(f.startswith(part) for f in given):
            given.setdefault(field, given[info.same_as])
    first = [f for group in _FIRST_GROUPS for f in given if declared[f].group == group]
    entries = []
    for field in dict.fromkeys([*sorted(first, key=lambda f: declared[f].order), *given]):
        entries.append(_entry(field, given[field], None, language))
        if field == "t" and (elastomer := edition.thickness(case.t).elastomer):
            value = exact(elastomer, language)
            entries.append(Entry(_("Elastomer thickness"), SafeString("T"), value, "mm"))
    return entries


def wall_values(wall: Wall, language: str) -> SafeString:
    """With the defaults, which no step of the derivation shows."""
    entries = (_entry(f"wall.{name}", wall.value(name), None, language) for name in wall.fields())
    return SafeString(" · ".join(f"{escape(e.label)} {_equation(e)}".strip() for e in entries))


def load_excerpt(case: Case, result: Result, language: str) -> LoadTable | None:
    """What stands in the place of a table that is so long that it is printed last."""
    governing = {check.row for check in result.summary}
    governing.update(chapter.row for chapter in result.derivation if chapter.row is not None)
    many_actions = len(case.actions or ()) > _MOST_IN_PLACE
    if not many_actions and len(result.loads) - len(governing) <= _MOST_IN_PLACE:
        return None
    table = load_table(case, result, language, governing)
    return replace(table, actions=None) if many_actions else table


def load_table(
    case: Case, result: Result, language: str, only: Collection[int] | None = None
) -> LoadTable:
    """A column for each field in use. A row's member and movement go on a line below it."""
    computed = KINDS[case.kind].sheet.computed
    loads = rows_in(case, result)
    rows = [dict(_given(load)) | computed(load, language) for load in loads]
    used = {field for row in rows for field, value in row.items() if value or case.loads}
    fields = [field for field in type(loads[0]).model_fields if field in used]
    shape = case.outline.form
    body = []
    for number, (given, load) in enumerate(zip(rows, result.loads, strict=True), start=1):
        if only is not None and number - 1 not in only:
            continue
        cells = (_figure(given.get(field), language) for field in fields)
        name = load.name if case.loads else combination_name(load.name, language)
        body.append(
            f'<tbody><tr><td>{number}</td><th scope="row">{escape(name)}</th>'
            f"{''.join(cells)}{_row_result(load, language)}</tr>"
        )
        if parts := [_entry(f, value, shape, language) for f, value in given.items() if "." in f]:
            listed = "; ".join(map(_equation, parts))
            body.append(f'<tr class="load-parts"><td></td><td colspan="{len(fields) + 3}">')
            body.append(f"{listed}</td></tr>")
        body.append("</tbody>")
    columns = tuple(_entry(field, None, shape, language) for field in fields)
    actions = _action_table(case, language)
    return LoadTable(columns, SafeString("".join(body)), bool(actions), actions)


def _action_table(case: Case, language: str) -> ActionTable | None:
    if not (case.actions and case.annex):
        return None
    annex, shape = FACTORS[case.annex], case.outline.form
    rows = [dict(_given(action, "actions.")) for action in case.actions]
    fields = [field for field in case.fields() if any(field in row for row in rows)]
    texts = [field for field in fields if ACTION_FIELDS[field].holds != "number"]
    figures = fields[len(texts) :]
    body = []
    for number, row in enumerate(rows, start=1):
        words = (f"<td>{escape(_text(f, row.get(f), language))}</td>" for f in texts)
        values = (annex.psi_0.get(str(row["actions.type"])), *map(row.get, figures))
        cells = "".join([*words, *(_figure(value, language) for value in values)])
        body.append(
            f'<tbody><tr><th scope="row" class="load-number">{number}</th>{cells}</tr></tbody>'
        )
    columns = [_entry(field, None, shape, language) for field in fields]
    psi = Entry(_("Combination factor"), SafeString(symbol_html("ψ_0")), "", "")
    columns.insert(len(texts), psi)
    equations = "; ".join(_factors(equation, language) for equation in annex.design)
    factors = f"{escape(ANNEXES[case.annex].in_language(language))}: {equations}."
    return ActionTable(columns, SafeString("".join(body)), SafeString(factors))


def _factors(equation: Equation, language: str) -> str:
    factors = {"γ_G,sup": equation.g_sup, "γ_G,inf": equation.g_inf, "γ_Q": equation.q}
    listed = (f"{symbol_html(s)}\u00a0=\u00a0{exact(f, language)}" for s, f in factors.items())
    return f"({equation.number}) {', '.join(listed)}"


def _figure(value: object, language: str) -> str:
    return f'<td class="figure">{escape(_value(value, language))}</td>'


def load_legend(case: Case, language: str) -> SafeString:
    """What the load table's symbols stand for."""
    sheet = KINDS[case.kind].sheet
    used = {field for load in case.loads for field, _given_value in _given(load)}
    used.update(*(sheet.computed(load, language) for load in case.loads))
    used.update(field for a in case.actions or () for field, _given_value in _given(a, "actions."))
    entries = [_entry(field, None, None, language) for field in _DECLARED if field in used]
    meanings = [f"{e.symbol}\u00a0{escape(e.label)}" for e in entries if e.symbol]
    notes = " ".join([sheet.signs(), *(text.in_language(language) for text in case.not_given)])
    return SafeString(" · ".join(filter(None, [*meanings, escape(notes.strip())])))


def _given(part: Part, prefix: str = "") -> Iterator[tuple[str, object]]:
    for name, value in vars(part).items():
        if value is None or prefix + name in _NAMED_ELSEWHERE:
            continue
        if isinstance(value, Part):
            yield from _given(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


@lru_cache(maxsize=512, typed=True)
def _entry(field: str, value: object, shape: str | None, language: str) -> Entry:
    info = _DECLARED[field]
    return Entry(
        info.label.in_language(language),
        SafeString(symbol_html(info.symbol)),
        _text(field, value, language),
        unit_for(info.unit, shape),
        (info.heading or info.label).in_language(language),
    )


def _text(field: str, value: object, language: str) -> str:
    label = _DECLARED[field].choices.get(str(value))
    return label.in_language(language) if label else _value(value, language)


def _value(value: object, language: str) -> str:
    if isinstance(value, bool):
        return YES_OR_NO[value].in_language(language)
    if isinstance(value, int | float):
        return exact(value, language)
    if isinstance(value, str):
        return value
    return NO_VALUE


def _equation(entry: Entry) -> str:
    times = "·\u00a0" if entry.unit[:1].isdigit() else ""  # A unit such as 10⁻⁶/K.
    if not entry.symbol:
        return escape(f"{entry.label}: {entry.value}")
    return f"{entry.symbol}\u00a0=\u00a0{escape(entry.value)}\u00a0{times}{entry.unit}"


def _row_result(load: LoadResult, language: str) -> str:
    check = load.headline
    label = _("outside") if load.verdict == "outside" else check.label.in_language(language)
    utilisation = escape(format_utilisation(check.utilisation, language))
    return (
        f'<td class="load-governing">{escape(label)}</td>'
        f'<td class="figure sign is-{load.verdict}">{utilisation}\u00a0'
        f"{VERDICT_SIGNS[load.verdict]}</td>"
    )
