"""A file as a schedule: what was found in it, and what must still be answered."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from bearings.calc import Catalog, Text

from ..fields import IGNORE
from ..reactions.header import Header, find_header
from ..reactions.reading import Export, read_export
from ..reactions.words import NOT_AN_EXPORT
from .answers import Answers as Answers
from .axes import doubt_axes, doubt_supports
from .cells import MAX_BYTES, SPLIT_NUMBER, TOO_LARGE, Table
from .columns import Column, map_columns
from .combinations import LoadCase, settle_combinations
from .doubts import doubt_kind, doubt_units, overruled_units
from .entries import Entry
from .given import give, read_given
from .layout import SURE_HEADER, Layout, find_layout, header_strength
from .positions import gather
from .problems import Problem, UnreadableFile, excerpt, letter
from .sideways import keep_left_out
from .signs import doubt_signs, with_sign
from .text_files import read_text_file, refuse_unreadable_text
from .values import Convention, ValueReader, find_convention
from .workbooks import is_workbook, read_workbook, refuse_oversized_workbook, unpacked_size

_WHICH_WORKSHEET = Text(
    "Which worksheet is to be read: {names}?",
    "Welches Tabellenblatt soll gelesen werden: {names}?",
    "Welk werkblad moet worden gelezen: {names}?",
)
_OTHER_WORKSHEETS = Text(
    "The worksheet “{name}” was read. Not read: {others}.",
    "Gelesen wurde das Tabellenblatt „{name}“. Nicht gelesen: {others}.",
    "Het werkblad ‘{name}’ is gelezen. Niet gelezen: {others}.",
)
_TITLE = Text(
    "“{text}” stands above the header, and was left out.",
    "„{text}“ steht über der Kopfzeile und wurde ausgelassen.",
    "‘{text}’ staat boven de koprij en is weggelaten.",
)
_HIDDEN = Text(
    "This row is hidden. Hidden rows are read like all others ({count} in all).",
    "Diese Zeile ist ausgeblendet. Ausgeblendete Zeilen werden mitgelesen (insgesamt {count}).",
    "Deze rij is verborgen. Verborgen rijen worden meegelezen ({count} in totaal).",
)
_LEFT_OUT = Text("Left out.", "Ausgelassen.", "Weggelaten.")
_NO_SUCH_COLUMN = Text(
    "There is no column “{name}”.", "Es gibt keine Spalte „{name}“.", "Er is geen kolom ‘{name}’."
)
_NO_POSITIONS = Text(
    "The file holds no position.",
    "Die Datei enthält keine Position.",
    "Het bestand bevat geen positie.",
)


@dataclass(slots=True)
class Findings:
    """How a file was read."""

    worksheets: list[str] = field(default_factory=list)
    worksheet: str | None = None
    columns: list[Column] = field(default_factory=list)
    convention: Convention | None = None
    ambiguous: bool = False  # Whether a number waits for the decimal mark to be told.
    rows: int = 0
    problems: list[Problem] = field(default_factory=list)  # Of the file as a whole.
    notes: list[Problem] = field(default_factory=list)  # All that was left out.
    load_cases: list[LoadCase] = field(default_factory=list)
    export: Export | None = None  # Of a table of reactions.


@dataclass(slots=True)
class Schedule(Findings):
    # While the file as a whole has a problem there are none: none could be trusted.
    entries: list[Entry] = field(default_factory=list)
    answers: Answers = field(default_factory=Answers)  # With those that were recalled.
    ambiguities: set[Text] = field(default_factory=set)
    load_questions: list[Problem] = field(default_factory=list)  # Among the problems.


def read_schedule(
    content: bytes,
    catalog: Catalog,
    answers: Answers | None = None,
    recall: Callable[[str], Answers] | None = None,
) -> Schedule:
    """`recall` gives the answers for a table of reactions, by the key of its layout."""
    schedule, answers = Schedule(), answers or Answers()
    try:
        table = _choose_table(schedule, _tables(content), answers)
        if header := find_header(table.rows, answers):
            answers = recall(header.layout) if recall else answers
            _read_export(schedule, table, header, catalog, answers)
        elif answers.vertical:
            raise UnreadableFile(NOT_AN_EXPORT.format(name=excerpt(answers.vertical)))
        else:
            _read_table(schedule, table, catalog, answers)
    except UnreadableFile as error:
        schedule.problems.append(error.problem)
    annex = {"annex": answers.annex} if answers.annex else {}
    values, problems = read_given({**annex, **answers.given}, catalog)
    give(schedule.entries, values, answers.given_before)
    schedule.answers = answers
    if problems:
        schedule.problems += problems
        schedule.entries = []
    return schedule


def refuse_unreadable(content: bytes, quick_bytes: int = 0) -> None:
    """Raises UnreadableFile for what can be told at once, before a large file is queued."""
    if len(content) > MAX_BYTES or is_within(content, quick_bytes):
        _tables(content)
    elif is_workbook(content):
        refuse_oversized_workbook(content)
    else:
        refuse_unreadable_text(content)


def is_within(content: bytes, size: int) -> bool:
    """A workbook may unpack to ten times as much."""
    return len(content) <= size and unpacked_size(content) <= 10 * size


def _tables(content: bytes) -> list[Table]:
    if len(content) > MAX_BYTES:
        raise UnreadableFile(TOO_LARGE)
    if is_workbook(content):
        return [table for table in read_workbook(content) if table.rows] or [Table([])]
    return [read_text_file(content)]


def _choose_table(schedule: Schedule, tables: list[Table], answers: Answers) -> Table:
    name = answers.worksheet
    schedule.worksheets = [table.name for table in tables if table.name]
    if name and schedule.worksheets:
        likely = [table for table in tables if table.name == name]
    else:
        visible = [table for table in tables if not table.hidden] or tables
        strengths = [
            SURE_HEADER if find_header(t.rows, answers) else min(header_strength(t), SURE_HEADER)
            for t in visible
        ]
        likely = [
            t for t, strength in zip(visible, strengths, strict=True) if strength == max(strengths)
        ]
    if len(likely) != 1:
        names = ", ".join(table.name for table in likely or tables)
        raise UnreadableFile(_WHICH_WORKSHEET.format(names=names))
    [chosen] = likely
    schedule.worksheet = chosen.name
    if others := ", ".join(table.name for table in tables if table is not chosen):
        schedule.notes.append(Problem(_OTHER_WORKSHEETS.format(name=chosen.name, others=others)))
    return chosen


def _read_export(
    schedule: Schedule, table: Table, header: Header, catalog: Catalog, answers: Answers
) -> None:
    found = read_export(table, header, catalog, answers)
    schedule.export, schedule.convention = found.export, found.convention
    schedule.rows, schedule.entries = found.rows, found.entries
    schedule.ambiguous = "decimal" in found.export.open
    schedule.problems += found.problems
    schedule.notes += found.notes


def _read_table(schedule: Schedule, table: Table, catalog: Catalog, answers: Answers) -> None:
    layout = find_layout(table)
    if table.delimiter == ",":
        _refuse_split_numbers(layout)
    schedule.rows = len(layout.body)
    answered = _by_letter(answers.columns, layout)
    columns = doubt_units(map_columns(layout, answered), layout, table.name)
    columns = doubt_kind(columns, answered)
    schedule.convention = find_convention(layout.body, columns, answers.decimal)
    columns = doubt_axes(columns, layout, answered, schedule.convention.decimal)
    columns = with_sign(columns, answers.compression)
    schedule.columns = doubt_supports(
        doubt_signs(columns, layout.body, schedule.convention.decimal)
    )
    schedule.problems += filter(None, (column.problem for column in schedule.columns))
    schedule.notes += overruled_units(schedule.columns, layout, table.name)
    for row in layout.titles:
        words = excerpt(" ".join(str(cell) for cell in row.cells if cell), 120)
        schedule.notes.append(Problem(_TITLE.format(text=words), row.number))
    if hidden := [row.number for row in layout.body if row.number in table.hidden_rows]:
        schedule.notes.append(Problem(_HIDDEN.format(count=len(hidden)), hidden[0]))
    for column in schedule.columns:
        if column.field == IGNORE and column.samples:
            schedule.notes.append(Problem(_LEFT_OUT, None, column.index, column.heading))
    if schedule.problems:
        return
    reader = ValueReader(schedule.convention.decimal, catalog)
    entries, notes = gather(layout.body, schedule.columns, reader)
    if not entries:
        schedule.notes += notes
        raise UnreadableFile(_NO_POSITIONS)
    settled = settle_combinations(
        entries, layout.body, schedule.columns, answers.combinations, answered
    )
    schedule.notes += [*settled.notes, *notes]
    schedule.load_cases, schedule.load_questions = settled.load_cases, settled.questions
    schedule.problems += settled.questions
    if not schedule.problems:
        schedule.notes += keep_left_out(entries, layout.body, schedule.columns, reader, answers)
        schedule.entries = entries
        schedule.ambiguities, schedule.ambiguous = reader.ambiguities, bool(reader.ambiguities)


def _refuse_split_numbers(layout: Layout) -> None:
    """An unquoted 1,250 is two cells, and moves every later value into the wrong column."""
    for row in layout.body:
        if len(row.cells) > len(layout.headings):
            raise UnreadableFile(SPLIT_NUMBER, row.number)


def _by_letter(answers: Mapping[str, str], layout: Layout) -> dict[str, str]:
    """A column goes by its heading, or by its letter as `@F`, since F may be a heading too."""
    width = max(len(row.cells) for row in (*layout.header, *layout.body))
    letters = [letter(index) for index in range(width)]
    found: dict[str, str] = {}
    for name, answer in answers.items():
        headed = [
            letter(i) for i, text in enumerate(layout.headings) if text.lower() == name.lower()
        ]
        meant = headed or [known for known in letters if f"@{known}" == name.upper()]
        if not meant:
            raise UnreadableFile(_NO_SUCH_COLUMN.format(name=excerpt(name)))
        found |= dict.fromkeys(meant, answer)
    return found
