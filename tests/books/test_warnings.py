from checks.books.plan import plan_book
from checks.projects import services
from tests import pdf
from tests.books.books import book_of
from tests.examples import S65, example


def test_the_cover_names_a_sheet_whose_bearing_newer_loads_have_outgrown(
    project, light_sheets, sign, make_position, engineer
):
    lighter, outgrown = (sign(make_position(number)).position for number in ("B-1", "B-2"))
    services.save_position(lighter, engineer, example(S65, {"f_k": 400}, b=500), expected=1)
    services.save_position(outgrown, engineer, example(S65, {"f_k": 700}, b=500), expected=1)
    assert plan_book(project, None, drafts=False).warnings == [
        "The bearings on these sheets do not hold under newer loads: B-2"
    ]
    contents = pdf.page_texts(book_of(project))[1]
    assert (contents.count("Does not hold under newer loads"), "differs" in contents) == (1, False)
