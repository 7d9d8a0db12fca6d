"""What a web process has loaded when its first request comes."""

import json
import subprocess
import sys

import pytest

from checks.config import warming
from checks.sheets import pdf
from checks.sheets.pango import PangoMissing
from tests.installation import Installation

# Each costs megabytes in every web process, and few requests need it.
HEAVY = {"numpy", "scipy", "pyamg", "ezdxf", "openpyxl", "xlsxwriter", "xlrd", "pypdfium2"}
PROCESS = """
import json, sys, threading
from unittest import mock
import django
django.setup()
at_start = sorted(sys.modules)
with mock.patch("checks.operation.data_folder.require_folder"):
    import checks.config.wsgi
for thread in threading.enumerate()[1:]:
    thread.join()
from checks.sheets.pdf import _fonts
print(json.dumps([at_start, sorted(sys.modules), len(_fonts()._files)]))
"""


@pytest.mark.slow
def test_a_web_process_is_ready_to_print_and_stays_small(tmp_path):
    installation = Installation(tmp_path, DJANGO_SETTINGS_MODULE="checks.config.settings")
    done = subprocess.run(
        [sys.executable, "-c", PROCESS], env=installation.environment, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")
    at_start, warm, unpacked_fonts = json.loads(done.stdout)
    assert not {"weasyprint", "pyhanko", *HEAVY}.intersection(at_start)
    assert {"weasyprint", "pyhanko", "checks.config.urls"} <= set(warm)
    assert not HEAVY.intersection(warm)
    assert unpacked_fonts == 2


@pytest.mark.parametrize(("error", "warnings"), [(PangoMissing("en"), 0), (OSError("full"), 1)])
def test_a_process_that_cannot_print_goes_on(error, warnings, monkeypatch, caplog):
    def refuse():
        raise error

    monkeypatch.setattr(pdf, "require_pango", refuse)
    monkeypatch.setattr(warming.logger, "handlers", [caplog.handler])
    monkeypatch.setattr(warming.logger, "propagate", False)
    warming.warm_up_in_background().join()
    assert len(caplog.records) == warnings
