"""A file's position laid over the stored one: only what the file has columns for changes."""

from dataclasses import replace

from bearings.calc import Case, Catalog, FieldError, InvalidCase, Text
from bearings.calc.case import rows_of
from bearings.calc.errors import MISSING
from bearings.calc.parts import MAX_LOAD_ROWS
from checks.kinds.values import Values, flat, listed, stated, without

from ..fields import FORCES, KINDS, UNFACTORED, flat_rows, is_action
from ..reading.entries import Entry, column_of
from .actions import from_load_rows, over_actions
from .load_rows import OTHER_UNIT, amended_rows, expect_per_metre, over_load_rows
from .questions import Interview, Topic

_OTHER_KIND = Text(
    "The project’s position of this number is of the kind “{kind}”. Use another number.",
    "Die Position mit dieser Nummer hat im Projekt die Art „{kind}“. Verwenden Sie eine andere "
    "Nummer.",
    "De positie met dit nummer is in het project van de soort ‘{kind}’. Gebruik een ander nummer.",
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
_NOT_FOR_PRODUCT = Text(
    "Left out, as the new product does not take it: {values}.",
    "Entfällt, weil es für das neue Produkt nicht gilt: {values}.",
    "Vervalt, omdat het niet geldt voor het nieuwe product: {values}.",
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
        raise InvalidCase([FieldError("quantity", OTHER_UNIT)])
    # Whichever product is sized anew, the characteristic combinations are safe to keep.
    edition = catalog.find(values.get("product", ""), values.get("edition"))
    entry = entry.at_level(edition.level if edition else "characteristic")
    if entry.problems:
        return entry
    if stored.actions and was_strip != is_strip and entry.columns.keys().isdisjoint(FORCES):
        raise InvalidCase([FieldError("f_k", OTHER_UNIT)])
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
        loads, numbers = amended_rows(entry, flat_rows(stored.to_dict()))
        return replace(entry, values=values, loads=loads, load_rows=numbers)
    rows = over_load_rows(
        entry, stored, interview, same_unit=was_strip == is_strip, replaces=replaces
    )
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
        expect_per_metre(entry)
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
        if not interview.keeps_values(Topic.EMPTY_CELLS, _EMPTY, values):
            kept = without(kept, *emptied)
    return kept | given
