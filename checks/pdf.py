"""From a case to its draft sheet in one call, for programs outside the web application."""

import os
import pickle
import subprocess
import sys
import threading
from typing import Any

import django
from django.apps import apps
from django.conf import ENVIRONMENT_VARIABLE, settings

from bearings.calc import Case, Catalog, Edition, read_case
from bearings.calc.service import result_of
from bearings.catalog.shipped import shipped_catalog

from .config import rendering
from .sheets.pango import PangoMissing
from .sheets.pdf import RenderError
from .sheets.sheet import Letterhead, TitleBlock, sheet_pdf

_APP = "checks.sheets"
_starting = threading.Lock()


def draft_pdf(
    case: Case | dict[str, Any],
    *,
    language: str = "en",
    catalog: Catalog | None = None,
    office: str = "",
    project: str = "",
    position: str = "",
    description: str = "",
    author: str = "",
) -> bytes:
    """The sheet that `bearings check --pdf` writes. Raises InvalidCase or RenderError."""
    if language not in (languages := dict(rendering.LANGUAGES)):
        raise ValueError(f"The language must be one of {', '.join(languages)}.")
    data = case.to_dict() if isinstance(case, Case) else case
    found = read_case(data, shipped_catalog() if catalog is None else catalog)
    titles = {"project": project, "position": position, "description": description}
    order = (*found, language, titles | {"letterhead": Letterhead(office), "author": author})
    try:
        return _render(*order) if _start_django() else _render_in_a_child(order)
    except PangoMissing as missing:
        raise RenderError(str(missing)) from None


def _start_django() -> bool:
    """False where its settings are another project's, which lack our templates and translations."""
    with _starting:
        if not settings.configured and not os.environ.get(ENVIRONMENT_VARIABLE):
            ours = {name: value for name, value in vars(rendering).items() if name.isupper()}
            settings.configure(**ours, INSTALLED_APPS=[_APP], LOGGING_CONFIG=None)
        if _APP not in settings.INSTALLED_APPS:
            return False
        if not apps.ready:
            django.setup()
        return True


def _render(case: Case, edition: Edition, language: str, titles: dict[str, Any]) -> bytes:
    return sheet_pdf(case, edition, result_of(case, edition), TitleBlock(**titles), language)


def _render_in_a_child(order: tuple[Any, ...]) -> bytes:
    environment = os.environ | {ENVIRONMENT_VARIABLE: "", "PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-P", "-m", __name__]
    child = subprocess.run(command, input=pickle.dumps(order), env=environment, capture_output=True)
    if child.returncode:
        raise RenderError(child.stderr.decode(errors="replace"))
    return child.stdout


if __name__ == "__main__":
    _start_django()
    sys.stdout.buffer.write(_render(*pickle.load(sys.stdin.buffer)))
