"""The names of a form's inputs. A field of the case goes by its path, such as `loads.0.f_d`.

Without its row, that field is `f_d`, and `actions.0.f` is `actions.f`.
"""

from itertools import accumulate

from django.utils.translation import gettext as _

from bearings.calc.parts import MAX_ACTIONS, MAX_LOAD_ROWS, Bearing

ON, OFF = "on", "off"
NO = (OFF, "false", "no", "0")
MIXED = "mixed"  # At this level each row gives its forces in its own way.
ACTIONS = "actions"  # And at this one the form shows the actions in place of the rows.
TITLE_FIELDS = {
    "sheet.office": 120,
    "sheet.project": 200,
    "sheet.position": 40,
    "sheet.description": 200,
    "sheet.author": 120,
}
# The sizing panel has a form of its own. This one carries its inputs, so that the address has them.
SIZING_UNITS = {
    **dict.fromkeys(("sizing.room_a", "sizing.room_b", "sizing.room_t", "sizing.step"), "mm"),
    "sizing.target": "%",
}
SIZING = (*SIZING_UNITS, "sizing.keep")
_FIRST_GROUPS = ("product", "edition", "thickness", "shape", "sizes", "holes")


class Inputs:
    """Those of one kind's form, as its case declares them.

    `carried` are hidden inputs of the kind's own, and a change of `watched` draws the form anew.
    """

    def __init__(
        self, case: type[Bearing], carried: tuple[str, ...] = (), watched: tuple[str, ...] = ()
    ) -> None:
        self.case, self.carried = case, carried
        self.kind: str = case.model_fields["kind"].default
        self.declared = declared = case.fields()

        def rank(name: str) -> tuple[int, int]:
            group = declared[name].group
            return name.count("."), (*_FIRST_GROUPS, group).index(group)

        def holding(*what: str) -> list[str]:
            return [name for name in ranked if declared[name].holds in what]

        ranked = [n for n in declared if n != "kind" and declared[n.split(".")[0]].holds != "rows"]
        ranked.sort(key=rank)
        self.of_case = tuple(name for name in ranked if not declared[name].in_row)
        self.of_row = tuple(name for name in ranked if declared[name].in_row)
        # An optional part enters the case while the switch of its own name is on.
        self.parts = {p: tuple(n for n in ranked if p in parts_of(n)) for p in holding("part")}
        self.helpers = {p: declared[p].computes for p in self.parts if p in self.of_row}
        self.levels: dict[str, tuple[str, ...]] = {}
        for name in self.of_row:
            if level := declared[name].level:
                self.levels[level] = (*self.levels.get(level, ()), name)
        self.forces = sum(self.levels.values(), ())
        cells = [n for n in self.of_row if "." not in n and n not in ("name", *self.parts)]
        self.further_columns = self.in_order([n for n in cells if n not in self.forces])
        self.of_action = tuple(filter(is_of_action, declared))
        self.effects = tuple(n for n in self.of_action if declared[n].holds == "number")
        columns = [*self.further_columns, *self.of_action]
        # These are shown on request, by the switch `show.<column>`.
        self.rare_columns = [n for n in columns if declared[n].group == "rare"]
        self.imported = [
            n for n in (*self.of_row, *self.of_action) if declared[n].group == "imported"
        ]
        shown = [f"show.{column}" for column in self.rare_columns]
        self.of_form = (*self.of_case, "level", *carried, *shown, *TITLE_FIELDS, *SIZING)
        self.known = frozenset(self.of_form)
        self.numbers = frozenset((*holding("number"), *self.effects, *SIZING_UNITS))
        # A box that is not ticked is not sent, so a switch that is on by default is a choice.
        boxes = [name for name in holding("switch") if not declared[name].default]
        self.switches = frozenset((*self.parts, *boxes, *shown))
        # These decide which inputs apply, so they can bring back values that were set aside.
        choices = [name for name in holding("choice", "part") if name in self.of_case]
        first = [name for name in choices if "." not in name and name not in self.parts]
        self.deciding = tuple(dict.fromkeys(("product", "edition", *first, "level", *choices)))
        self.watched = (*self.deciding, "t", *watched, *shown)

    def in_order(self, fields: list[str]) -> list[str]:
        return sorted(fields, key=lambda name: self.declared[name].order)

    def has(self, path: str) -> bool:
        row, name = split_path(path)
        if row is None:
            return name in self.known
        if path.startswith(ACTIONS):
            return row < MAX_ACTIONS and name in self.of_action
        return row < MAX_LOAD_ROWS and name in self.of_row


def parts_of(name: str) -> list[str]:
    """The parts that a field lies in, from the outermost."""
    return list(accumulate(name.split(".")[:-1], "{}.{}".format))


def is_of_action(name: str) -> bool:
    return name.startswith("actions.")


def key_of(name: str) -> str:
    """What a field is called within its row."""
    return name.removeprefix("actions.")


def row_path(row: int, name: str) -> str:
    return f"{ACTIONS if is_of_action(name) else 'loads'}.{row}.{key_of(name)}"


def split_path(path: str) -> tuple[int | None, str]:
    """The load row or action that a path lies in, if any, and the field's name."""
    head, _, rest = path.partition(".")
    row, _, name = rest.partition(".")
    if head in ("loads", ACTIONS) and row.isascii() and row.isdecimal() and len(row) < 6:
        return int(row), f"{head}.{name}" if head == ACTIONS else name
    return None, path


def in_row(label: str, row: int | None) -> str:
    if row is None:
        return label
    return _("%(label)s, row %(number)s") % {"label": label, "number": row + 1}


def input_id(path: str) -> str:
    return "field-" + path.replace(".", "-")
