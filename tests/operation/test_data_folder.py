"""Which commands create an installation, and that none takes another database for its own."""

import shutil
import subprocess
import sys
import zipfile
from functools import partial
from urllib.parse import urlsplit

import pytest

from tests.examples import DATA
from tests.installation import MIGRATE, RESTORE_FIRST_RELEASE, ROOT, Installation

pytestmark = pytest.mark.slow
RELEASE = DATA / "releases" / "0.1.0"


def refusal(installation, *words):
    done = installation.attempt(*words)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1), done.stdout + done.stderr
    assert str(installation.folder) in done.stderr
    return done.stderr


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def first_release(install):
    """It left no note of its database, and nor does a copied installation."""
    return partial(install, after=RESTORE_FIRST_RELEASE)


@pytest.mark.parametrize(
    "words",
    [
        "verify FILE",
        "backup FILE",
        "export demo FILE",
        "manage reset_link a@example.com",
        "manage worker",
        "manage migrate --check",
    ],
)
def test_a_mistyped_folder_is_named_and_not_created(install, tmp_path, words):
    file = tmp_path / "file"
    file.write_text("good")
    said = refusal(install(), *(file if word == "FILE" else word for word in words.split()))
    assert "There is no installation" in said
    assert list(tmp_path.iterdir()) == [file]
    assert file.read_text() == "good"


@pytest.mark.parametrize(
    ("words", "code"),
    [("makemigrations --check --dry-run", 0), ("migrate --help", 0), ("clearsessions", 2)],
)
def test_manage_py_creates_nothing_either(install, words, code):
    installation = install()
    command = [sys.executable, ROOT / "manage.py", *words.split()]
    done = subprocess.run(command, env=installation.environment, capture_output=True, text=True)
    assert done.returncode == code, done.stdout + done.stderr
    assert not installation.folder.exists()


@pytest.mark.parametrize("command", ["import", "restore"])
def test_a_missing_file_creates_no_installation(install, tmp_path, command):
    assert install().attempt(command, tmp_path / "missing.zip").returncode == 2
    assert list(tmp_path.iterdir()) == []


def test_a_folder_keeps_to_its_database(first_release, tmp_path):
    office, backup = first_release("postgresql"), tmp_path / "backup.zip"
    url = office.environment["DATABASE_URL"]
    cron = Installation(office.folder)
    assert "There is no installation" in refusal(cron, "backup", backup)
    office.run("backup", backup)

    before, good = contents(office.folder), backup.read_bytes()
    assert not any(urlsplit(url).password.encode() in content for content in before.values())
    for words in (["backup", backup], ["demo"], ["restore", backup], ["manage", "migrate"]):
        said = refusal(cron, *words)
        assert f"PostgreSQL, {urlsplit(url).path[1:]} on localhost" in said
        assert "adopt_database" in said
        assert urlsplit(url).password not in said
    assert "is empty" in refusal(cron, "manage", "adopt_database")
    assert contents(office.folder) == before

    # The right database without its keys would make a backup that cannot seal.
    mistyped = Installation(tmp_path / "mistyped", url)
    assert "There is no installation" in refusal(mistyped, "backup", backup)
    assert not mistyped.folder.exists()
    assert backup.read_bytes() == good


def test_moving_on_purpose(first_release, install, tmp_path):
    office, backup = first_release(), tmp_path / "backup.zip"
    moved = Installation(office.folder, install("postgresql").environment["DATABASE_URL"])
    assert "belongs to one database (SQLite" in refusal(moved, "serve", "--port", 0)

    office.run("backup", backup)
    moved.run("restore", backup)
    assert "belongs to one database (PostgreSQL" in refusal(office, "backup", backup)

    office.run("manage", "adopt_database")
    renamed = Installation(office.folder.rename(tmp_path / "renamed"))
    renamed.run("export", "demo", tmp_path / "demo.zip")
    assert zipfile.is_zipfile(tmp_path / "demo.zip")


def test_an_installation_without_records_replaces_no_backup_that_has_them(install, tmp_path):
    stray, good = install(after=MIGRATE), shutil.copy(RELEASE / "backup.zip", tmp_path)
    assert "has no records" in refusal(stray, "backup", good)
    assert (tmp_path / "backup.zip").read_bytes() == (RELEASE / "backup.zip").read_bytes()
    stray.run("backup", tmp_path / "new.zip")


def test_verify_opens_the_first_releases_folder_and_names_what_to_review(first_release, tmp_path):
    office = first_release()
    office.python(
        "from pathlib import Path\n"
        "for position in Position.objects.exclude(sheet=None):\n"
        f"    Path({str(tmp_path)!r}, position.number).write_bytes(position.sheet.pdf)"
    )
    (office.folder / "database.txt").unlink()
    assert "Review it" in office.run("verify", tmp_path / "B-2")  # It has a concrete seat.
    assert "Review it" not in office.run("verify", tmp_path / "B-1")
