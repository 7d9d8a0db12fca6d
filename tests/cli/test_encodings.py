"""A pipe on Windows has cp1252, and an old console cp850."""

import io
import json
import sys
from contextlib import suppress

import pytest

from checks.cli import COMMANDS, main
from checks.cli.spelling import as_printed
from checks.cli.terminal import table
from tests.examples import END_PLATE, S65, example, example_path


@pytest.fixture
def run(monkeypatch):
    def output_of(*words, encoding="cp1252"):
        pipe = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
        monkeypatch.setattr(sys, "stdout", pipe)
        with suppress(SystemExit):
            main(list(map(str, words)))
        return pipe.buffer.getvalue().decode(encoding)

    return output_of


@pytest.mark.parametrize("encoding", ["cp1252", "cp850"])
@pytest.mark.parametrize("language", ["en", "de", "nl"])
@pytest.mark.parametrize("case", [S65, END_PLATE])
def test_a_report_needs_no_escapes(run, case, language, encoding):
    report = run("check", example_path(case), "--language", language, encoding=encoding)
    assert "\\" not in report
    assert " <= " in report


def test_columns_stay_in_line(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252"))
    assert table([["σ", "1"], ["ab", "2"]]) == ["sigma  1", "ab     2"]


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("σ_Ed ≤ 14 N/mm²", "sigma_Ed <= 14 N/mm²"),
        ("−5 ‰, ΔT, ψ₀, λ", "-5 ‰, DeltaT, psi_0, lambda"),
        ("12·10⁻⁶ mm⁴", "12·10^-6 mm^4"),
        ("Träger Łódź", "Träger \\u0141ód\\u017a"),
    ],
)
def test_signs_are_spelled_out(monkeypatch, text, printed):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252"))
    assert as_printed(text) == printed
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "utf-8"))
    assert as_printed(text) == text


def test_json_stays_whole(run, tmp_path):
    path = tmp_path / "Träger Süd.json"
    path.write_text(json.dumps(example(S65, row={"name": "ψ₀ Łódź"})))
    words = ["check", path, "--json", "--language", "de"]
    result = json.loads(run(*words))
    assert result == json.loads(run(*words, encoding="utf-8"))
    assert "ψ₀ Łódź" in json.dumps(result, ensure_ascii=False)


def test_every_help_is_printed(run):
    assert "chi and f_Rsi" in " ".join(run("--help").split())
    for command in COMMANDS:
        assert f"usage: bearings {command}" in run(command, "--help")
