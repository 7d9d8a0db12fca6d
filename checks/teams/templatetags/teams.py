from typing import Any

from django import template
from django.forms import BoundField
from django.http import HttpRequest

from ..access import current_membership, memberships
from ..first_account import setup_path
from ..forms import PASSWORD_ADVICE

register = template.Library()


@register.simple_tag
def own_teams(request: HttpRequest) -> dict[str, Any]:
    current, own = current_membership(request), memberships(request)
    return {
        "current": current,
        "others": [membership for membership in own if membership != current],
        "owns_one": any(membership.is_owner for membership in own),
    }


@register.simple_tag
def awaits_first_account() -> bool:
    return setup_path() is not None


@register.filter
def labelled(field: BoundField, label: str) -> str:
    """A field of one of allauth's forms, in our words."""
    field.label = label
    field.help_text = field.field.help_text = PASSWORD_ADVICE if field.name == "password1" else ""
    field.field.widget.attrs.pop("placeholder", None)
    field.field.widget.attrs["autofocus"] = field.name == next(iter(field.form.fields))
    return field.as_field_group()
