import re
from collections import defaultdict

import pytest

from scripts import translations

PLACEHOLDER = re.compile(r"%\(\w+\)\w|\{\w*\}")
each_language = pytest.mark.parametrize("language", translations.LANGUAGES)


def stored_messages(language):
    for path in translations.CHECKS.rglob(f"locale/{language}/LC_MESSAGES/django.po"):
        yield from (message for message in translations.read_catalog(path) if message.id)


def last_form(text):
    return text if isinstance(text, str) else text[-1]


@each_language
def test_every_text_is_translated(language):
    translated = {
        (message.context, message.id)
        for message in stored_messages(language)
        if translations.is_translated(message)
    }
    used = [message for found in translations.used_messages().values() for message in found]
    assert used
    assert {(message.context, message.id) for message in used} - translated == set()


@each_language
def test_translations_keep_their_placeholders(language):
    for message in stored_messages(language):
        expected = set(PLACEHOLDER.findall(last_form(message.id)))
        assert set(PLACEHOLDER.findall(last_form(message.string))) == expected, message.id


@each_language
def test_a_text_has_one_translation_in_all_apps(language):
    strings = defaultdict(set)
    for message in stored_messages(language):
        strings[message.context, message.id].add(message.string)
    assert {text: found for text, found in strings.items() if len(found) > 1} == {}
