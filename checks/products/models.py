from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from bearings.catalog.models import Edition
from checks.teams.models import Team, User


class Change(models.Model):
    """Who changed what in a team's catalogue, with the figures before and after."""

    class Action(models.TextChoices):
        ADDED = "added", _("Edition added")
        CHANGED = "changed", _("Edition changed")
        RETIRED = "retired", _("Edition retired")
        RESTORED = "restored", _("Edition restored")
        POINTS_ADDED = "points_added", _("Diagram points added")
        POINTS_CHANGED = "points_changed", _("Diagram points changed")
        POINTS_REMOVED = "points_removed", _("Diagram points removed")

    team = models.ForeignKey(Team, models.PROTECT, related_name="+")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    action = models.CharField(max_length=20, choices=Action.choices)
    edition = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    # An edition's parameters or a curve. For an added edition, `before` is what it was copied from.
    before = models.JSONField(null=True)
    after = models.JSONField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.action}: {self.edition}"
