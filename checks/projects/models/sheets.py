from functools import cached_property
from string import ascii_uppercase

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from checks.teams.models import User

from .log import Action, Event
from .positions import Position
from .revisions import Revision


class SheetStatus(models.TextChoices):
    CURRENT = "current", pgettext_lazy("sheet", "Current")
    SUPERSEDED = "superseded", pgettext_lazy("state", "Superseded")
    WITHDRAWN = "withdrawn", pgettext_lazy("state", "Withdrawn")


class IssuedSheet(models.Model):
    """The database refuses to change or delete it. What became of it stands in the log."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="sheets")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="sheets")
    sequence = models.PositiveIntegerField()  # From 1 within its position.
    token = models.CharField(max_length=64, db_index=True)
    sha256 = models.CharField(max_length=64, db_index=True)
    page_count = models.PositiveIntegerField()
    language = models.CharField(max_length=8)
    prepared_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    prepared_by_name = models.CharField(max_length=254)
    prepared_at = models.DateTimeField()
    checked_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    checked_by_name = models.CharField(max_length=254)
    issued_at = models.DateTimeField(default=timezone.now)
    self_checked = models.BooleanField(default=False)
    acknowledged = models.JSONField(default=list, blank=True)  # Codes of notices.
    imported = models.BooleanField(default=False)

    class Meta:
        ordering = ["sequence"]
        constraints = [
            models.UniqueConstraint(fields=["position", "sequence"], name="sheet_sequence"),
            models.UniqueConstraint(
                fields=["token"], condition=models.Q(imported=False), name="own_sheet_token"
            ),
        ]

    def __str__(self) -> str:
        return f"Sheet {self.index} of position {self.position_id}"

    def get_absolute_url(self) -> str:
        return reverse("projects:sheet", args=[self.pk])

    @property
    def index(self) -> str:
        """A to Z, then AA, AB and so on."""
        letters, rest = "", self.sequence
        while rest:
            rest, letter = divmod(rest - 1, len(ascii_uppercase))
            letters = ascii_uppercase[letter] + letters
        return letters

    @property
    def pdf(self) -> bytes:
        return bytes(self.file.content)

    @cached_property
    def ending(self) -> Event | None:
        """What put it out of force. Lists fetch it with `prefetch_related("events")`."""
        events = {event.action: event for event in self.events.all()}
        return events.get(Action.WITHDRAWN) or events.get(Action.SUPERSEDED)

    @property
    def status(self) -> SheetStatus:
        return SheetStatus(self.ending.action) if self.ending else SheetStatus.CURRENT


class SheetFile(models.Model):
    """The sealed PDF, in a table of its own so that no list reads it by accident."""

    sheet = models.OneToOneField(IssuedSheet, models.PROTECT, primary_key=True, related_name="file")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"PDF of sheet {self.pk}"
