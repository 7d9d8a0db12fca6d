from django.urls import path

from . import views

urlpatterns = [
    # Printed in the QR code of every issued sheet, so this address can never change.
    path("verify/<slug:token>/", views.verify, name="verify"),
    path("projects/<int:project_id>/upload-sheet/", views.upload_sheet, name="upload_sheet"),
]
