from django.urls import path

from . import views

urlpatterns = [
    path("projects/<int:project_id>/export.zip", views.export, name="transfer_export"),
    path("projects/import/", views.import_, name="transfer_import"),
]
