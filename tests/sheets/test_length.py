"""The simple case stays short, and a long load table stands last."""

import pytest

from tests import pdf
from tests.calc.actions.samples import JOINT, SUPPORT
from tests.examples import S65, example

from .reading import visible_text
from .samples import SIGN_OFF, WHOLE_SUPPORT, rendered, sheet

TAG = "{% calculation case edition result %}"


def with_rows(count, case=None):
    """The third has the largest force, rotation and movement."""
    loads = [{"name": f"LC{n}", "f_d": 100 + n, "alpha_a": 1, "u": 1} for n in range(1, count + 1)]
    loads[2] |= {"f_d": 400, "alpha_a": 5, "u": 4}
    return (case or example(S65)) | {"loads": loads}


def with_actions(count, case, effect):
    more = [{"name": f"Q{n}", "type": "snow", "group": "S", effect: n} for n in range(2, count + 1)]
    return case | {"actions": [case["actions"][0], *more]}


@pytest.mark.parametrize("language", ["en", "de", "nl"])
def test_a_pad_with_one_load_takes_two_pages(language):
    assert pdf.page_count(sheet(example(S65), language, sign_off=SIGN_OFF)) == 2


def test_many_rows_follow_the_signatures_and_leave_the_governing_one_in_their_place():
    pages = pdf.page_texts(sheet(with_rows(60), sign_off=SIGN_OFF))
    calculation, _, rest = " ".join(pages).partition("Checked and issued by")
    assert "Checked and issued by" in pages[1]
    assert "3 LC3 400 5 4" in calculation
    assert "LC4" not in calculation
    assert all(f"{n} LC{n} " in rest for n in range(1, 61))
    assert "All 60 stand at the end: Table of loads" in pages[0]


def test_a_full_sheet_is_still_set_tighter_beside_a_long_table():
    loads = WHOLE_SUPPORT["loads"] + [{"f_d": 50 + n, "f_min": 40} for n in range(40)]
    pages = pdf.page_texts(sheet(WHOLE_SUPPORT | {"loads": loads}, "de", sign_off=SIGN_OFF))
    assert "Demo engineer 04.03.2026" in pages[2]


@pytest.mark.parametrize(
    ("short", "long", "last"),
    [
        (with_rows(11), with_rows(14), "LC11"),
        (with_actions(10, SUPPORT, "f"), with_actions(11, SUPPORT, "f"), "9 Q9 Snow"),
        (with_actions(10, JOINT, "m"), with_actions(11, JOINT, "m"), "9 Q9 Snow"),
    ],
)
def test_only_a_long_table_moves(short, long, last):
    before, _, after = visible_text(rendered(TAG, short)).partition("Derivation")
    assert (last in before, last in after, "at the end" in before) == (True, False, False)
    before, _, after = visible_text(rendered(TAG, long)).partition("Derivation")
    assert (last in before, last in after, "at the end" in before) == (False, True, True)
    assert ("No. Combination" in before) == ("actions" in long)
