import shutil
from contextlib import ExitStack

import pytest

from . import machine
from .programs import WindowsInstallation


@pytest.fixture(scope="session")
def desk():
    """A folder for the files that commands read and write."""
    folder = machine.DRIVE / "Aufträge 2026"
    shutil.rmtree(folder, ignore_errors=True)
    with machine.running():
        machine.install()
        folder.mkdir()
        with machine.desktop():
            yield folder


@pytest.fixture
def windows(desk):
    with ExitStack() as stack:
        yield lambda *name, **how: stack.enter_context(WindowsInstallation(desk, *name, **how))
