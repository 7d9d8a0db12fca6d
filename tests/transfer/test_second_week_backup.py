"""The first release's data gains a sketch and a submission, and moves to the other database."""

import hashlib

import pytest

from tests.installation import RESTORE_FIRST_RELEASE
from tests.office import call

pytestmark = pytest.mark.slow


def add_records():
    """Runs inside the installation."""
    from checks.books.submissions import Sending, submit
    from checks.projects.models import Project
    from checks.projects.services.sketches import add_sketch
    from checks.teams.models import Role, User
    from checks.teams.services import add_member
    from tests.fixtures.submissions import picture

    project = Project.objects.get(number="demo")
    user = User.objects.create_user("owner@example.com", "unused", name="Owner")
    add_member(project.team, user, Role.OWNER)
    # A migration filled these columns.
    for position in project.positions.all():
        assert position.headline == position.revision.result.headline_utilisation
        assert position.area > 0
        assert position.thickness == position.revision.case["t"]
    position = project.positions.get(number="B-1")
    saved = add_sketch(position, user, picture(), expected=position.revision.number)
    sending = Sending(number="1", sent_on="2026-03-02", recipient="Office", expected=0)
    return [saved.revision.sketches[0]["sha256"], submit(project, user, sending).sha256]


def read_records():
    from django.db import IntegrityError

    from checks.projects.models import Revision, SketchFile, Submission

    for model, column in ((Revision, "note"), (Submission, "recipient")):
        with pytest.raises(IntegrityError, match="history is never changed"):
            model.objects.update(**{column: "changed"})
    files = bytes(SketchFile.objects.get().content), b"".join(Submission.objects.get().content())
    return [hashlib.sha256(file).hexdigest() for file in files]


def test_a_backup_holds_sketches_and_submissions(install, tmp_path):
    first, second = install(after=RESTORE_FIRST_RELEASE), install("postgresql")
    checksums = call(first, f"{__name__}.add_records")
    first.run("backup", tmp_path / "backup.zip")
    second.run("restore", tmp_path / "backup.zip")
    assert call(second, f"{__name__}.read_records") == checksums
