import pytest
from django.urls import reverse

from bearings.calc import Text, check
from bearings.catalog.shipped import shipped_catalog
from checks.products.lookup import catalog_for
from checks.products.models import Change
from checks.products.own import services
from tests.examples import S65, example
from tests.fixtures.products import shipped_row
from tests.products.forms import errors, held, open_form, submit

NAMED = {"title": "Trial", "source": "Example letter"}
SURE = {"figures_confirmed": "on"}
WORDS = {"edition", "title", "source", "certificate", "statements", "pages", "team", "default"}


@pytest.fixture
def form(client, team, owner, s65_row):
    client.force_login(owner)
    return open_form(client, "copy", team, s65_row)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    "origin", list(shipped_catalog()), ids=lambda e: f"{e.product}-{e.edition}"
)
def test_a_copy_has_the_figures_and_none_of_the_claims(client, team, owner, origin, language):
    client.force_login(owner)
    client.cookies["django_language"] = language
    form = open_form(client, "copy", team, shipped_row(origin.product, origin.edition))
    assert submit(client, form, **NAMED).status_code == 302
    copy = catalog_for(team).find(origin.product, "own-trial")
    claims = dict.fromkeys([*WORDS, "superseded", "not_given"], True)
    claims["limits"] = {"own_minimums", "below_minimum"}
    assert copy.model_dump(exclude=claims) == origin.model_dump(exclude=claims)
    assert copy.not_given == (("max_side",) if origin.product == "s65" else ())
    assert copy.certificate.en == "None stated"
    assert (copy.statements, copy.pages, copy.limits.below_minimum) == ((), {}, None)
    assert (copy.team, copy.default) == ("Example Office", False)
    assert catalog_for(team).find(origin.product) == shipped_catalog().find(origin.product)


def test_what_is_confirmed_is_kept(client, team, form, s65_row):
    submit(client, form, **NAMED, statements=["0"], statement="Indoors only.", certificate="Z-1")
    copy = catalog_for(team).find("s65", "own-trial")
    assert copy.statements == (*s65_row.figures.statements, Text.same("Indoors only."))
    assert copy.certificate.de == "Z-1"


# The example has S = 59200 / (15 · 1060) = 3.72327.
@pytest.mark.parametrize(
    ("law", "sigma_r"),
    [
        ({"t1_factor": "2", "t1_exponent": "1,5", "t1_cap": "20 MPa"}, 2 * 3.72327**1.5),
        ({"t1_law": "quadratic", "t1_divisor": "2"}, (3.72327**2 + 3.72327 + 1) / 2),
        ({"t1_law": "constant", "t1_cap": "9", "t1_factor": "hidden nonsense"}, 9),
    ],
)
def test_the_new_law_is_calculated_with_and_named(client, team, form, law, sigma_r):
    submit(client, form, **NAMED, **law)
    result = check(example(S65, edition="own-trial"), catalog_for(team))
    assert result.loads[0].values["sigma_r"] == pytest.approx(sigma_r, rel=1e-5)
    notice = next(notice for notice in result.notices if notice.code == "team_edition")
    assert "Example Office" in notice.text.en
    assert "Example letter" in notice.text.en


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"source": "  "}, "source", "required"),
        ({"source": "a\x00b"}, "source", "plain text"),
        ({"title": "2022"}, "title", "already"),
        ({"title": "2022,  Bemessungswerte"}, "title", "already"),
        ({"new_product": "on"}, "product_name", "needed"),
        (
            {"new_product": "on", "product_name": "compactlager s65"} | SURE,
            "product_name",
            "already",
        ),
        ({"shapes": None}, "shapes", "required"),
        ({"t0_cap": "0"}, "t0_cap", "from 0.1 to 200"),
        ({"t0_cap": "1400"}, "t0_cap", "from 0.1 to 200"),
        ({"t0_cap": "nan"}, "t0_cap", "Enter a number"),
        ({"t0_cap": "14 kN"}, "t0_cap", "not a unit"),
        ({"t0_exponent": "1,160"}, "t0_exponent", "can mean 1.16 or 1160"),
        ({"t0_factor": ""}, "t0_factor", "needed"),
        ({"t0_law": "quadratic"}, "t0_divisor", "needed"),
        ({"t1_t": "10"}, "t1_t", "twice"),
        ({"t0_t": "2"}, "t0_t", "leaves nothing"),
        ({"t0_elastomer": "11"}, "t0_elastomer", "thicker"),
        ({"t0_min_long": "60"}, "t0_min_long", "longer side"),
        ({"t0_other_min_long": ""}, "t0_other_min_long", "needed"),
        ({"t0_min_short": ""}, "t0_min_short", "needed"),
        ({"max_side": "140"}, "t4_min_long", "largest side"),
        ({"max_holes": "2.5"}, "max_holes", "whole number"),
        ({"rotation_factor": "", "rotation_cap": ""}, "rotation_factor", "needed"),
        ({"rotation_factor": "", "rotation_circle_factor": "200"}, "rotation_factor", "needed"),
        ({"shear_factor": ""}, "shear_factor", "needed"),
        ({"rotation": None}, "rotation", "required"),
        ({"tables_to_long": ""}, "tables_to_long", "needed"),
        ({"new_product": "on", "product_name": "Pad"}, "figures_confirmed", "Rotation, Movement"),
        ({f"t{index}_DELETE": "on" for index in range(5)}, "__all__", "1 to 20"),
    ],
)
def test_nonsense_is_refused_at_its_field(client, form, changes, field, words):
    response = submit(client, form, **NAMED | changes)
    assert words in errors(response)[field]
    assert held(response)["thickness-2-cap"] == "14"
    assert not Change.objects.exists()


@pytest.mark.parametrize("count", [None, "many", "-1", "100000"])
def test_a_broken_count_of_thicknesses_saves_nothing(client, form, count):
    response = submit(client, form, **NAMED, **{"thickness-TOTAL_FORMS": count})
    assert "1 to 20" in errors(response)["__all__"]


def test_a_number_with_two_readings_is_shown_before_it_is_saved(client, team, form):
    shown = submit(client, form, **NAMED, t0_cap="12.500")
    assert "Read as 12.5" in shown.text
    changed_again = submit(client, shown, t0_cap="1.250")
    assert "Read as 1.25" in changed_again.text
    assert not Change.objects.exists()
    submit(client, changed_again)
    assert catalog_for(team).find("s65", "own-trial").thickness(10).resistance.cap == 1.25


def test_thicknesses_are_added_and_left_out_without_losing_input(client, team, form):
    more = submit(
        client, form, rearrange="add_thickness", title="Trial", t0_DELETE="on", t4_cap="1,2,"
    )
    assert "errorlist" not in more.text
    assert (held(more)["title"], held(more)["thickness-3-cap"]) == ("Trial", "1,2,")
    submit(client, more, source="Letter", t3_cap="13", t4_cap="12", t4_t="12,5")
    copy = catalog_for(team).find("s65", "own-trial")
    caps = {entry.t: entry.resistance.cap for entry in copy.thicknesses}
    assert caps == {12.5: 12, 15: 14, 20: 14, 25: 14, 30: 13}


def test_the_first_law_can_be_spread_over_all_thicknesses(client, team, form):
    submit(client, submit(client, form, rearrange="spread_law", t0_factor="3", **NAMED))
    copy = catalog_for(team).find("s65", "own-trial")
    assert [entry.resistance.factor for entry in copy.thicknesses] == [3] * 5
    assert copy.thickness(30).min_diameter == 150


def test_a_new_product_is_the_teams_alone(client, team, form, outsider, other_team):
    response = submit(client, form, **NAMED, **SURE, new_product="on", product_name="Pad <b>X</b>")
    product = catalog_for(team).products[-1]
    assert catalog_for(team).find(product).product_name == "Pad <b>X</b>"
    assert "Pad &lt;b&gt;X&lt;/b&gt;" in client.get(response.url).text
    assert list(catalog_for(other_team)) == list(catalog_for(None)) == list(shipped_catalog())
    client.force_login(outsider)
    assert client.get(response.url).status_code == 404
    assert client.get(reverse("products:product", args=[product])).status_code == 404
    assert "Pad" not in client.get(reverse("products:index")).text


@pytest.mark.parametrize("name", ["copy", "change", "retire", "add_points"])
def test_another_teams_edition_is_not_reached_through_ones_own_team(
    client, own_edition, outsider, other_team, name
):
    client.force_login(outsider)
    address = reverse(f"products:{name}", args=[other_team.pk, own_edition.pk])
    assert client.post(address).status_code == 404


def test_a_shipped_edition_cannot_be_changed_or_retired(client, team, form, s65_row):
    for name in ("change", "retire"):
        address = reverse(f"products:{name}", args=[team.pk, s65_row.pk])
        assert client.post(address).status_code == 404


def test_names_without_a_key_of_their_own_still_get_one(client, team, form):
    for title in ("Trial", "Trial!", "試験"):
        assert client.get(submit(client, form, title=title, source="x").url).status_code == 200
    assert len({edition.edition for edition in catalog_for(team).editions_of("s65")}) == 4


def test_the_number_of_editions_is_limited(client, form, own_edition, monkeypatch):
    monkeypatch.setattr(services, "MAX_EDITIONS", 1)
    assert "Retire one" in errors(submit(client, form, title="Next", source="x"))["__all__"]
