from decimal import Decimal

from django import template
from django.utils.translation import get_language

from checks.sheets.describe import exact

from .. import wording

register = template.Library()

for words in (
    wording.embedding,
    wording.form_name,
    wording.holes,
    wording.opening,
    wording.particulars,
    wording.quantity,
    wording.size,
):
    register.filter(words.__name__, words)


@register.filter
def amount(value: Decimal | float) -> str:
    """With all its digits."""
    return exact(float(value), get_language())
