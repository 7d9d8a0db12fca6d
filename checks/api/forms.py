from django import forms
from django.utils.translation import gettext_lazy as _

from checks.teams.forms import one_line


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What is it for?"), max_length=80, validators=[one_line])
    days = forms.TypedChoiceField(
        label=_("Valid for"),
        choices=[(30, _("30 days")), (365, _("One year")), (0, _("Until it is revoked"))],
        coerce=int,
        initial=365,
    )
    can_write = forms.BooleanField(
        label=_("It may also create and change projects and positions"), required=False
    )
