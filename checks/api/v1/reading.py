"""What comes in: JSON bodies, plain fields and the page of a list."""

import json
from collections.abc import Callable
from typing import Annotated, Any, Generic, TypeVar

from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext as _
from ninja.parser import Parser
from pydantic import AfterValidator, BaseModel, ConfigDict, Field
from pydantic_core import PydanticCustomError

from .errors import ApiError

MAX_BODY_MB = 1
Item = TypeVar("Item")


class JsonParser(Parser):
    def parse_body(self, request: HttpRequest) -> Any:
        if len(request.body) > MAX_BODY_MB * 2**20:
            raise ApiError(413, _("A request may have %(most)s MB.") % {"most": MAX_BODY_MB})
        try:
            return json.loads(request.body, object_pairs_hook=_without_repeats)
        except (ValueError, RecursionError) as error:
            place = ""
            if isinstance(error, json.JSONDecodeError):
                place = f" ({error.lineno}:{error.colno})"
            raise ApiError(400, _("The body is not valid JSON.") + place) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Letting the later of two forces win could pass an overloaded bearing."""
    fields = {}
    for name, value in pairs:
        if name in fields:
            raise ApiError(400, _("This field is given twice."), name[:80])
        fields[name] = value
    return fields


def _printable(text: str) -> str:
    if not " ".join(text.split()).isprintable() or "\n" in text or "\r" in text:
        raise PydanticCustomError("control_character", "control character")
    return text


Line = Annotated[str, Field(max_length=200), AfterValidator(_printable)]


class Input(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)

    def given(self, *without: str) -> dict[str, Any]:
        """`null` is the same as leaving a field out."""
        return {name: value for name, value in self if value is not None and name not in without}


class Paging(BaseModel):
    limit: int = Field(50, ge=1, le=200)
    offset: int = Field(0, ge=0, le=10**9)


class Page(BaseModel, Generic[Item]):
    count: int = Field(description="Of the whole list.")
    next: str | None = Field(description="The path of the next page, if there is one.")
    items: list[Item]


def page_of(
    request: HttpRequest,
    paging: Paging,
    rows: QuerySet[Any] | list[Any],
    show: Callable[[Any], object] = lambda row: row,
) -> dict[str, Any]:
    count = len(rows) if isinstance(rows, list) else rows.count()
    end = paging.offset + paging.limit
    following = request.GET.copy()
    following["offset"] = str(end)
    return {
        "count": count,
        "next": f"{request.path}?{following.urlencode()}" if end < count else None,
        "items": [show(row) for row in rows[paging.offset : end]],
    }
