"""The changes that can be asked for, as forms, the API and jobs all hold them."""

from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError
from pydantic_core import PydanticCustomError

from bearings.calc.errors import NOT_AN_OBJECT, ONE_OF, FieldError, InvalidCase, schema_errors
from bearings.calc.parts import Size
from bearings.calc.sizing.options import Options

MAX_POSITIONS = 5000
MAX_REASON_LENGTH = 350  # Leaves room in a revision's for the source of a copy.
MAX_TEXT = 200
MAX_SHARING = 1000
Id = Annotated[int, Field(gt=0, lt=10**9)]


def _plain(value: Any) -> Any:
    """Whether it suits its field is said for each position. This much must hold to store it."""
    if isinstance(value, str) and (
        len(value) > MAX_TEXT or not value.replace("\xa0", "").isprintable()
    ):
        raise PydanticCustomError("control_character", "no line of text")
    if isinstance(value, int | float) and not abs(value) < 1e15:
        raise PydanticCustomError("finite_number", "no finite number")
    if isinstance(value, list | dict):
        raise PydanticCustomError("not_plain", "no single value")
    return value


Line = Annotated[str, AfterValidator(_plain)]
Value = Annotated[Any, AfterValidator(_plain)]


class Asked(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True, allow_inf_nan=False)


class SetFields(Asked):
    """A field of a row is set in every row."""

    action: Literal["fields"] = "fields"
    values: dict[Line, Value] = Field(
        description="By path, such as `seat.concrete` or `alpha_a`. `null` removes a value.",
    )
    add_parts: bool = Field(False, description="Whether a missing part, such as a seat, is added.")


class Resize(Asked):
    """Within each position's edition."""

    action: Literal["resize"] = "resize"
    goal: Literal["nearest", "smallest"] = "nearest"
    options: Options = Options()


class FewSizes(Asked):
    """Changes nothing: it finds the best set of k sizes for each k."""

    action: Literal["few_sizes"] = "few_sizes"
    options: Options = Options()


class TakeSizes(Asked):
    """A position for which its size does not hold is blocked."""

    action: Literal["sizes"] = "sizes"
    sizes: dict[Line, dict[Literal["a", "b", "diameter", "t"], Size]] = Field(
        description="By the positions' ids."
    )
    options: Options = Options()


class ChangeEdition(Asked):
    """For the positions of this product."""

    action: Literal["edition"] = "edition"
    product: Line
    edition: Line


class SetQuantity(Asked):
    action: Literal["quantity"] = "quantity"
    quantity: float


class SetEmbedding(Asked):
    """For supports."""

    action: Literal["embedding"] = "embedding"
    embedding: Literal["none", "polystyrene", "fire_board"]
    embedding_width: float | None = Field(None, description="Overall, in mm.")


class SetDescription(Asked):
    action: Literal["description"] = "description"
    description: Line


class SetLocation(Asked):
    """What is left out stays as it is; an empty text clears it."""

    action: Literal["location"] = "location"
    building_part: Line | None = None
    level: Line | None = None
    grid: Line | None = None


class Copy(Asked):
    """Each copy gets its original's number with the suffix or, if that is taken, the next free."""

    action: Literal["copy"] = "copy"
    project_id: Id
    suffix: Line = ""


class Archive(Asked):
    action: Literal["archive"] = "archive"
    restore: bool = False


Change = Annotated[
    SetFields
    | Resize
    | FewSizes
    | TakeSizes
    | ChangeEdition
    | SetQuantity
    | SetEmbedding
    | SetDescription
    | SetLocation
    | Copy
    | Archive,
    Field(discriminator="action"),
]
_ACTIONS = {model.model_fields["action"].default: model for model in get_args(get_args(Change)[0])}


def read_change(data: object) -> Change:
    """Raises InvalidCase."""
    if not isinstance(data, dict):
        raise InvalidCase([FieldError("", NOT_AN_OBJECT)])
    if (model := _ACTIONS.get(str(data.get("action")))) is None:
        raise InvalidCase([FieldError("action", ONE_OF.format(expected=", ".join(_ACTIONS)))])
    try:
        change: Change = model.model_validate(data)
    except ValidationError as error:
        raise InvalidCase(schema_errors(error, model)) from None
    return change
