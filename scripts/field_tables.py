"""Writes the tables of fields in docs/case-format.md from their declarations.

Run it as `python -m scripts.field_tables`.
"""

import re
from pathlib import Path

from bearings.calc.case import KINDS
from bearings.calc.parts import (
    MAX_ACTIONS,
    MAX_LOAD_ROWS,
    MAX_NAME_LENGTH,
    MAX_SIZE,
    Bearing,
    FieldInfo,
    Row,
)

PAGE = Path(__file__).parents[1] / "docs" / "case-format.md"
_TABLE = re.compile(r"(<!-- fields: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
_RELATIONS = {"gt": ">", "ge": "≥", "le": "≤"}
_MOST_CLASSES = 10
_STATED_ONCE = (MAX_SIZE, 1e9)
_SAMPLE = next(iter(KINDS.values())).case.fields()
_SHARED = {name: _SAMPLE[name] for name in (*Bearing.fields(), "loads", *Row.fields())}


def with_tables(page: str) -> str:
    return _TABLE.sub(lambda found: found[1] + _table(found[2]) + found[3], page)


def _table(kind: str) -> str:
    """A kind repeats a shared field only where it alone requires it."""
    fields = _SHARED | Bearing.fields()
    if kind != "all":
        fields = {
            name: info
            for name, info in KINDS[kind].case.fields().items()
            if name not in fields or info.required > fields[name].required
        }
    rows = (_row(name, info) for name, info in fields.items())
    return "".join(["| Field | Meaning | Values |\n| --- | --- | --- |\n", *rows])


def _row(name: str, info: FieldInfo) -> str:
    in_list = name.replace(".", "[].", 1) if name.startswith("actions.") else f"loads[].{name}"
    path = f"`{in_list if info.in_row else name}`"
    symbol = "" if info.symbol.lower() == name else info.symbol
    meaning = f"{info.label.en} {symbol}".strip() + (f". {info.help.en}" if info.help else "")
    return f"| {f'**{path}**' if info.required else path} | {meaning} | {_values(name, info)} |\n"


def _values(name: str, info: FieldInfo) -> str:
    choices = KINDS if name == "kind" else ("true", "false") * (info.holds == "switch")
    said = [f"`{choice}`" for choice in choices or info.choices]
    if info.holds == "class" and len(said) > _MOST_CLASSES:
        said = [f"{said[0]} to {said[-1]}"]
    elif info.holds == "rows":
        said = [f"1 to {MAX_ACTIONS if name == 'actions' else MAX_LOAD_ROWS} rows"]
    elif info.holds == "text" and not said:
        said = [f"≤ {MAX_NAME_LENGTH} characters"]
    bounds = (item for item in info.bounds.items() if abs(item[1]) not in _STATED_ONCE)
    said += [info.unit, *(f"{_RELATIONS[relation]} {bound:,g}" for relation, bound in bounds)]
    default = "" if info.default is None else f"; default {info.default:g}"
    if default and info.holds == "switch":
        default = f"; default `{str(bool(info.default)).lower()}`"
    default += f"; default `{info.same_as}`" if info.same_as else ""
    return ", ".join(filter(None, said)) + default


if __name__ == "__main__":
    PAGE.write_text(with_tables(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
