"""Setting a declared field in a case, wherever in the case it stands."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import Any

from django.utils.translation import gettext as _

from bearings.calc.case import KINDS
from checks.sheets.describe import active_language

from ..differences import DECLARED as DECLARED
from ..services import Refused

SETTABLE = {
    name: info for name, info in DECLARED.items() if info.holds != "rows" and name != "kind"
}


class NotConcerned(Exception):
    """The change has nothing to do with this position. The text says why."""


def label_of(name: str) -> str:
    return DECLARED[name].label.in_language(active_language())


def refuse_unknown(values: Mapping[str, object]) -> None:
    if not values:
        raise Refused(_("This field is required."), "values")
    for name in values:
        if name not in SETTABLE:
            raise Refused(
                _("“%(name)s” is no field that can be set.") % {"name": name[:80]}, "values"
            )


def with_values(
    case: Mapping[str, Any], values: Mapping[str, Any], *, add_parts: bool
) -> dict[str, Any]:
    """A copy, not yet validated. Raises NotConcerned where none of the fields has a place in it."""
    model, changed = KINDS[case["kind"]].case, deepcopy(dict(case))
    if values.get("product", case["product"]) != case["product"]:
        changed.pop("edition", None)
    lacking, is_placed = "", False
    for name in sorted(values, key=lambda name: name.count(".")):  # A part before its fields.
        if name not in model.fields():
            continue
        *parts, key = name.split(".")
        way = parts if name.partition(".")[0] in model.model_fields else ["loads", *parts]
        value = values[name]
        # Unlike a seat, this part is nothing that a position could do without.
        adds = add_parts or (way[:1] == ["unfactored"] and "actions" in case)
        holders = list(_holders(changed, way, model.fields(), adds and value is not None))
        for holder in holders:
            _put(holder, key, value, is_part=DECLARED[name].holds == "part")
        is_placed = is_placed or bool(holders)
        if not holders and value is not None:
            _refuse_other_sort_of_loads(case, way[0])
            lacking = ".".join(parts) or "loads"
    if lacking:
        why = _("It has no part “%(part)s”.") % {"part": label_of(lacking)}
        raise Refused(why) if is_placed else NotConcerned(why)
    if not is_placed:
        raise NotConcerned(_("It has no such field."))
    return changed


def _refuse_other_sort_of_loads(case: Mapping[str, Any], part: str) -> None:
    """Passed over, the position would keep its Pass without the new load."""
    if part == "loads" and "actions" in case:
        raise Refused(_("It has actions instead of load rows. Set the value for those."))
    if part in ("actions", "unfactored") and "actions" not in case:
        raise Refused(_("It has load rows instead of actions. Set the value for those."))


def _holders(
    node: Any, way: list[str], declared: Mapping[str, Any], add: bool, prefix: str = ""
) -> Iterator[dict[str, Any]]:
    if isinstance(node, list):
        for row in node:
            yield from _holders(row, way, declared, add, prefix)
    elif isinstance(node, dict) and not way:
        yield node
    elif isinstance(node, dict):
        name = prefix + way[0]
        if add and declared[name].holds == "part":
            node.setdefault(way[0], {})
        within = "" if name == "loads" else f"{name}."
        yield from _holders(node.get(way[0]), way[1:], declared, add, within)


def _put(holder: dict[str, Any], key: str, value: Any, *, is_part: bool) -> None:
    if value is None or (is_part and value is False):
        holder.pop(key, None)
    elif is_part and value is True:
        holder.setdefault(key, {})
    else:
        holder[key] = deepcopy(value)
