import logging
from typing import Any

from django.conf import settings
from django.core import mail
from django.template.loader import render_to_string

logger = logging.getLogger(__name__)


def send_mail(to: str, subject: object, template: str, context: dict[str, Any]) -> bool:
    """False without a mail server, or where it fails. No page depends on a mail going out."""
    if not settings.EMAIL_ENABLED:
        return False
    body = render_to_string(template, context).strip() + "\n"
    try:
        mail.send_mail(f"Bearings: {subject}", body, None, [to])
    except OSError as error:
        logger.error("A mail could not be sent: %s", type(error).__name__)
        return False
    return True
