"""From the form's case and the panel's choices to all that the panel shows."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from django.utils.functional import Promise

from bearings.calc import Case, Catalog, Edition, FieldError, InvalidCase, read_case
from bearings.calc.fields import ACTION_FIELDS, FIELDS
from bearings.calc.service import result_of
from bearings.calc.sizing import Candidate, Request, Sizing, nearest, read_request, size_request
from bearings.calc.sizing.notes import numbered_notes

from . import names
from .choices import Choices, Number


class Offer(NamedTuple):
    candidate: Candidate
    take: str  # The fields that the form is to set, as JSON. Null empties one.
    notes: tuple[int, ...] = ()  # Their numbers in the list under the table.

    @property
    def litres(self) -> float:
        return self.candidate.volume / 1e6


class Panel:
    """`sizing` is None while the input does not allow a search; `problems` then says why."""

    title: ClassVar[Promise | str]
    sought: ClassVar[tuple[str, ...]]  # The fields that the search frees, unless they are kept.
    # By shape, the first being the usual one: the choices that it has no use for.
    unused: ClassVar[Mapping[str, tuple[str, ...]]]

    def __init__(
        self, data: dict[str, Any], choices: Choices, catalog: Catalog, language: str, is_live: bool
    ) -> None:
        self.data, self.choices, self.catalog = data, choices, catalog
        self.language, self.is_live = language, is_live
        self.shape = self.shape_of(data)
        self.problems: list[str] = []
        self.request: Request | None = None
        self.sizing: Sizing | None = None
        if self.data and not self.has_bad_choices:
            try:
                self.request = self._request()
                self.sizing = size_request(self.request)
            except InvalidCase as invalid:
                self.problems = [self._in_words(error) for error in invalid.errors]
        candidates = self.sizing.candidates if self.sizing else ()
        numbers, self.notes = numbered_notes(candidates)
        self.offers = list(map(self.offer, candidates, numbers))

    def shape_of(self, data: dict[str, Any]) -> str:
        return min(self.unused, key=lambda shape: shape != data.get("shape"))

    def asked(self, keep: set[str]) -> dict[str, Any]:
        """The form's case without what the search is to find."""
        free = set(self.sought) - keep
        return {name: value for name, value in self.data.items() if name not in free}

    def fields_to_take(self, case: dict[str, Any]) -> dict[str, Any]:
        """What of a proposal goes into the form."""
        raise NotImplementedError

    def offer(self, candidate: Candidate, notes: tuple[int, ...] = ()) -> Offer:
        return Offer(candidate, json.dumps(self.fields_to_take(candidate.case.to_dict())), notes)

    @property
    def has_bad_choices(self) -> bool:
        return self.choices.has_errors(*self.unused[self.shape])

    @property
    def numbers_in_form(self) -> list[Number]:
        return [number for number in self.choices.numbers.values() if number.is_sent]

    def _request(self) -> Request:
        data, unused = self.data, self.unused[self.shape]
        asked = self.asked(self.choices.keep - set(unused))
        request = read_request(asked | self.choices.options(*unused), self._editions())
        product, t = data.get("product"), data.get("t")
        is_named = isinstance(product, str) and isinstance(t, int | float)
        return replace(request, read_for=(data["product"], data["t"]) if is_named else None)

    def _editions(self) -> Catalog:
        """The form's edition of its own product, and the default of each other."""
        chosen = self.catalog.find(self.data.get("product", ""), self.data.get("edition"))
        return Catalog(
            chosen if chosen and chosen.product == product else self.catalog.editions_of(product)[0]
            for product in self.catalog.products
        )

    def _in_words(self, error: FieldError) -> str:
        row, name = names.split_path(error.field)
        info = FIELDS.get(name) or ACTION_FIELDS.get(name) or (row is not None and FIELDS["loads"])
        label = names.in_row(info.label.in_language(self.language), row) if info else ""
        return ": ".join(filter(None, [label, error.text.in_language(self.language)]))

    @cached_property
    def current(self) -> tuple[Case, Edition] | None:
        """The form's own bearing, where it is complete."""
        try:
            return read_case(self.data, self.catalog)
        except InvalidCase:
            return None

    @cached_property
    def in_form(self) -> str:
        return json.dumps(self.fields_to_take(self.current[0].to_dict())) if self.current else ""

    @cached_property
    def needs_help(self) -> bool:
        if not (self.current and self.sizing):
            return False
        return result_of(*self.current, derivation=False).verdict != "pass"

    @cached_property
    def nearest(self) -> Offer | None:
        if not (self.needs_help and self.current and self.request and self.sizing):
            return None
        case, edition = self.current
        with suppress(InvalidCase):  # Too much work for this does not spoil the comparison.
            if candidate := nearest(case, edition, self.request.options):
                return self.offer(candidate)
        return None
