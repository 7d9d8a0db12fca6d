"""WeasyPrint unpacks our fonts into a temporary folder, which the system may clear at any time."""

import shutil
import tempfile
import weakref
from pathlib import Path
from typing import Any

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration


class UnpackedFonts(FontConfiguration):  # type: ignore[misc]
    """Knows whether its files are still there. Without them, Pango silently takes another font."""

    def __init__(self) -> None:
        super().__init__()
        self._folder = Path(tempfile.mkdtemp(prefix="bearings-fonts-"))
        weakref.finalize(self, shutil.rmtree, self._folder, ignore_errors=True)
        self._files: dict[Path, tuple[int, int] | None] = {}
        self._stylesheets: dict[tuple[str, bytes], CSS] = {}

    def __del__(self) -> None:
        """WeasyPrint's own way to remove the folder can come too late when Python ends."""

    def stylesheet(self, url: str, content: bytes, fetcher: Any) -> CSS:
        """Parsing one unpacks its fonts, so it lasts just as long as they do."""
        if (url, content) not in self._stylesheets:
            self._stylesheets[url, content] = CSS(
                string=content.decode(), base_url=url, url_fetcher=fetcher, font_config=self
            )
        return self._stylesheets[url, content]

    def add_font_face(self, *arguments: Any) -> None:
        super().add_font_face(*arguments)
        for path in self._folder.iterdir():
            self._files.setdefault(path, _state(path))

    @property
    def intact(self) -> bool:
        return all(state and state == _state(path) for path, state in self._files.items())


def _state(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns
