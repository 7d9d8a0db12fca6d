"""Analysis programs' tables of reactions, against the readings in expected.csv."""

import csv
import json
import math

import pytest

from checks.cli import main
from tests.examples import DATA
from tests.schedules.files import (
    UPRIGHT,
    cases,
    checked,
    export,
    lines,
    problems,
    reactions,
    read,
    workbook,
)
from tests.schedules.reaction_tables import ELSEWHERE, ETABS, asked, codes, etabs, loads

EXPECTED = list(csv.DictReader(export("expected.csv").decode().splitlines()))
# Each file's program, and all that it needs besides who carries the horizontal force.
FILES = {
    "etabs-joint-reactions.xlsx": ("ETABS", None, ()),
    "sap2000-joint-reactions.xlsx": ("SAP2000", None, ()),
    "sap2000-joint-reactions-tonf.txt": ("SAP2000", None, ()),
    "staad-reactions.xlsx": ("STAAD", None, ()),
    "staad-output.anl": ("STAAD (.anl)", None, ("10?", "201")),
    "midas-reactions.csv": ("MIDAS", None, ()),
    "femdesign-point-support-reactions.txt": ("FEM-Design", "negative", ()),
    "robot-reactions.csv": ("Robot", None, ("[45] (C)", "6 (C)")),
    "rfem5-lagerkraefte.xlsx": ("RFEM / RSTAB", "positive", ("LK1-LK2", "LK3")),
    "rfem5-support-forces.xlsx": ("RFEM / RSTAB", "positive", ("CO*", "CO3")),
}
# The largest Fx with the largest Fy, of Max and Min.
ENVELOPES = {"21": (41.5, 9.6), "22": (35.8, 12.4), "23": (22.1, 5.2)}
WITH_MOMENTS = "Node;Case;Fx [kN];Fy [kN];Fz [kN];Mx [kNm];My [kNm];Mz [kNm]"


def answers(name):
    _, compression, patterns = FILES[name]
    roles = tuple(zip(patterns, ("design", "characteristic"), strict=False))
    return {"compression": compression, "combinations": roles, **ELSEWHERE}


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize("product", ["s65", "sandwich-q"])
def test_each_layout_is_read_as_expected(name, product):
    assert read(export(name)).export.program == FILES[name][0]
    levels = {"design": "f_d"} | ({"characteristic": "f_k"} if product == "sandwich-q" else {})
    rows = [row for row in EXPECTED if row["file"] == name and row["level"] != "single_case"]
    positions = checked(export(name), product=product, **answers(name))
    assert [p.position for p in positions] == list(dict.fromkeys(row["support"] for row in rows))
    assert [p.verdict for p in positions] == ["pass", "pass", "outside"]
    assert "uplift" in codes(positions[2])
    for position in positions:
        own = [row for row in rows if row["support"] == position.position]
        least = min(float(row["compression_kn"]) for row in own)
        expected = []
        for row in (row for row in own if row["level"] in levels):
            force, h = float(row["compression_kn"]), float(row["horizontal_kn"])
            h = math.hypot(*ENVELOPES[row["support"]]) if "ENV" in row["combination"] else h
            load = {"name": row["combination"], levels[row["level"]]: max(force, 0)}
            load |= {"f_min": max(least, 0), "h_elsewhere": h}
            expected.append(
                pytest.approx(load | ({"uplift": -force} if force < 0 else {}), abs=0.01)
            )
        assert position.case.to_dict()["loads"] == expected


@pytest.mark.parametrize("name", FILES)
def test_a_known_layout_asks_just_what_the_file_leaves_open(name):
    _, compression, patterns = FILES[name]
    expected = {
        "horizontal",
        *["compression"] * bool(compression),
        *["combinations"] * bool(patterns),
    }
    assert set(read(export(name)).export.open) == expected


@pytest.mark.parametrize("name", FILES)
@pytest.mark.slow
def test_no_hurried_answer_lets_an_overloaded_or_lifting_support_pass(name):
    # 100 × 100 × 10 of S 65 holds at most 14 N/mm² · 100 mm · 100 mm = 140 kN.
    small = {"a": "100", "b": "100", "t": "10"}
    for vertical in read(export(name)).export.forces:
        for compression in ("positive", "negative"):
            for role in ("design", "characteristic", "permanent", "office"):
                told = {"vertical": vertical, "compression": compression, "annex": "en"}
                told |= {"combinations": (("*", role),), "product": "s65", "given": small}
                if not read(export(name), **told, **ELSEWHERE).problems:
                    verdicts = {p.verdict for p in checked(export(name), **told, **ELSEWHERE)}
                    assert "pass" not in verdicts, told


def test_the_command(capsys):
    path = str(DATA / "exports" / "staad-output.anl")
    assert main(["check", path]) == 2
    text = capsys.readouterr().out
    assert ("--combination" in text, "--horizontal" in text) == (True, True)
    options = ["--combination", "10*=design", "--combination", "201=characteristic", "--json"]
    options += ["--horizontal", "elsewhere", "--product", "s65", "--prefix", "L-"]
    options += ["--with", "alpha_a=8", "--with", "u=0.3 cm", "--supports", "32-33"]
    assert main(["check", path, *options]) == 1
    output = capsys.readouterr()
    first, second = json.loads(output.out)
    assert (first["position"], first["verdict"], second["verdict"]) == ("L-32", "pass", "outside")
    assert {(row["alpha_a"], row["u"]) for row in first["case"]["loads"]} == {(8, 3)}
    assert "STAAD" in output.err


@pytest.mark.parametrize(
    ("header", "vertical"),
    [
        ("Support,Combination,Rx [kN],Ry [kN],Rz [kN],Mx [kNm],My [kNm],Mz [kNm]", "Rz"),
        ("Punkt,Lastfall,Quer (kN),Längs (kN),Auflast (kN),M1 (kNm),M2 (kNm),T (kNm)", "auflast"),
    ],
)
def test_an_unknown_program_needs_its_vertical_column(header, vertical):
    content = lines(header, "A,ULS,3,4,500,0,0,0")
    assert "Which column is vertical" in problems(content)[0]
    row = loads(content, "A", vertical=vertical, **ELSEWHERE)["ULS"]
    assert row == {"f_d": 500, "f_min": 500, "h_elsewhere": 5}


def test_a_frames_thrust_is_not_taken_for_its_weight():
    content = reactions("1;ULS;300;0;200", "2;ULS;-300;0;200")
    assert loads(content, **ELSEWHERE)["ULS"]["f_d"] == 200
    assert "carry more along Fz" in asked(content, vertical="Fx", **ELSEWHERE)


# NIST SP 811.
@pytest.mark.parametrize(
    ("force", "moment", "in_kn", "in_knm"),
    [
        ("kip", "kip-ft", 4.448222, 1.355818),
        ("lbf", "lbf·in", 0.004448222, 0.0001129848),
        ("kgf", "kgf-cm", 0.00980665, 0.0000980665),
        ("daN", "daNm", 0.01, 0.01),
        ("N", "Nmm", 0.001, 0.000001),
    ],
)
def test_units(force, moment, in_kn, in_knm):
    header = WITH_MOMENTS.replace("kNm", moment).replace("kN", force)
    content = reactions(f"1;ULS;0;0;{round(400 / in_kn)};0;{round(9 / in_knm)};0", header=header)
    row = loads(content, moments="elsewhere")["ULS"]
    assert row["f_d"] == pytest.approx(round(400 / in_kn) * in_kn, rel=1e-6)
    assert row["m_elsewhere"] == pytest.approx(round(9 / in_knm) * in_knm, abs=1e-4)


def test_no_unit_is_presumed():
    bare = reactions("1;ULS;0;0;62.4", header="Node;Case;Fx;Fy;Fz")
    assert "In which unit are the forces?" in asked(bare)
    assert loads(bare, force_unit="tonf")["ULS"]["f_d"] == pytest.approx(611.935)
    assert loads(b"Reactions in tonf\n" + bare)["ULS"]["f_d"] == pytest.approx(611.935)
    tons = bare.replace(b"Fz", b"Fz [t]")
    assert "cannot be read in kN" in asked(tons, force_unit="kN")
    assert "per metre" in asked(bare.replace(b"Fz", b"Fz [kN/m]"), force_unit="kN")


def test_the_sign_is_asked_for_where_the_large_forces_are_negative():
    content = reactions("1;ULS;0;0;-612", "2;ULS;0;0;-845", "3;ULS;0;0;24")
    assert asked(content) == "Which sign is compression?"
    for sign, verdicts in (
        ("negative", ["pass", "pass", "outside"]),
        ("positive", ["outside", "outside", "invalid"]),
    ):
        assert [p.verdict for p in checked(content, compression=sign, **UPRIGHT)] == verdicts
    anchored = reactions("1;ULS;0;0;-900", "2;ULS;0;0;300", "3;ULS;0;0;400")
    found = checked(anchored, compression="positive", **UPRIGHT)
    assert [p.verdict for p in found] == ["outside", "pass", "pass"]


def test_a_moment_stands_in_the_way_until_something_else_carries_it():
    content = reactions("1;ULS;0;0;500;3;4;0", "2;ULS;0;0;500;1E-9;0;0", header=WITH_MOMENTS)
    assert [p.verdict for p in checked(content, **UPRIGHT)] == ["outside", "pass"]
    first, _ = checked(content, moments="elsewhere", **UPRIGHT)
    assert (first.verdict, first.case.loads[0].m_elsewhere) == ("pass", 5)
    assert "moment_elsewhere" in codes(first)


def test_the_bearing_can_carry_the_horizontal_force():
    content = reactions("1;ULS 1;3;4;500", "1;ULS 2;6;8;400")
    found = loads(content, horizontal="bearing", given={"c_s": "1.5", "t": "20"})
    assert [(row["h"], row["f_min"]) for row in found.values()] == [(5, 400), (10, 400)]


def test_a_label_is_unique_only_within_its_storey():
    rows = ("Base;1;ULS;Combination;;;0;0;500", "Roof;1;ULS;Combination;;;0;0;90")
    found = cases(lines(ETABS, *rows, "Roof;2;ULS;Combination;;;0;0;80"))
    assert {n: c["loads"][0]["f_d"] for n, c in found.items()} == {
        "Base-1": 500,
        "Roof-1": 90,
        "2": 80,
    }


def test_half_an_envelope_is_refused():
    assert "both its Max and its Min" in asked(etabs("1;ULS;Combination;Max;;0;0;500"))


def test_rfems_envelopes():
    rows = ([3, "EK1", "Max", 3, 0, 500], [None, None, "Min", -1, -4, 200])
    above = ["Knoten", None, None, "Lagerkräfte [kN]"]
    content = workbook(above, ["Nr.", "LF/LK", None, "PX'", "PY'", "PZ'"], *rows)
    told = {"vertical": None, "compression": "positive", "combinations": (("EK1", "design"),)}
    assert loads(content, "3", **told, **ELSEWHERE) == {
        "EK1 Max": {"f_d": 500, "f_min": 200, "h_elsewhere": 5},
        "EK1 Min": {"f_d": 200, "f_min": 200, "h_elsewhere": 5},
    }


def test_robots_sums_are_no_supports():
    sums = [
        "Case 4 (C);ULS",
        "Sum of val.;0,0;14,4;1612,1;0;0;0",
        "Sum of reac.;0;14,4;1612,1;0;0;0",
    ]
    sums += [
        "Check val.;0;0;0;0;0;0",
        "Precision;1,2e-13;3e-20",
        "Case 5 (C);ULS",
        "Sum of val.;0;0;9;0;0;0",
    ]
    name = "robot-reactions.csv"
    assert cases(export(name) + lines(*sums), **answers(name)) == cases(
        export(name), **answers(name)
    )


def test_staads_pages_and_other_results():
    name = "staad-output.anl"
    text = export(name).decode()
    head = text[: text.index("     31  101")]
    other = " JOINT  LOAD   X-TRANS   Y-TRANS   Z-TRANS   X-ROTAN   Y-ROTAN   Z-ROTAN\n"
    other += "     31  101    0.0000    0.0000    0.0000    0.0010    0.0000    0.0020\n"
    page = f"\f      STAAD SPACE        -- PAGE NO.    4\n\n{head}"
    echo = (
        "    40. LOAD COMB 101 ULS 1\n    41. LOAD COMB 102 ULS 2\n    42. LOAD COMB 201 SLS CHAR\n"
    )
    paged = (
        echo
        + other
        + text.replace("         102    -35.80", f"{page}         102    -35.80")
        + other
    )
    assert cases(paged.encode(), **ELSEWHERE) == cases(export(name), **answers(name))
    assert "Row 9" in problems(text.replace("845.90", "******").encode())[0]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["1;ULS;0;0;500", "2;ULS;0;0;400", ";ULS;0;0;900"], "total of all supports"),
        (["1;ULS;0;0;500", "1;ULS;0;0;400"], "stands twice"),
        (["1;ULS 1;0;0;500", "1;ULS 2;0;0;"], "vertical force is missing"),
        (["1;ULS 1;0;0;500", "1;ULS 2;N/A;N/A;N/A"], "Enter a number"),
        (["1;ULS 1;0;0;500", "1;ULS 2;0"], "cut off"),
        (["1;ULS;0;0;500", "Node;Case;Ux;Uy;Uz", "2;ULS;0;0;1"], "Another table begins"),
        (["1;ULS;0;0;500", "2;SLS-CHAR;0;0;400"], "lacks load cases"),
        (["1;ULS;0;0;1.250"], "can mean 1.25 or 1250"),
    ],
)
def test_no_row_is_lost_or_guessed(rows, words):
    assert words in asked(reactions(*rows))


def test_columns_that_are_left_out_still_reach_the_sheet():
    content = reactions("1;ULS;3;4;500;0;2;0", header=WITH_MOMENTS)
    columns = {f"@{letter}": "ignore" for letter in "CDFGH"}
    columns |= {"@A": "position", "@B": "load", "@E": "f_d"}
    found = loads(content, columns=columns, vertical=None)
    assert found == {"ULS": {"f_d": 500, "h_elsewhere": 5, "m_elsewhere": 2}}
    numbered = reactions("1;1;0;0;310;0;0;0", "1;2;0;0;131;0;0;0", header=WITH_MOMENTS)
    assert "single actions: 1, 2" in asked(numbered, columns=columns, vertical=None)


def test_a_further_column_does_not_make_a_support_of_the_sums():
    rows = export("midas-reactions.csv").decode("utf-8-sig").splitlines()
    content = lines(*(f"{row},checked" for row in rows))
    assert list(cases(content, **ELSEWHERE)) == ["51", "52", "53"]


def test_an_empty_horizontal_force_is_noted():
    [entry] = read(reactions("1;ULS 1;9;0;500", "1;ULS 2;;0;400"), **UPRIGHT, **ELSEWHERE).entries
    assert entry.notes[0].en.startswith("Row 3 leaves a force")
