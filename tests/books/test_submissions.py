import hashlib

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from checks.books.submissions import Sending, outline, submit
from checks.projects import services
from checks.projects.services.covers import store_cover
from checks.projects.services.writing import as_stored
from tests import pdf
from tests.books.books import book_of, bookmarks
from tests.examples import S65, example
from tests.fixtures.submissions import revised

FORM = {"number": "1", "sent_on": "2026-03-02", "recipient": "Office", "scope": "all"}


@pytest.fixture
def four(light_sheets, make_position, sign):
    """B-1 to B-4, each with a sheet of two pages."""
    positions = [make_position(f"B-{number}") for number in range(1, 5)]
    return [sign(position).position for position in positions]


def content(submission):
    return b"".join(submission.content())


def listed(submission):
    return [(item.position.number, item.kind, item.sheet.index) for item in submission.items.all()]


def unsent(project):
    return [position.number for position in project.positions.changed_since_submission()]


def test_a_submission_keeps_its_bytes_and_says_where_each_sheet_is(
    four, send, engineer, reader, sign, client, monkeypatch
):
    monkeypatch.setattr("checks.projects.services.submissions.PART_BYTES", 5000)
    sent = send(prefix="L-")
    sign(revised(four[0], engineer, description="Later"))
    client.force_login(reader)
    book = client.get(reverse("books:submission_pdf", args=[sent.pk])).getvalue()
    assert (hashlib.sha256(book).hexdigest(), len(book)) == (sent.sha256, sent.size)
    pages = pdf.page_texts(book)
    assert len(pages) == sent.page_count == 3 + 4 * 2
    assert all(words in pages[0] for words in ("Submission S1", "Building office", "L-1 to L-11"))
    for item in sent.items.all():
        assert pages[item.page - 1] == f"{item.position.number}/1 issued page 1 L-{item.page}"
    shown = client.get(four[1].get_absolute_url()).text
    assert "Submission S1" in shown
    assert "Page L-6" in shown
    assert sent.project.events.get(action="submitted").comment == "S1 · Building office"


@pytest.mark.slow
def test_a_supplement_holds_only_what_changed_and_runs_on(
    four, project, send, make_position, engineer, checker, sign, cover
):
    send(prefix="L-")
    assert unsent(project) == []
    sign(revised(four[0], engineer, example(S65, b=380)))
    sign(revised(four[0], engineer, example(S65, b=400)))
    services.withdraw(as_stored(four[1]).sheet, checker, reason="Beam dropped")
    cover(four[2])
    sign(make_position("B-5"))
    make_position("B-6")
    assert unsent(project) == ["B-1", "B-2", "B-3", "B-5", "B-6"]

    sent = send()
    assert listed(sent) == [
        ("B-1", "replaced", "C"),
        ("B-2", "withdrawn", "A"),
        ("B-3", "covered", "A"),
        ("B-5", "new", "A"),
    ]
    book = content(sent)
    cover_page, changes, _contents, schedule, loads, *sheets = pdf.page_texts(book)
    assert "L-12 to L-20" in cover_page
    assert "stay in force: 2." in cover_page
    assert "B-1 Replaced A → C" in changes
    assert "370 mm → 400 mm" in changes
    assert "Sheet A is in submission S1, from page L-4." in changes
    assert "Beam dropped" in changes
    assert "B-4" not in changes + schedule
    assert "B-6 It has no issued sheet in force." in schedule
    assert all(words in loads for words in ("B-3", "432.1", "reactions.xlsx", "ab" * 32, "Checker"))
    assert sheets[::2] == ["B-1/3 issued page 1 L-17", "B-5/1 issued page 1 L-19"]
    assert set(pdf.attachments(book)) == {"B-1_C.pdf", "B-5_A.pdf"}
    assert bookmarks(book)[1:5] == [
        ("Changes since the last submission", 1),
        ("Contents", 2),
        ("Bearing schedule", 3),
        ("New loads", 4),
    ]
    assert unsent(project) == ["B-6"]
    with pytest.raises(services.Refused, match="Nothing has been issued"):
        send()


def test_the_withdrawal_of_an_archived_position_goes_out_alone(four, send, engineer, checker):
    send()
    services.set_position_archived(four[0], engineer, True)
    services.withdraw(as_stored(four[0]).sheet, checker, reason="Dropped")
    sign_of_trouble = revised(four[1], engineer, example(S65, row={"f_k": 9000}))
    sent = send()
    assert listed(sent) == [("B-1", "withdrawn", "A")]
    warning = f"before building from these sheets: {sign_of_trouble.number}"
    assert warning in pdf.page_texts(content(sent))[0]


def test_what_a_selection_left_out_is_still_to_be_sent(four, project, send):
    send(selection=[four[0].pk])
    assert unsent(project) == ["B-2", "B-3", "B-4"]
    whole = send(supplement=False)
    assert [kind for _number, kind, _index in listed(whole)] == ["unchanged", "new", "new", "new"]
    assert whole.first_page == 1


def test_a_sheet_that_came_and_went_in_between_is_not_mentioned(
    four, project, send, make_position, sign, checker
):
    send()
    services.withdraw(sign(make_position("B-5")), checker, reason="Mistake")
    assert outline(project, None, supplement=True).changes == unsent(project) == []


def test_a_sheet_withdrawn_during_the_binding_does_not_go_out(four, project, engineer, checker):
    def withdraw(*_progress):
        if sheet := as_stored(four[0]).sheet:
            services.withdraw(sheet, checker, reason="Wrong")

    sending = Sending(number="1", sent_on="2026-03-02", recipient="Office", expected=0)
    sent = submit(project, engineer, sending, withdraw)
    assert "B-1/1" not in pdf.text(content(sent))
    assert [number for number, *_rest in listed(sent)] == ["B-2", "B-3", "B-4"]


def test_refusals_store_nothing(submission, project, send, reader):
    for choices, field in [
        ({"number": "S1"}, "number"),
        ({"number": " "}, "number"),
        ({"recipient": "x" * 201}, "recipient"),
        ({"sent_on": "0026-03-02"}, "sent_on"),
        ({"sent_on": "2926-03-02"}, "sent_on"),
        ({"prefix": "北"}, "page_prefix"),
        ({"expected": 0}, ""),
        ({"selection": []}, ""),
    ]:
        with pytest.raises(services.Refused) as refusal:
            send(supplement=False, **choices)
        assert refusal.value.field == field
    with pytest.raises(PermissionDenied):
        submit(
            project, reader, Sending(number="2", sent_on="2026-03-02", recipient="O", expected=1)
        )
    assert project.submissions.count() == 1


def test_a_double_click_records_one(four, project, engineer, client):
    client.force_login(engineer)
    address = reverse("books:submissions", args=[project.pk])
    answers = [client.post(address, FORM | {"expected": 0}).url for _click in range(2)]
    assert answers == [project.submissions.get().get_absolute_url()] * 2
    late = client.post(address, FORM | {"expected": 0, "number": "2", "recipient": "Typed"})
    assert "in the meantime" in late.text
    assert 'value="Typed"' in late.text


def test_a_long_one_is_a_job(four, project, engineer, client, run_jobs, monkeypatch):
    monkeypatch.setattr("checks.books.orders.MOST_ROWS_IN_A_REQUEST", 1)
    client.force_login(engineer)
    job = client.post(reverse("books:submissions", args=[project.pk]), FORM | {"expected": 0}).url
    assert not project.submissions.exists()
    run_jobs()
    assert project.submissions.get().get_absolute_url() in client.get(job).text


def test_the_book_lists_a_sheets_latest_covered_loads(four, project, cover):
    sheet = as_stored(four[0]).sheet
    cover(four[0], 432.1)
    cover(four[0], 456.7)
    position = as_stored(four[0])
    assert (position.state, position.sheet, position.is_covered) == ("issued", sheet, True)
    text = pdf.text(book_of(project, drafts=True))
    assert "456.7" in text
    assert "covers new loads" in text
    assert not any(words in text for words in ("432.1", "draft", "DRAFT"))


@pytest.mark.parametrize(
    "change",
    [{"case": example(S65, b=400)}, {"case": example(S65, row={"f_k": 9000})}, {"note": "New"}],
)
def test_a_sheet_covers_nothing_but_passing_loads(make_issued, engineer, checker, change):
    position = revised(make_issued("B-1"), engineer, **change)
    with pytest.raises(services.Refused):
        store_cover(as_stored(position), checker)
