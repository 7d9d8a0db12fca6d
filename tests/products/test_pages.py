import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from hypothesis import given, settings
from hypothesis import strategies as st

from bearings.calc import Edition, Text
from bearings.catalog.description import edition_notes, product_description
from bearings.catalog.shipped import shipped_catalog
from checks.products import charts, formulas
from checks.products.own import services


@pytest.mark.parametrize(
    "edition", list(shipped_catalog()), ids=lambda e: f"{e.product}-{e.edition}"
)
def test_each_shipped_edition_has_its_pages(client, db, edition):
    client.cookies["django_language"] = "nl"
    product = client.get(reverse("products:product", args=[edition.product])).text
    assert product_description(edition.product).fire[0].nl in product
    keys = [edition.product, edition.edition]
    page = client.get(reverse("products:edition", args=keys)).text
    assert edition.certificate.nl in page
    assert edition_notes(edition).errata[0].nl in page
    tables = client.get(reverse("products:tables", args=keys), {"shape": "circle"}).text
    assert tables.count('class="plot"') == 2


def test_a_table_prints_in_the_language_and_survives_a_wrong_choice(client, db):
    client.cookies["django_language"] = "de"
    address = reverse("products:tables", args=["s65", "2022"])
    assert ">7,3</a>" in client.get(address, {"t": "99", "shape": "egg"}).text
    assert ">583</a>" in client.get(address, {"shape": "strip", "show": "force"}).text


def test_a_teams_edition_shows_nothing_of_the_shipped_data_sheet(client, reader, own_edition):
    client.force_login(reader)
    page = client.get(reverse("products:edition", args=["s65", "own-trial"])).text
    assert "Example letter" in page
    assert "Errata" not in page
    assert "Data sheet p." not in page


@pytest.mark.parametrize("name", ["index", "changes"])
def test_queries_do_not_grow_with_the_editions(client, team, owner, own_edition, name):
    client.force_login(owner)
    address = reverse(f"products:{name}", args=[team.pk] if name == "changes" else [])

    def queries():
        client.get(address)
        with CaptureQueriesContext(connection) as captured:
            client.get(address)
        return len(captured)

    before = queries()
    for title in "ABC":
        figures = own_edition.figures.model_copy(update={"title": Text.same(title)})
        services.add_edition(team, owner, own_edition, figures, new_product=False)
    assert queries() == before


sizes = st.floats(1, 10_000)
sides = st.tuples(sizes, sizes).map(sorted)
thicknesses = st.fixed_dictionaries(
    {
        "t": st.floats(3, 500),
        "resistance": st.fixed_dictionaries(
            {
                "law": st.just("power"),
                "factor": st.floats(0.01, 200),
                "exponent": st.floats(0.01, 3),
                "cap": st.floats(0.1, 200),
            }
        ),
        "min_rectangles": st.tuples(sides),
        "min_diameter": sizes,
        "min_strip": sizes,
    }
)


@settings(max_examples=25)
@given(thicknesses, sides, st.sampled_from([0, 2, None]), st.booleans())
def test_any_figures_that_the_form_takes_can_be_shown(thickness, tables_to, holes, end_plate):
    limits = {"tables_to": tables_to, "max_holes": holes}
    changes = {"thicknesses": [thickness], "limits": limits, "end_plate": end_plate}
    edition = Edition.model_validate(shipped_catalog().find("s65").model_dump() | changes)
    assert len(formulas.resistance_rules(edition)) == 1
    assert formulas.support_rules(edition)
    assert bool(formulas.joint_rules(edition)) == end_plate
    for shape in edition.shapes:
        assert len(charts.resistance_charts(edition, shape)) == 2
