"""Sends a page's form as a browser would."""

from html.parser import HTMLParser

from django.urls import reverse

_ROWS = {"t": "thickness", "v": "value"}


class _Form(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.data, self.action, self._open = {}, "", None
        self.feed(html[html.index("<main") :])

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        if tag == "form":
            self.action = given.get("action", "")
        elif tag == "input" and (given["type"] not in ("checkbox", "radio") or "checked" in given):
            default = "on" if given["type"] == "checkbox" else ""
            self.data.setdefault(given["name"], []).append(given.get("value", default))
        elif tag in ("select", "textarea"):
            self._open = given["name"]
        elif tag == "option" and ("selected" in given or self._open not in self.data):
            self.data[self._open] = [given["value"]]

    def handle_data(self, data):
        if self.lasttag == "textarea" and self._open:
            self.data[self._open] = [data.removeprefix("\n")]

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None


def held(response):
    return {name: values[-1] for name, values in _Form(response.text).data.items()}


def submit(client, response, headers=None, **changes):
    """`t0_cap` is the first thickness's cap, and `v0_a` the first value's a. None unticks a box."""
    form = _Form(response.text)
    for name, value in changes.items():
        if name[0] in _ROWS and name[1:2].isdigit():
            name = f"{_ROWS[name[0]]}-{name[1]}-{name[3:]}"
        form.data[name] = value
    data = {name: value for name, value in form.data.items() if value is not None}
    return client.post(form.action or response.request["PATH_INFO"], data, headers=headers)


def open_form(client, name, team, row):
    return client.get(reverse(f"products:{name}", args=[team.pk, row.pk]))


def errors(response):
    editor = response.context["editor"]
    found = dict(editor.form.errors)
    for letter, rows in (("t", editor.kept), ("v", editor.source_values)):
        for index, row in enumerate(rows):
            found |= {f"{letter}{index}_{name}": texts for name, texts in row.errors.items()}
    return {name: " ".join(texts) for name, texts in found.items()}
