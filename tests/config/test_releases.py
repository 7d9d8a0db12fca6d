"""What an earlier release stored opens whole. Each folder holds its demo; none is ever remade."""

import hashlib
import json
import zipfile

import pytest

from tests.examples import DATA
from tests.office import call

pytestmark = pytest.mark.slow
each_release = pytest.mark.parametrize(
    "release", sorted((DATA / "releases").iterdir()), ids=lambda folder: folder.name
)


def as_released(release, table):
    with zipfile.ZipFile(release / "backup.zip") as archive:
        return [json.loads(row) for row in archive.read(f"tables/{table}.jsonl").splitlines()]


def open_everything():
    """Runs inside the installation: every page of the history, as its team's owner sees it."""
    from django.test import Client

    from checks.projects.models import IssuedSheet, Project, Revision
    from checks.teams.models import Role, User
    from checks.teams.services import add_member

    project, client = Project.objects.get(number="demo"), Client(headers={"Host": "localhost"})
    user = User.objects.create_user("owner@example.com", "unused", name="Owner")
    add_member(project.team, user, Role.OWNER)
    client.force_login(user)

    def get(address):
        response = client.get(address)
        assert response.status_code == 200, address
        return response.getvalue()

    for page in ("", "timeline/"):
        get(project.get_absolute_url() + page)
    revisions = []
    for revision in Revision.objects.order_by("pk"):
        get(revision.position.get_absolute_url())
        assert revision.author_name.encode() in get(revision.get_absolute_url())
        assert revision.result.derivation
        revisions.append([revision.parsed_case.to_dict(), revision.result.utilisation])
    pdfs = [get(sheet.get_absolute_url()) for sheet in IssuedSheet.objects.all()]
    return {"revisions": revisions, "sheets": [hashlib.sha256(pdf).hexdigest() for pdf in pdfs]}


@each_release
@pytest.mark.parametrize(
    ("command", "file", "database"),
    [
        ("restore", "backup.zip", "sqlite"),
        ("restore", "backup.zip", "postgresql"),
        ("import", "export.zip", "sqlite"),
    ],
)
def test_a_releases_data_opens_whole(install, release, command, file, database):
    installation = install(database)
    installation.run(command, release / file)
    found = call(installation, "tests.config.test_releases.open_everything")
    revisions = as_released(release, "projects_revision")
    assert len(found["revisions"]) == len(revisions) > 0
    for revision in revisions:
        assert [revision["case"], revision["utilisation"]] in found["revisions"]
    sheets = as_released(release, "projects_issuedsheet")
    assert sorted(found["sheets"]) == sorted(sheet["sha256"] for sheet in sheets) != []
