"""Tables of reactions along three axes. Programs differ in which of them is vertical."""

import re
from collections.abc import Collection
from dataclasses import replace

from bearings.calc import Text
from checks.kinds.load_names import Says, what_names_say
from checks.kinds.support.schedule import SUPPORT_FORCES

from ..fields import IGNORE
from .columns import Column, by_field
from .headings import recognise, unit_fits
from .layout import Layout
from .signs import forces_in

_WHICH_AXIS = Text(
    "Which axis is vertical? Programs differ in that. Read the vertical one of the columns "
    "{letters} as F_d or F_k, and the others as the horizontal force H, or leave them out.",
    "Welche Achse ist vertikal? Das hängt vom Programm ab. Lesen Sie die vertikale der Spalten "
    "{letters} als F_d oder F_k und die anderen als Horizontalkraft H, oder lassen Sie sie weg.",
    "Welke as is verticaal? Dat verschilt per programma. Lees de verticale van de kolommen "
    "{letters} als F_d of F_k, en de andere als horizontale kracht H, of laat ze weg.",
)
_HORIZONTAL = Text(
    "The file calls this force horizontal. F_d and F_k are the vertical force.",
    "Die Datei nennt diese Kraft horizontal. F_d und F_k sind die vertikale Kraft.",
    "Het bestand noemt deze kracht horizontaal. F_d en F_k zijn de verticale kracht.",
)
_LARGER = Text(
    "Is this the vertical force? Column {other} holds larger forces, and is left out. Read that "
    "one as F_d or F_k if it is vertical, and as H if it is horizontal.",
    "Ist das die vertikale Kraft? Spalte {other} enthält größere Kräfte und wird ausgelassen. "
    "Lesen Sie jene als F_d oder F_k, wenn sie vertikal ist, und als H, wenn sie horizontal ist.",
    "Is dit de verticale kracht? Kolom {other} bevat grotere krachten en wordt weggelaten. Lees "
    "die als F_d of F_k als ze verticaal is, en als H als ze horizontaal is.",
)
_RESULTANT = Text(
    "A resultant has no sign, and would hide a support that lifts off. Read the vertical force.",
    "Eine Resultierende hat kein Vorzeichen und würde ein abhebendes Auflager verdecken. Lesen Sie "
    "die vertikale Kraft.",
    "Een resultante heeft geen teken en zou een loskomend steunpunt verbergen. Lees de verticale "
    "kracht.",
)
_NODE_WITH_CASE = Text(
    "This column holds the node and the load case together, so each row would get a bearing of "
    "its own. Split it into two columns in the file.",
    "Diese Spalte enthält Knoten und Lastfall zugleich; jede Zeile bekäme ein eigenes Lager. "
    "Teilen Sie sie in der Datei in zwei Spalten.",
    "Deze kolom bevat knoop en belastinggeval samen; elke rij zou een eigen oplegging krijgen. "
    "Splits haar in het bestand in twee kolommen.",
)
_WHICH_SUPPORT = Text(
    "No column is read as the position, so each of these rows would get a bearing of its own. "
    "Read the column that names the support as the position.",
    "Keine Spalte wird als Position gelesen; jede dieser Zeilen bekäme ein eigenes Lager. Lesen "
    "Sie die Spalte, die das Auflager benennt, als Position.",
    "Geen kolom wordt als positie gelezen; elk van deze rijen zou een eigen oplegging krijgen. "
    "Lees de kolom die het steunpunt noemt als positie.",
)
_NAMES_LOADS = Text(
    "This column names load cases. Read the column that names the support as the position.",
    "Diese Spalte benennt Lastfälle. Lesen Sie die Spalte, die das Auflager benennt, als Position.",
    "Deze kolom noemt belastinggevallen. Lees de kolom die het steunpunt noemt als positie.",
)

_FORCE = r"force|reaction|reactie|kraft|kracht|[fprav]"
_COMPONENT = re.compile(
    rf"(?<![^\W_])(?:(?:{_FORCE})[-_ ,]?(?:e?[dk][_,]?)?([xyz])|f([123]))(?:e?[dk])?(?![^\W_])",
    re.IGNORECASE,
)
_MOMENT = re.compile(
    r"(?<![^\W_])m(?:om(?:ent)?)?[-_ ,]?[xyz123](?:e?[dk])?(?![^\W_])", re.IGNORECASE
)
_SIDEWAYS = re.compile(r"hori[sz]onta+l\w*|waagerecht", re.IGNORECASE)
_UNSIGNED = re.compile(r"[fpr][_ ]?r(?:es)?\b|result(?:ant|ier)|\|\w+\|", re.IGNORECASE)
_SHARED_CELL = re.compile(
    r"(?:node|joint|knoten|knoop|n(?:oe|œ)ud) ?/ ?"
    r"(?:load|case|cas\b|(?:last)?fall|belasting|geval)",
    re.IGNORECASE,
)


def doubt_axes(
    columns: list[Column], layout: Layout, answered: Collection[str], decimal: str | None
) -> list[Column]:
    """`answered` are the letters of the columns whose field the user has given."""
    components = force_components(columns)
    is_open = sum(column.letter not in answered for column in components) > 1
    letters = ", ".join(column.letter for column in components)

    def size(column: Column) -> float:
        units = [unit for unit in recognise(column.heading).units if unit_fits(unit, "f_d")]
        in_its_unit = replace(column, unit=units[0]) if units else column
        return sum(map(abs, forces_in(in_its_unit, layout.body, decimal)))

    def doubted(column: Column) -> Column:
        is_asked = is_open or column.field is None or _is_horizontal(column, layout)
        if column in components and column.letter not in answered and is_asked:
            return replace(column, field=None, question=_WHICH_AXIS.format(letters=letters))
        if column.samples and _SHARED_CELL.match(column.heading):
            return replace(column, question=_NODE_WITH_CASE)
        if column.field not in SUPPORT_FORCES or not column.samples:
            return column
        if _is_horizontal(column, layout):
            return replace(column, field=None, question=_HORIZONTAL)
        if components and _UNSIGNED.match(column.heading):
            return replace(column, field=None, question=_RESULTANT)
        if column in components and column.field != "q_k":
            left_out = [
                c for c in components if c.field == IGNORE and axis_of(c) != axis_of(column)
            ]
            if larger := [other for other in left_out if size(other) > size(column)]:
                other = max(larger, key=size).letter
                return replace(column, field=None, question=_LARGER.format(other=other))
        return column

    return list(map(doubted, columns))


def doubt_supports(columns: list[Column]) -> list[Column]:
    """In a table of reactions, the rows of a support must come together."""
    read = by_field(column for column in columns if column.samples)
    if not force_components(columns) or any(column.question for column in columns):
        return columns
    if position := read.get("position"):
        if {Says.DESIGN, Says.COMBINATION}.isdisjoint(what_names_say(position.samples).values()):
            return columns
        return [replace(c, question=_NAMES_LOADS) if c is position else c for c in columns]
    first = next(column for column in columns if column.samples)
    if all(len(column.samples) < 2 for column in columns):
        return columns
    return [replace(c, question=_WHICH_SUPPORT) if c is first else c for c in columns]


def moment_components(columns: list[Column]) -> list[Column]:
    return [column for column in columns if column.samples and _MOMENT.search(column.heading)]


def axis_of(column: Column) -> str | None:
    found = _COMPONENT.search(column.heading)
    return (found[1] or found[2]).lower() if found else None


def force_components(columns: list[Column]) -> list[Column]:
    """None unless the file has forces along several axes."""
    found = [
        column
        for column in columns
        if column.samples
        and axis_of(column)
        and column.field in (None, IGNORE, "h", *SUPPORT_FORCES)
        and not {"mm", "cm", "m"} & set(recognise(column.heading).units)
    ]
    return found if len(set(map(axis_of, found))) > 1 else []


def _is_horizontal(column: Column, layout: Layout) -> bool:
    """By its heading, or by the word right above it."""
    above = str(layout.titles[-1].cell(column.index)) if layout.titles else ""
    return bool(_SIDEWAYS.fullmatch(above) or _SIDEWAYS.search(column.heading))
