"""The server that Windows uses, started as `serve` starts it there."""

import http.client
import json
import socket
import subprocess
import sys

import pytest

from tests.examples import S65, example
from tests.installation import MIGRATE, PATIENCE

pytestmark = pytest.mark.slow


def test_it_serves_behind_a_proxy_and_stops_when_asked(install):
    installation = install(after=MIGRATE, BEARINGS_URL="https://bearings.example.com")
    body = json.dumps(example(S65)).encode()
    proxied = {"X-Forwarded-Proto": "https", "Content-Type": "application/json"}

    def ask(method, path, content=None, headers=proxied):
        connection = http.client.HTTPConnection(*listener.getsockname(), timeout=PATIENCE)
        connection.request(method, path, content, headers)
        with connection.getresponse() as response:
            answer = response.status, response.read()
        connection.close()
        return answer

    with socket.create_server(("127.0.0.1", 0)) as listener:
        module, number = "checks.operation.waitress_server", listener.fileno()
        server = subprocess.Popen(
            [sys.executable, "-m", module, str(number), "2"],
            env=installation.environment,
            pass_fds=[number],
        )
        try:
            status, result = ask("POST", "/api/v1/check", body)
            assert (status, json.loads(result)["verdict"]) == (200, "pass")
            assert ask("POST", "/api/v1/check", iter([body[:20], body[20:]])) == (200, result)
            assert ask("GET", "/", headers={})[0] == 301
            assert ask("GET", "/static/css/base.css")[0] == 200
            server.terminate()
            assert server.wait(PATIENCE) == 0
        finally:
            server.kill()
