from django.urls import reverse
from playwright.sync_api import expect

from checks.schedules.importing.previews import QUICK_ROWS
from tests.accessibility import serious_findings
from tests.schedules.files import HEADER, PAD_ROW, cases, lines


def test_from_a_file_with_questions_to_its_export(new_page, log_in, engineer, project, tmp_path):
    (path := tmp_path / "hall.csv").write_text(
        "Pos;Lagertyp;a;b;t;Last\nB3;Kerncompact;150;150;10;1.250"
    )
    page = log_in(new_page(viewport={"width": 360, "height": 800}), engineer)

    def is_usable():
        assert serious_findings(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.goto(reverse("schedules:import", args=[project.pk]))
    is_usable()
    page.get_by_label("Excel workbook or CSV file").set_input_files(path)
    page.get_by_role("button", name="Show the preview").click()
    expect(page.get_by_role("status")).to_contain_text("Are these design values")
    is_usable()
    page.get_by_role("link", name="Answer the questions").press("Enter")
    page.get_by_label("Column F holds").select_option("f_d")
    page.get_by_role("button", name="Update the preview").click()
    expect(page.locator("#positions")).to_contain_text("can mean 1.25 or 1250")
    page.get_by_label("Decimal mark").select_option(",")
    page.get_by_role("button", name="Update the preview").click()
    expect(page.locator("#positions")).to_contain_text("Fail")
    is_usable()
    page.get_by_role("button", name="Import 1 position").click()
    expect(page.get_by_text("Imported: 1 new")).to_be_visible()
    page.get_by_role("link", name="Export schedule").click()
    expect(page.get_by_role("heading", name="Schedule with results")).to_be_visible()
    is_usable()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download for Excel").first.click()
    assert cases(download.value.path().read_bytes())["B3"]["loads"] == [{"f_d": 1250}]


def test_a_long_preview_appears_when_its_job_is_done(
    page, log_in, engineer, make_preview, run_jobs
):
    rows = (f"{PAD_ROW};900".replace("B3", f"P{number}") for number in range(QUICK_ROWS + 1))
    log_in(page, engineer).goto(make_preview(lines(HEADER, *rows)).get_absolute_url())
    expect(page.get_by_role("progressbar")).to_be_visible()
    assert serious_findings(page) == []
    run_jobs()
    expect(page.get_by_role("button", name=f"Import {QUICK_ROWS + 1} positions")).to_be_visible()
