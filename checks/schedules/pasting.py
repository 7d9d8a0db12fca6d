"""Cells that are pasted into a form's load rows, with or without a header."""

from collections.abc import Sequence
from dataclasses import replace

from bearings.calc import Catalog, Text
from bearings.calc.fields import CHOICES
from bearings.calc.parts import MAX_LOAD_ROWS
from checks.kinds.support.schedule import ONLY_STRIPS
from checks.kinds.values import PerMetre

from .fields import IGNORE, LOAD_FIELDS, applies
from .reading.axes import doubt_axes
from .reading.cases import OTHER_KIND
from .reading.cells import Row, Table, is_blank
from .reading.columns import Column, by_field, map_columns
from .reading.combinations import settle_combinations
from .reading.doubts import doubt_units
from .reading.entries import Entry, read_row
from .reading.headings import count_known, recognise
from .reading.layout import find_layout, is_number
from .reading.problems import Problem, UnreadableFile, letter
from .reading.signs import doubt_signs
from .reading.text_files import read_text
from .reading.values import Value, ValueReader, find_convention

MAX_CHARACTERS = 200_000

_TOO_MUCH = Text(
    "Paste at most {most} load rows.",
    "Fügen Sie höchstens {most} Lastfälle ein.",
    "Plak ten hoogste {most} belastinggevallen.",
).format(most=MAX_LOAD_ROWS)
_NO_FIELD = Text(
    "The form has no field for this column. Start further left, or copy the header too.",
    "Das Formular hat für diese Spalte kein Feld. Beginnen Sie weiter links oder kopieren Sie die "
    "Kopfzeile mit.",
    "Het formulier heeft geen veld voor deze kolom. Begin verder naar links of kopieer de koprij "
    "mee.",
)
_NOT_A_LOAD = Text(
    "This is no part of a load row. Copy only the loads, or import the schedule into a project.",
    "Das gehört nicht zu einem Lastfall. Kopieren Sie nur die Lasten oder importieren Sie die "
    "Lagerliste in ein Projekt.",
    "Dit hoort niet bij een belastinggeval. Kopieer alleen de belastingen of importeer de "
    "opleggingenlijst in een project.",
)
_RENAME = Text(
    "{question} Change the heading and paste again.",
    "{question} Ändern Sie die Überschrift und fügen Sie erneut ein.",
    "{question} Wijzig de kop en plak opnieuw.",
)
_NAME_THEM = Text(
    "{question} If they are whole design combinations, put ULS before their names and paste again.",
    "{question} Sind es ganze Bemessungskombinationen, setzen Sie GZT vor ihre Namen und fügen Sie "
    "erneut ein.",
    "{question} Zijn het volledige rekencombinaties, zet dan UGT voor hun namen en plak opnieuw.",
)
_ADD_HEADING = Text(
    "{question} Paste the cells with a heading, such as F_d [kN].",
    "{question} Fügen Sie die Zellen mit einer Überschrift ein, etwa F_d [kN].",
    "{question} Plak de cellen met een kop, zoals F_d [kN].",
)

LoadRow = dict[str, Value | None]  # None for a cell that was pasted empty.


def read_pasted_loads(
    text: str, kind: str, shape: str, fields: Sequence[str]
) -> tuple[list[LoadRow], list[Problem]]:
    """All the rows or the problems. `fields` are the form's columns, for cells without a header."""
    try:
        table = pasted_table(text, _TOO_MUCH)
        rows, columns = _headed(table) if _has_header(table) else _unheaded(table, fields)
    except UnreadableFile as error:
        return [], [error.problem]
    if len(rows) > MAX_LOAD_ROWS:
        return [], [Problem(_TOO_MUCH)]
    decimal = find_convention(rows, columns, None).decimal
    columns = doubt_signs(columns, rows, decimal)
    if problems := [
        Problem(objection, None, column.index, column.heading)
        for column in columns
        if column.samples and (objection := _objection(column, kind))
    ]:
        return [], problems
    read = {
        name: column
        for name, column in by_field(columns).items()
        if name in LOAD_FIELDS and applies(name, kind)
    }
    reader = ValueReader(decimal, Catalog(()))
    entry = Entry("", 1, read)
    loads: list[LoadRow] = []
    for row in rows:
        values, faults = read_row(row, read, reader)
        if shape != "strip":
            faults |= {name: ONLY_STRIPS for name, v in values.items() if isinstance(v, PerMetre)}
        problems += [
            Problem(fault, row.number, read[name].index, read[name].heading)
            for name, fault in faults.items()
        ]
        loads.append({"name" if name == "load" else name: values.get(name) for name in read})
        if values:
            entry.loads.append(values)
            entry.load_rows.append(row.number)
    for question in settle_combinations([entry], rows, columns).questions:
        problems.append(replace(question, text=_NAME_THEM.format(question=question.text)))
    return ([], problems) if problems else (loads, [])


def pasted_table(text: str, too_much: Text) -> Table:
    if len(text) > MAX_CHARACTERS:
        raise UnreadableFile(too_much)
    # Never the comma: a single column of decimal commas would come apart.
    return read_text(text, ";" if ";" in text and "\t" not in text else "\t")


def _has_header(table: Table) -> bool:
    """A load row may be called “G” or “Last”, so a header has no numbers, and rows below it."""
    for row in table.rows[:-1]:
        if any(is_number(cell) or str(cell)[:1].isdigit() for cell in row.cells):
            return False
        forces = any("load" not in recognise(str(cell)).fields for cell in row.cells)
        if count_known(row.cells) and forces:
            return True
    return False


def _headed(table: Table) -> tuple[list[Row], list[Column]]:
    layout = find_layout(table)
    # Among load rows, “Name” has one meaning only.
    names = [i for i, text in enumerate(layout.headings) if "description" in recognise(text).fields]
    columns = map_columns(layout, {letter(index): "load" for index in names[:1]})
    columns = doubt_axes(doubt_units(columns, layout), layout, (), None)
    return with_gaps(table, layout.header[-1].number + 1), columns


def _unheaded(table: Table, fields: Sequence[str]) -> tuple[list[Row], list[Column]]:
    columns = []
    for index in range(max((len(row.cells) for row in table.rows), default=0)):
        samples = tuple(str(row.cell(index)) for row in table.rows if not is_blank(row.cell(index)))
        field = fields[index] if index < len(fields) else None
        columns.append(Column(index, "", samples, "load" if field == "name" else field))
    return with_gaps(table, 1), columns


def with_gaps(table: Table, first: int) -> list[Row]:
    """The rows are laid over the form's, so an empty one must keep its place."""
    filled = {row.number: row for row in table.rows}
    last = max(filled, default=0)
    return [filled.get(number, Row(number, [])) for number in range(first, last + 1)]


def _objection(column: Column, kind: str) -> Text | None:
    if column.question:
        return (_RENAME if column.heading else _ADD_HEADING).format(question=column.question)
    if column.field is None:
        return _NO_FIELD
    if column.field == IGNORE:
        return None
    if column.field not in LOAD_FIELDS:
        return _NOT_A_LOAD
    return None if applies(column.field, kind) else OTHER_KIND.format(kind=CHOICES[kind])
