from django.urls import path

from . import views

app_name = "jobs"
urlpatterns = [
    path("jobs/<uuid:job_id>/", views.detail, name="detail"),
    path("jobs/<uuid:job_id>/file/", views.file, name="file"),
    path("jobs/<uuid:job_id>/stop/", views.stop, name="stop"),
]
