"""Checking a file's position that the project has already."""

from dataclasses import replace

from bearings.calc import Case, InvalidCase, Result, Text, check, parse_case, read_case
from bearings.calc.service import result_of
from bearings.calc.support.rules import takes_allowance
from checks.kinds.values import flat, listed, stated, without
from checks.projects.models import Revision

from ..checking import CheckedPosition, Checker, refused
from ..fields import KINDS
from ..reading.cases import case_data
from ..reading.entries import Entry
from .merging import merge
from .questions import KEEP, Interview, Topic

_STALE = Text(
    "{value} was read for {before}. Now it is {after}.",
    "{value} wurde für {before} abgelesen. Jetzt gilt {after}.",
    "{value} is afgelezen voor {before}. Nu is het {after}.",
)
_HANGS_ON_IT = Text(
    "The position passes only without: {values}. Keep what is stored. If it no longer applies, "
    "say so in the file (0 for none) or change the position itself.",
    "Die Position besteht nur ohne: {values}. Behalten Sie das Gespeicherte. Gilt es nicht mehr, "
    "geben Sie das in der Datei an (0 für keine) oder ändern Sie die Position selbst.",
    "De positie voldoet alleen zonder: {values}. Behoud wat is opgeslagen. Geldt het niet meer, "
    "geef dat dan aan in het bestand (0 voor geen) of wijzig de positie zelf.",
)
_HANGS_ON_ROWS = Text(
    "The position passes only without: {names}.",
    "Die Position besteht nur ohne: {names}.",
    "De positie voldoet alleen zonder: {names}.",
)


def merged_entry(entry: Entry, before: Revision, checker: Checker, interview: Interview) -> Entry:
    """With its problems, where the two do not go together."""
    if entry.problems:
        return entry
    try:
        return merge(entry, parse_case(before.case), checker.catalog, interview)
    except InvalidCase as invalid:
        return replace(entry, problems=entry.problems_of(invalid))


def revise(
    entry: Entry, before: Revision, checker: Checker, interview: Interview
) -> CheckedPosition:
    merged = merged_entry(entry, before, checker, interview)
    checked, stored = checker.check(merged), parse_case(before.case)
    case, edition, result = checked.case, checked.edition, checked.result
    if not (case and edition and isinstance(result, Result)):
        return checked
    readings: dict[str, float | None] = {}
    for name, key, state in KINDS[case.kind].stale_readings(merged.values, stored, case, edition):
        text = _STALE.format(
            value=stated(name, getattr(stored, name)),
            before=state(before.product_name, stored, before.brief_result),
            after=state(edition.product_name, case, result),
        )
        if key and (typed := interview.reading(key, name, text)) is not None:
            readings[name] = typed
        elif not key and not interview.keeps(Topic.READINGS, text):
            readings[name] = None
    if readings:
        try:
            case, edition = read_case(case.to_dict() | readings, checker.catalog)
        except InvalidCase as invalid:
            return refused(merged.problems_of(invalid), entry.number)
        result = result_of(case, edition, derivation=False)
        checked = replace(checked, case=case, result=result)
    if (case.product, case.edition) != (stored.product, stored.edition):
        # What the stored edition verified, this one may leave to the engineer.
        about_bearing = (n for n in result.notices if n.level == "notice" and not n.rows)
        interview.notes += [notice.text for notice in about_bearing]

    def holds_keeping(*topics: Topic) -> bool:
        keeping = Interview({**interview.decisions, **dict.fromkeys(topics, KEEP)})
        return _holds(merged_entry(entry, before, checker, keeping), case, checker)

    if result.verdict != "pass":
        return checked
    if interview.left_out and not holds_keeping(Topic.EMPTY_CELLS, Topic.LOADS):
        text = _HANGS_ON_IT.format(values=listed(interview.left_out))
        return refused([entry.problem("position", text)], entry.number)
    if interview.lost_rows and not holds_keeping(Topic.ROWS):
        text = _HANGS_ON_ROWS.format(names=interview.lost_rows)
        if interview.keeps(Topic.DECISIVE_ROWS, text):
            again = Interview({**interview.decisions, Topic.ROWS: KEEP})
            checked = revise(entry, before, checker, again)
            asked = {each.key: each for each in (*interview.questions, *again.questions)}
            interview.questions = list(without(asked, Topic.ROWS).values())
            interview.notes = again.notes
    return checked


def _holds(whole: Entry, case: Case, checker: Checker) -> bool:
    """Whether the bearing of `case` passes with nothing left out."""
    names = ("product", "edition", "t", *KINDS[case.kind].chosen)
    chosen = {name: value for name, value in flat(case.to_dict()).items() if name in names}
    if whole.problems:
        return False
    try:
        data = case_data(replace(whole, values=whole.values | chosen), checker.catalog)
    except InvalidCase:
        return False
    data.pop("limits", None)
    edition = checker.catalog.find(case.product, case.edition)
    if edition and not takes_allowance(edition):
        data.pop("alpha_allowance", None)
    return check(data, checker.catalog, derivation=False).verdict == "pass"
