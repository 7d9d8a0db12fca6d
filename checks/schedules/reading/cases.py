"""From a position's values to data in the case format. Kind and shape follow from the sizes."""

from typing import Any

from bearings.calc import Catalog, FieldError, InvalidCase, Text
from bearings.calc.errors import MISSING, ONE_OF
from bearings.calc.fields import CHOICES

from ..fields import CHOICE_FIELDS, PER_METRE_IN_STRIPS, POSITION_FIELDS, applies
from .entries import Entry, nested
from .names import edition_named
from .values import PerMetre

PLAN_SIZES = ("a", "b", "diameter")
OTHER_KIND = Text(
    "This does not apply to the kind “{kind}”.",
    "Das gilt nicht für die Art „{kind}“.",
    "Dit geldt niet voor de soort ‘{kind}’.",
)
AS_SUPPORT_FORCE = Text(
    "This symbol is a load of an end-plate joint. If it is the force on the support, read the "
    "column as F_d or F_k.",
    "Dieses Zeichen steht für eine Last eines Stirnplattenstoßes. Ist die Auflagerkraft gemeint, "
    "lesen Sie die Spalte als F_d oder F_k.",
    "Dit symbool is een belasting van een kopplaatverbinding. Is de oplegkracht bedoeld, lees de "
    "kolom dan als F_d of F_k.",
)
_SIDE_OR_STRIP = Text(
    "The side b is missing. For a strip, whose forces are per metre, give the shape “Strip”.",
    "Die Seite b fehlt. Für ein Streifenlager mit Lasten je Meter geben Sie die Form „Streifen“ "
    "an.",
    "De zijde b ontbreekt. Geef voor een strook, met krachten per meter, de vorm ‘Strook’ op.",
)
ONLY_STRIPS = Text(
    "A force per metre fits a strip only.",
    "Eine Last je Meter passt nur zu einem Streifenlager.",
    "Een kracht per meter past alleen bij een strook.",
)
_NO_LOADS = Text(
    "This position has no loads.",
    "Diese Position hat keine Lasten.",
    "Deze positie heeft geen belastingen.",
)


def case_data(entry: Entry, catalog: Catalog, product: str | None = None) -> dict[str, Any]:
    """`product` stands in where the file names none. Raises InvalidCase."""
    values = {name: value for name, value in entry.values.items() if name not in POSITION_FIELDS}
    kind = str(values.setdefault("kind", _kind(entry)))
    if kind not in CHOICE_FIELDS["kind"]:
        raise InvalidCase(
            [FieldError("kind", ONE_OF.format(expected=", ".join(CHOICE_FIELDS["kind"])))]
        )
    if product:
        values.setdefault("product", product)
    if "edition" in values and "product" in values:
        values["edition"] = edition_named(str(values["edition"]), str(values["product"]), catalog)
    errors = _of_other_kind(entry, kind)
    if not entry.loads:
        errors.append(FieldError("loads", _NO_LOADS))
    if kind == "support":
        shape = values.setdefault("shape", _shape(entry))
        if "shape" not in entry.values and shape == "rectangle" and _has_one_side(entry):
            errors.append(FieldError("b", _SIDE_OR_STRIP))
        if shape != "strip":
            errors += [FieldError(path, ONLY_STRIPS) for path, per in _forces(entry) if per]
    elif "product" not in values:
        errors.append(FieldError("product", MISSING))
    if errors:
        raise InvalidCase(errors)
    return nested(values) | {"loads": [nested(load) for load in entry.loads]}


def _kind(entry: Entry) -> str:
    if any(name in entry.values for name in PLAN_SIZES):
        return "support"
    is_joint = any(name in entry.values for name in ("h_p", "b_p", "e_2", "preload"))
    return "end_plate" if is_joint else "support"


def _shape(entry: Entry) -> str:
    """A strip only where the forces say so: a forgotten b must not turn kN into kN per metre."""
    if "diameter" in entry.values:
        return "circle"
    per_metre = [per for _, per in _forces(entry)]
    return "strip" if "b" not in entry.values and per_metre and all(per_metre) else "rectangle"


def _has_one_side(entry: Entry) -> bool:
    return "a" in entry.values and "b" not in entry.values


def _forces(entry: Entry) -> list[tuple[str, bool]]:
    return [
        (f"loads.{index}.{name}", isinstance(value, PerMetre))
        for index, load in enumerate(entry.loads)
        for name, value in load.items()
        if name in PER_METRE_IN_STRIPS
    ]


def _of_other_kind(entry: Entry, kind: str) -> list[FieldError]:
    paths = [(name, name) for name in entry.values if not applies(name, kind)]
    for index, load in enumerate(entry.loads):
        paths += [(f"loads.{index}.{name}", name) for name in load if not applies(name, kind)]
    return [
        FieldError(
            path,
            AS_SUPPORT_FORCE if name[:2] in ("n_", "v_") else OTHER_KIND.format(kind=CHOICES[kind]),
        )
        for path, name in paths
    ]
