"""The product's routes, and the bare view that a live check is measured against."""

from django.http import HttpResponse
from django.urls import path

from checks.config import urls
from checks.teams.access import login_required

urlpatterns = [
    path("bare/", login_required(lambda _request: HttpResponse("<p>ok</p>"))),
    *urls.urlpatterns,
]
