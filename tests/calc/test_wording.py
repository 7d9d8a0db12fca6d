import importlib
import pkgutil
import re

import bearings.calc
from bearings.calc import Text
from bearings.calc.case import (
    Bolts,
    EndPlateCase,
    EndPlateLoad,
    Member,
    Movement,
    Seat,
    SupportCase,
    SupportLoad,
)
from bearings.calc.fields import FIELDS
from bearings.catalog.shipped import shipped_catalog


def texts_in(thing, seen):
    if id(thing) in seen:
        return
    seen.add(id(thing))
    if isinstance(thing, Text):
        yield thing
    elif isinstance(thing, dict | tuple | list):
        for part in thing.values() if isinstance(thing, dict) else thing:
            yield from texts_in(part, seen)
    elif type(thing).__module__.startswith("bearings.") and hasattr(thing, "__dict__"):
        yield from texts_in(vars(thing), seen)


def test_each_text_has_three_languages_with_the_same_placeholders():
    names = [info.name for info in pkgutil.walk_packages(bearings.calc.__path__, "bearings.calc.")]
    modules = [vars(importlib.import_module(name)) for name in names]
    texts = list(texts_in([modules, shipped_catalog()], set()))
    assert len(texts) > 200
    for text in texts:
        wordings = (text.en, text.de, text.nl)
        assert all(wordings)
        assert len({frozenset(re.findall(r"{\w+}", words)) for words in wordings}) == 1, text


def test_each_field_of_the_format_has_a_label():
    plain = (SupportCase, EndPlateCase, SupportLoad, EndPlateLoad)
    parts = {"seat": Seat, "bolts": Bolts, "member": Member, "movement": Movement}
    names = {name for model in plain for name in model.model_fields}
    names |= {f"{part}.{name}" for part, model in parts.items() for name in model.model_fields}
    assert names == FIELDS.keys()
