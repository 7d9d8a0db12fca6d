"""`python -m checks.operation.waitress_server SOCKET THREADS` serves on an inherited socket."""

import logging
import os
import socket
import sys
import threading

from django.conf import settings
from django.core.servers.basehttp import get_internal_wsgi_application
from waitress.server import BaseWSGIServer, create_server

from checks import system

GRACE_SECONDS = 8
POLL_SECONDS = 0.2


def serve(listener: socket.socket, threads: int) -> int:
    """Until it is asked to stop. Requests that have begun are then finished."""
    stopping = threading.Event()
    system.on_stop(stopping.set)
    server = create_server(
        get_internal_wsgi_application(),
        sockets=[listener],
        threads=threads,
        connection_limit=400,  # Windows watches at most 512 sockets.
        max_request_body_size=(settings.MAX_SIGNED_IN_REQUEST_MB + 1) * 2**20,
        clear_untrusted_proxy_headers=False,  # Our settings say which proxies are trusted.
    )
    assert isinstance(server, BaseWSGIServer)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # A request may wait its turn.
    loop = threading.Thread(target=server.run, daemon=True)
    loop.start()
    while not stopping.wait(POLL_SECONDS):
        if not loop.is_alive():
            return 1
    server.accepting = False
    server.task_dispatcher.shutdown(timeout=GRACE_SECONDS)
    return 0


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "checks.config.settings")
    sys.exit(serve(system.inherited_listener(int(sys.argv[1])), int(sys.argv[2])))
