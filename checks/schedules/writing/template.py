"""A schedule to fill in, with the manufacturer's worked examples as its first rows."""

from dataclasses import replace
from typing import Any

from bearings.calc import Catalog, Text
from bearings.calc.materials import BOLT_GRADES, BOLT_SIZES, CONCRETE_STRENGTHS

from ..fields import CHOICE_FIELDS, COLUMNS, applies, heading
from .schedule import NO, YES, Line, case_lines, schedule_table, worded
from .tables import Table

_EXAMPLE = Text("Example", "Beispiel", "Voorbeeld")
_TWO_ROWS = Text(
    "Example with two load rows", "Beispiel mit zwei Lastfällen", "Voorbeeld met twee gevallen"
)
_UNSIZED = Text(
    "Example without sizes: it will be sized",
    "Beispiel ohne Maße: wird bemessen",
    "Voorbeeld zonder maten: wordt gedimensioneerd",
)
_ALL_COLUMNS = Text("All columns", "Alle Spalten", "Alle kolommen")
_HELP_HEADINGS = (
    Text("Heading", "Überschrift", "Kop"),
    Text("Short heading", "Kurze Überschrift", "Korte kop"),
    Text("Values", "Werte", "Waarden"),
)
_HELP = Text(
    "Add any of these to the schedule. Give a force in one way only: as a design value, as a "
    "characteristic value, or as G and Q. For strips, forces are per metre and the quantity is in "
    "metres.",
    "Ergänzen Sie die Lagerliste nach Bedarf. Geben Sie eine Last nur auf eine Art an: als "
    "Bemessungswert, als charakteristischen Wert oder als G und Q. Bei Streifen gelten Lasten je "
    "Meter und die Anzahl in Metern.",
    "Vul de lijst naar behoefte aan. Geef een kracht op één manier: als rekenwaarde, als "
    "karakteristieke waarde of als G en Q. Bij stroken gelden krachten per meter en het aantal in "
    "meters.",
)
_S65 = {"product": "s65", "shape": "rectangle"}
_BEAM = {"name": "1", "f_d": 826, "f_min": 400, "alpha_a": 19, "u": 6.2}
_JOINT = {"product": "kerncompact", "edition": "din4141", "h_p": 340, "b_p": 150, "t": 10}
_BOLTING = {"holes": 4, "hole_diameter": 21, "e_2": 210, "preload": 80}
_EXAMPLES: dict[str, list[tuple[Text, dict[str, Any]]]] = {
    "support": [
        (
            _TWO_ROWS,
            _S65
            | {"a": 160, "b": 370, "t": 15}
            | {"loads": [_BEAM, _BEAM | {"name": "2", "f_d": 610.5, "alpha_a": 22, "u": 3}]},
        ),
        (_UNSIZED, _S65 | {"loads": [_BEAM]}),
    ],
    "end_plate": [
        (_EXAMPLE, _JOINT | _BOLTING | {"loads": [{"name": "1", "m_k": 30, "n_k": -20}]}),
    ],
}
_EMPTY_COLUMNS = {
    "support": ("diameter", "holes", "hole_diameter", "f_k", "g_k", "q_k", "alpha_b"),
    "end_plate": ("edge", "bolts.size", "bolts.grade", "m_d", "n_d", "v_d", "v_k"),
}
KINDS = tuple(_EXAMPLES)


def template_tables(kind: str, catalog: Catalog, language: str) -> list[Table]:
    lines: list[Line] = [
        Line(position=f"X-{number}", description=words.in_language(language), quantity=1.0) | line
        for number, (words, case) in enumerate(_EXAMPLES[kind], start=1)
        for line in case_lines(case, catalog, language)
    ]
    table = schedule_table(lines, language, also=_EMPTY_COLUMNS[kind])
    choices = _choices(catalog, language)
    offered = {
        table.headings.index(heading(name, language)): values
        for name, values in choices.items()
        if heading(name, language) in table.headings
    }
    all_columns = Table(
        name=_ALL_COLUMNS.in_language(language),
        titles=[_ALL_COLUMNS.in_language(language), _HELP.in_language(language)],
        headings=[text.in_language(language) for text in _HELP_HEADINGS],
        rows=[
            [heading(name, language), name, ", ".join(choices.get(name, ()))]
            for name in COLUMNS
            if applies(name, kind)
        ],
    )
    return [replace(table, choices=offered), all_columns]


def _choices(catalog: Catalog, language: str) -> dict[str, list[str]]:
    keys = {"product": catalog.products, **CHOICE_FIELDS}
    return {
        **{
            name: [str(worded(name, key, catalog, language)) for key in keys[name]] for name in keys
        },
        "edition": list(dict.fromkeys(edition.edition for edition in catalog)),
        "once": [YES.in_language(language), NO.in_language(language)],
        "seat.concrete": list(CONCRETE_STRENGTHS),
        "bolts.size": list(BOLT_SIZES),
        "bolts.grade": list(BOLT_GRADES),
    }
