"""Reading and checking schedules of 1,000 and 10,000 rows, each row a position of its own."""

import random
import time
import tracemalloc

from bearings.catalog.shipped import shipped_catalog
from checks.schedules.command import check_schedule
from checks.schedules.writing.files import as_file
from checks.schedules.writing.schedule import case_lines, schedule_table

from .timing import Figure

FEW, MANY = 1_000, 10_000
MOST_SECONDS = 5
MOST_GROWTH = 1.25 * MANY / FEW  # Linear, with room for noise.


def schedule(rows: int, file_format: str) -> bytes:
    """In German, with loads that differ from row to row."""
    chance, lines = random.Random(rows), []
    for number in range(rows):
        load = {
            "name": "GZT",
            "f_d": round(chance.uniform(300, 900), 2),
            "f_min": round(chance.uniform(100, 300), 2),
            "alpha_a": round(chance.uniform(1, 20), 1),
            "u": round(chance.uniform(1, 7), 1),
        }
        sides = {"a": chance.randrange(120, 250, 10), "b": chance.randrange(200, 450, 10)}
        case = {"product": "s65", **sides, "t": 15, "loads": [load]}
        [line] = case_lines(case, shipped_catalog(), "de")
        lines.append({"position": f"B-{number}", "description": "Träger", "quantity": 2.0} | line)
    return as_file([schedule_table(lines, "de")], file_format, "de")


def _run(content: bytes, rows: int) -> None:
    verdicts = [position.verdict for position in check_schedule(content, shipped_catalog())]
    assert len(verdicts) == rows
    assert "invalid" not in verdicts


def _cost(rows: int, file_format: str) -> tuple[float, float]:
    """CPU seconds, the best of two, and the peak of Python's allocations in MB."""
    content, seconds = schedule(rows, file_format), []
    for _ in range(2):
        start = time.process_time()
        _run(content, rows)
        seconds.append(time.process_time() - start)
    tracemalloc.start()
    _run(content, rows)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(seconds), peak / 2**20


def measure() -> list[Figure]:
    return [_figure("csv"), _figure("xlsx")]


def _figure(file_format: str) -> Figure:
    few_seconds, few_megabytes = _cost(FEW, file_format)
    seconds, megabytes = _cost(MANY, file_format)
    growth = seconds / few_seconds, megabytes / few_megabytes
    measured = f"{seconds:.1f} s; time {growth[0]:.1f}, memory {growth[1]:.1f} times that of 1,000"
    met = seconds <= MOST_SECONDS and max(growth) <= MOST_GROWTH
    return Figure(
        f"10,000 rows read and checked, {file_format.upper()}", measured, "5 s, linear", met
    )
