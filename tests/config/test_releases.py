"""What an earlier release stored opens whole. Each folder holds its demo; none is ever remade."""

import hashlib
import json
import re
import zipfile

import pytest

from tests.examples import DATA
from tests.office import call

pytestmark = pytest.mark.slow
each_release = pytest.mark.parametrize(
    "release", sorted((DATA / "releases").iterdir()), ids=lambda folder: folder.name
)


# In 0.1.0's demo only B-2 has a seat. Its splitting force was 0.25 × 532 × (1 − 230/300) and is
# now that along a: 0.25 × 532 × (1 − 150/300) on the sheet, and with 170 in the later draft.
# T-1's bolts keep their spacing (65 ≥ 25.2, 210 ≥ 46.2, 150 ≥ 100.8) and bend only at 44 kN.
# In 0.2.0's demo, the product of the draft P-1 is retired.
FLAGGED = {"0.1.0": ["B-2"], "0.2.0": ["P-1"]}
FLAGGED_SHEETS = {"0.1.0": ["B-2"], "0.2.0": []}
COMPARED = {"0.1.0": "T_s: 31.03\xa0kN -> 66.5\xa0kN", "0.2.0": "With another result today: 0."}
# B-10 fails and shares its item with all of 160 × 370 × 15; the sheet of B-3 was withdrawn.
BLOCKED = {
    "0.1.0": ["B-1, B-10", "B-2", "B-3"],
    "0.2.0": ["B-1, B-10, R-1, R-2, S-1", "B-3", "P-1"],
}


def as_released(release, table):
    with zipfile.ZipFile(release / "backup.zip") as archive:
        name = f"tables/{table}.jsonl"
        rows = archive.read(name).splitlines() if name in archive.namelist() else []
    return [json.loads(row) for row in rows]


def open_everything():
    """Runs inside the installation: every page of the history, as its team's owner sees it."""
    from django.test import Client
    from django.urls import reverse

    from checks.projects.models import Cover, IssuedSheet, Project, Revision, SketchFile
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
    books = []
    for submission in project.submissions.all():
        get(submission.get_absolute_url())
        books.append(b"".join(submission.content()))
    texts = get(reverse("tenders:bill_text", args=[project.pk])).decode().split("\n\n\n")
    return {
        "revisions": revisions,
        "sheets": [hashlib.sha256(pdf).hexdigest() for pdf in pdfs],
        "submissions": [hashlib.sha256(pdf).hexdigest() for pdf in books],
        "sketches": [hashlib.sha256(s.content).hexdigest() for s in SketchFile.objects.all()],
        "sources": [revision.source for revision in Revision.objects.exclude(source=None)],
        "heat": [r.heat.model_dump(mode="json") for r in Revision.objects.all() if r.heat],
        "covers": Cover.objects.count(),
        "flagged": [p.number for p in project.positions.all() if p.flagged],
        "flagged_sheets": [p.number for p in project.positions.all() if p.sheet_flagged],
        "blocked": [re.search("Positions: (.*)", t)[1] for t in texts if "DO NOT ORDER" in t],
    }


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
    installation = install(database, after=(command, release / file))
    found = call(installation, "tests.config.test_releases.open_everything")
    revisions = as_released(release, "projects_revision")
    assert len(found["revisions"]) == len(revisions) > 0
    for revision in revisions:
        assert [revision["case"], revision["utilisation"]] in found["revisions"]
    sheets = as_released(release, "projects_issuedsheet")
    assert sorted(found["sheets"]) == sorted(sheet["sha256"] for sheet in sheets) != []
    for name, table in ("submissions", "submission"), ("sketches", "sketchfile"):
        assert found[name] == [row["sha256"] for row in as_released(release, f"projects_{table}")]
    sources = [revision["source"] for revision in revisions if revision.get("source")]
    assert len(found["sources"]) == len(sources)
    assert all(source in found["sources"] for source in sources)
    heat = as_released(release, "projects_storedheat")
    assert found["heat"] == [json.loads(row["record"]) for row in heat]
    assert found["covers"] == len(as_released(release, "projects_cover"))
    assert found["flagged"] == FLAGGED[release.name]
    assert found["flagged_sheets"] == FLAGGED_SHEETS[release.name]
    assert sorted(found["blocked"]) == BLOCKED[release.name]
    assert COMPARED[release.name] in installation.run("manage", "compare_sheets")
