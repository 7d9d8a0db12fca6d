"""Where this product departs from django-allauth's defaults."""

from typing import Any
from urllib.parse import urlsplit

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.adapter import DefaultMFAAdapter
from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from .mail import send_mail
from .models import User
from .throttle import client_address

# allauth's own German and Dutch say "du" and "je". Our catalogues go before its.
gettext_noop("You must type the same password each time.")
gettext_noop("Use your password")
gettext_noop("Use authenticator app or code")
_TOO_MANY = _("There were too many attempts in a short time. Wait a few minutes and try again.")


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    error_messages = DefaultAccountAdapter.error_messages | {
        "email_password_mismatch": _("The email address or the password is not right."),
        "enter_current_password": _("This is not your current password."),
        "incorrect_password": _("This is not your current password."),
        "rate_limited": _TOO_MANY,
        "too_many_login_attempts": _TOO_MANY,
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_client_ip(self, request: HttpRequest) -> str:
        return client_address(request)

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: str) -> str:
        # allauth adds the Host header, whose port a guesser could vary to get fresh attempts.
        return credentials.get("email", credentials.get("username", "")).lower()

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        if user.can_log_in:
            # The configured address, never one that the request claims.
            link = settings.BASE_URL + urlsplit(context["password_reset_url"]).path
            send_mail(email, _("Set a new password"), "teams/mail/reset.txt", {"link": link})


class MFAAdapter(DefaultMFAAdapter):  # type: ignore[misc]
    error_messages = DefaultMFAAdapter.error_messages | {
        "incorrect_code": _("This code is not right, or it has been used already.")
    }
