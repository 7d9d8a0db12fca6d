import pytest
from django.core.exceptions import PermissionDenied

from checks.projects import services
from checks.projects.services import Conflict, Refused
from tests.examples import END_PLATE, S65, example
from tests.fixtures.projects import stored
from tests.fixtures.teams import make_member

pytestmark = pytest.mark.usefixtures("quick_sheets")

# Holds at 28 kNm but not at 26 kNm.
JUMPING = example(END_PLATE, {"m_k": 28}, preload=120)


def test_only_the_author_prepares_unless_another_takes_over(position, checker, engineer):
    with pytest.raises(Refused, match="Only its author"):
        services.prepare(position, checker, expected=1)
    services.take_over(position, checker, expected=1)
    services.prepare(position, checker, expected=2)
    assert stored(position).revision.reason == "Taken over from Engineer"
    with pytest.raises(Refused, match="another person"):
        services.issue(position, checker, expected=2)


def test_a_draft_cannot_be_issued_and_an_engineer_cannot_issue(position, engineer, checker):
    with pytest.raises(Conflict, match="Draft"):
        services.issue(position, checker, expected=1)
    services.prepare(position, engineer, expected=1)
    with pytest.raises(PermissionDenied):
        services.issue(position, engineer, expected=1)


@pytest.mark.parametrize("case", [example(S65, b=300), example(S65, {"f_k": 1}, a=40, b=40)])
def test_only_a_passing_revision_is_signed(make_position, engineer, checker, case):
    position = make_position("B-2", case)
    with pytest.raises(Refused, match="passes"):
        services.prepare(position, engineer, expected=1)
    position.project.positions.update(state="prepared", verdict="pass")
    with pytest.raises(Refused, match="passes"):
        services.issue(position, checker, expected=1)


def test_a_signature_is_for_the_revision_that_was_seen(prepared, engineer, checker):
    services.save_position(prepared, engineer, example(S65, b=400), expected=1)
    with pytest.raises(Conflict):
        services.prepare(prepared, engineer, expected=1)
    services.prepare(prepared, engineer, expected=2)
    with pytest.raises(Conflict):
        services.issue(prepared, checker, expected=1)
    with pytest.raises(Conflict):
        services.return_to_author(prepared, checker, expected=1, comment="No")
    assert stored(prepared).state == "prepared"


def test_both_signers_acknowledge(make_position, engineer, checker):
    position, codes = make_position("T-1", JUMPING), ["smaller_moment_governs"]
    for sign, user in [(services.prepare, engineer), (services.issue, checker)]:
        with pytest.raises(Refused, match="Acknowledge"):
            sign(position, user, expected=1, acknowledged=["load_converted"])
        sign(position, user, expected=1, acknowledged=[*codes, "made_up"])
    assert stored(position).sheet.acknowledged == codes
    assert position.events.get(action="prepared").details == {"acknowledged": codes}


def test_returning_needs_a_comment_and_a_new_signature(prepared, engineer, checker):
    with pytest.raises(Refused, match="should change"):
        services.return_to_author(prepared, checker, expected=1, comment=" \n")
    line = services.return_to_author(prepared, checker, expected=1, comment="Wind?\r\nSnow?")
    assert (stored(prepared).state, line.comment) == ("returned", "Wind?\nSnow?")
    with pytest.raises(Conflict):
        services.issue(prepared, checker, expected=1)
    again = services.prepare(prepared, engineer, expected=1, comment="Both are in")
    assert services.issue(prepared, checker, expected=1).prepared_at == again.at


def test_self_checking_is_for_a_team_of_one_that_allows_it(team, owner):
    project = services.create_project(team, owner, number="1", name="Alone")
    first, second = (
        services.create_position(project, owner, example(S65), number=number) for number in "12"
    )
    for position in (first, second):
        services.prepare(position, owner, expected=1)
    with pytest.raises(Refused, match="another person"):
        services.issue(first, owner, expected=1)
    team.allow_self_check = True
    team.save()
    assert services.issue(first, owner, expected=1).self_checked
    make_member(team, 20, "Colleague")
    with pytest.raises(Refused, match="another person"):
        services.issue(second, owner, expected=1)


def test_a_sheet_stays_in_force_until_the_next_is_issued(issued_sheet, engineer, checker):
    position, pdf = issued_sheet.position, issued_sheet.pdf
    services.save_position(position, engineer, example(S65, b=400), expected=1)
    assert (stored(position).state, stored(position).sheet.status) == ("draft", "current")
    services.prepare(position, engineer, expected=2)
    services.issue(position, checker, expected=2)
    old, new = position.sheets.all()
    assert (old.index, old.status, old.pdf) == ("A", "superseded", pdf)
    assert (new.index, new.status, stored(position).sheet) == ("B", "current", new)
    with pytest.raises(Conflict):
        services.withdraw(old, checker, reason="Too late")


def test_withdrawing(issued_sheet, engineer, checker):
    position = issued_sheet.position
    with pytest.raises(Refused, match="Say why"):
        services.withdraw(issued_sheet, checker, reason="")
    services.set_project_archived(position.project, engineer, True)
    services.withdraw(issued_sheet, checker, reason="Wrong loads")
    assert (stored(position).state, stored(position).sheet) == ("withdrawn", None)
    services.set_project_archived(position.project, engineer, False)
    services.prepare(position, engineer, expected=1)
    services.issue(position, checker, expected=1)
    states = [(sheet.index, sheet.status) for sheet in position.sheets.all()]
    assert states == [("A", "withdrawn"), ("B", "current")]
