from checks.books.plan import plan_book
from checks.projects import services
from tests.examples import S65, example


def test_the_cover_names_a_sheet_whose_bearing_newer_loads_have_outgrown(
    project, make_issued, engineer
):
    lighter, outgrown = make_issued("B-1"), make_issued("B-2")
    services.save_position(lighter, engineer, example(S65, {"f_k": 400}, b=500), expected=1)
    services.save_position(outgrown, engineer, example(S65, {"f_k": 700}, b=500), expected=1)
    assert plan_book(project, None, drafts=False).warnings == [
        "The bearings on these sheets do not hold under newer loads: B-2"
    ]
