import pytest

from tests.schedules.files import HEADER, PAD_ROW, cases, first_load, lines, notes, problems

BEARING = "Pos;Typ;a;b;t"


def forces(content, **answers):
    return [load["f_d"] for load in cases(content, **answers)["B3"]["loads"]]


@pytest.mark.parametrize(
    "rows",
    [
        ["All forces in MN", HEADER, PAD_ROW + ";12"],
        ["Einheiten: MN, mm", HEADER, PAD_ROW + ";12"],
        [HEADER, PAD_ROW + ";12", "", "Alle Kräfte in MN."],
        [HEADER + ";Opmerking", PAD_ROW + ";12;kracht in MN"],
        [BEARING + ";F_Ed", PAD_ROW + ";1,25"],
        [HEADER, PAD_ROW + ";1,25", ";;;;;0,8 MN"],
    ],
)
def test_a_hint_of_another_unit_is_asked_about(rows):
    [problem] = problems(lines(*rows))
    assert problem.endswith("Is this column in kN or in MN?")
    assert forces(lines(*rows), columns={"@F": "f_d [MN]"})[0] in (12_000, 1250)


@pytest.mark.parametrize("title", ["Lasten in t", "Loads in tonnes", "Reactions [kips]"])
def test_weights_are_not_taken_for_kilonewtons(title):
    assert "The unit is in doubt" in problems(lines(title, HEADER, PAD_ROW + ";125"))[0]


@pytest.mark.parametrize(
    "title", ["Kräfte in kN, Maße in mm", "Raster 6 m, Wand 20 cm", "Hall in Minden", "σ [MN/m²]"]
)
def test_other_titles_raise_no_question(title):
    assert forces(lines(title, BEARING + ";F_Ed", PAD_ROW + ";900")) == [900]


@pytest.mark.parametrize("name", ["Verdrehung", "alpha_a"])
def test_rotations_that_look_like_radians_are_asked_about(name):
    content = lines(f"{HEADER};{name}", PAD_ROW + ";900;0,019", ";;;;;800;0")
    assert problems(content)[0].endswith("Is this column in ‰ or in rad?")
    assert first_load(content, columns={"@G": "alpha_a [rad]"})["alpha_a"] == 19
    assert first_load(content + b"\n;;;;;700;12")["alpha_a"] == 0.019


def test_negative_reactions_are_reversed_only_when_told():
    content = lines(BEARING + ";Fz,d [MN]", PAD_ROW + ";-1,25", ";;;;;−0,9", ";;;;;0")
    assert problems(content)[0].endswith("read the column with the unit -MN.")
    answer = {"@F": "f_d [-MN]"}
    assert forces(content, columns=answer) == [1250, 900, 0]
    [uplift] = problems(content + b"\n;;;;;0,1", columns=answer)
    assert uplift.startswith("Cell F5")


@pytest.mark.parametrize("name", ["V_Ed", "N_Ed,max"])
def test_a_joints_symbol_as_the_only_force_is_asked_about(name):
    content = lines(f"{BEARING};{name} [MN]", PAD_ROW + ";1,25")
    assert problems(content)[0].startswith("Column F")
    assert forces(content, columns={"@F": "f_d"}) == [1250]


@pytest.mark.parametrize(
    "names",
    [
        ("G", "Q"),
        ("LF1 Eigengewicht", "LF2 Nutzlast"),
        ("Dead load", "Snow"),
        ("Gk", "Qk,1"),
        ("Snow", "Wind"),
        ("Schnee", "Montage"),
    ],
)
def test_single_actions_in_rows_of_their_own_are_asked_about(names):
    # Each holds alone on 945 kN, and together they do not.
    content = lines(HEADER + ";Lastfall", *(f"{PAD_ROW};600;{name}" for name in names))
    assert "rows are never added" in problems(content)[0]
    assert forces(content, columns={"Lastfall": "load"}) == [600, 600]


@pytest.mark.parametrize("names", [("G", "G+Q"), ("ULS", "SLS"), ("ULS", "Wind"), ("1", "2")])
def test_combinations_raise_no_question(names):
    content = lines(HEADER + ";Lastfall", *(f"{PAD_ROW};600;{name}" for name in names))
    assert forces(content) == [600, 600]


def test_design_values_of_serviceability_cases_are_asked_about():
    content = lines(HEADER + ";Lastfall", PAD_ROW + ";900;GZG 1")
    assert "serviceability" in problems(content)[0]
    assert first_load(content, columns={"@F": "f_k"})["f_k"] == 900


@pytest.mark.parametrize(("title", "other"), [("All forces in MN", "MN"), ("Lasten in t", "tonf")])
def test_an_answer_that_overrules_a_title_says_so(title, other):
    content = lines(title, HEADER, PAD_ROW + ";12")
    assert notes(content, columns={"@F": "f_d [kN]"})[0].endswith(f"in kN and not in {other}.")
    assert not any("your answer" in n for n in notes(content, columns={"@F": f"f_d [{other}]"}))
