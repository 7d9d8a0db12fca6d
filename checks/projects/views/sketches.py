"""A position's sketches."""

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from bearings.calc import InvalidCase
from checks.teams.access import signed_in
from checks.teams.models import Role

from ..access import open_to, revision_of
from ..forms import Form, explain
from ..models import Position, Revision
from ..models.sketches import MAX_CAPTION_LENGTH, MAX_SKETCHES
from ..printing import sketches_of
from ..services import Refused
from ..services.sketches import add_sketch, remove_sketch
from ..sketches.images import MAX_MEGABYTES, sketch_limits
from .common import seen_revision, show, whole_numbers
from .history import report_saved


class SketchForm(Form):
    file = forms.FileField(
        label=_("File"),
        help_text=lazy(sketch_limits, str)(),
        widget=forms.FileInput({"accept": ".png,.jpg,.jpeg,.pdf"}),
    )
    caption = forms.CharField(label=_("Caption"), max_length=MAX_CAPTION_LENGTH, required=False)
    page = forms.IntegerField(
        label=_("Page of a PDF"), min_value=1, max_value=99_999, initial=1, required=False
    )


@open_to(get=Role.ENGINEER, post=Role.ENGINEER)
def sketches(request: HttpRequest, position: Position) -> HttpResponse:
    user = signed_in(request)
    removed = whole_numbers(request.POST.getlist("remove"))
    is_upload = request.method == "POST" and not removed
    form = SketchForm(request.POST, request.FILES) if is_upload else SketchForm()
    refusal, saved, expected = None, None, seen_revision(request)
    try:
        if removed:
            saved = remove_sketch(position, user, removed[0], expected=expected)
        elif form.is_valid():
            typed = form.cleaned_data
            upload = typed["file"].read(MAX_MEGABYTES * 1024 * 1024 + 1)
            choices = {"caption": typed["caption"], "page": typed["page"] or 1}
            saved = add_sketch(position, user, upload, expected=expected, **choices)
    except (Refused, InvalidCase) as error:
        if is_upload:
            form.refuse(error)
        else:
            refusal = explain(error)
    if saved:
        report_saved(request, saved)
        return redirect(request.path)
    status = 422 if request.method == "POST" else 200
    shown = {"revision": position.revision, "refusal": refusal, "most": MAX_SKETCHES}
    return show(request, "projects/sketches", position, status, form=form, **shown)


@open_to(get=Role.READER)
def image(request: HttpRequest, position: Position, number: int, sketch: int) -> HttpResponse:
    return sketch_response(revision_of(position, number), sketch)


def sketch_response(revision: Revision, number: int) -> HttpResponse:
    if not 1 <= number <= len(revision.sketches):
        raise Http404
    sketch = sketches_of(revision)[number - 1]
    return HttpResponse(sketch.content, content_type=f"image/{sketch.format}")
