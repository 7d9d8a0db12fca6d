"""Rows whose names say that they are less than the whole design load."""

import pytest

from checks.calculator.doubts import doubt_about_rows
from tests.examples import S65, example

from .forms import Form


@pytest.mark.parametrize(
    ("names", "force", "doubt"),
    [
        (["Eigen gewicht", "Auto’s"], "f_k", "single actions"),
        (["BG1", "BG2"], "m_d", "single actions"),
        (["Dead", ""], "f_d", "single actions"),
        (["BGT kar"], "f_d", "serviceability"),
        (["BGT kar"], "f_k", ""),
        (["BGT", "UGT"], "f_d", ""),
        (["Eigen gewicht"], "f_d", ""),
        (["G", "G + Q"], "f_d", ""),
        (["Wind", "Sneeuw"], "f_d", ""),
        (["LF1", "LF2"], "g_k", ""),
        (["", ""], "f_d", ""),
    ],
)
def test_what_is_doubted(names, force, doubt):
    found = doubt_about_rows({"loads": [{"name": name, force: 100} for name in names]})
    assert doubt in found
    assert bool(found) == bool(doubt)


@pytest.mark.django_db
def test_rows_that_pass_only_alone_are_doubted_at_the_table_and_above_the_verdict(client):
    loads = [{"name": "Eigen gewicht", "f_d": 600}, {"name": "Veranderlijk", "f_d": 500}]
    form = Form.of(client, example(S65, loads=loads), "nl")
    assert [message.path for message in form.bench.messages] == ["loads"]
    outcome = form.html.partition('id="outcome"')[2].partition("verdict-words")[0]
    assert "rijen worden nooit opgeteld" in outcome
