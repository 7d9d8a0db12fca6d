"""Digests that tell whether two results, or the grounds that they rest on, are the same."""

import hashlib
import json
import math
from dataclasses import asdict
from functools import cache, lru_cache
from pathlib import Path

from bearings import __version__, calc
from bearings.calc import Case, Catalog, Result
from bearings.calc.case import rows_in

from . import deviations


def digest_of(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def result_digest(result: Result) -> str:
    """Covers verdicts, values and which notices are given, but no wording and no float noise.

    Revisions store it. Equal digests spare a look at the record; unequal ones prove no deviation.
    """
    loads = [
        [
            {name: _rounded(value) for name, value in load.values.items()},
            {
                name: [check.verdict, _rounded(check.demand), _rounded(check.capacity)]
                for name, check in load.checks.items()
            },
        ]
        for load in result.loads
    ]
    notices = sorted([notice.code, notice.level, list(notice.rows)] for notice in result.notices)
    return digest_of([result.verdict, loads, notices])


def listed_figures(case: Case, result: Result) -> dict[str, object]:
    """The columns of a position that its list shows and sorts by."""
    form, sides = case.outline
    factor = {"circle": math.pi / 4 * sides[0], "strip": 1000}.get(form, 1)
    governing = result.headline
    row = rows_in(case, result)[governing.row]
    forces = (name for name, info in row.fields().items() if info.level)
    return {
        "governing_forces": {name: force for name in forces if (force := getattr(row, name))},
        "area": math.prod(sides) * factor,
        "thickness": case.t,
        "governing_load": governing.load[:80],
        "governing_check": governing.name[:40],
        "governing_label": asdict(governing.label),
        "headline": governing.utilisation,
    }


@lru_cache(maxsize=64)
def basis_of(catalog: Catalog) -> str:
    """Changes whenever the calculation, the rules of comparison or one of the editions do."""
    return digest_of([_program_digest(), *(edition.model_dump_json() for edition in catalog)])[:16]


@cache
def _program_digest() -> str:
    sources = [*sorted(Path(calc.__file__).parent.rglob("*.py")), Path(deviations.__file__)]
    return digest_of([__version__, *(path.read_text("utf-8") for path in sources)])


def _rounded(value: float | None) -> str | None:
    return None if value is None else f"{value + 0.0:.9e}"
