"""A file's position laid over the stored one: only what the file has columns for changes."""

from dataclasses import replace

from bearings.calc import Case, Catalog, FieldError, InvalidCase, Text
from bearings.calc.case import rows_of
from bearings.calc.errors import MISSING
from bearings.calc.parts import MAX_LOAD_ROWS, MAX_NAME_LENGTH
from checks.kinds.support.schedule import PER_METRE_IN_STRIPS
from checks.kinds.values import PerMetre, Values, flat, listed, stated, without

from ..fields import FORCES, KINDS, UNFACTORED, flat_rows, is_action
from ..reading.cells import tidy
from ..reading.entries import Entry, column_of
from .actions import from_load_rows, over_actions
from .envelope import counterpart, fewer_repeats, lacking, lost_rows, name_of
from .questions import Interview, Topic

_OTHER_KIND = Text(
    "The project’s position of this number is of the kind “{kind}”. Use another number.",
    "Die Position mit dieser Nummer hat im Projekt die Art „{kind}“. Verwenden Sie eine andere "
    "Nummer.",
    "De positie met dit nummer is in het project van de soort ‘{kind}’. Gebruik een ander nummer.",
)
_PER_METRE = Text(
    "The stored bearing is a strip, whose forces are per metre. Give them in kN/m, or give the "
    "shape “Strip”.",
    "Gespeichert ist ein Streifenlager mit Lasten je Meter. Geben Sie sie in kN/m an oder nennen "
    "Sie die Form „Streifen“.",
    "Opgeslagen is een strook, met krachten per meter. Geef ze in kN/m op of geef de vorm "
    "‘Strook’ op.",
)
_OTHER_UNIT = Text(
    "A strip counts in metres and a pad in pieces, so the stored value does not carry over. Give "
    "it in the file.",
    "Ein Streifenlager zählt in Metern, ein Einzellager in Stück; der gespeicherte Wert lässt sich "
    "nicht übernehmen. Geben Sie ihn in der Datei an.",
    "Een strook telt in meters en een losse oplegging in stuks; de opgeslagen waarde is niet over "
    "te nemen. Geef die op in het bestand.",
)
_WHICH_ROW = Text(
    "The file gives no force, and the position has no single load row of this name.",
    "Die Datei nennt keine Last, und die Position hat nicht genau einen Lastfall dieses Namens.",
    "Het bestand geeft geen kracht, en de positie heeft niet precies één belastinggeval met deze "
    "naam.",
)
_NO_SIZES = Text(
    "The file leaves the sizes empty. Stored: {values}.",
    "Die Datei lässt die Maße leer. Gespeichert: {values}.",
    "Het bestand laat de maten leeg. Opgeslagen: {values}.",
)
_EMPTY = Text(
    "Empty in the file, but stored: {values}.",
    "In der Datei leer, aber gespeichert: {values}.",
    "Leeg in het bestand, maar opgeslagen: {values}.",
)
_LACKING = Text(
    "The new load rows lack: {values}.",
    "Den neuen Lastfällen fehlt: {values}.",
    "In de nieuwe belastinggevallen ontbreekt: {values}.",
)
_NOT_FOR_PRODUCT = Text(
    "Left out, as the new product does not take it: {values}.",
    "Entfällt, weil es für das neue Produkt nicht gilt: {values}.",
    "Vervalt, omdat het niet geldt voor het nieuwe product: {values}.",
)
_LEAST_TOO_HIGH = Text(
    "Where the stored least force exceeds a new row’s own, the row’s own is taken.",
    "Wo die gespeicherte kleinste Auflast die eines neuen Lastfalls übersteigt, gilt dessen "
    "eigene.",
    "Waar de opgeslagen kleinste kracht groter is dan die van een nieuw belastinggeval, geldt die "
    "van het geval zelf.",
)
_REPLACES_ACTIONS = Text(
    "The file’s load rows replace the position’s actions.",
    "Die Lastfälle der Datei ersetzen die Einwirkungen der Position.",
    "De belastinggevallen van het bestand vervangen de belastingen van de positie.",
)
_REPLACES_ROWS = Text(
    "The file’s actions replace the position’s load rows.",
    "Die Einwirkungen der Datei ersetzen die Lastfälle der Position.",
    "De belastingen van het bestand vervangen de belastinggevallen van de positie.",
)
_TOO_MANY = Text(
    "With what is kept, the position would have {count} load rows, and it holds at most {most}. "
    "Keep less of what is stored, or take fewer combinations.",
    "Mit dem, was behalten wird, hätte die Position {count} Lastfälle; möglich sind höchstens "
    "{most}. Behalten Sie weniger vom Gespeicherten oder übernehmen Sie weniger Kombinationen.",
    "Met wat behouden blijft zou de positie {count} belastinggevallen hebben; er passen er ten "
    "hoogste {most}. Behoud minder van wat is opgeslagen of neem minder combinaties over.",
)


def merge(entry: Entry, stored: Case, catalog: Catalog, interview: Interview) -> Entry:
    """The entry as if the file had spelt out all that stays. Raises InvalidCase."""
    entry = _without_earlier_answers(entry, stored)
    values = _bearing(entry, stored, catalog, interview)
    was_strip, is_strip = stored.outline.form == "strip", values.get("shape") == "strip"
    if was_strip != is_strip and "quantity" not in values:
        raise InvalidCase([FieldError("quantity", _OTHER_UNIT)])
    # Whichever product is sized anew, the characteristic combinations are safe to keep.
    edition = catalog.find(values.get("product", ""), values.get("edition"))
    entry = entry.at_level(edition.level if edition else "characteristic")
    if entry.problems:
        return entry
    if stored.actions and was_strip != is_strip and entry.columns.keys().isdisjoint(FORCES):
        raise InvalidCase([FieldError("f_k", _OTHER_UNIT)])
    if any(map(is_action, entry.loads)):
        return _with_actions(replace(entry, values=values), entry, stored, interview)
    replaces = False
    if stored.actions and not entry.columns.keys().isdisjoint(FORCES):
        stored, replaces = _as_load_rows(stored, catalog), True
        values = without(values, *UNFACTORED.values())
        interview.keeps(Topic.REPLACED, _REPLACES_ACTIONS)
    elif stored.actions and not entry.loads:
        loads = flat_rows(stored.to_dict())
        return replace(entry, values=values, loads=loads, load_rows=[entry.row] * len(loads))
    elif stored.actions:
        loads, numbers = _over_stored_rows(entry, flat_rows(stored.to_dict()))
        return replace(entry, values=values, loads=loads, load_rows=numbers)
    rows = _loads(entry, stored, interview, same_unit=was_strip == is_strip, replaces=replaces)
    if len(rows) > MAX_LOAD_ROWS >= len(entry.loads):
        text = _TOO_MANY.format(count=len(rows), most=MAX_LOAD_ROWS)
        raise InvalidCase([FieldError("position", text)])
    loads, load_rows = [load for load, _ in rows], [row for _, row in rows]
    return replace(entry, values=values, loads=loads, load_rows=load_rows)


def _without_earlier_answers(entry: Entry, stored: Case) -> Entry:
    """A default or a remembered answer must not undo what was since changed in the position."""
    if all(entry.given.values()):
        return entry
    data = stored.to_dict()
    bearing, rows = flat(data), flat_rows(data)
    stale = [
        name
        for name, is_typed in entry.given.items()
        if not is_typed
        and any(
            old.get(name) != (entry.values if name in entry.values else entry.loads[0]).get(name)
            for old in ([bearing] if name in entry.values else rows)
        )
    ]
    if "annex" in stale and "annex" not in bearing and any(map(is_action, entry.loads)):
        stale.remove("annex")
    return replace(
        entry,
        values=without(entry.values, *stale),
        loads=[without(load, *stale) for load in entry.loads],
        beside=[without(load, *stale) for load in entry.beside],
        given=without(entry.given, *stale),
    )


def _with_actions(merged: Entry, entry: Entry, stored: Case, interview: Interview) -> Entry:
    is_strip = merged.values.get("shape") == "strip"
    if is_strip and "shape" not in entry.values:
        _expect_per_metre(entry)
    if not all(map(is_action, entry.loads)):
        return merged  # The case will say what is missing.
    if not stored.actions:
        interview.keeps(Topic.REPLACED, _REPLACES_ROWS)
        return replace(merged, values=merged.values | from_load_rows(entry, stored, interview))
    actions = over_actions(entry, stored, interview)
    added = [entry.row] * (len(actions) - len(entry.loads))
    return replace(merged, loads=actions, load_rows=entry.load_rows + added)


def _as_load_rows(stored: Case, catalog: Catalog) -> Case:
    """Its actions, combined."""
    edition = catalog.find(stored.product, stored.edition) or catalog.find(stored.product)
    if edition is None:
        raise InvalidCase([FieldError("product", MISSING)])
    return stored.model_copy(update={"loads": rows_of(stored, edition), "actions": None})


def _bearing(entry: Entry, stored: Case, catalog: Catalog, interview: Interview) -> Values:
    given: Values = dict(entry.values)
    if given.get("kind", stored.kind) != stored.kind:
        raise InvalidCase([FieldError("kind", _OTHER_KIND.format(kind=stored.title))])
    kind = KINDS[stored.kind]
    kept = without(flat(stored.to_dict()), *given)
    empty = [name for name in kept if column_of(name, entry.columns)]
    kept = kind.still_stored(kept, given, stored)

    sides = kind.sizes(stored)
    if all(name in empty and name in kept for name in sides):
        sizes = listed(stated(name, kept[name]) for name in (*sides, "t") if name in kept)
        if not interview.keeps(Topic.SIZES, _NO_SIZES.format(values=sizes)):
            kept = without(kept, *(name for name in (*sides, *kind.freed) if name in empty))
    if (product := given.get("product", kept.get("product"))) != stored.product:
        # An edition belongs to its product, and so do some of the fields.
        edition = product and (catalog.find(product, given.get("edition")) or catalog.find(product))
        if unfit := [name for name in (kind.unfit(edition) if edition else ()) if name in kept]:
            values = listed(stated(name, kept[name]) for name in unfit)
            interview.notes.append(_NOT_FOR_PRODUCT.format(values=values))
        kept = without(kept, "edition", *unfit)

    # No case is without these, so an empty cell cannot mean that there is none.
    required = {name for name, info in stored.fields().items() if info.required and "." not in name}
    required |= {"kind", "edition", *kind.never_empty}
    if emptied := [name for name in empty if name in kept and name not in required]:
        values = listed(stated(name, kept[name]) for name in emptied)
        if not interview.keeps(Topic.EMPTY_CELLS, _EMPTY.format(values=values)):
            interview.left_out.append(values)
            kept = without(kept, *emptied)
    return kept | given


def _loads(
    entry: Entry, stored: Case, interview: Interview, *, same_unit: bool, replaces: bool
) -> list[tuple[Values, int]]:
    """Each with its row in the file."""
    before = [flat(load.to_dict()) for load in stored.loads]
    has_forces = not entry.columns.keys().isdisjoint(FORCES)
    forgot_one = has_forces and any(load.keys().isdisjoint(FORCES) for load in entry.loads)
    says_nothing = not has_forces and not entry.loads
    if same_unit and not forgot_one and (says_nothing or _agrees(entry, before)):
        return [(load, entry.row) for load in before]
    if not has_forces and not same_unit:
        raise InvalidCase([FieldError("f_d", _OTHER_UNIT)])
    if same_unit and stored.outline.form == "strip" and "shape" not in entry.values:
        _expect_per_metre(entry)
    loads, rows = list(entry.loads), entry.load_rows
    if not has_forces:
        loads, rows = _over_stored_rows(entry, before)
    elif len(loads) == len(before) == 1 and "load" not in entry.columns and "load" in before[0]:
        loads = [{"load": before[0]["load"]} | loads[0]]
    lost = lost_rows(entry, before) if has_forces and loads and not replaces else []
    keeps_lost = lost and interview.keeps_rows([name_of(before, index) for index in lost])
    kept = [(before[index], entry.row) for index in lost if keeps_lost]
    if kept and not same_unit:
        raise InvalidCase([FieldError("f_d", _OTHER_UNIT)])
    lacks = lacking(loads, before, stored, entry.says)
    if lacked := [lack for of_row in lacks for lack in of_row]:
        values = listed(lack.text for lack in lacked)
        forces = [lack.fields[0] for lack in lacked if lack.fields[0] in PER_METRE_IN_STRIPS]
        if forces and not same_unit:
            raise InvalidCase(FieldError(name, _OTHER_UNIT) for name in dict.fromkeys(forces))
        if not interview.keeps(Topic.LOADS, _LACKING.format(values=values)):
            interview.left_out.append(values)
            lacks = [[] for _ in loads]
    whole, firsts, repeats = [], [], []
    for load, row, of_row in zip(loads, rows, lacks, strict=True):
        first, *further = KINDS[stored.kind].with_carried(load, of_row)
        if "f_min" not in first and any("f_min" in lack.fields for lack in of_row):
            interview.notes.append(_LEAST_TOO_HIGH)
        own = [(_renamed(variant, number), row) for number, variant in enumerate(further, 2)]
        firsts.append((first, row))
        repeats += own
        whole += [(first, row), *own]
    if len(whole) + len(kept) > MAX_LOAD_ROWS:
        whole = firsts + fewer_repeats(repeats)
    return whole + kept


def _agrees(entry: Entry, before: list[Values]) -> bool:
    """Whether the file's rows are the stored ones, as far as its columns go."""

    whole, shown = entry.says, {*entry.columns, *entry.given}
    shown |= {name for load in entry.loads for name in load}

    def visible(load: Values) -> Values:
        named = load | {"load": tidy(load.get("load", ""))}
        return {
            n: v for n, v in named.items() if n.partition(".")[0] in whole or n in shown if v != ""
        }

    return entry.loads == list(map(visible, before))


def _expect_per_metre(entry: Entry) -> None:
    for index, load in enumerate(entry.loads):
        for name, value in load.items():
            if name in PER_METRE_IN_STRIPS and not isinstance(value, PerMetre):
                raise InvalidCase([FieldError(f"loads.{index}.{name}", _PER_METRE)])


def _over_stored_rows(entry: Entry, before: list[Values]) -> tuple[list[Values], list[int]]:
    """A file without forces amends the stored rows that it names."""
    loads, rows, amended = list(before), [entry.row] * len(before), set()
    for index, load in enumerate(entry.loads):
        was = counterpart(index, entry.loads, before)
        if was is None or was in amended:
            raise InvalidCase([FieldError(f"loads.{index}.name", _WHICH_ROW)])
        amended.add(was)
        loads[was] = without(before[was], *entry.columns.keys() - {"load"}) | load
        rows[was] = entry.load_rows[index]
    return loads, rows


def _renamed(load: Values, number: int) -> Values:
    if "load" not in load:
        return load
    ending = f" ({number})"
    return load | {"load": load["load"][: MAX_NAME_LENGTH - len(ending)] + ending}
