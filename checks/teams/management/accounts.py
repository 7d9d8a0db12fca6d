from django.core.management import CommandError

from ..models import User


def account_of(email: str) -> User:
    user = User.objects.who_can_log_in().filter(email=email.strip().lower()).first()
    if user is None:
        raise CommandError(f"No account with the address {email!r} can log in.")
    return user
