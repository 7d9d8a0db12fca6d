"""What a team prints at the head of its sheets."""

from django.db import transaction

from checks.sheets.sheet import Letterhead

from .models import Logo, Team


def letterhead(team: Team) -> Letterhead:
    return Letterhead(name=team.name, address=team.address, logo=logo_of(team))


def logo_of(team: Team) -> bytes | None:
    logo = Logo.objects.filter(team=team).first()
    return bytes(logo.png) if logo else None


@transaction.atomic
def save_letterhead(team: Team, name: str, address: str, logo: bytes | None) -> None:
    team.name, team.address = name, address
    team.save(update_fields=["name", "address"])
    if logo:
        Logo.objects.update_or_create(team=team, defaults={"png": logo})
    else:
        Logo.objects.filter(team=team).delete()
