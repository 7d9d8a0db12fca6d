"""A project's submissions, and the next one."""

from collections import Counter
from dataclasses import asdict

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from checks.jobs.queue import start_job
from checks.projects.access import open_to
from checks.projects.models import Project, Sent, Submission
from checks.projects.services import Refused
from checks.projects.views.common import page_of, show
from checks.teams.access import signed_in
from checks.teams.models import Role

from .forms import SubmissionForm
from .orders import takes_long
from .submissions import (
    Sending,
    already_recorded,
    outline,
    plan_submission,
    submission_filename,
    submission_job,
    submit,
)
from .views import position_choice

MOST_CHANGES_SHOWN = 50


@open_to(get=Role.READER, post=Role.ENGINEER)
def submissions(request: HttpRequest, project: Project) -> HttpResponse:
    posted = request.method == "POST"
    sent = list(project.submissions.reverse())
    ticked = set((request.POST or request.GET).getlist("position"))
    form = SubmissionForm(request.POST if posted else None, sent, selected=bool(ticked))
    if form.is_valid():
        try:
            return _record(request, project, form.sending())
        except Refused as refusal:
            form.refuse(refusal)
    plan = outline(project, None, supplement=bool(sent))
    counts = Counter(change.kind for change in plan.changes)
    context = {
        "form": form,
        "submissions": sent,
        "plan": plan,
        "counts": [(kind.label, counts[kind]) for kind in Sent if counts[kind]],
        "changes": plan.changes[:MOST_CHANGES_SHOWN] if sent else [],
        "unsigned": project.positions.active().exclude(state__in=["issued", "withdrawn"]).count(),
    }
    context |= position_choice(project, ticked)
    return show(request, "books/submissions", project, 422 if posted else 200, **context)


def _record(request: HttpRequest, project: Project, sending: Sending) -> HttpResponse:
    user = signed_in(request)
    if recorded := already_recorded(project, user, sending):
        return redirect(recorded)
    if not takes_long(plan_submission(project, sending)):
        recorded = submit(project, user, sending)
        messages.success(request, _("The submission is recorded."))
        return redirect(recorded)
    job = start_job(
        submission_job,
        team=project.team,
        user=user,
        title=_("Submission %(number)s") % {"number": sending.number},
        arguments={"project_id": project.pk, "sending": asdict(sending)},
        back_url=request.path,
    )
    return redirect(job)


@open_to(get=Role.READER)
def submission(request: HttpRequest, sent: Submission) -> HttpResponse:
    items = sent.items.select_related("sheet__revision", "replaces", "position")
    page = page_of(request, items.prefetch_related("sheet__events"))
    return show(request, "books/submission", sent.project, submission=sent, page=page)


@open_to(get=Role.READER)
def submission_pdf(request: HttpRequest, sent: Submission) -> StreamingHttpResponse:
    return as_sent(sent)


def as_sent(sent: Submission) -> StreamingHttpResponse:
    disposition = content_disposition_header(True, submission_filename(sent))
    headers = {"Content-Disposition": disposition, "Content-Length": sent.size}
    return StreamingHttpResponse(sent.content(), content_type="application/pdf", headers=headers)
