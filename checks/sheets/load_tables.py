"""The tables of a case's load rows and actions."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from html import escape

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from bearings.calc import Case, Result, format_utilisation
from bearings.calc.actions.factors import ANNEXES, FACTORS, Equation
from bearings.calc.case import rows_in
from bearings.calc.fields import ACTION_FIELDS
from bearings.calc.result import LoadResult
from checks.kinds.table import KINDS

from .combinations import combination_name
from .describe import VERDICT_SIGNS, exact
from .formulas import symbol_html
from .inputs import DECLARED, Entry, entry_of, equation_html, field_text, given_in, value_text

_MOST_IN_PLACE = 10  # Actions, or load rows that govern nothing.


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
    rows = [dict(given_in(load)) | computed(load, language) for load in loads]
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
        if parts := [entry_of(f, value, shape, language) for f, value in given.items() if "." in f]:
            listed = "; ".join(map(equation_html, parts))
            body.append(f'<tr class="load-parts"><td></td><td colspan="{len(fields) + 3}">')
            body.append(f"{listed}</td></tr>")
        body.append("</tbody>")
    columns = tuple(entry_of(field, None, shape, language) for field in fields)
    actions = _action_table(case, language)
    return LoadTable(columns, SafeString("".join(body)), bool(actions), actions)


def _action_table(case: Case, language: str) -> ActionTable | None:
    if not (case.actions and case.annex):
        return None
    annex, shape = FACTORS[case.annex], case.outline.form
    rows = [dict(given_in(action, "actions.")) for action in case.actions]
    fields = [field for field in case.fields() if any(field in row for row in rows)]
    texts = [field for field in fields if ACTION_FIELDS[field].holds != "number"]
    figures = fields[len(texts) :]
    body = []
    for number, row in enumerate(rows, start=1):
        words = (f"<td>{escape(field_text(f, row.get(f), language))}</td>" for f in texts)
        values = (annex.psi_0.get(str(row["actions.type"])), *map(row.get, figures))
        cells = "".join([*words, *(_figure(value, language) for value in values)])
        body.append(
            f'<tbody><tr><th scope="row" class="load-number">{number}</th>{cells}</tr></tbody>'
        )
    columns = [entry_of(field, None, shape, language) for field in fields]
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
    return f'<td class="figure">{escape(value_text(value, language))}</td>'


def load_legend(case: Case, language: str) -> SafeString:
    """What the load table's symbols stand for."""
    sheet = KINDS[case.kind].sheet
    used = {field for load in case.loads for field, _given_value in given_in(load)}
    used.update(*(sheet.computed(load, language) for load in case.loads))
    used.update(
        field for a in case.actions or () for field, _given_value in given_in(a, "actions.")
    )
    entries = [entry_of(field, None, None, language) for field in DECLARED if field in used]
    meanings = [f"{e.symbol}\u00a0{escape(e.label)}" for e in entries if e.symbol]
    notes = " ".join([sheet.signs(), *(text.in_language(language) for text in case.not_given)])
    return SafeString(" · ".join(filter(None, [*meanings, escape(notes.strip())])))


def _row_result(load: LoadResult, language: str) -> str:
    check = load.headline
    label = _("outside") if load.verdict == "outside" else check.label.in_language(language)
    utilisation = escape(format_utilisation(check.utilisation, language))
    return (
        f'<td class="load-governing">{escape(label)}</td>'
        f'<td class="figure sign is-{load.verdict}">{utilisation}\u00a0'
        f"{VERDICT_SIGNS[load.verdict]}</td>"
    )
