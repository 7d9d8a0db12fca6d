"""A text that breaks out of an element, an attribute and a file name wherever it is not escaped."""

from html.parser import HTMLParser

MARKUP = "x\"' x-in='1'></title><x-in>&lt;"


class _Finder(HTMLParser):
    def __init__(self):
        super().__init__()
        self.found = []

    def handle_starttag(self, tag, attributes):
        if tag == "x-in" or any("x-in" in name for name, _value in attributes):
            self.found.append(self.get_starttag_text())


def live_markup(html):
    finder = _Finder()
    finder.feed(html)
    return finder.found
