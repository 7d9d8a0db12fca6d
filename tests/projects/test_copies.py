"""Copies, restored revisions and the archive."""

import pytest

from checks.projects import services
from checks.projects.services import Conflict, Refused
from tests.examples import S65, example
from tests.fixtures.projects import stored


def test_restoring_adds_a_revision(position, engineer, checker):
    services.save_position(position, engineer, example(S65, b=300), expected=1, number="B-7")
    with pytest.raises(Conflict):
        services.restore_revision(position.revision, checker, expected=1)
    restored = services.restore_revision(position.revision, checker, expected=2).revision
    assert [revision.case["b"] for revision in position.revisions.all()] == [370, 300, 370]
    assert (restored.position_number, restored.author) == ("B-7", checker)
    assert restored.reason == "Revision 1 restored"


def test_a_copy_is_a_draft_without_signatures(quick_sheets, issued_sheet, team, engineer):
    original = stored(issued_sheet.position)
    other = services.create_project(team, engineer, number="P-200", name="Other hall")
    duplicate = services.copy_position(original, engineer, original.project)
    copy = services.copy_position(original, engineer, other)
    assert (duplicate.number, copy.number, copy.project) == ("B-2", "B-1", other)
    assert (copy.state, copy.sheet, copy.quantity) == ("draft", None, 4)
    assert copy.revision.case == original.revision.case


@pytest.mark.parametrize(
    ("taken", "free"),
    [
        ([], "B-1"),
        (["B-09"], "B-10"),
        (["1.9", "1.10"], "1.11"),
        (["Roof"], "Roof-2"),
        (["9" * 40], "B-1"),
    ],
)
def test_the_next_free_number(project, make_position, taken, free):
    for number in taken:
        make_position(number)
    assert services.free_number(project) == free


@pytest.mark.parametrize("whole_project", [False, True])
def test_what_is_archived_is_read_only_until_restored(position, engineer, whole_project):
    def archive(archived):
        if whole_project:
            services.set_project_archived(position.project, engineer, archived)
        else:
            services.set_position_archived(position, engineer, archived)

    archive(True)
    with pytest.raises(Refused, match="archived"):
        services.save_position(position, engineer, example(S65, b=400), expected=1)
    with pytest.raises(Refused, match="archived"):
        services.prepare(position, engineer, expected=1)
    archive(False)
    services.prepare(position, engineer, expected=1)
    actions = [event.action for event in position.project.events.all()]
    assert actions == ["created", "saved", "archived", "restored", "prepared"]


def test_a_project_number_stands_once_in_a_team(project, engineer, other_team, outsider):
    with pytest.raises(Refused, match="already has"):
        services.create_project(project.team, engineer, number="P-100", name="Again")
    assert services.create_project(other_team, outsider, number="P-100", name="Theirs").pk
