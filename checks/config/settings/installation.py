"""What an operator sets through the environment."""

import os
from pathlib import Path

import dj_database_url
import platformdirs

DATA_DIR = Path(os.environ.get("BEARINGS_DATA") or platformdirs.user_data_dir("bearings"))
BASE_URL = os.environ.get("BEARINGS_URL", "http://127.0.0.1:8000").rstrip("/")
SECRET_KEY = os.environ.get("BEARINGS_SECRET_KEY", "")
DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1", "localhost"]
TIME_ZONE = os.environ.get("BEARINGS_TIME_ZONE", "Europe/Berlin")

_database = dj_database_url.config(
    default=f"sqlite:///{DATA_DIR / 'bearings.sqlite3'}", conn_max_age=600, conn_health_checks=True
)
if "sqlite" in _database["ENGINE"]:
    _database["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
DATABASES = {"default": _database}
