"""A sheet in force that today's program or a newer revision contradicts, and one withdrawn."""

import io
from dataclasses import replace

import pytest
from django.core.management import call_command
from django.urls import reverse

from checks.books.orders import Order
from checks.projects import doubts, services
from checks.projects.cautions import state_in_words
from checks.projects.services import Refused
from checks.tenders.bill import bill_of
from checks.tenders.wording import specification
from tests import pdf
from tests.books.books import book_of, bookmarks
from tests.examples import S65, example
from tests.fixtures.projects import stored
from tests.projects.programs import earlier_program, in_rows, ship_s65_with_cap, without

pytestmark = pytest.mark.usefixtures("quick_sheets")
NEWER_FAILS = "ewer revision 2 does not pass (Fail)"


def loaded(f_d):
    return example(S65) | {"loads": [{"f_d": f_d}]}


@pytest.fixture
def issue(engineer, checker):
    def sign(position):
        revision = stored(position).revision
        codes = [notice.code for notice in revision.result.notices]
        services.prepare(position, engineer, expected=revision.number, acknowledged=codes)
        return services.issue(position, checker, expected=revision.number, acknowledged=codes)

    return sign


@pytest.fixture
def page(client, checker):
    client.force_login(checker)

    def text(name, *arguments, **query):
        response = client.get(reverse(name, args=arguments), query)
        assert response.status_code == 200
        return response.text.replace("\xa0", " ")

    return text


@pytest.fixture
def overtaken(issued_sheet, engineer):
    return services.save_position(issued_sheet.position, engineer, loaded(900), expected=1).position


def is_blocked(project):
    return "DO NOT ORDER" in specification(bill_of(project).items[0])


def test_what_a_later_program_only_adds_costs_no_signature(make_issued, engineer, page):
    with earlier_program(
        lambda r: in_rows(r, checks=without("compression"), values=without("area"))
    ):
        position = make_issued("B-1")
    assert "another result" not in page("projects:detail", position.project_id)
    assert "another result" not in page("projects:position", position.pk)
    assert not is_blocked(position.project)
    saved = services.save_position(position, engineer, example(S65), expected=1, quantity=9)
    assert (saved.revision, saved.position.state) == (None, "issued")
    anew = services.save_position(position, engineer, example(S65), expected=1).revision
    assert "compression" in anew.result.loads[0].checks


def test_the_position_shows_old_beside_new(make_position, page):
    with earlier_program(lambda r: in_rows(r, values=lambda v: v | {"area": 59200.25})):
        position = make_position("B-1")
    for text in page("projects:position", position.pk), page("projects:revision", position.pk, 1):
        assert "<td>59200.2 mm²</td><td><b>59200 mm²</b></td>" in text  # 160 × 370


def test_a_new_notice_sends_a_prepared_position_back_to_its_author(
    make_position, engineer, checker, client
):
    case = example(S65) | {"loads": [{"f_d": 500, "alpha_a": 0.019}]}
    with earlier_program(lambda result: replace(result, notices=())):
        position = make_position("B-1", case)
        services.prepare(position, engineer, expected=1)
    with pytest.raises(Refused, match="another result"):
        services.issue(position, checker, expected=1, acknowledged=["unit_doubt"])
    client.force_login(engineer)
    assert client.get(reverse("projects:inbox")).context["outdated"] == [position]
    text = client.get(position.get_absolute_url()).text
    assert "New notice to acknowledge" in text
    assert "must be prepared again" in text
    services.save_position(position, engineer, case, expected=1)
    with pytest.raises(Refused, match="Acknowledge"):
        services.prepare(position, engineer, expected=2)


def test_a_sheet_is_compared_behind_a_newer_revision(issued_sheet, engineer, issue, page, project):
    position = issued_sheet.position
    ship_s65_with_cap(13)  # 826 kN against 13 × 59.2 = 769.6 kN
    services.save_position(position, engineer, loaded(700), expected=1)
    assert "1 sheet in force needs review" in page("projects:detail", project.pk)
    assert (stored(position).flagged, stored(position).sheet_flagged) == (False, True)
    assert 'class="cell-number"' in page("projects:detail", project.pk, state="flagged")
    text = page("projects:position", position.pk)
    assert "another result for sheet A" in text
    assert "(107.4 %)" in text
    assert is_blocked(project)
    assert "these sheets do not pass: B-1" in Order().plan(project).warnings[0]
    call_command("compare_sheets", stdout=(printed := io.StringIO()))
    assert "position B-1, sheet A\n  Verdict: Pass -> Fail" in printed.getvalue()
    assert printed.getvalue().endswith("Sheets in force: 1. With another result today: 1.\n")

    issue(position)
    assert "review" not in page("projects:detail", project.pk)
    assert not is_blocked(project)


def test_a_pass_that_no_longer_holds_is_not_listed_as_one(issued_sheet, page, project):
    ship_s65_with_cap(13)
    assert "badge-pass" not in page("projects:detail", project.pk)
    assert "No position matches" in page("projects:detail", project.pk, verdict="pass")
    assert "No position matches" not in page("projects:detail", project.pk, verdict="fail")


def test_a_newer_revision_that_fails_only_today_counts(issued_sheet, engineer, page, project):
    services.save_position(issued_sheet.position, engineer, loaded(800), expected=1)
    assert NEWER_FAILS not in page("projects:detail", project.pk)
    ship_s65_with_cap(13)
    assert NEWER_FAILS in page("projects:detail", project.pk)


def test_sheets_in_the_archive_are_listed(issued_sheet, engineer, page, project):
    services.set_position_archived(issued_sheet.position, engineer, True)
    services.set_project_archived(project, engineer, True)
    ship_s65_with_cap(13)
    assert "Sheets to review: 1" in page("projects:list", show="archived")
    assert "Sheets to review: 1" in page("projects:inbox")
    assert 'class="cell-number"' in page("projects:detail", project.pk, state="review")


def test_a_list_of_projects_compares_only_so_many(make_position, issue, project, monkeypatch):
    for number in "123":
        issue(make_position(number))
    ship_s65_with_cap(13)
    monkeypatch.setattr(doubts, "MOST_COMPARED_FOR_A_PAGE", 2)
    assert doubts.doubts_of(project.team) == {project.pk: doubts.Doubts(2, not_compared=1)}
    assert doubts.doubts_of(project.team) == {project.pk: doubts.Doubts(3, not_compared=0)}


def test_a_failing_newer_revision_is_said_wherever_the_sheet_is(overtaken, page, project):
    for name, *arguments in [
        ("projects:detail", project.pk),
        ("books:book", project.pk),
        ("projects:position", overtaken.pk),
        ("projects:revision", overtaken.pk, 1),
        ("projects:withdraw", overtaken.sheet_id),
        ("transfer:verify", overtaken.sheet.token),
    ]:
        assert NEWER_FAILS in page(name, *arguments), name
    assert state_in_words(overtaken) == f"Draft; A in force: n{NEWER_FAILS}"


def test_outsiders_learn_nothing_of_a_draft(overtaken, client, outsider):
    address = reverse("transfer:verify", args=[overtaken.sheet.token])
    assert "revision" not in client.get(address).text
    client.force_login(outsider)
    assert "revision" not in client.get(address).text


def test_the_book_says_it_on_the_cover_and_at_the_sheet(overtaken, project):
    book = book_of(project)
    cover, contents, schedule = (" ".join(text.split()) for text in pdf.page_texts(book)[:3])
    assert "does not pass. Settle that before building from these sheets: B-1" in cover
    assert "Newer revision does not pass" in contents
    assert "newer revision 2 does not" in schedule
    assert "later draft" not in schedule
    assert NEWER_FAILS in bookmarks(book)[-1][0]


def test_a_failing_save_during_the_work_is_in_the_book(issued_sheet, engineer, project):
    plan = Order().plan(project)
    assert plan.still_holds()
    services.save_position(issued_sheet.position, engineer, loaded(900), expected=1)
    assert not plan.still_holds()


def test_do_not_order_stays_until_a_new_sheet_is_issued(
    issued_sheet, engineer, checker, issue, page, project
):
    position = issued_sheet.position
    services.withdraw(issued_sheet, checker, reason="The column has moved")
    for step in [
        lambda: services.prepare(position, engineer, expected=1),
        lambda: services.return_to_author(position, checker, expected=1, comment="Not yet"),
        lambda: services.take_over(stored(position), checker, expected=1),
        lambda: services.save_position(position, engineer, loaded(700), expected=2),
    ]:
        step()
        assert is_blocked(project)
        assert "DO NOT ORDER" in page("tenders:specification", position.pk)
        assert "Do not order" in page("projects:position", position.pk)
        assert "its last sheet was withdrawn" in page("projects:detail", project.pk)
    assert Order(drafts=True).plan(project).entries[0].cautions == ["its last sheet was withdrawn"]
    issue(position)
    assert not is_blocked(project)


def test_a_sheet_withdrawn_behind_a_draft_blocks_the_order(
    issued_sheet, engineer, checker, project
):
    services.save_position(issued_sheet.position, engineer, loaded(700), expected=1)
    assert not is_blocked(project)
    services.withdraw(issued_sheet, checker, reason="Wrong")
    assert is_blocked(project)


@pytest.mark.parametrize(("force", "is_doubted"), [(900, True), (800, False)])
def test_resizing_for_new_loads_does_not_clear_the_sheet_in_force(
    make_issued, engineer, page, issue, force, is_doubted
):
    """The sheet's 160 × 370 carries 828.8 kN."""
    position, caution = make_issued("B-1"), "does not hold under the loads of revision 2"
    services.save_position(position, engineer, loaded(force) | {"b": 450}, expected=1)
    book = bookmarks(book_of(position.project))[-1][0]
    for text in (
        page("projects:detail", position.project_id),
        page("projects:position", position.pk),
        book,
    ):
        assert (caution in text) == is_doubted
    assert position.project.positions.with_sheet_in_doubt().exists() == is_doubted
    issue(position)
    assert not position.project.positions.with_sheet_in_doubt().exists()
