"""A stored pad, and what a preview of a file over it holds."""

from checks.schedules.importing.questions import DROP, KEEP

SEAT = {"a": 240, "b": 450, "concrete": "C30/37"}
PAD = {
    **{"kind": "support", "product": "s65", "edition": "2022", "shape": "rectangle"},
    **{"a": 160, "b": 370, "t": 15, "holes": 2, "hole_diameter": 20, "seat": SEAT},
}
PLAIN = {"holes": None, "hole_diameter": None, "seat": None}
MEMBER = {"span": 8000, "midspan_deflection": 50}  # 16 · 50 / (5 · 8000) = 20 ‰
STRAINS = {"length": 10000, "shrinkage": 0.5}  # 5 mm
ULS = {"name": "ULS", "f_d": 600, "alpha_a": 19}
FORCE_ONLY = ("position;product;load;f_d", "B1;S 65;ULS;700")
ONLY_THESE = {"loads": KEEP, "rows": DROP, "decisive_rows": DROP}


def pad(*loads, **fields):
    case = PAD | fields | {"loads": list(loads or [ULS])}
    return {name: value for name, value in case.items() if value is not None}


def asked(preview):
    return [each.question.reading or each.question.key for each in preview.asked]


def case_of(preview):
    row = preview.rows.get()
    assert ([problem.text.en for problem in row.problems], row.is_waiting) == ([], False)
    return row.case


def problem_of(preview):
    return " ".join(problem.text.en for problem in preview.rows.get().problems)
