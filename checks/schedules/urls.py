from django.urls import path

from .views import paste

app_name = "schedules"
urlpatterns = [
    path("schedules/paste-loads/", paste.paste_loads, name="paste_loads"),
]
