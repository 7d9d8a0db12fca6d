from typing import Any

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from django.conf import settings
from django.core.management import BaseCommand, CommandParser
from django.urls import reverse

from ..accounts import account_of


class Command(BaseCommand):
    help = "Prints a link, good for one use within 24 hours, that sets an account's password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")
        parser.add_argument(
            "--remove-second-factor",
            action="store_true",
            help="for somebody who has lost both the authenticator app and the recovery codes",
        )

    def handle(self, *args: Any, email: str, remove_second_factor: bool, **options: Any) -> None:
        user = account_of(email)
        if remove_second_factor:
            Authenticator.objects.filter(user=user).delete()
        parts = [user_pk_to_url_str(user), default_token_generator.make_token(user)]
        self.stdout.write(
            settings.BASE_URL + reverse("account_reset_password_from_key", args=parts)
        )
