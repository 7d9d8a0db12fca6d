import signal
from typing import Any

from django.core.management.base import BaseCommand

from checks.jobs.work import stopping
from checks.jobs.worker import Worker


class Command(BaseCommand):
    help = "Run queued jobs. On SIGTERM or SIGINT the current job goes back into the queue."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        for number in (signal.SIGTERM, signal.SIGINT):
            signal.signal(number, lambda *_: stopping.set())
        Worker().run()
