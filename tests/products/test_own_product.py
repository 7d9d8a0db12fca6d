"""An owner enters a product from an empty form, with no more than its source gives."""

import pytest
from django.urls import reverse

from bearings.calc import check
from bearings.calc.edition import SourceValue
from bearings.catalog.models import Edition
from checks.products.lookup import catalog_for
from checks.products.own import services
from checks.products.reproduction import reproduce
from tests.calc.own_editions import own_edition
from tests.products.forms import errors, held, open_form, submit

HTMX = {"HX-Request": "true"}
NAMED = {"product_name": "Pad", "title": "Old", "source": "Example letter"}
# Kerncompactlager to DIN 4141: (S² + S + 1) / 0.70 ≤ 30. Its table has 10.4 at 70 × 100 × 10.
POLYNOMIAL = {"level": "characteristic", "t0_t": "10", "t0_law": "polynomial", "t0_cap": "30"}
POLYNOMIAL |= dict.fromkeys(("t0_c2", "t0_c1", "t0_c0"), "1.42857")
PRINTED = {"v0_t": "10", "v0_a": "70", "v0_b": "100", "v0_value": "10.4"}
TABLE = {"level": "design", "t0_t": "10", "t0_law": "table", "t0_rows": "2 6\n\n3,5; 9\n5\t12"}
CASE = {"kind": "support", "product": "own-pad", "a": 160, "b": 160, "t": 10}


@pytest.fixture
def form(client, team, owner):
    client.force_login(owner)
    return client.get(reverse("products:new", args=[team.pk]))


def test_a_resistance_is_all_that_is_needed(client, team, form):
    needed = {*NAMED, "level", "t0_t", "t0_factor", "t0_exponent"}
    assert set(errors(submit(client, form))) == needed
    page = client.get(submit(client, form, **NAMED, **TABLE).url).text
    edition = catalog_for(team).find("own-pad")
    assert edition.not_given == ("rotation", "shear", "max_holes", "max_side")
    assert edition.thickness(10).resistance.rows == ((2, 6), (3.5, 9), (5, 12))
    assert page.count("not given") == 4  # The least size, the largest, the tables and the holes.
    assert "2 ≤ S ≤ 5" in page
    assert "have not been compared" in page

    result = check(CASE | {"loads": [{"f_d": 230}]}, catalog_for(team))
    assert (result.verdict, result.loads[0].values["sigma_r"]) == ("pass", 9)
    codes = {notice.code for notice in result.notices_at("acknowledge")}
    assert codes == {"rules_not_given", "limits_not_checked"}


@pytest.mark.parametrize(
    "figures",
    [
        TABLE | {"t0_interpolated": "on", "t0_min_short": "50", "any_holes": "on"},
        POLYNOMIAL | PRINTED | {"rotation": "given", "rotation_factor": "200", "skew": "10"},
        POLYNOMIAL | {"t0_c3": "-0.05", "t0_s_min": "1", "t0_s_max": "9", "t0_cap": ""},
        TABLE | {"shear": "given", "shear_factor": "0.6", "rotation": "none", "end_plate": "on"},
        TABLE | {"t0_rows": "900 5\n1000 6", "shapes": ["circle", "strip"]},  # No cell is inside.
    ],
)
def test_it_opens_on_every_page_and_saves_again_unchanged(client, team, form, figures):
    submit(client, form, **NAMED, **figures)
    row = Edition.objects.get(key="own-old")
    for name, count in {"index": 0, "product": 1, "edition": 2, "tables": 2}.items():
        address = reverse(f"products:{name}", args=["own-pad", "own-old"][:count])
        assert client.get(address).status_code == 200
    assert "Law of resistance" in client.get(reverse("products:changes", args=[team.pk])).text
    assert submit(client, open_form(client, "change", team, row)).status_code == 302
    assert Edition.objects.get(pk=row.pk).stamp == row.stamp


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        (POLYNOMIAL | {"t0_cap": ""}, "t0_cap", "or the S at which"),
        (POLYNOMIAL | {"t0_c3": "-1"}, "t0_law", "At S = 2.3"),
        (POLYNOMIAL | {"t0_c1": "-1"}, "t0_s_min", "falls"),
        (POLYNOMIAL | {"t0_c2": "", "t0_c1": ""}, "t0_law", "coefficient of S"),
        (POLYNOMIAL | {"t0_cap": "", "t0_s_max": "12"}, "t0_s_max", "exceeds 200"),
        (POLYNOMIAL | {"t0_s_min": "5", "t0_s_max": "2"}, "t0_s_max", "above its start"),
        (TABLE | {"t0_rows": " "}, "t0_rows", "needed"),
        (TABLE | {"t0_rows": "2 6"}, "t0_rows", "2 to 100"),
        (TABLE | {"t0_rows": "2 6\n2 7"}, "t0_rows", "Line 2: S must rise"),
        (TABLE | {"t0_rows": "2 6\n3 7000"}, "t0_rows", "Line 2: Enter a value from 0.1 to 200"),
        (TABLE | {"t0_rows": "2 6 8\n3 7"}, "t0_rows", "Line 1: Enter two numbers"),
        (POLYNOMIAL | PRINTED | {"t0_c2": "1.48257"}, "v0_value", "gives 10.65 N/mm², which is"),
        (POLYNOMIAL | PRINTED | {"v0_t": "15"}, "v0_value", "no such value"),
        (POLYNOMIAL | PRINTED | {"v0_shape": "circle"}, "v0_value", "no such value"),
        (POLYNOMIAL | PRINTED | {"v0_quantity": "alpha_r"}, "v0_value", "no such value"),
        (POLYNOMIAL | PRINTED | {"t0_min_short": "80"}, "v0_value", "no such value"),
        (POLYNOMIAL | PRINTED | {"v0_b": ""}, "v0_b", "needed"),
        (POLYNOMIAL | {"v2_value": "9"}, "v2_t", "needed"),
    ],
)
def test_nonsense_is_refused_at_its_field(client, form, changes, field, words):
    response = submit(client, form, **NAMED | changes)
    assert words in errors(response)[field]
    assert held(response)["title"] == "Old"
    assert not Edition.objects.filter(key="own-old").exists()


@pytest.mark.parametrize("count", [None, "many", "100000"])
def test_a_broken_count_of_values_does_not_skip_them(client, form, count):
    wrong = PRINTED | {"v0_value": "99", "value-TOTAL_FORMS": count}
    assert submit(client, form, **NAMED, **POLYNOMIAL, **wrong).status_code == 200


def test_a_table_with_two_readings_is_shown_before_it_is_saved(client, form):
    shown = submit(client, form, **NAMED | TABLE | {"t0_rows": "1.500 6\n3 9"})
    assert "Read as 1.5" in shown.text
    assert submit(client, shown).status_code == 302


def test_the_values_are_kept_and_shown_but_not_copied(client, team, form):
    more = submit(client, form, rearrange="add_value", **NAMED, **POLYNOMIAL)
    last = {name.replace("v0", "v3"): value for name, value in PRINTED.items()}
    page = client.get(submit(client, more, **last).url).text
    assert "Rectangle 70 × 100 × 10" in page
    assert "10.43" in page  # S = 2.0588
    row = Edition.objects.get(key="own-old")
    assert [value.value for value in row.figures.source_values] == [10.4]
    assert "10.4" not in held(open_form(client, "copy", team, row)).values()


def test_the_table_follows_the_figures_before_anything_is_named(client, form):
    live = submit(client, form, HTMX, **POLYNOMIAL, **PRINTED).text
    assert "<html" not in live
    assert '<td class="cell-inside">13.9</td>' in live  # 100 × 100 × 10, as printed.
    assert "min(1.42857 · S^2 + 1.42857 · S + 1.42857; 30)" in live
    assert "agrees" in live
    assert "differs" in submit(client, form, HTMX, **POLYNOMIAL | PRINTED | {"t0_c0": "2"}).text
    faulty = submit(client, form, HTMX, **POLYNOMIAL | {"t0_cap": "x"}).text
    assert "Thickness 1, Greatest resistance: Enter a number" in faulty
    assert "<table" not in faulty


def test_a_button_shows_the_table_too_and_neither_saves(client, form):
    submit(client, form, HTMX, **NAMED, **POLYNOMIAL)
    page = submit(client, form, rearrange="preview", show="force", **NAMED, **POLYNOMIAL)
    assert '<td class="cell-inside">139</td>' in page.text
    assert held(page)["thickness-0-c2"] == "1.42857"
    assert not Edition.objects.filter(key="own-old").exists()


def value(quantity, printed, a=200, b=300):
    return SourceValue(quantity=quantity, shape="rectangle", t=10, a=a, b=b, value=printed)


@pytest.mark.parametrize(
    ("quantity", "exact", "tolerance", "sides"),
    [
        ("sigma_r", 10, 0.1, ()),
        ("f_r", 600, 6, ()),
        ("f_r", 25, 1, (50, 50)),
        ("alpha_r", 20, 0.1, ()),
        ("u_r", 5, 0.1, ()),
    ],
)
def test_the_tolerance(quantity, exact, tolerance, sides):
    edition = own_edition(rotation={"factor": 400}, shear={"factor": 0.5})
    for share, holds in ((-1.02, False), (-1, True), (1, True), (1.02, False)):
        assert reproduce(edition, value(quantity, exact + share * tolerance, *sides)).holds == holds


def test_no_service_stores_an_edition_that_misses_its_source(team, owner):
    figures = own_edition(source_values=[value("sigma_r", 10)])
    row = services.add_edition(team, owner, None, figures, new_product=True)
    wrong = figures.model_copy(update={"source_values": (value("sigma_r", 9),)})
    with pytest.raises(services.Refused, match="which is more than"):
        services.change_edition(team, owner, row, wrong, row.stamp)
    with pytest.raises(services.Refused, match="which is more than"):
        services.add_edition(team, owner, row, wrong, new_product=False)
