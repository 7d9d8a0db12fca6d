from django.urls import path

from .views import files, importing, paste

app_name = "schedules"
urlpatterns = [
    path("projects/<int:project_id>/schedule/import/", importing.upload, name="import"),
    path("projects/<int:project_id>/schedule/export/", files.export, name="export"),
    path(
        "projects/<int:project_id>/schedule/import/<uuid:preview_id>/",
        importing.preview,
        name="preview",
    ),
    path(
        "projects/<int:project_id>/schedule/bill.<slug:file_format>", files.bill, name="bill_file"
    ),
    path("schedules/template.<slug:file_format>", files.template, name="template"),
    path("schedules/paste-loads/", paste.paste_loads, name="paste_loads"),
]
