"""Included by the calculator, in its namespace."""

from django.urls import path

from . import views

urlpatterns = [path("sizing/", views.sizing, name="sizing")]
