import json
import stat
import zipfile

import pytest

from tests.examples import S65, example
from tests.installation import MIGRATE, wait_for
from tests.office import audit, call, open_office, signed_in

pytestmark = pytest.mark.slow


def records(path):
    """The rows of our own tables, and the keys."""
    ours = ("tables/projects_", "tables/teams_", "tables/api_", "tables/catalog_", "keys/")
    with zipfile.ZipFile(path) as archive:
        return {
            name: archive.read(name) if name.startswith("keys/") else rows(archive, name)
            for name in archive.namelist()
            if name.startswith(ours) and "cache" not in name
        }


def rows(archive, name):
    return [json.loads(line) for line in archive.read(name).splitlines()]


def test_a_running_installation_moves_to_postgresql_and_back(install, tmp_path):
    source = install(after=MIGRATE)
    office = open_office(source, prepared=1)
    project = f"/projects/{office['id']}"
    checker = signed_in(source.serve("--processes", 1), office, "checker")
    position = checker.api("GET", f"{project}/positions")["items"][0]
    checker.submit(f"{project}/issue/")
    sheet_id = wait_for(
        lambda: checker.api("GET", f"/positions/{position['id']}")["sheet_id"], "the sheet"
    )
    sheet = tmp_path / "sheet.pdf"
    sheet.write_bytes(checker.request(f"/projects/sheets/{sheet_id}.pdf"))

    first, second, third = (tmp_path / f"{name}.zip" for name in ("first", "second", "third"))
    source.run("backup", first)
    assert stat.S_IMODE(first.stat().st_mode) == 0o600
    assert {"keys/secret-key", "keys/seal.pem"} <= records(first).keys()

    moved, back = install("postgresql"), install()
    moved.run("restore", first)
    moved.run("backup", second)
    back.run("restore", second)
    back.run("backup", third)
    assert records(first) == records(second) == records(third)
    assert moved.attempt("verify", sheet).returncode == 0

    # The login goes on, and new rows get ids of their own.
    checker.server = moved.serve("--processes", 1, "--workers", 0)
    assert "S-0" in checker.get(f"{project}/")
    checker.api("POST", f"{project}/positions", {"number": "N-1", "case": example(S65)})
    assert call(moved, audit).keys() == {"S-0", "N-1"}

    refused = moved.attempt("restore", first)
    assert refused.returncode == 2
    assert "never overwrites" in refused.stderr


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_damaged_backup_leaves_the_database_empty(install, tmp_path, database):
    source, target = install(after=MIGRATE), install(database)
    open_office(source, prepared=1)
    whole, damaged = tmp_path / "whole.zip", tmp_path / "damaged.zip"
    source.run("backup", whole)
    with zipfile.ZipFile(whole) as original, zipfile.ZipFile(damaged, "w") as copy:
        for name in original.namelist():
            copy.writestr(name, b"" if "projects_event" in name else original.read(name))
    refused = target.attempt("restore", damaged)
    assert refused.returncode == 2
    assert "rows of projects_event are missing" in refused.stderr
    target.run("restore", whole)
    assert call(target, audit).keys() == {"S-0"}


def test_what_cannot_be_backed_up_or_restored_is_said_in_one_line(install, tmp_path):
    text = tmp_path / "notes.txt"
    text.write_text("no backup")
    installation = install()
    for words in (
        ["backup", tmp_path / "out.zip"],
        ["restore", text],
        ["restore", tmp_path / "no"],
    ):
        done = installation.attempt(*words)
        assert (done.returncode, len(done.stderr.splitlines())) == (2, 1), done.stderr
    assert not (tmp_path / "out.zip").exists()
