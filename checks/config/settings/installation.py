"""What an operator sets through the environment. docs/settings.md lists the variables."""

import os
import secrets
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import platformdirs
from django.core.exceptions import ImproperlyConfigured

from checks.operation import addresses

DEBUG = False
_usual_folder = platformdirs.user_data_dir("bearings", appauthor=False)
DATA_DIR = Path(os.environ.get("BEARINGS_DATA") or _usual_folder).resolve()
SECRET_KEY_FILE = DATA_DIR / "keys" / "secret-key"
# Reading the settings creates nothing. Without an installation, the key lasts for this process.
SECRET_KEY = os.environ.get("BEARINGS_SECRET_KEY") or (
    SECRET_KEY_FILE.read_text("utf-8").strip()
    if SECRET_KEY_FILE.exists()
    else secrets.token_hex(48)
)
SEAL_FILE = Path(_seal) if (_seal := os.environ.get("BEARINGS_SEAL_FILE")) else None
SEAL_PASSWORD = os.environ.get("BEARINGS_SEAL_PASSWORD", "")
SEAL_TIMESTAMP_URL = os.environ.get("BEARINGS_SEAL_TIMESTAMP_URL", "").strip()

BASE_URL = (os.environ.get("BEARINGS_URL") or "http://127.0.0.1:8000").rstrip("/")
_address = addresses.public_address(BASE_URL)
ALLOWED_HOSTS = [
    addresses.host_name(_address),
    *addresses.further_hosts(os.environ.get("BEARINGS_HOSTS", "")),
    *["127.0.0.1", "localhost", "[::1]"],
]
CSRF_TRUSTED_ORIGINS = [BASE_URL]

# The server speaks no TLS itself, so an https address means that a proxy stands before it.
_behind_tls = _address.scheme == "https"
_proxies = os.environ.get("BEARINGS_TRUSTED_PROXIES", "").strip()
if _proxies and not _proxies.isdecimal():
    raise ImproperlyConfigured("BEARINGS_TRUSTED_PROXIES must be the number of proxies, such as 1.")
TRUSTED_PROXIES = int(_proxies or _behind_tls)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if _behind_tls else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _behind_tls
SECURE_REDIRECT_EXEMPT = [r"^health/$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _behind_tls else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _behind_tls

_database: dict[str, Any] = (
    addresses.database_settings(_url)
    if (_url := os.environ.get("DATABASE_URL"))
    else {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": str(DATA_DIR / "bearings.sqlite3"),
        "CONN_MAX_AGE": 600,
    }
)
if "sqlite" in _database["ENGINE"]:
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    _database["OPTIONS"] = {"connect_timeout": 10, **_database.get("OPTIONS", {})}
DATABASES = {"default": _database}

_mail = addresses.mail_server(os.environ.get("BEARINGS_EMAIL_URL", ""))
EMAIL_ENABLED = bool(_mail.hostname)
EMAIL_BACKEND = (
    "checks.operation.smtp.EmailBackend"
    if EMAIL_ENABLED
    else "django.core.mail.backends.dummy.EmailBackend"
)
EMAIL_HOST = _mail.hostname or ""
EMAIL_PORT = _mail.port or {"smtp+tls": 587, "smtps": 465}.get(_mail.scheme, 25)
EMAIL_HOST_USER = unquote(_mail.username or "")
EMAIL_HOST_PASSWORD = unquote(_mail.password or "")
EMAIL_USE_TLS = _mail.scheme == "smtp+tls"
EMAIL_USE_SSL = _mail.scheme == "smtps"
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = os.environ.get("BEARINGS_EMAIL_FROM") or f"bearings@{_address.hostname}"
