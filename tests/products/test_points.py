import pytest
from django.urls import reverse

from bearings.calc import check
from checks.products.lookup import catalog_for
from checks.products.models import Change
from tests.examples import S65, example
from tests.fixtures.products import shipped_row
from tests.products.forms import held, open_form, submit

STIFFNESS = {"quantity": "c_s", "t": "15", "source": "Example diagram"}
DIAGRAMS = "/catalogue/s65/2022/diagrams/"


@pytest.fixture
def form(client, team, engineer, s65_row):
    client.force_login(engineer)
    return open_form(client, "add_points", team, s65_row)


def restoring_force(team):
    return check(example(S65), catalog_for(team)).loads[0].values["h"]


def test_none_are_shipped(db):
    assert not any(edition.curves for edition in catalog_for(None))


@pytest.mark.parametrize(
    "points", ["2 1\n18 3", "2,0;1,0\r\n\r\n18 MPa ; 3\r\n", "2\t1\n18\t3.0\t\n"]
)
def test_points_are_interpolated_for_the_team_alone(client, team, other_team, form, points):
    assert restoring_force(team) is None
    submit(client, form, **STIFFNESS, points=points)
    c_s = 1 + 2 * (826_000 / 59_200 - 2) / 16
    assert restoring_force(team) == pytest.approx(c_s * 6.2 * 59_200 / 20_000)
    assert restoring_force(other_team) is restoring_force(None) is None
    notices = check(example(S65), catalog_for(team)).notices
    assert any("Example diagram" in notice.text.en for notice in notices)


def test_points_are_never_extrapolated(client, team, form):
    submit(client, form, **STIFFNESS, points="2 1\n13 3")
    assert catalog_for(team).find("s65").curves
    assert restoring_force(team) is None


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"points": "2 1"}, "points", "2 to 100"),
        ({"points": "1 1\n" * 101}, "points", "2 to 100"),
        ({"points": "2 1\n\n2 3"}, "points", "Line 3: The pressure must be higher"),
        ({"points": "2 1\n3 4 5"}, "points", "Line 2: Enter two numbers"),
        ({"points": "2 0\n3 1"}, "points", "Line 1: Enter a value from 0.001"),
        ({"points": "-2 1\n3 1"}, "points", "Line 1: Enter a value from 0 "),
        ({"points": "2;\n3 1"}, "points", "Line 1"),
        ({"points": "2 1,250\n3 1"}, "points", "can mean 1.25 or 1250"),
        ({"points": "2 2\n3 1", "quantity": "deflection"}, "points", "cannot fall"),
        ({"points": "2 2\n3 16", "quantity": "deflection"}, "points", "from 0 to 15"),
        ({"source": ""}, "source", "required"),
        ({"t": "12"}, "t", "valid choice"),
    ],
)
def test_nonsense_is_refused_and_kept(client, form, changes, field, words):
    sent = STIFFNESS | {"points": "2 1\n18 3"} | changes
    response = submit(client, form, **sent)
    assert words in " ".join(response.context["form"].errors[field])
    assert held(response)["points"] == sent["points"]
    assert not Change.objects.exists()


def test_a_product_without_movement_takes_no_stiffness(client, team, form):
    other = open_form(client, "add_points", team, shipped_row("kerncompact", "2026"))
    response = submit(client, other, **STIFFNESS, points="2 1\n18 3")
    assert "quantity" in response.context["form"].errors


@pytest.mark.parametrize(
    "first", [{"points": "2 1\n18 3", "plot": ""}, {"points": "2 1.250\n18 3"}]
)
def test_a_plot_or_a_number_with_two_readings_saves_nothing_yet(client, form, first):
    shown = submit(client, form, **STIFFNESS, **first)
    assert shown.text.count("series-mark") == 2
    assert not Change.objects.exists()
    assert submit(client, shown).url == DIAGRAMS


def test_existing_points_are_not_replaced_by_accident(client, form, diagram):
    response = submit(client, form, **STIFFNESS, points="1 1\n2 2")
    assert "already" in response.context["form"].errors["t"][0]


def test_changing_and_removing_are_logged_with_the_points(client, team, form, diagram):
    opened = open_form(client, "change_points", team, diagram)
    submit(client, opened, points="0 2\n20 2")
    assert restoring_force(team) == pytest.approx(2 * 6.2 * 59_200 / 20_000)
    assert "Somebody else" in submit(client, opened, points="0 5\n20 5").text
    client.post(reverse("products:remove_points", args=[team.pk, diagram.pk]))
    assert restoring_force(team) is None
    log = client.get(reverse("products:changes", args=[team.pk])).context["log"]
    assert [differences[0][1:] for _change, _edition, differences in log] == [
        ("(0; 2) · (20; 2)", ""),
        ("(2; 1) · (18; 3)", "(0; 2) · (20; 2)"),
        ("", "(2; 1) · (18; 3)"),
    ]


def test_other_teams_do_not_see_or_reach_them(client, diagram, reader, outsider, other_team):
    assert "Example diagram" not in client.get(DIAGRAMS).text
    client.force_login(reader)
    assert "Example diagram" in client.get(DIAGRAMS).text
    client.force_login(outsider)
    assert "Example diagram" not in client.get(DIAGRAMS).text
    for name in ("change_points", "remove_points"):
        address = reverse(f"products:{name}", args=[other_team.pk, diagram.pk])
        assert client.post(address).status_code == 404
