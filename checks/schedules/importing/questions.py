"""What an import asks about stored positions, and what has been answered."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from bearings.calc import Text

from ..reading.problems import listed_names

_LACKS_ROWS = Text(
    "Stored, but not in the file: {names}.",
    "Gespeichert, aber nicht in der Datei: {names}.",
    "Opgeslagen, maar niet in het bestand: {names}.",
)
KEEP, DROP = "keep", "drop"
MOST_NAMED = 8
MOST_READINGS = 100  # To be typed in one form. Further ones follow when these are answered.

# A choice by its topic, and a typed reading by its question's key.
Decisions = Mapping[str, str | float]


class Topic(StrEnum):
    """One answer holds for all positions that a topic concerns."""

    SIZES = "sizes"
    EMPTY_CELLS = "empty_cells"
    REPLACED = "replaced"  # Loads of another sort, beside which the stored ones cannot stay.
    ROWS = "rows"
    DECISIVE_ROWS = "decisive_rows"  # Those that were given up, and without which it passes.
    LOADS = "loads"
    READINGS = "readings"


@dataclass(frozen=True, slots=True)
class Question:
    key: str  # A topic, or that of a reading which must be typed.
    text: Text  # What is at stake in this position.
    reading: str = ""  # The field whose value is asked for.
    is_open: bool = True


@dataclass(slots=True)
class Asked:
    """A question with the positions that share its key."""

    question: Question
    numbers: list[str] = field(default_factory=list)  # The first few.
    count: int = 0


@dataclass(slots=True)
class Interview:
    """About one position. While a question is open, the stored value is kept."""

    decisions: Decisions
    questions: list[Question] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    left_out: list[Text] = field(default_factory=list)  # What the verdict must not hang on.
    lost_rows: str = ""  # The names of the stored rows that are given up.

    def keeps(self, topic: Topic, text: Text) -> bool:
        self.questions.append(Question(topic.value, text, is_open=topic not in self.decisions))
        return self.decisions.get(topic) != DROP

    def keeps_values(self, topic: Topic, text: Text, values: Text) -> bool:
        if not (keeps := self.keeps(topic, text.format(values=values))):
            self.left_out.append(values)
        return keeps

    def keeps_rows(self, names: Sequence[str]) -> bool:
        """Stored load rows or actions that the file lacks."""
        listed = listed_names(names)
        if not (keeps := self.keeps(Topic.ROWS, _LACKS_ROWS.format(names=listed))):
            self.lost_rows = listed
        return keeps

    def reading(self, key: str, name: str, text: Text) -> float | None:
        self.questions.append(Question(key, text, name, is_open=key not in self.decisions))
        return float(self.decisions[key]) if key in self.decisions else None


def summarise(rows: Iterable[tuple[str, list[Question]]]) -> list[Asked]:
    """The topics in their order, then the readings, open ones first."""
    found: dict[str, Asked] = {}
    for number, questions in rows:
        for key, question in {question.key: question for question in questions}.items():
            asked = found.setdefault(key, Asked(question))
            asked.count += 1
            if len(asked.numbers) < MOST_NAMED:
                asked.numbers.append(number)
    readings = [asked for asked in found.values() if asked.question.reading]
    readings.sort(key=lambda asked: not asked.question.is_open)
    return [*(found[topic] for topic in Topic if topic in found), *readings[:MOST_READINGS]]
