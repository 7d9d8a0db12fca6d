"""Runs the web server and the background workers, and ends them together."""

import logging
import socket
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from checks import system

POLL_SECONDS = 0.2
RESTART_SECONDS = 2
GRACE_SECONDS = 9  # Container runtimes kill after ten.

logger = logging.getLogger(__name__)


@dataclass
class Child:
    command: Sequence[str]
    listener: socket.socket | None = None
    low_priority: bool = False

    def start(self) -> None:
        self.started = time.monotonic()
        self.process = system.start_child(
            self.command, listener=self.listener, low_priority=self.low_priority
        )


def supervise(
    server: Child, workers: Sequence[Child], once_started: Callable[[], object] | None = None
) -> int:
    """Until we are asked to stop or the server ends. A worker that ends is started again."""
    asked: list[bool] = []
    system.on_stop(lambda: asked.append(True))
    children = [server, *workers]
    for child in children:
        child.start()
    if once_started:
        once_started()
    while not asked and server.process.poll() is None:
        for worker in workers:
            rested = time.monotonic() - worker.started > RESTART_SECONDS
            if rested and (code := worker.process.poll()) is not None:
                logger.warning("The background worker ended with %s; starting it again.", code)
                worker.start()
        time.sleep(POLL_SECONDS)
    if not asked:
        logger.error("The web server ended with %s.", server.process.returncode)
    _stop(children)
    return 0 if asked else 1


def _stop(children: Sequence[Child]) -> None:
    for child in children:
        system.ask_to_stop(child.process)
    deadline = time.monotonic() + GRACE_SECONDS
    for child in children:
        try:
            child.process.wait(max(0, deadline - time.monotonic()))
        except subprocess.TimeoutExpired:
            logger.warning("Process %s did not end in time, and is killed.", child.process.pid)
            system.kill(child.process)
            child.process.wait()
