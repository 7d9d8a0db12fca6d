"""Reading rendered HTML as a person would."""

import html
import re
from xml.etree import ElementTree


def visible_text(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def printed_lines(markup):
    """What is seen of each line of a derivation, in Python's notation."""
    seen = re.findall(r'(<span aria-hidden="true">.*?)<span class="visually-hidden">', markup)
    return [" ".join(_linear(ElementTree.fromstring(line)).split()) for line in seen]


def _linear(element):
    inner = (element.text or "") + "".join(_linear(child) + (child.tail or "") for child in element)
    forms = {
        "sub": "_{}",
        "sup": "**({})",
        "fraction": "({})",
        "over": "({})",
        "under": "/({})",
        "root-sign": "sqrt",
        "radicand": "({})",
    }
    return forms.get(element.get("class", element.tag).split()[0], "{}").format(inner)
