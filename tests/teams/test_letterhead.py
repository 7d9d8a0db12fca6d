import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from PIL import Image

from checks.teams.letterhead import letterhead


def image_file(kind="PNG", size=(40, 20), mode="RGB", colour="red", **options):
    content = io.BytesIO()
    Image.new(mode, size, colour).save(content, kind, **options)
    return content.getvalue()


@pytest.fixture
def save(client, team, owner):
    client.force_login(owner)

    def send(logo=None, **fields):
        form = {"team_name": "Office"} | fields
        if logo:
            form["logo"] = SimpleUploadedFile("logo.png", logo)
        response = client.post(reverse("teams:letterhead", args=[team.pk]), form)
        team.refresh_from_db()
        return response

    return send


def stored(team):
    return Image.open(io.BytesIO(letterhead(team).logo))


def test_name_and_address_are_tidied(save, team):
    save(team_name=" Büro & Co ", address="Street  1\r\n\r\n Town ")
    assert (letterhead(team).name, letterhead(team).address) == ("Büro & Co", "Street 1\nTown")
    assert list(save(address="1\n2\n3\n4\n5").context["form"].errors) == ["address"]


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "WEBP"])
def test_a_logo_is_written_anew_and_scaled_down(save, team, kind):
    save(image_file(kind, (1800, 300)) + b"stowaway")
    assert (stored(team).format, stored(team).size) == ("PNG", (900, 150))
    assert b"stowaway" not in letterhead(team).logo


@pytest.mark.parametrize(
    ("mode", "colour", "expected"),
    [("RGBA", (0, 0, 0, 0), 255), ("I;16", 0x8000, 128), ("1", 0, 0), ("LA", (60, 255), 60)],
)
def test_a_logo_prints_as_it_looks_on_white(save, team, mode, colour, expected):
    save(image_file(mode=mode, colour=colour))
    assert stored(team).getpixel((0, 0)) == (expected,) * 3


def test_a_photograph_is_turned_upright(save, team):
    exif = Image.Exif()
    exif[0x0112] = 6
    save(image_file("JPEG", exif=exif))
    assert stored(team).size == (20, 40)


def test_a_logo_stays_until_it_is_removed(save, team):
    save(image_file())
    save(address="New Street")
    assert stored(team).size == (40, 20)
    save(remove_logo="on")
    assert letterhead(team).logo is None


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"<svg></svg>", "cannot be read"),
        (lambda: image_file("TIFF"), "cannot be read"),
        (lambda: image_file(size=(400, 400))[:200], "cannot be read"),
        (lambda: image_file(size=(4001, 4000), mode="1", colour=0), "too large"),
        (lambda: image_file() + bytes(5 * 1024 * 1024), "too large"),
    ],
)
def test_a_bad_logo_changes_nothing_and_keeps_what_was_typed(
    save, team, make, message, monkeypatch
):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # As WeasyPrint leaves it.
    response = save(make(), address="Typed Street")
    assert message in response.context["form"].errors["logo"][0]
    assert "Typed Street" in response.text
    assert (team.name, letterhead(team).logo) == ("Example Office", None)
