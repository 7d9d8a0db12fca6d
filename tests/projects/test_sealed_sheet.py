"""A sheet that is really rendered and sealed. veraPDF is not at hand, so PDF/A is spot-checked."""

import io

import pikepdf

from tests.projects.pdfsig import is_whole_and_valid

PRINTED, HIDDEN = 4, 1 | 2 | 32


def test_the_seal_keeps_what_pdf_a_3b_asks_for(issued_sheet):
    assert is_whole_and_valid(issued_sheet.pdf)
    with pikepdf.open(io.BytesIO(issued_sheet.pdf)) as pdf:
        assert pdf.open_metadata().pdfa_status == "3B"
        assert (pdf.pdf_version, pdf.Root.get("/Version", "/1.7")) == ("1.7", "/1.7")
        assert (pdf.is_encrypted, len(pdf.trailer.ID), pdf.check_pdf_syntax()) == (False, 2, [])
        assert "/DestOutputProfile" in pdf.Root.OutputIntents[0]
        assert {str(file.UF) for file in pdf.Root.AF} == {"case.json", "result.json"}
        assert not pdf.Root.AcroForm.get("/NeedAppearances")
        (seal,) = pdf.Root.AcroForm.Fields
        assert seal.F & (PRINTED | HIDDEN) == PRINTED
        assert list(seal.Rect) == [0, 0, 0, 0]  # So it needs no appearance and no font.
