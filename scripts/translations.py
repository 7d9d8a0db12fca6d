"""Keeps the gettext catalogues: `update` collects the texts, `compile` writes the .mo files.

A Python file's texts belong to the nearest `locale` folder above it. A template's belong to the
package of its folder's name (templates/teams: checks/teams); other templates to checks/config.
Babel does the work, so that no gettext tools need be installed.
"""

import io
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, Message, mofile, pofile
from babel.messages.extract import DEFAULT_KEYWORDS, extract

ROOT = Path(__file__).resolve().parents[1]
CHECKS = ROOT / "checks"
TEMPLATES = ROOT / "templates"
LANGUAGES = ("de", "nl")
# Templates that restyle a library's pages belong to the app that uses the library.
LIBRARY_TEMPLATES = {"account": "teams", "allauth": "teams", "mfa": "teams", "ninja": "api"}
KEYWORDS = DEFAULT_KEYWORDS | {
    "gettext_lazy": None,
    "gettext_noop": None,
    "ngettext_lazy": (1, 2),
    "pgettext_lazy": ((1, "c"), 2),
}


def catalog_path(locale: Path, language: str) -> Path:
    return locale / language / "LC_MESSAGES" / "django.po"


def read_catalog(path: Path) -> Catalog:
    with path.open("rb") as file:
        return pofile.read_po(file, abort_invalid=True)


def write_catalog(path: Path, catalog: Catalog) -> None:
    """Writes it without dates or line numbers, so that it changes only when a text does."""
    body = io.BytesIO()
    pofile.write_po(body, catalog, width=100, omit_header=True, no_location=True, sort_output=True)
    header = (
        f'msgid ""\nmsgstr ""\n"Language: {catalog.locale}\\n"\n'
        '"Content-Type: text/plain; charset=utf-8\\n"\n'
        '"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n'
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(header.encode() + body.getvalue().rstrip() + b"\n")


def _locale_of(source: Path) -> Path:
    if source.is_relative_to(TEMPLATES):
        first, *rest = source.relative_to(TEMPLATES).parts
        source = CHECKS.joinpath(LIBRARY_TEMPLATES.get(first, first), *rest)
    folders = (parent / "locale" for parent in source.parents if parent.is_relative_to(CHECKS))
    return next((folder for folder in folders if folder.is_dir()), CHECKS / "config" / "locale")


def _messages_in(source: Path) -> Iterator[Message]:
    from django.utils.translation.template import templatize

    code = source.read_text(encoding="utf-8")
    if source.suffix != ".py":
        code = "\n".join(line.strip() for line in templatize(code).splitlines())
    for _line, text, _comments, context in extract("python", io.BytesIO(code.encode()), KEYWORDS):
        yield Message(text, context=context)


def used_messages() -> dict[Path, list[Message]]:
    """The texts in the source, by the `locale` folder that they belong to."""
    sources = [*CHECKS.rglob("*.py"), *(path for path in TEMPLATES.rglob("*") if path.is_file())]
    found = defaultdict(list)
    for source in sources:
        for message in _messages_in(source):
            found[_locale_of(source)].append(message)
    return found


def is_translated(message: Message) -> bool:
    return bool(message.string) and all(message.string)


def update_catalogs(under: Path = CHECKS) -> None:
    """Adds new texts and drops unused ones. Takes over what another app has translated."""
    used = used_messages()
    for language in LANGUAGES:
        known = {
            (message.context, message.id): message.string
            for path in CHECKS.rglob(f"locale/{language}/LC_MESSAGES/django.po")
            for message in read_catalog(path)
            if is_translated(message)
        }
        for locale, messages in used.items():
            if locale.is_relative_to(under):
                catalog = Catalog(locale=language)
                for message in messages:
                    string = known.get((message.context, message.id))
                    catalog.add(message.id, string, context=message.context)
                write_catalog(catalog_path(locale, language), catalog)


def compile_catalogs() -> None:
    for path in CHECKS.rglob("django.po"):
        target = path.with_suffix(".mo")
        if not target.exists() or target.stat().st_mtime < path.stat().st_mtime:
            with target.open("wb") as file:
                mofile.write_mo(file, read_catalog(path))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["update", *folder]:
            update_catalogs(Path(*folder).resolve() if folder else CHECKS)
        case ["compile"]:
            compile_catalogs()
        case _:
            sys.exit("usage: translations.py update [FOLDER] | compile")
