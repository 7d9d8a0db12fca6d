"""The editions that ship with Bearings. Reading them needs neither Django nor a database."""

import tomllib
from functools import cache
from importlib.resources import files

from bearings.calc import Catalog, Edition


@cache
def shipped_catalog() -> Catalog:
    """In the order of the files' names."""
    paths = sorted((files(__package__) / "editions").iterdir(), key=lambda path: path.name)
    return Catalog(Edition.model_validate(tomllib.loads(path.read_text("utf-8"))) for path in paths)
