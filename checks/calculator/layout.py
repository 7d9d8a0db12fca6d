"""Which inputs a form shows. Exactly these enter the calculation.

A value that does not apply is set aside: the form says so, and has it again when it applies. A
column is never set aside for a product or a shape, since the bearing still gets what it holds.
"""

from bearings.calc import Catalog
from bearings.calc.parts import MAX_ACTIONS, MAX_LOAD_ROWS
from checks.forms import names
from checks.forms.entry import Texts
from checks.forms.form import Form

# The levels whose forces an annex has factors for.
_WITH_ANNEX = (names.ACTIONS, "parts")


class Layout:
    def __init__(self, entry: Form, catalog: Catalog) -> None:
        self.entry, inputs = entry, entry.inputs
        self.edition = catalog.find(entry["product"], entry["edition"] or None)
        left_out = entry.left_out(self.edition)
        if not entry.shows_actions:
            left_out |= {n for n in inputs.of_case if inputs.declared[n].group == names.ACTIONS}
        # Whether design values may be typed, which the edition would divide by its factor.
        self.divides_forces = entry["level"] in ("design", names.MIXED) and bool(
            self.edition and self.edition.level == "characteristic"
        )
        has_factors = entry["level"] in _WITH_ANNEX or entry.column_is_used("g_k")
        if not (entry["annex"] or has_factors or self.divides_forces):
            left_out.add("annex")
        for part, fields in inputs.parts.items():
            if part in left_out or not entry.values.get(part):
                left_out.update(fields)
        self.fields = tuple(name for name in inputs.of_case if name not in left_out)
        self.forces = entry.forces
        self.most_rows = MAX_ACTIONS if entry.shows_actions else MAX_LOAD_ROWS
        if entry.shows_actions:
            columns, self.helpers = inputs.of_action, []
        else:
            columns = ("name", *self.forces, *inputs.further_columns)
            self.helpers = [n for n in inputs.helpers if n not in (*left_out, *inputs.imported)]
        applying = [name for name in columns if names.key_of(name) not in left_out]
        self.optional_columns = [name for name in applying if name in inputs.rare_columns]
        self.columns = tuple(
            name
            for name in columns
            if entry.column_is_used(name) or (name in applying and self._is_asked_for(name))
        )

    def _is_asked_for(self, column: str) -> bool:
        entry = self.entry
        if column in entry.inputs.imported:
            # A moment on the bearing is settled by moving it into the column beside it.
            return column.endswith("m_elsewhere") and entry.column_is_used(
                column.replace("m_elsewhere", "m_pad")
            )
        return column not in entry.inputs.rare_columns or bool(entry[f"show.{column}"])

    def place_of(self, path: str) -> tuple[int, int, int]:
        """Orders inputs as the form shows them: the bearing, the loads, then the parts."""
        row, name = names.split_path(path)
        if row is not None:
            return 1, row, (*self.columns, name).index(name)
        return 2 * ("." in name), int(name == "annex"), (*self.fields, name).index(name)

    def row_fields(self, row: Texts) -> tuple[str, ...]:
        fields, inputs = self.columns, self.entry.inputs
        for part, computed in inputs.helpers.items():
            if row.get(part):
                typed = (name for name in fields if name not in computed)
                fields = (*typed, part, *inputs.parts[part])
        return fields

    def set_aside(self) -> Texts:
        """The values that are kept outside the calculation, by their paths."""
        entry = self.entry
        aside = {n: entry[n] for n in entry.inputs.of_case if entry[n] and n not in self.fields}
        rows = [(i, row, self.row_fields(row)) for i, row in enumerate(entry.shown_rows)]
        hidden = entry.rows if entry.shows_actions else entry.actions
        for index, row, shown in [*rows, *((i, row, ()) for i, row in enumerate(hidden))]:
            for name, text in row.items():
                if text and name not in shown:
                    aside[names.row_path(index, name)] = text
        return aside
