from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from ...services import TeamError, deactivate
from ..accounts import account_of


class Command(BaseCommand):
    help = "Ends an account's password, sessions, API tokens and memberships. Its history stays."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")

    def handle(self, *args: Any, email: str, **options: Any) -> None:
        user = account_of(email)
        try:
            deactivate(user)
        except TeamError as error:
            raise CommandError(str(error)) from error
        self.stdout.write(f"{user.email} is deactivated.")
