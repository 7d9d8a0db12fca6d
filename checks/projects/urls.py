from django.urls import include, path

app_name = "projects"
urlpatterns = [
    path("", include("checks.projects.views.urls")),
    path("", include("checks.projects.verification.urls")),
    path("", include("checks.projects.book.urls")),
    path("", include("checks.projects.transfer.urls")),
]
