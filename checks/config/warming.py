"""A web process prints one sheet for nobody, so that the first one asked for is no slower."""

import logging
import os
import threading
from importlib import import_module

from django.conf import settings

from checks.sheets.pango import PangoMissing

logger = logging.getLogger(__name__)


def warm_up_in_background() -> threading.Thread:
    # No daemon: a process that ended in the middle of Pango could crash.
    thread = threading.Thread(target=_warm_up, name="warm-up", daemon=False)
    thread.start()
    if hasattr(os, "register_at_fork"):
        # Under `gunicorn --preload`, a child would inherit locks that nobody releases.
        os.register_at_fork(before=thread.join)
    return thread


def _warm_up() -> None:
    try:
        # First, as a request does. Threads that import in different orders can trip each other.
        import_module(settings.ROOT_URLCONF)
        _print_example()
        import_module("checks.projects.pades")
    except PangoMissing:
        pass  # Whoever asks for a PDF is told.
    except Exception as error:
        logger.warning("No PDF could be made in advance: %s", error)


def _print_example() -> None:
    from bearings.calc import calculate, read_case
    from bearings.catalog.shipped import shipped_catalog
    from checks.books.page_labels import font_program
    from checks.calculator.examples import first_example
    from checks.sheets.sheet import TitleBlock, sheet_pdf

    case, edition = read_case(first_example("support"), shipped_catalog())
    sheet_pdf(case, edition, calculate(case, edition), TitleBlock(), "en")
    font_program()
