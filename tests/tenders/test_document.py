import pytest
from django.urls import reverse

from checks.jobs.models import Job
from checks.tenders import document
from tests import pdf
from tests.examples import END_PLATE, S65, example


@pytest.fixture
def download(client, reader, project):
    client.force_login(reader)
    return lambda **query: client.get(reverse("tenders:bill_pdf", args=[project.pk]), query)


def test_each_item_has_its_figures_its_drawing_and_its_state(download, position, make_position):
    make_position("B-2", example(S65, a=370, b=160), quantity=3)
    make_position("K-1", example(END_PLATE), quantity=2)
    text = pdf.text(download(language="de").content)
    for words in ("160 × 370 × 15", "7 Stück", "320 × 130 × 10", "a = 160", "b = 370", "= 210"):
        assert words in text
    assert "Nachweis nicht erfüllt: B-2" in text
    assert "Nicht freigegeben: B-1, B-2, K-1" in text


def test_long_names_and_markup_stay_text_inside_the_margins(download, make_position):
    for index in range(45):
        make_position(f"<b>{index:W<37}")
    content = download().content
    assert "<b>44W" in pdf.text(content)
    assert all(word.left >= 24.5 and word.right <= 198.5 for word in pdf.words(content))
    assert all(word.bottom <= 292 for word in pdf.words(content))


@pytest.mark.parametrize("part_items", [2, 100])
def test_a_long_bill_is_a_job(
    client, download, project, make_position, run_jobs, monkeypatch, part_items
):
    monkeypatch.setattr(document, "QUICK_ITEMS", 2)
    monkeypatch.setattr(document, "PART_ITEMS", part_items)
    for side in (380, 390, 400):
        make_position(f"B-{side}", example(S65, b=side))
    assert download().url == reverse("tenders:bill", args=[project.pk])
    assert not Job.objects.exists()

    client.post(reverse("tenders:bill_pdf", args=[project.pk]), {"language": "de"})
    run_jobs()
    text = pdf.text(client.get(reverse("jobs:file", args=[Job.objects.get().pk])).getvalue())
    assert "Gesamtsumme 3 Stück" in text
    assert "3. Compactlager S 65, 160 × 400 × 15" in text
    assert all(f"b = {side}" in text for side in (380, 390, 400))
    assert ("3 bis 3" in text) == (part_items == 2)
