from typing import Any

from django.apps import AppConfig
from django.db import connections
from django.db.models.signals import post_migrate


class CatalogConfig(AppConfig):
    name = "bearings.catalog"

    def ready(self) -> None:
        post_migrate.connect(_load_shipped, sender=self)


def _load_shipped(using: str, **_signal: Any) -> None:
    from .models import Edition
    from .shipped import shipped_catalog
    from .store import load_shipped

    if Edition._meta.db_table in connections[using].introspection.table_names():
        load_shipped(shipped_catalog(), using)
