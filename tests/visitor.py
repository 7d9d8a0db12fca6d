"""Somebody who uses a real server over HTTP, without a browser."""

import json
from html.parser import HTMLParser
from http.cookiejar import CookieJar
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, Request, build_opener

from tests.installation import PATIENCE


class _FormReader(HTMLParser):
    """What a browser would send of the first form in the page's main part."""

    def __init__(self):
        super().__init__()
        self.fields, self.place, self.select = [], "before", None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if (self.place, tag) in (("before", "main"), ("main", "form")):
            self.place = tag
        elif self.place != "form" or "disabled" in given:
            return
        elif tag == "select":
            self.select = given["name"]
        elif tag == "option" and "selected" in given:
            self.fields.append((self.select, given["value"]))
        elif tag == "input" and "name" in given and given.get("type") != "file":
            is_tick = given.get("type") in ("checkbox", "radio")
            if not is_tick or "checked" in given:
                self.fields.append((given["name"], given.get("value", "on" if is_tick else "")))

    def handle_endtag(self, tag):
        if tag == self.place == "form":
            self.place = "after"


def form_fields(html, **typed):
    reader = _FormReader()
    reader.feed(html)
    return [pair for pair in reader.fields if pair[0] not in typed] + list(typed.items())


class Visitor:
    """Any answer but a success raises HTTPError."""

    def __init__(self, server, token=None):
        self.server, self.token = server, token
        self.opener = build_opener(HTTPCookieProcessor(CookieJar()))

    def request(self, path, body=None, headers=None, method=None):
        request = Request(urljoin(self.server.url, path), body, headers or {}, method=method)
        with self.opener.open(request, timeout=PATIENCE) as response:
            self.address = response.url.removeprefix(self.server.url)
            return response.read()

    def get(self, path):
        return self.request(path).decode()

    def send(self, path, fields, **headers):
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        return self.request(path, urlencode(fields).encode(), headers)

    def post(self, path, fields, **headers):
        return self.send(path, fields, **headers).decode()

    def submit(self, path, **typed):
        return self.post(path, form_fields(self.get(path), **typed))

    def api(self, method, path, data=None):
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        body = None if data is None else json.dumps(data).encode()
        return json.loads(self.request(f"/api/v1{path}", body, headers, method))
