import pytest


@pytest.fixture
def call(client, bearer):
    """`call("post", "/check", body, user)`. A body of bytes is sent as it is."""

    def send(method, path, body=None, user=None, **options):
        if user:
            options["headers"] = bearer(user)
        if method != "get":
            options |= {"data": body, "content_type": "application/json"}
        return getattr(client, method)(f"/api/v1{path}", **options)

    return send
