"""The live check keeps what a keystroke leaves as it was. None of that may go stale."""

import sys

import pytest

from tests.calc.actions.samples import SUPPORT
from tests.examples import S65, example

from .forms import Form

pytestmark = pytest.mark.django_db
KEEPERS = ("bearings.calc", "checks.sheets", "checks.kinds", "checks.drawing")


def forget():
    modules = [module for name, module in sys.modules.items() if name.startswith(KEEPERS)]
    for thing in (thing for module in modules for thing in vars(module).values()):
        if hasattr(thing, "cache_clear") and thing.cache_parameters()["maxsize"]:
            thing.cache_clear()


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        (
            example(S65),
            {
                "loads.0.f_k": "900",
                "a": "170",
                "t": "20",
                "shape": "strip",
                "product": "sandwich-q",
            },
        ),
        (SUPPORT, {"actions.0.f": "20", "annex": "nl-cc3", "actions.1.type": "storage"}),
        (
            example("end-plate-steel"),
            {"loads.0.m_d": "90", "steel.t_p": "12", "bolts.grade": "8.8", "steel.grade": "S355"},
        ),
    ],
)
def test_an_answer_is_the_same_whatever_was_typed_before(client, case, changes):
    form = Form.of(client, case)
    edits = [{}, *({name: text} for name, text in changes.items()), {"typed_in": "nl"}]

    def answer(edit):
        return form.post(edit, headers={"HX-Request": "true"}).text

    in_turn = [answer(edit) for edit in edits]
    assert len(set(in_turn)) == len(edits)
    for edit, kept in zip(edits, in_turn, strict=True):
        forget()
        assert answer(edit) == kept, edit
