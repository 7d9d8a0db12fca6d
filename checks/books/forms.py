from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from bearings.calc import InvalidCase
from checks.projects.forms import Form
from checks.projects.models import Submission
from checks.projects.models.submissions import (
    MAX_PAGE_PREFIX_LENGTH,
    MAX_RECIPIENT_LENGTH,
    MAX_SUBMISSION_NUMBER_LENGTH,
)
from checks.projects.services import Refused
from checks.projects.services.copies import following

from .orders import Order
from .page_labels import MAX_FIRST_PAGE, can_print
from .submissions import Sending


class _Ids(forms.Field):
    widget = forms.MultipleHiddenInput

    def to_python(self, value: list[str] | None) -> list[int]:
        """One that is not a position of the project selects nothing."""
        return [int(word) for word in value or () if word.isdecimal() and len(word) < 19]


class _PagesForm(Form):
    """Which positions, and how the pages are numbered."""

    scope = forms.ChoiceField(
        label=_("Positions"),
        choices=[("all", _("The whole project")), ("selection", _("A selection"))],
        widget=forms.RadioSelect,
        initial="all",
    )
    position = _Ids(required=False)
    page_prefix = forms.CharField(
        label=_("Prefix of the page numbers"),
        max_length=MAX_PAGE_PREFIX_LENGTH,
        required=False,
        strip=False,
        help_text=_("“P-” gives P-1, P-2 and so on."),
    )
    start = forms.IntegerField(
        label=_("First page number"),
        min_value=1,
        max_value=MAX_FIRST_PAGE,
        initial=1,
        required=False,
    )

    def clean_page_prefix(self) -> str:
        prefix: str = self.cleaned_data["page_prefix"].lstrip()
        if not can_print(prefix):
            raise forms.ValidationError(_("Use Latin letters, digits and punctuation."))
        return prefix

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if data.get("scope") == "selection" and not data["position"]:
            self.add_error("scope", _("Tick at least one position."))
        return data

    @property
    def selection(self) -> list[int] | None:
        data = self.cleaned_data
        return data["position"] if data["scope"] == "selection" else None


class BookForm(_PagesForm):
    drafts = forms.BooleanField(
        label=_("Include drafts"),
        required=False,
        help_text=_("Revisions that are not issued yet. Each of their pages is marked as a draft."),
    )

    def order(self) -> Order:
        data = self.cleaned_data
        return Order(self.selection, data["drafts"], data["page_prefix"], data["start"] or 1)


class SubmissionForm(_PagesForm):
    kind = forms.ChoiceField(
        label=_("What goes out"),
        choices=[
            ("supplement", _("A supplement: only what has changed")),
            ("book", _("A whole book")),
        ],
        widget=forms.RadioSelect,
        required=False,
    )
    number = forms.CharField(label=_("Submission number"), max_length=MAX_SUBMISSION_NUMBER_LENGTH)
    sent_on = forms.DateField(
        label=_("Sent on"), widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    )
    recipient = forms.CharField(label=_("Recipient"), max_length=MAX_RECIPIENT_LENGTH)
    expected = forms.IntegerField(widget=forms.HiddenInput, min_value=0, max_value=1_000_000)

    def __init__(self, data: Any, sent: Sequence[Submission], *, selected: bool) -> None:
        """`sent` has the newest first."""
        initial: dict[str, Any] = {
            "scope": "selection" if selected else "all",
            "number": following(sent[0].number if sent else "") or str(len(sent) + 1),
            "sent_on": timezone.localdate(),
            "expected": len(sent),
        }
        if sent:
            last = sent[0]
            initial |= {"kind": "supplement", "recipient": last.recipient, "start": None}
            initial["page_prefix"] = last.page_prefix
        super().__init__(data, initial=initial)
        if sent:
            hint = _("Left empty, a supplement runs on from page %(page)s, and a book starts at 1.")
            self.fields["start"].help_text = hint % {"page": sent[0].last_page + 1}
        self._count = len(sent)

    def refuse(self, error: Refused | InvalidCase) -> None:
        super().refuse(error)
        # The page now shows the other submission, so the next attempt may follow it.
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["expected"] = str(self._count)  # type: ignore[index]

    def sending(self) -> Sending:
        data = self.cleaned_data
        return Sending(
            number=data["number"],
            sent_on=data["sent_on"].isoformat(),
            recipient=data["recipient"],
            expected=data["expected"],
            supplement=data["kind"] == "supplement",
            selection=self.selection,
            prefix=data["page_prefix"],
            start=data["start"],
        )
