"""A table to be written, whatever the format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Utilisation:
    value: float | None


@dataclass(frozen=True, slots=True)
class Verdict:
    code: str
    words: str


Cell = str | float | Utilisation | Verdict | None


@dataclass(frozen=True, slots=True)
class Table:
    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    # The rest is for workbooks only.
    titles: Sequence[str] = ()
    text_columns: Sequence[int] = ()  # What is typed there later stays text.
    choices: Mapping[int, Sequence[str]] = field(default_factory=dict)
