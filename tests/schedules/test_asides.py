import pytest

from tests.schedules.files import cases, lines, notes, problems

HEADER = "Pos;Bezeichnung;Typ;a;b;t;F_Ed"
FIRST, SECOND = "B1;;S 65;160;370;15;400", "B2;;S 65;160;370;15;300"


@pytest.mark.parametrize(
    "rows",
    [
        [FIRST, SECOND, "Gesamtsumme;;;;;;700"],
        [FIRST, SECOND, ";Totaal;;;;;700"],
        [FIRST, SECOND, ";;;;;Summe:;700"],
        [FIRST, "Summe Achse A;;;;;;400", SECOND, "Subtotal;;;;;;300", "Grand total;;;;;;700"],
        [FIRST, SECOND, "Σ;;;;;;700", "", "Hinweis: Einbau nach Zulassung", "Stand:;Vorabzug"],
        [FIRST, SECOND, "1);nach Angabe des Herstellers"],
    ],
)
def test_totals_and_notes_are_left_out_and_named(rows):
    content = lines(HEADER, *rows)
    assert cases(content) == cases(lines(HEADER, FIRST, SECOND))
    assert len(notes(content)) == len([row for row in rows if row]) - 2


@pytest.mark.parametrize(
    "rows",
    [
        [FIRST, SECOND, ";;;;;;700"],
        [FIRST, SECOND, ";;;;;;600", "Summe;;;;;;900"],
        [FIRST, SECOND, ";Total load;;;;;900"],
        [FIRST, "Gesamt;;;;;;900"],
    ],
)
def test_a_total_that_may_be_a_load_is_asked_about(rows):
    [problem] = problems(lines(HEADER, *rows))
    assert "Is this total a load on the position above?" in problem


def test_a_print_outs_pages_read_as_one():
    content = lines("Halle;Seite 1", HEADER, FIRST, "Halle;Seite 2", HEADER, ";;;;;;900")
    assert cases(content)["B1"]["loads"] == [{"f_d": 400}, {"f_d": 900}]


@pytest.mark.parametrize("row", [HEADER.replace("F_Ed", "F_k"), ";;;;;;[MN]"])
def test_rows_are_not_read_under_the_header_of_another_table(row):
    [problem] = problems(lines(HEADER, FIRST, row, SECOND))
    assert problem.startswith("Row 3: A second table begins here")
