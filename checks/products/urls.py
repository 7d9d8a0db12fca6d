from django.urls import URLPattern, URLResolver, include, path

from . import views
from .own import views as own

app_name = "products"

_edition = [
    path("copy/", own.copy_edition, name="copy"),
    path("change/", own.change_edition, name="change"),
    path("retire/", own.retire_edition, {"retired": True}, name="retire"),
    path("restore/", own.retire_edition, {"retired": False}, name="restore"),
    path("points/", own.add_points, name="add_points"),
]
_team: list[URLPattern | URLResolver] = [
    path("editions/new/", own.new_product, name="new"),
    path("editions/<int:edition_id>/", include(_edition)),
    path("points/<int:diagram_id>/", own.change_points, name="change_points"),
    path("points/<int:diagram_id>/remove/", own.remove_points, name="remove_points"),
    path("changes/", own.changes, name="changes"),
]
urlpatterns = [
    path("catalogue/", views.index, name="index"),
    path("catalogue/compare/", views.compare, name="compare"),
    path("catalogue/teams/<int:team_id>/", include(_team)),
    path("catalogue/<slug:product>/", views.product, name="product"),
    path("catalogue/<slug:product>/<slug:edition>/", views.edition, name="edition"),
    path("catalogue/<slug:product>/<slug:edition>/tables/", views.design_tables, name="tables"),
    path("catalogue/<slug:product>/<slug:edition>/diagrams/", views.diagrams, name="diagrams"),
]
