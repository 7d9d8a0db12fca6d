import math
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearings.calc.numbers import (
    AmbiguousNumberError,
    NumberError,
    decimal_mark_shown,
    read_cell,
    read_typed,
)
from bearings.calc.text import LANGUAGES, localise, plain_number


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[("1,5", 1.5), ("1.5", 1.5), (",5", 0.5), ("5.", 5), ("0.125", 0.125), ("0,125", 0.125)],
        *[("1.234,5", 1234.5), ("1,234.5", 1234.5), ("1'234.5", 1234.5), ("1’250", 1250)],
        *[("1 250", 1250), ("1\u202f250,500", 1250.5), ("1.250.000", 1_250_000)],
        *[("1234.567", 1234.567), ("−20", -20), ("- 20", -20), ("+7", 7), (" 826 kN ", 826)],
        *[("1,2 MN", 1200), ("500N", 0.5), ("1,5E+03", 1500), ("1.250e3", 1250)],
    ],
)
def test_what_reads_the_same_in_every_language(text, value, language):
    assert read_typed(text, language, "kN").value == value


@pytest.mark.parametrize(
    "text",
    [
        "",
        "abc",
        "1,2,3",
        "1.23.456",
        "12 34",
        "1,234,5",
        "1.250,5.0",
        "nan",
        "inf",
        "1e999",
        "--1",
        "5 mm",
        "10³",
        "1-2",
        ".",
        "1_000",
        "٣",
        "1" * 61,
    ],
)
def test_what_is_no_number(text):
    with pytest.raises(NumberError):
        read_typed(text, "en", "kN")


@pytest.mark.parametrize(
    ("language", "own", "other"), [("en", ".", ","), ("de", ",", "."), ("nl", ",", ".")]
)
def test_the_three_digit_pattern_in_a_form(language, own, other):
    reading = read_typed(f"1{own}250", language)
    assert (reading.value, reading.show) == (1.25, True)
    assert not read_typed(f"1{own}25", language).show
    with pytest.raises(AmbiguousNumberError) as raised:
        read_typed(f"-1{other}250 kN", language, "kN")
    message = raised.value.text.in_language(language)
    assert f"1{own}25 " in message
    assert "1250" in message


def test_in_a_file_the_other_cells_decide():
    assert read_cell("1.250", ",").value == 1250
    assert read_cell("1.250", ".").value == 1.25
    with pytest.raises(AmbiguousNumberError):
        read_cell("1.250", None)


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("6,2", ","),
        ("0.125", "."),
        ("1.234,5", ","),
        ("1.250.000", ","),
        ("1.250", None),
        ("826", None),
        ("1 250", None),
        ("Beam 1.1", None),
    ],
)
def test_what_a_cell_shows_of_its_files_convention(text, mark):
    assert decimal_mark_shown(text) == mark


@pytest.mark.parametrize(
    ("text", "column", "unit", "value"),
    [
        ("16,1", "cm", "mm", 161),
        ("0.019", "rad", "‰", 19),
        ("2 %", "mrad", "‰", 20),
        ("3", "kN·m", "kNm", 3),
        ("7 N/mm2", "", "N/mm²", 7),
    ],
)
def test_units_are_converted_exactly(text, column, unit, value):
    assert read_cell(text, None, unit, column).value == value


@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(LANGUAGES))
def test_what_we_print_reads_back(value, language):
    assert read_typed(localise(plain_number(value), language), language).value == value


@given(st.text("0123456789.,' -+eEkN", max_size=12))
def test_any_text_gives_a_finite_number_or_a_message(text):
    with suppress(NumberError):
        assert math.isfinite(read_typed(text, "de", "kN").value)
