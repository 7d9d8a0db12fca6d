"""From data to a case: the schema, then the rules between fields and against the edition."""

from collections.abc import Iterator

from pydantic import ValidationError

from .case import Case, EndPlateCase, SupportCase
from .edition import Catalog, Edition
from .errors import MISSING, NOT_AN_OBJECT, ONE_OF, FieldError, InvalidCase, schema_errors
from .methods.end_plate_input import end_plate_errors
from .methods.support_input import support_errors
from .text import Text, plain_number

_MODELS: dict[str, type[Case]] = {"support": SupportCase, "end_plate": EndPlateCase}
_NO_SUCH_THICKNESS = Text(
    "{product} is made in these thicknesses: {expected} mm.",
    "{product} gibt es in diesen Dicken: {expected} mm.",
    "{product} is leverbaar in deze diktes: {expected} mm.",
)


def read_case(data: object, catalog: Catalog) -> tuple[Case, Edition]:
    """The case, naming its edition even where the data did not. Raises InvalidCase."""
    case = parse_case(data)
    edition = catalog.find(case.product, case.edition)
    if edition is None:
        editions = [known.edition for known in catalog.editions_of(case.product)]
        expected = ", ".join(editions or catalog.products)
        field = "edition" if editions else "product"
        raise InvalidCase([FieldError(field, ONE_OF.format(expected=expected))])
    if case.edition is None:
        case = case.model_copy(update={"edition": edition.edition})
    validate(case, edition)
    return case, edition


def parse_case(data: object) -> Case:
    """The schema alone, which is how a stored case is read back. Raises InvalidCase."""
    if not isinstance(data, dict):
        raise InvalidCase([FieldError("", NOT_AN_OBJECT)])
    kind = data.get("kind")
    if not isinstance(kind, str) or kind not in _MODELS:
        text = MISSING if kind is None else ONE_OF.format(expected=", ".join(_MODELS))
        raise InvalidCase([FieldError("kind", text)])
    # A strip is never inferred: a forgotten b must not turn kN into kN per metre.
    if kind == "support" and data.get("shape") is None and data.get("diameter") is not None:
        data = data | {"shape": "circle"}
    try:
        return _MODELS[kind].model_validate(data)
    except ValidationError as error:
        raise InvalidCase(schema_errors(error, _MODELS[kind])) from None


def validate(case: Case, edition: Edition) -> None:
    """Raises InvalidCase unless the case describes a bearing of this edition."""
    if errors := list(_errors(case, edition)):
        raise InvalidCase(errors)


def _errors(case: Case, edition: Edition) -> Iterator[FieldError]:
    if case.product != edition.product:
        yield FieldError("product", ONE_OF.format(expected=edition.product))
    elif case.edition not in (None, edition.edition):
        yield FieldError("edition", ONE_OF.format(expected=edition.edition))
    thicknesses = [entry.t for entry in edition.thicknesses]
    if case.t not in thicknesses:
        expected = ", ".join(map(plain_number, thicknesses))
        yield FieldError(
            "t", _NO_SUCH_THICKNESS.format(product=edition.product_name, expected=expected)
        )
    if isinstance(case, SupportCase):
        yield from support_errors(case, edition)
    else:
        yield from end_plate_errors(case, edition)
