import base64
import hmac
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from django.db import connection

from tests.fixtures.teams import PASSWORD


def new_account(**fields):
    return {
        "name": "New colleague",
        "email": "New@Example.com",
        "password1": PASSWORD,
        "password2": PASSWORD,
    } | fields


def submit_login(client, user, password=PASSWORD, address="/accounts/login/", **options):
    return client.post(address, {"login": user.email, "password": password}, **options)


def is_logged_in(client):
    return "_auth_user_id" in client.session


def totp_code(secret):
    """What an authenticator app shows now, after RFC 6238."""
    step = int(time.time() // 30).to_bytes(8)
    digest = hmac.digest(base64.b32decode(secret), step, "sha1")
    number = int.from_bytes(digest[digest[-1] & 15 :][:4]) & 0x7FFFFFFF
    return f"{number % 10**6:06}"


def at_once(*actions, refusal):
    """Runs each action on a connection of its own; tells for each whether it went through."""
    start = threading.Barrier(len(actions))

    def run(action):
        start.wait()
        try:
            action()
        except refusal:
            return False
        finally:
            connection.close()
        return True

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))
