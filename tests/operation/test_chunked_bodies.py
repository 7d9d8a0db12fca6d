import http.client
import io
import json
from urllib.parse import urlsplit

import pytest
from django.test import Client
from django.test.client import BOUNDARY, encode_multipart

from tests.examples import S65, example
from tests.installation import MIGRATE

FORM = "application/x-www-form-urlencoded"


def post_chunked(client, stream, content_type=FORM, joined=True):
    """As gunicorn hands it over: the chunks joined, and no length."""
    return client.request(
        PATH_INFO="/i18n/setlang/",
        REQUEST_METHOD="POST",
        CONTENT_TYPE=content_type,
        HTTP_TRANSFER_ENCODING="chunked",
        **{"wsgi.input": stream, "wsgi.input_terminated": joined},
    )


def upload(megabytes):
    fields = {"file": io.BytesIO(bytes(int(megabytes * 2**20))), "language": "nl"}
    body = io.BytesIO(encode_multipart(BOUNDARY, fields))
    return body, f"multipart/form-data; boundary={BOUNDARY}"


def test_the_limits_hold_and_reading_stops_at_them(client, settings, engineer):
    settings.MAX_REQUEST_MB, settings.MAX_SIGNED_IN_REQUEST_MB = 1, 2
    body, kind = upload(3)
    assert "at most 1 MB" in post_chunked(client, body, kind).text
    assert body.tell() < 1.1 * 2**20
    client.force_login(engineer)
    assert post_chunked(client, *upload(1.5)).cookies["django_language"].value == "nl"
    assert " 2 MB" in post_chunked(client, *upload(3)).text


def test_a_body_that_breaks_off_is_not_taken_for_whole(db):
    class CutOff(io.BytesIO):
        def read(self, size):
            if not (piece := super().read(size)):
                raise OSError
            return piece

    assert post_chunked(Client(), CutOff(b"language=nl")).status_code == 400


def test_a_server_that_does_not_join_chunks_asks_for_the_length(client, db):
    assert post_chunked(client, io.BytesIO(b"0\r\n\r\n"), joined=False).status_code == 411


@pytest.mark.slow
def test_the_real_server_reads_chunks_under_a_further_name(install):
    installation = install(after=MIGRATE, BEARINGS_HOSTS="bearings.lan")
    server = installation.serve("--processes", 1, "--workers", 0)
    body = json.dumps(example(S65)).encode()

    def post(host, content):
        connection = http.client.HTTPConnection(urlsplit(server.url).netloc)
        headers = {"Host": host, "Content-Type": "application/json"}
        connection.request("POST", "/api/v1/check", content, headers)
        with connection.getresponse() as response:
            answer = response.status, response.read()
        connection.close()
        return answer

    whole = post("localhost", body)
    assert whole[0] == 200
    assert post("bearings.lan", iter([body[:20], body[20:]])) == whole
    assert post("other.lan", body)[0] == 400
