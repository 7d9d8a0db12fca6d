from typing import Any

from django.core.management.base import BaseCommand

from checks import system
from checks.jobs.work import stopping
from checks.jobs.worker import Worker


class Command(BaseCommand):
    help = "Run queued jobs. When it is stopped, the current job goes back into the queue."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        system.on_stop(stopping.set)
        Worker().run()
