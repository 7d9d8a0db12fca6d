"""A schedule's positions with their results. Those without sizes are sized. Needs no Django."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from bearings.calc import Case, Catalog, Edition, FieldError, InvalidCase, Result, Text, read_case
from bearings.calc.service import result_of
from bearings.calc.sizing import (
    Candidate,
    Request,
    read_request,
    share_sizes,
    size_request,
    smallest,
)
from bearings.calc.text import joined
from checks.kinds.values import without

from .fields import KINDS
from .reading.cases import case_data
from .reading.entries import Entry
from .reading.names import edition_named, product_named
from .reading.problems import Problem
from .reading.schedule import Answers

_NOTHING_FITS = Text(
    "No bearing holds for this position.",
    "Für diese Position reicht kein Lager aus.",
    "Voor deze positie voldoet geen enkele oplegging.",
)
_ONLY_PRESSED = Text(
    "No size makes this position pass. The one shown is sized for its compression.",
    "Keine Größe lässt diese Position bestehen. Die gezeigte ist für ihren Druck bemessen.",
    "Geen enkele maat laat deze positie voldoen. De getoonde is op de druk gedimensioneerd.",
)
_LOADING = ("loads", "actions", "unfactored")
_NAMED = Text.same("{name}: {text}")
_NO_ROOM = Text(
    "The bearing is larger than the room for it.",
    "Das Lager ist größer als der Platz dafür.",
    "De oplegging is groter dan de ruimte ervoor.",
)
_QUANTITY = Text(
    "The quantity must be more than 0.",
    "Die Anzahl muss größer als 0 sein.",
    "Het aantal moet groter zijn dan 0.",
)


@dataclass(frozen=True, slots=True)
class CheckedPosition:
    position: str  # Empty for a problem of the whole file.
    result: Result | InvalidCase
    description: str | None = None
    quantity: float | None = None
    case: Case | None = None
    edition: Edition | None = None
    problems: tuple[Problem, ...] = ()
    sized: bool = False
    sizing_notices: tuple[Text, ...] = ()

    @property
    def verdict(self) -> str:
        return self.result.verdict

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        data = {"position": self.position or None, **self.result.to_dict(language)}
        if self.sized:
            texts = [text.in_language(language) for text in self.sizing_notices]
            data |= {"sized": True, "sizing_notices": texts}
        return data | {"case": self.case.to_dict() if self.case else None}


def refused(problems: Iterable[Problem], position: str = "") -> CheckedPosition:
    found = tuple(problems)
    invalid = InvalidCase(FieldError(problem.field, problem.message) for problem in found)
    return CheckedPosition(position, invalid, problems=found)


class _Sized(NamedTuple):
    request: Request
    candidate: Candidate


class Checker:
    def __init__(self, catalog: Catalog, answers: Answers, *, derivation: bool = False) -> None:
        self.catalog, self.derivation = catalog, derivation
        self.product = answers.product and product_named(answers.product, catalog)
        # By the request's data, as many positions of a hall are alike.
        self._searches: dict[str, _Sized | tuple[FieldError, ...]] = {}

    def share_sizes(self, entries: Iterable[Entry]) -> None:
        """Has those without sizes use few distinct ones. It comes before any `check`."""
        for entry in entries:
            if entry.needs_sizing and not entry.problems:
                with suppress(InvalidCase):
                    data = case_data(self._at_its_level(entry), self.catalog, self.product)
                    self._size(KINDS[data["kind"]].governing(data))
        sized = {key: found for key, found in self._searches.items() if isinstance(found, _Sized)}
        requests, own = [s.request for s in sized.values()], [s.candidate for s in sized.values()]
        for key, shared in zip(sized, share_sizes(requests, own), strict=True):
            self._searches[key] = sized[key]._replace(candidate=shared or sized[key].candidate)

    def check(self, entry: Entry) -> CheckedPosition:
        description, quantity = entry.values.get("description"), entry.values.get("quantity")
        if isinstance(quantity, float) and quantity <= 0:
            entry = replace(entry, problems=[*entry.problems, entry.problem("quantity", _QUANTITY)])
        checked = self._check(own := self._at_its_level(entry))
        if _level(checked) == "characteristic" and own != (
            whole := entry.at_level("characteristic")
        ):
            # Sizing has chosen a product for which the characteristic combinations count too.
            checked = self._check(whole)
            if checked.edition and _level(checked) == "design":
                product = {"product": checked.edition.product}
                checked = self._check(replace(own, values={**own.values, **product}))
        return replace(
            checked,
            description=description if isinstance(description, str) else None,
            quantity=quantity if isinstance(quantity, float) else None,
        )

    def _at_its_level(self, entry: Entry) -> Entry:
        if not (entry.beside or entry.unsettled):
            return entry
        product = str(entry.values.get("product", self.product or ""))
        name = edition_named(str(entry.values.get("edition", "")), product, self.catalog)
        edition = self.catalog.find(product, name or None)
        return entry.at_level(edition.level if edition else "design")

    def _check(self, entry: Entry) -> CheckedPosition:
        if entry.problems:
            return refused(entry.problems, entry.number)
        try:
            data = case_data(entry, self.catalog, self.product)
            checked = self._sized(data) if entry.needs_sizing else self._as_given(data)
        except InvalidCase as invalid:
            return refused(entry.problems_of(invalid), entry.number)
        return replace(checked, position=entry.number)

    def _as_given(self, data: dict[str, Any]) -> CheckedPosition:
        case, edition = read_case(without(data, "limits"), self.catalog)
        _check_room(case, data.get("limits", {}))
        return self._checked(case, edition)

    def _sized(self, data: dict[str, Any]) -> CheckedPosition:
        kind = KINDS[data["kind"]]
        for relieved in kind.relieved(data):
            # Where no size helps, the position must still say why it does not pass.
            with suppress(InvalidCase):
                checked = self._sized_for(kind.governing(relieved), data)
                assert isinstance(checked.result, Result)
                if any(notice.code in kind.beyond_sizing for notice in checked.result.notices):
                    return replace(checked, sizing_notices=(_ONLY_PRESSED,))
                break
        if (fewer := kind.governing(data)) != data:
            with suppress(InvalidCase):  # Its errors would be placed in the wrong rows.
                if (checked := self._sized_for(fewer, data)).verdict == "pass":
                    return checked
        return self._sized_for(data, data)

    def _sized_for(self, stand_in: dict[str, Any], data: dict[str, Any]) -> CheckedPosition:
        """The bearing that the loads of `stand_in` need, under those of `data`."""
        candidate = self._size(stand_in)
        case, edition = candidate.case, candidate.edition
        if stand_in is not data:
            loading = {name: data[name] for name in _LOADING if name in data}
            case, edition = read_case(case.to_dict() | loading, self.catalog)
        notices = tuple(notice.text for notice in candidate.notices)
        return replace(self._checked(case, edition), sized=True, sizing_notices=notices)

    def _checked(self, case: Case, edition: Edition) -> CheckedPosition:
        result = result_of(case, edition, derivation=self.derivation)
        return CheckedPosition("", result, case=case, edition=edition)

    def _size(self, data: dict[str, Any]) -> Candidate:
        if (key := repr(data)) not in self._searches:
            self._searches[key] = _search(data, self.catalog)
        if isinstance(found := self._searches[key], _Sized):
            return found.candidate
        raise InvalidCase(found)


def _level(checked: CheckedPosition) -> str | None:
    return checked.edition.level if checked.edition else None


def _search(data: dict[str, Any], catalog: Catalog) -> _Sized | tuple[FieldError, ...]:
    try:
        request = read_request(data, catalog)
        if candidate := smallest(request):
            return _Sized(request, candidate)
        return (FieldError("", _why_nothing_fits(request)),)
    except InvalidCase as invalid:
        return invalid.errors


def _check_room(case: Case, room: dict[str, float]) -> None:
    sizes = KINDS[case.kind].room(case)
    if exceeded := [name for name, most in room.items() if sizes.get(name, 0) > most]:
        raise InvalidCase(FieldError(f"limits.{name}", _NO_ROOM) for name in exceeded)


def _why_nothing_fits(request: Request) -> Text:
    """For each product, what blocks its thickest bearing."""
    blockers = sorted(size_request(request).blockers, key=lambda blocker: max(blocker.thicknesses))
    reasons = {blocker.edition.product_name: blocker.text for blocker in blockers}
    each = (_NAMED.format(name=name, text=text) for name, text in reasons.items())
    return joined([_NOTHING_FITS, *each])
