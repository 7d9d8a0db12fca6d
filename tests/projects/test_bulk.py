import pytest
from django.urls import reverse

from checks.jobs.models import Job
from checks.projects import services
from checks.projects.models import IssuedSheet
from checks.projects.services import issuing
from tests.examples import END_PLATE, S65, example
from tests.thermal.cases import WALLED
from tests.thermal.conftest import solves  # noqa: F401

pytestmark = pytest.mark.usefixtures("quick_sheets")


@pytest.fixture
def three(make_position, engineer):
    positions = [make_position(f"B-{number}") for number in (1, 2, 3)]
    for position in positions:
        services.prepare(position, engineer, expected=1)
    return positions


def review(client, user, project, step, **query):
    client.force_login(user)
    return client.get(reverse(f"projects:{step}_many", args=[project.pk]), query)


def sign(client, shown, **more):
    revisions = [position.revision.pk for position in shown.context["ready"]]
    client.post(shown.request["PATH_INFO"], {"revision": revisions} | more)


def states(project):
    return [position.state for position in project.positions.all()]


def test_the_review_says_what_cannot_be_signed(client, project, make_position, engineer, checker):
    own, failing = make_position("B-1"), make_position("B-2", example(S65, b=300))
    theirs = services.create_position(project, checker, example(S65), number="B-3")
    shown = review(client, engineer, project, "prepare").context
    assert (shown["ready"], [position for position, _why in shown["left_out"]]) == (
        [own],
        [failing],
    )
    shown = review(
        client, engineer, project, "prepare", position=[theirs.pk, "x", "9" * 30]
    ).context
    assert shown["ready"] == []
    assert "Only its author, Checker" in shown["left_out"][0][1]


def test_an_acknowledgement_counts_for_its_own_revision_only(
    client, project, make_position, engineer, run_jobs
):
    jumping = example(END_PLATE, {"m_k": 28}, preload=120)
    first, _second = make_position("T-1", jumping), make_position("T-2", jumping)
    shown = review(client, engineer, project, "prepare")
    tick = f"{first.revision.pk}:smaller_moment_governs"
    assert f'value="{tick}"' in shown.text
    sign(client, shown, acknowledged=[tick, "\0"])
    run_jobs()
    assert states(project) == ["prepared", "draft"]
    assert Job.objects.get().problems[0].startswith("T-2, revision 1, was left out: Acknowledge")


def test_exactly_the_revisions_shown_are_issued(
    client, project, three, engineer, checker, run_jobs
):
    shown = review(client, checker, project, "issue")
    services.save_position(three[1], engineer, example(S65, b=400), expected=1)
    services.prepare(three[1], engineer, expected=2)
    sign(client, shown)
    run_jobs()
    job = Job.objects.get()
    assert states(project) == ["issued", "prepared", "issued"]
    assert (job.message, job.done, len(job.problems)) == ("Issued: 2 of 3.", 3, 1)


def test_the_job_goes_on_where_it_broke_off(client, project, three, checker, run_jobs, monkeypatch):
    sealed = []

    def fails_once(content):
        sealed.append(content)
        if len(sealed) == 2:
            raise OSError
        return content

    monkeypatch.setattr(issuing, "seal_pdf", fails_once)
    sign(client, review(client, checker, project, "issue"))
    run_jobs()
    job = Job.objects.get()
    assert (job.message, job.problems) == ("Issued: 3 of 3.", [])
    assert (len(sealed), IssuedSheet.objects.count()) == (4, 3)


def test_a_checker_who_lost_the_role_signs_nothing(client, project, three, checker, run_jobs):
    sign(client, review(client, checker, project, "issue"))
    checker.memberships.update(role=20)
    run_jobs()
    assert (Job.objects.get().status, states(project)) == ("failed", ["prepared"] * 3)


def test_a_revision_of_another_project_is_not_taken(client, team, three, checker, run_jobs):
    other = services.create_project(team, checker, number="P-2", name="Other")
    sign(client, review(client, checker, other, "issue"), revision=three[0].revision.pk)
    run_jobs()
    assert not IssuedSheet.objects.exists()


@pytest.mark.usefixtures("solves")
def test_a_cold_surface_is_acknowledged_by_both_signers(
    client, project, make_position, engineer, checker, run_jobs
):
    make_position("J-1", WALLED), make_position("J-2", WALLED)
    run_jobs()
    for user, step, before, after in [
        (engineer, "prepare", "draft", "prepared"),
        (checker, "issue", "prepared", "issued"),
    ]:
        shown = review(client, user, project, step)
        ticks = {f"all:{notice.code}" for notice in shown.context["shared"]}
        assert "all:surface_too_cold" in ticks
        for given, state in [(ticks - {"all:surface_too_cold"}, before), (ticks, after)]:
            sign(client, shown, acknowledged=list(given))
            run_jobs()
            assert states(project) == [state] * 2
