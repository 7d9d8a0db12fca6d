from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from ...models import User


class Command(BaseCommand):
    help = "Opens a deactivated account again, in no team, and prints a link to set its password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")

    def handle(self, *args: Any, email: str, **options: Any) -> None:
        user = User.objects.filter(email=email.strip().lower(), is_active=False).first()
        if user is None or not user.has_usable_password():
            raise CommandError(f"No account with the address {email!r} is deactivated.")
        user.is_active = True
        user.save(update_fields=["is_active"])
        call_command("reset_link", user.email, stdout=self.stdout)
