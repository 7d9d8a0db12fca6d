"""A made-up product whose source gives a resistance and little else."""

from bearings.calc import Catalog, Edition, Text, check

# 0.1·S³ − 1.5·S² + 6·S + 2 rises to 9.06 at S = 2.76, falls to 4.76 at 7.24, and rises again.
WAVY = {"law": "polynomial", "coefficients": [2, 6, -1.5, 0.1], "s_min": 1, "s_max": 9}
TABLE = {"law": "table", "rows": [[1.5, 4], [2.5, 8], [4, 14], [6, 11]]}
CONSTANT = {"law": "constant", "cap": 10}


def own_edition(law=CONSTANT, thicknesses=(10,), least=None, **fields):
    named = dict.fromkeys(("title", "source", "certificate"), Text.same("Example"))
    return Edition.model_validate(
        named
        | {"product": "own", "edition": "first", "product_name": "Pad", "team": "Office"}
        | {"level": "design", "shapes": ["rectangle", "circle", "strip"], "limits": {}}
        | {"thicknesses": [{"t": t, "resistance": law, **(least or {})} for t in thicknesses]}
        | {"end_plate": True}
        | fields
    )


def checked(edition, row=None, **fields):
    """A square of t = 10 has S = a / 40."""
    case = {"kind": "support", "product": "own", "t": 10, "a": 100, "b": fields.get("a", 100)}
    case |= {"loads": [{"f_d": 10} | (row or {})]} | fields
    return check({k: v for k, v in case.items() if v is not None}, Catalog([edition]))


def said(result, level):
    return {notice.code: notice.text.en for notice in result.notices_at(level)}
