import pytest

from checks.sheets.downloads import download, safe_filename


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("B-12 Träger 1.10.pdf", "B-12 Träger 1.10.pdf"),
        ('../../a"b\r\n<c>\0.pdf', "a-b-c.pdf"),
        ("a\u202efdp.exe.pdf", "a-fdp.exe.pdf"),
        ("///.pdf", "bearings.pdf"),
        ("CON.pdf", "_CON.pdf"),
        ("ä" * 300 + ".xlsx", "ä" * 75 + ".xlsx"),
    ],
)
def test_any_text_gives_a_name_that_can_be_saved(name, safe):
    assert safe_filename(name) == safe


def test_a_download_is_an_attachment():
    response = download(b"%PDF", "Träger/1.pdf", "application/pdf")
    assert response["Content-Disposition"] == "attachment; filename*=utf-8''Tr%C3%A4ger-1.pdf"
    assert (response.content, response["Content-Type"]) == (b"%PDF", "application/pdf")
