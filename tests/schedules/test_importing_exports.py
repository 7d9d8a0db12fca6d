"""Exports and actions in a project: the page, the source, and a second export over the first."""

import hashlib

import pytest

from checks.projects import services
from checks.schedules.exporting import schedule_file
from checks.schedules.importing.storing import import_preview
from tests.schedules.files import UPRIGHT, cases, checked, export, lines, problems, reactions, read
from tests.schedules.test_views import submit, upload  # noqa: F401

RFEM = export("rfem5-lagerkraefte.xlsx")
LEVELS = {"case-0": "design", "case-1": "design", "case-2": "characteristic"}
ANSWERS = LEVELS | {"compression": "positive", "horizontal": "elsewhere", "product": "s65"}
ACTIONS = lines(
    "position;product;a;b;t;annex;load;type of action;group;F [kN];alpha_a;u",
    "B1;s65;200;300;20;en;G;permanent;;200;4;",
    ";;;;;;Office;office;;100;2;",
    ";;;;;;Left;wind;W;30;;",
    ";;;;;;Right;wind;W;-30;;",
    ";;;;;;Summer;temperature;;;;3",
)
SINGLE = ("B1;G;0;0;260", "B1;Office;0;0;100")
TYPED = {"combinations": (("G", "permanent"), ("Office", "office")), "annex": "en", **UPRIGHT}


def stored(project, number):
    return project.positions.get(number=number).revision


@pytest.fixture
def take(make_preview, engineer, project):
    def run(content, decisions=None, **answers):
        project.refresh_from_db()
        import_preview(make_preview(content, decisions, **answers), engineer, "")

    return run


def test_from_upload_to_sized_positions(client, upload, project):  # noqa: F811
    page = upload(RFEM, "halle.xlsx")
    for words in ("RFEM / RSTAB", "Which sign is compression?", "Who carries the", "845.9"):
        assert words in page.text
    page = submit(client, page, **ANSWERS, prefix="L-", **{"with-alpha_a": "8"})
    submit(client, page, **{"import": ""})
    verdicts = {p.number: p.verdict for p in project.positions.all()}
    assert verdicts == {"L-3": "pass", "L-7": "pass", "L-11": "outside"}
    source = stored(project, "L-7").source
    assert (source["file"], source["node"]) == ("halle.xlsx", "7")
    assert source["sha256"] == hashlib.sha256(RFEM).hexdigest()
    told = {"compression": "positive", "combination LK3": "characteristic", "with alpha_a": "8"}
    assert told.items() <= source["answers"].items()
    shown = client.get(stored(project, "L-7").get_absolute_url(), headers={"Accept-Language": "de"})
    assert "LK3: Charakteristische Kombination" in shown.text
    again = upload(RFEM)
    assert "last export of this layout" in again.text
    assert "nothing to import" in again.text


def test_a_value_for_all_positions_is_refused_at_its_field(client, upload):  # noqa: F811
    page = submit(client, upload(RFEM), **ANSWERS, **{"with-u": "much"})
    assert list(page.context["form"].errors) == ["with-u"]


def test_many_load_cases_are_answered_by_ranges(client, upload):  # noqa: F811
    page = upload(reactions(*(f"1;LK{n};0;0;{500 - n}" for n in range(1, 81))))
    lists = {"cases-design": "LK1-LK60", "cases-characteristic": "LK61-79, LK80"}
    page = submit(client, page, **lists, **UPRIGHT)
    assert len(page.context["preview"].rows.get().case["loads"]) == 60


def test_a_second_export_replaces_the_loads_and_keeps_the_bearings(project, take):
    take(
        reactions("1;ULS;3;4;500", "2;ULS;0;0;500", "3;ULS;0;0;500"),
        horizontal="elsewhere",
        **UPRIGHT,
    )
    sizes = stored(project, "1").case | {"loads": None}
    take(reactions("1;ULS;0;0;900", "2;ULS;0;0;-5", "3;ULS;0;0;500"))
    assert [stored(project, number).number for number in "123"] == [2, 2, 1]
    assert stored(project, "1").case == sizes | {
        "loads": [{"name": "ULS", "f_d": 900, "f_min": 900}]
    }
    assert [p.verdict for p in project.positions.all()] == ["fail", "outside", "pass"]
    take(reactions("2;ULS;0;0;480"))
    assert stored(project, "2").verdict == "pass"


def test_a_remembered_rotation_does_not_undo_a_later_one(project, engineer, take, make_preview):
    take(reactions("1;ULS;0;0;500"), given={"alpha_a": "2"}, **UPRIGHT)
    position, case = project.positions.get(), stored(project, "1").case
    case["loads"][0]["alpha_a"] = 30
    services.save_position(position, engineer, case, expected=1)
    second = reactions("1;ULS;0;0;490", "2;ULS;0;0;300")
    project.refresh_from_db()
    assert make_preview(second).rows.first().is_waiting
    take(second, {"loads": "keep"})
    assert [stored(project, n).case["loads"][0]["alpha_a"] for n in "12"] == [30, 2]


def test_a_stored_din_4141_position_gets_the_characteristic_rows(project, take):
    take(lines("position;product;a;b;t;f_k", "1;sandwich-q;100;100;10;100"))
    take(reactions("1;ULS;0;0;190", "1;SLS-CHAR;0;0;170"), **UPRIGHT)
    assert [row.get("f_k") for row in stored(project, "1").case["loads"]] == [None, 170]


def test_another_prefix_is_noticed(take, make_preview):
    take(reactions("1;ULS;0;0;500"), prefix="L-", **UPRIGHT)
    [note] = make_preview(reactions("1;ULS;0;0;900"), **UPRIGHT).rows.get().notes
    assert "L-1" in note.en


def test_actions_in_a_schedule():
    actions = cases(ACTIONS)["B1"]["actions"]
    assert actions[3] == {"name": "Right", "type": "wind", "group": "W", "f": -30}
    untyped = ACTIONS.replace(b"office", b"").replace(b"F [kN]", b"f_k")
    assert "type of this action is missing" in problems(untyped)[0]
    assert "does not take this" in problems(ACTIONS.replace(b"F [kN]", b"f_d"))[0]


@pytest.mark.parametrize(("file_format", "language"), [("csv", "de"), ("xlsx", "nl")])
def test_actions_and_envelopes_come_back_unchanged(
    project, take, make_preview, file_format, language
):
    take(ACTIONS)
    joint = "position;product;h_p;b_p;t;holes;hole_diameter;e_2;preload;annex;action;m_k;n_k"
    take(
        lines(
            joint, "J;kerncompact;340;150;10;4;21;210;80;de;permanent;10;-20", ";" * 10 + "snow;5;"
        )
    )
    rows = (f"{node};ULS {n};1;0;{n - node}" for node in (0, 5) for n in range(250))
    take(reactions(*rows), horizontal="elsewhere", **UPRIGHT)
    exported = schedule_file(project, file_format, language).content
    assert cases(exported) == {p.number: p.revision.case for p in project.positions.all()}
    assert {row.change for row in make_preview(exported).rows.all()} == {"unchanged"}


def test_new_actions_keep_the_stored_rotations_and_movements(project, take, make_preview):
    take(ACTIONS)
    assert make_preview(reactions(*SINGLE), **TYPED).rows.get().is_waiting
    take(reactions(*SINGLE), {"loads": "keep"}, **TYPED)
    assert stored(project, "B1").case["actions"] == [
        {"name": "G", "type": "permanent", "f": 260, "alpha_a": 4},
        {"name": "Office", "type": "office", "f": 100, "alpha_a": 2},
        {"name": "Left", "type": "wind", "group": "W", "f": 30},
        {"name": "Right", "type": "wind", "group": "W", "f": -30},
        {"name": "Summer", "type": "temperature", "u": 3},
    ]


def test_actions_under_new_names_replace_the_stored_forces_when_told(project, take, make_preview):
    take(ACTIONS)
    typed = TYPED | {"combinations": (("G", "permanent"), ("Q", "office"))}
    second = reactions("B1;G;0;0;260", "B1;Q;0;0;90")
    assert make_preview(second, {"loads": "keep"}, **typed).rows.get().is_waiting
    kept = make_preview(second, {"loads": "keep", "rows": "keep"}, **typed).rows.get().case
    assert [a["f"] for a in kept["actions"] if "f" in a] == [260, 90, 100, 30, -30]
    take(second, {"loads": "keep", "rows": "drop"}, **typed)
    assert [a["f"] for a in stored(project, "B1").case["actions"] if "f" in a] == [260, 90]


@pytest.fixture
def amend(project, engineer, take):
    """B1 from an export, and then with other variable actions."""

    def run(*variable):
        take(reactions(*SINGLE), **TYPED)
        case = stored(project, "B1").case
        case["actions"][1:] = variable
        services.save_position(project.positions.get(), engineer, case, expected=1)
        project.refresh_from_db()

    return run


def test_an_export_does_not_lose_an_action_added_by_hand(project, amend, take, make_preview):
    crane = {"name": "Crane", "type": "storage", "f": 300}
    amend({"name": "Office", "type": "office", "f": 100}, crane)
    second = reactions("B1;G;0;0;250", SINGLE[1])
    assert "300\xa0kN (Crane)" in make_preview(second).rows.get().questions[0].text.en
    [problem] = make_preview(second, {"loads": "drop"}).rows.get().problems
    assert "passes only without" in problem.text.en
    take(second, {"loads": "keep"})
    assert (stored(project, "B1").case["actions"][2], stored(project, "B1").verdict) == (
        crane,
        "fail",
    )


def test_a_remembered_type_does_not_undo_a_later_one(project, amend, take, make_preview):
    amend({"name": "Office", "type": "storage", "f": 100})
    second = reactions("B1;G;0;0;250", SINGLE[1])
    assert make_preview(second).rows.get().is_waiting
    assert make_preview(second, **TYPED).rows.get().case["actions"][1]["type"] == "office"
    take(second, {"loads": "keep"})
    assert stored(project, "B1").case["actions"][1]["type"] == "storage"


def test_load_rows_over_actions_keep_their_envelope(project, take, make_preview):
    take(ACTIONS)
    second = reactions("B1;ULS;0;0;600")
    assert make_preview(second, {"loads": "keep"}, **UPRIGHT).rows.get().is_waiting
    take(second, {"loads": "keep", "replaced": "drop"}, **UPRIGHT)
    [row] = stored(project, "B1").case["loads"]
    assert (row["alpha_a"], row["u"]) == pytest.approx((1.35 * 4 + 1.5 * 2, 1.5 * 3))


def test_actions_over_load_rows_keep_their_largest_rotation(project, take, make_preview):
    take(lines("position;product;a;b;t;f_d;alpha_a", "B1;s65;200;300;10;500;-40", ";;;;;400;3"))
    assert (
        "passes only without"
        in make_preview(reactions(*SINGLE), {"loads": "drop"}, **TYPED)
        .rows.get()
        .problems[0]
        .text.en
    )
    assert make_preview(reactions(*SINGLE), {"loads": "keep"}, **TYPED).rows.get().is_waiting
    take(reactions(*SINGLE), {"loads": "keep", "replaced": "drop"}, **TYPED)
    assert stored(project, "B1").case["unfactored"] == {"alpha_a": 40}


def test_a_file_without_loads_leaves_the_actions(project, take):
    take(ACTIONS)
    before = stored(project, "B1").case
    take(lines("position;a;b", "B1;250;300"))
    assert stored(project, "B1").case == before | {"a": 250}


def test_the_projects_annex_serves_new_positions_only(project, take):
    header = "position;product;a;b;t;g_k;q_k"
    take(lines(header, "B1;s65;200;300;20;200;100"))
    type(project).objects.update(annex="nl-cc3")
    take(lines(header, "B1;s65;200;300;20;210;100", "B2;s65;200;300;20;210;100"))
    assert [stored(project, n).case.get("annex") for n in ("B1", "B2")] == [None, "nl-cc3"]


def test_new_design_rows_take_a_dutch_annex_and_with_it_the_doubt_about_1_4(project, take):
    header, bearing = "position;product;a;b;t;f_d", "sandwich-q;200;300;20;500"
    take(lines(header, f"B1;{bearing}"))
    type(project).objects.update(annex="nl-cc2")
    take(lines(header, f"B1;{bearing}", f"B2;{bearing}"))
    old, new = stored(project, "B1"), stored(project, "B2")
    assert (old.number, old.case.get("annex")) == (1, None)
    assert "load_understated" in {notice.code for notice in new.result.notices}


def test_a_location_and_a_note_travel_in_a_schedule(project, take, make_preview):
    take(lines("position;f_d;location.level;sheet_note;Geschoss", "B1;100;EG;See detail 4;3"))
    take(lines("position;location.grid", "B1;007"))
    revision = stored(project, "B1")
    assert (revision.location, revision.note) == ("EG · 007", "See detail 4")
    exported = schedule_file(project, "csv", "de").content
    assert read(exported).entries[0].values["sheet_note"] == "See detail 4"
    assert make_preview(exported).rows.get().change == "unchanged"


def test_a_row_with_a_section_has_its_joint_designed():
    content = lines(
        "position;product;steel.section;steel.grade;m_d", "J;kerncompact;IPE 300;S235;40"
    )
    [position] = checked(content)
    assert (position.verdict, position.sized, bool(position.case.bolts)) == ("pass", True, True)


def test_a_remembered_answer_takes_no_force_off_a_bearing(project, engineer, take, make_preview):
    take(reactions("1;ULS;3;4;500"), horizontal="elsewhere", **UPRIGHT)
    case = stored(project, "1").case | {"c_s": 2, "loads": [{"f_d": 500, "h": 90}]}
    services.save_position(project.positions.get(), engineer, case, expected=1)
    project.refresh_from_db()
    row = make_preview(reactions("1;ULS;3;4;490")).rows.get()
    assert row.is_waiting
    assert "Horizontal force 90" in row.questions[0].text.en


@pytest.mark.parametrize(
    ("first", "second", "is_asked"),
    [(3, 2, True), (250, 220, True), (250, 260, False), (150, 250, False)],
)
def test_an_export_with_fewer_combinations_is_a_question(
    take, make_preview, first, second, is_asked
):
    take(reactions(*(f"1;ULS {n};0;0;{300 + n}" for n in range(first))), **UPRIGHT)
    content = reactions(*(f"1;ULS {n};0;0;{290 + n}" for n in range(second)))
    assert make_preview(content, **UPRIGHT).rows.get().is_waiting == is_asked


def test_loads_that_were_changed_after_an_import_say_so(
    project, engineer, take, make_preview, client
):
    take(reactions("1;ULS;0;0;500"), **UPRIGHT)
    position, case = project.positions.get(), stored(project, "1").case
    services.save_position(position, engineer, case | {"loads": [{"f_d": 490}]}, expected=1)
    client.force_login(engineer)
    assert (
        "Changed after the import from list.csv, node 1"
        in client.get(position.get_absolute_url()).text
    )
    [note] = make_preview(reactions("1;ULS;0;0;400"), **UPRIGHT).rows.get().notes
    assert "were changed after their import from list.csv" in note.en
    [note] = make_preview(reactions("1;ULS;0;0;900"), prefix="L-", **UPRIGHT).rows.get().notes
    assert "keeps its old loads" in note.en


@pytest.mark.parametrize("count", [1, 250])
def test_levels_that_were_mixed_up_do_not_hide_the_heaviest_load(
    make_position, make_preview, count
):
    """The pad carries 14 N/mm² · 200 mm · 200 mm = 560 kN."""
    pad = {"kind": "support", "product": "s65", "a": 200, "b": 200, "t": 10}
    make_position("1", pad | {"loads": [{"name": "LK1", "f_d": 500}]})
    content = reactions("1;LK1;0;0;612", *(f"1;LK{n + 2};0;0;441" for n in range(count)))
    levels = (("LK1", "characteristic"), ("LK*", "design"))
    row = make_preview(content, combinations=levels, **UPRIGHT).rows.get()
    assert (row.verdict, "“LK1” presses harder" in row.notes[0].en) == ("fail", True)
