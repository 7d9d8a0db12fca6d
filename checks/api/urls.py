from django.urls import include, path, re_path

from . import views
from .v1.errors import unknown_address
from .v1.root import api

app_name = "api"
# The reference takes the place of django-ninja's own page at the root.
_operations = [pattern for pattern in api.urls[0] if getattr(pattern, "name", "") != "api-root"]
urlpatterns = [
    path("accounts/tokens/", views.tokens, name="tokens"),
    path("accounts/tokens/<int:token_id>/revoke/", views.revoke_token, name="revoke_token"),
    path("api/v1/", views.reference, name="reference"),
    path("api/v1/openapi.json", views.openapi, name="openapi"),
    path("api/v1/", include(_operations)),
    re_path(r"^api/v1/(?P<rest>.+)$", unknown_address, name="unknown"),
]
