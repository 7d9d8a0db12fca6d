"""A person's own account. Login, passwords and second factors are django-allauth's views."""

from allauth.account import views as allauth_views
from allauth.account.decorators import reauthentication_required
from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from ..access import login_required, signed_in
from ..forms import ProfileForm
from ..interrupted import kept_form, offer_again


@login_required
@reauthentication_required(allow_get=True)  # type: ignore[untyped-decorator]
def profile(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    initial = {"name": user.name, "email": user.email}
    form = ProfileForm(request.POST or None, initial=initial, user=user)
    if form.is_valid():
        user.name, user.email = form.cleaned_data["name"], form.cleaned_data["email"]
        user.save(update_fields=["name", "email"])
        messages.success(request, _("Your profile is saved."))
        return redirect("teams:profile")
    return render(request, "teams/profile.html", {"form": form})


def request_password_reset(request: HttpRequest) -> HttpResponse:
    if not settings.EMAIL_ENABLED:
        return render(request, "account/password_reset_without_mail.html")
    response: HttpResponse = allauth_views.password_reset(request)
    return response


@require_GET
@login_required
def resume(request: HttpRequest, key: str) -> HttpResponse:
    form = kept_form(request, key)
    if form is None:
        raise Http404
    return offer_again(request, form)
