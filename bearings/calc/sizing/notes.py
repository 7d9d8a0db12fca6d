"""The footnotes of a comparison: what sizing changed, and the notices that bear on the choice."""

from collections.abc import Sequence

from ..result import Notice
from ..text import Text
from .answer import Candidate

_ALWAYS_NOTED = ("no_rotation_allowance", "large_holes")


def numbered_notes(candidates: Sequence[Candidate]) -> tuple[list[tuple[int, ...]], list[Text]]:
    """Each candidate's numbers, and the notes. An ordinary notice that all share is left out."""
    codes = [{notice.code for notice in candidate.result.notices} for candidate in candidates]
    shared = set.intersection(*codes) if codes else set()

    def is_noted(notice: Notice) -> bool:
        return notice.code not in shared or notice.code in _ALWAYS_NOTED or notice.level != "notice"

    notes: dict[Text, int] = {}
    numbers = []
    for candidate in candidates:
        notices = [*candidate.notices, *filter(is_noted, candidate.result.notices)]
        own = {notes.setdefault(notice.text, len(notes) + 1) for notice in notices}
        numbers.append(tuple(sorted(own)))
    return numbers, list(notes)
