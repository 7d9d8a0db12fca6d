"""What a team prints at the head of its sheets."""

from checks.sheets.sheet import Letterhead

from .models import Logo, Team


def letterhead(team: Team) -> Letterhead:
    return Letterhead(name=team.name, address=team.address, logo=logo_of(team))


def logo_of(team: Team) -> bytes | None:
    logo = Logo.objects.filter(team=team).first()
    return bytes(logo.png) if logo else None
