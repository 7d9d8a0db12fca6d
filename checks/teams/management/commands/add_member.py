from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from ...models import Role
from ...services import TeamError, add_member, team_for_commands
from ..accounts import account_of


class Command(BaseCommand):
    help = "Gives an existing account at least the named role in a team."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--team", help="needed where there are several")
        parser.add_argument("--role", choices=[role.name.lower() for role in Role], required=True)

    def handle(self, *args: Any, email: str, team: str | None, role: str, **options: Any) -> None:
        user = account_of(email)
        try:
            membership = add_member(team_for_commands(team), user, Role[role.upper()])
        except TeamError as error:
            raise CommandError(str(error)) from error
        held = Role(membership.role).name.lower()
        self.stdout.write(f"{user.email} is {held} in {membership.team}.")
