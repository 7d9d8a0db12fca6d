"""Runs the benchmarks that are named, or all, and prints the table of docs/performance.md."""

import sys
from collections.abc import Callable

from tests.office import call

from . import first_pdf, live, whole_way
from .server import installed, issuing, many_users, memory
from .timing import Figure


def inside_an_installation(*functions: str) -> Callable[[], list[Figure]]:
    """Each function runs in a process of its own, with Django set up on a new database."""

    def measure() -> list[Figure]:
        with installed() as installation:
            installation.run("manage", "migrate")
            found = [call(installation, f"{__package__}.{function}") for function in functions]
        return [Figure(*figure) for figures in found for figure in figures]

    return measure


BENCHMARKS = {
    "live": live.measure,
    "typesetting": inside_an_installation("pages.typesetting"),
    "sheet": inside_an_installation("pages.draft_sheet"),
    "project": inside_an_installation("pages.project_page"),
    "list": inside_an_installation("changes.position_list"),
    "changes": inside_an_installation("changes.many_at_once", "changes.few_sizes"),
    "sizing": inside_an_installation("sizing.measure"),
    "seat": inside_an_installation("seat.measure"),
    "actions": inside_an_installation("actions.measure"),
    "design": inside_an_installation("joint_design.measure"),
    "heat": inside_an_installation("heat.measure"),
    "schedules": inside_an_installation("schedules.measure"),
    "exports": inside_an_installation("exports.measure"),
    "book": inside_an_installation(
        "projects.issue_sheets", "projects.first_book", "projects.books"
    ),
    "issuing": issuing,
    "first": first_pdf.measure,
    "way": whole_way.measure,
    "memory": memory,
    "users": many_users,
}

if __name__ == "__main__":
    names = sys.argv[1:] or list(BENCHMARKS)
    if not BENCHMARKS.keys() >= set(names):
        sys.exit(f"usage: scripts/benchmark [{' | '.join(BENCHMARKS)}]...")
    print("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |")
    missed = False
    for name in names:
        for work, measured, target, met in BENCHMARKS[name]():
            print(f"| {work} | {measured} | {target} | {'yes' if met else '**no**'} |", flush=True)
            missed = missed or not met
    sys.exit(int(missed))
