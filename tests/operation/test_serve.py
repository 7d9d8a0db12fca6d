import re
import signal
import socket
import stat
from urllib.request import urlopen

import pytest

from tests.installation import MIGRATE, PATIENCE, wait_for

pytestmark = pytest.mark.slow


def workers(server):
    return {pid for pid, command in server.processes().items() if "manage worker" in command}


def test_a_first_start_prepares_everything_and_stops_cleanly(install, tmp_path):
    opened = tmp_path / "opened"
    installation = install(BROWSER=f"sh -c 'echo %s >{opened}'")
    server = installation.serve("--open")
    assert (
        wait_for(lambda: opened.exists() and opened.read_text(), "the browser")
        == f"{server.url}/\n"
    )
    assert server.url.startswith("http://127.0.0.1:")
    with urlopen(re.search(r"http\S+/setup/\S+", server.output)[0]) as page:
        assert b'type="password"' in page.read()
    key = installation.folder / "keys" / "secret-key"
    assert stat.S_IMODE(key.stat().st_mode) == 0o600
    assert len(key.read_text()) >= 50

    first = wait_for(lambda: workers(server), "the worker")
    server.kill("manage worker")
    wait_for(lambda: workers(server) - first, "another worker")

    server.process.send_signal(signal.SIGINT)
    assert server.process.wait(PATIENCE) == 0
    assert server.processes() == {}


def test_nothing_outlives_a_killed_server(install):
    server = install(after=MIGRATE).serve()
    server.process.kill()
    server.process.wait()
    wait_for(lambda: not server.processes(), "its processes to end")
    assert not server.is_healthy()


def test_a_taken_port_is_reported(install):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = install().attempt("serve", "--port", taken.getsockname()[1])
    assert done.returncode == 2
    assert "Try --port" in done.stderr
    assert "Traceback" not in done.stderr


def test_the_deployment_checks_are_clean_behind_tls(install):
    installation = install(BEARINGS_URL="https://bearings.example.com")
    assert "no issues" in installation.run("manage", "check", "--deploy", "--fail-level=WARNING")


def test_a_faulty_setting_is_named(install):
    done = install(BEARINGS_URL="bearings.example.com").attempt("serve", "--port", 0)
    assert done.returncode == 2
    assert "BEARINGS_URL must look like" in done.stderr
