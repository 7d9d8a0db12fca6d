from decimal import Decimal
from typing import TYPE_CHECKING

from django.db import models
from django.db.models import Exists, F, OuterRef, Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from ..figures import listed_figures
from ..ordering import natural_key, searchable
from .projects import Project

if TYPE_CHECKING:
    from bearings.calc import Result

    from .revisions import Revision

MAX_NUMBER_LENGTH = 40
MAX_DESCRIPTION_LENGTH = 200
MAX_PLACE_LENGTH = 60
LOCATION_FIELDS = ("building_part", "level", "grid")


class State(models.TextChoices):
    """How far the position's latest revision has come."""

    DRAFT = "draft", pgettext_lazy("state", "Draft")
    PREPARED = "prepared", pgettext_lazy("state", "Prepared")
    RETURNED = "returned", pgettext_lazy("state", "Returned")
    ISSUED = "issued", pgettext_lazy("state", "Issued")
    WITHDRAWN = "withdrawn", pgettext_lazy("state", "Withdrawn")


class Embedding(models.TextChoices):
    NONE = "none", pgettext_lazy("embedding", "None")
    POLYSTYRENE = "polystyrene", _("Polystyrene")
    FIRE_BOARD = "fire_board", _("Fire-protection board")


SHEET_FLAGGED = Q(flagged_sheet__isnull=False, flagged_sheet=F("sheet"))
_SHEET_OUTGROWN = Q(outgrown_sheet__isnull=False, outgrown_sheet=F("sheet"))
# Only a passing revision is issued, so one that was saved otherwise is newer than the sheet.
_NOT_PASSING = ("fail", "outside", "invalid")
SHEET_IN_DOUBT = Q(sheet__isnull=False) & (
    SHEET_FLAGGED
    | _SHEET_OUTGROWN
    | Q(verdict__in=_NOT_PASSING)
    | Q(verdict_today__in=_NOT_PASSING)
)

_AS_SENT = Q(sheet__isnull=True, sent_sheet__isnull=True) | Q(
    sheet__isnull=False, sent_sheet__isnull=False, sheet=F("sent_sheet"), has_unsent_cover=False
)
CHANGED_SINCE_SUBMISSION = ~(_AS_SENT & Q(state__in=[State.ISSUED, State.WITHDRAWN]))


def had_sheet() -> Exists:
    return Exists(Position.objects.filter(pk=OuterRef("pk"), sheets__isnull=False))


class Located(models.Model):
    building_part = models.CharField(max_length=MAX_PLACE_LENGTH, blank=True, default="")
    level = models.CharField(max_length=MAX_PLACE_LENGTH, blank=True, default="")
    grid = models.CharField(max_length=MAX_PLACE_LENGTH, blank=True, default="")

    class Meta:
        abstract = True

    @property
    def location(self) -> str:
        return " · ".join(filter(None, (self.building_part, self.level, self.grid)))


class PositionQuerySet(models.QuerySet["Position"]):
    def active(self) -> "PositionQuerySet":
        return self.filter(archived=False)

    def with_sheet_in_doubt(self) -> "PositionQuerySet":
        """Today's result for their sheet in force differs, or newer input speaks against it."""
        return self.filter(SHEET_IN_DOUBT)

    def changed_since_submission(self) -> "PositionQuerySet":
        """They have a revision, a sheet, a withdrawal or covered loads that have not gone out."""
        return self.filter(CHANGED_SINCE_SUBMISSION)

    def for_list(self) -> "PositionQuerySet":
        """Spares each row the query of `sheet_withdrawn`."""
        return self.annotate(had_sheet=had_sheet())


class _Undiscarded(models.Manager["Position"]):
    def get_queryset(self) -> models.QuerySet["Position"]:
        return super().get_queryset().filter(discarded=False)


_PositionManager = _Undiscarded.from_queryset(PositionQuerySet)


class Position(Located):
    project = models.ForeignKey(Project, models.PROTECT, related_name="positions")
    # Pieces or, for a strip, metres. These three are not on the sheet, so no revision holds them.
    quantity = models.DecimalField(max_digits=10, decimal_places=3, default=Decimal(1))
    embedding = models.CharField(max_length=16, choices=Embedding, default=Embedding.NONE)
    embedding_width = models.FloatField(null=True, blank=True)  # Overall, in mm.
    archived = models.BooleanField(default=False)
    discarded = models.BooleanField(default=False)  # It is archived too, and its number is free.

    state = models.CharField(max_length=16, choices=State, default=State.DRAFT)
    # Empty only inside the transaction that creates the position.
    latest = models.ForeignKey("Revision", models.PROTECT, null=True, related_name="+")
    # The sheet in force, which may be of an earlier revision.
    sheet = models.ForeignKey("IssuedSheet", models.PROTECT, null=True, related_name="+")
    # The sheet that is in force as far as the submissions say.
    sent_sheet = models.ForeignKey("IssuedSheet", models.PROTECT, null=True, related_name="+")
    has_unsent_cover = models.BooleanField(default=False)

    # Copied from the latest revision, so that a list sorts and filters without a join.
    number = models.CharField(max_length=MAX_NUMBER_LENGTH)
    description = models.CharField(max_length=MAX_DESCRIPTION_LENGTH, blank=True)
    product = models.CharField(max_length=80)
    verdict = models.CharField(max_length=8)
    utilisation = models.FloatField(null=True)
    area = models.FloatField(default=0)  # In plan, in mm²; of a strip, per metre.
    thickness = models.FloatField(default=0)
    governing_load = models.CharField(max_length=80, blank=True, default="")
    governing_forces = models.JSONField(null=True)  # Of that load row, by field.
    governing_check = models.CharField(max_length=40, blank=True, default="")
    governing_label = models.JSONField(default=dict)  # By language.
    headline = models.FloatField(null=True)  # That check's utilisation.
    sort_key = models.BinaryField()
    location_key = models.BinaryField(default=b"")
    search_text = models.TextField()

    # Whether the program and catalogue that `basis` stands for give another result, and if so
    # with which verdict: for the latest revision, and for the sheet that was in force then.
    flagged = models.BooleanField(default=False)
    verdict_today = models.CharField(max_length=8, blank=True, default="")
    flagged_sheet = models.ForeignKey("IssuedSheet", models.PROTECT, null=True, related_name="+")
    sheet_verdict_today = models.CharField(max_length=8, blank=True, default="")
    # The sheet whose bearing does not hold under the loads that a resized revision has.
    outgrown_sheet = models.ForeignKey("IssuedSheet", models.PROTECT, null=True, related_name="+")
    basis = models.CharField(max_length=16, blank=True)

    objects = _PositionManager()  # As `project.positions`, without the discarded ones.
    with_discarded = PositionQuerySet.as_manager()

    class Meta:
        ordering = ["sort_key"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "number"], condition=Q(discarded=False), name="position_number"
            )
        ]
        indexes = [
            models.Index(fields=["project", "sort_key"], name="position_order"),
            models.Index(
                fields=[
                    "project",
                    "archived",
                    "state",
                    "verdict",
                    "flagged",
                    "product",
                    "basis",
                    "verdict_today",
                    "headline",
                    "building_part",
                    "level",
                    "discarded",
                    "sheet",
                    "sent_sheet",
                    "has_unsent_cover",
                ],
                name="position_tally",
            ),
            models.Index(
                fields=[
                    "project",
                    "sheet",
                    "flagged_sheet",
                    "outgrown_sheet",
                    "verdict",
                    "verdict_today",
                    "basis",
                    "discarded",
                ],
                name="position_sheets",
            ),
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("projects:position", args=[self.pk])

    @property
    def revision(self) -> "Revision":
        """The latest one. Lists fetch it with `select_related("latest")`."""
        assert self.latest is not None
        return self.latest

    @property
    def is_read_only(self) -> bool:
        return self.archived or self.project.archived

    @property
    def present_verdict(self) -> str:
        """The latest revision's. A stored pass counts only while today's program agrees."""
        return (self.verdict == "pass" and self.verdict_today) or self.verdict

    @property
    def sheet_flagged(self) -> bool:
        """It lapses with the sheet that it was found for."""
        return self.sheet_id is not None and self.sheet_id == self.flagged_sheet_id

    @property
    def sheet_outgrown(self) -> bool:
        return self.sheet_id is not None and self.sheet_id == self.outgrown_sheet_id

    @property
    def newer_revision_fails(self) -> bool:
        """There is a sheet in force, and a later revision that does not pass."""
        if self.sheet_id is None or self.present_verdict == "pass":
            return False
        return self.state != State.ISSUED or self.is_covered

    @property
    def is_covered(self) -> bool:
        """Its latest revision has new loads, for which a checker confirmed the earlier sheet."""
        sheet = self.sheet if self.state == State.ISSUED else None
        return sheet is not None and sheet.revision_id != self.latest_id

    @property
    def was_ever_prepared(self) -> bool:
        return self.events.filter(action="prepared").exists() or self.sheets.exists()

    @property
    def sheet_withdrawn(self) -> bool:
        """Its last sheet was withdrawn, whatever has been saved or prepared since."""
        if self.sheet_id is not None:
            return False
        listed: bool | None = getattr(self, "had_sheet", None)
        return self.sheets.exists() if listed is None else listed

    @property
    def awaits_new_sheet(self) -> bool:
        """Withdrawn, although the state no longer says so."""
        return self.state != State.WITHDRAWN and self.sheet_withdrawn

    def copy_from(self, revision: "Revision", result: "Result") -> None:
        self.number, self.description = revision.position_number, revision.description
        self.product = revision.case["product"]
        self.verdict, self.utilisation = revision.verdict, revision.utilisation
        self.sort_key = natural_key(self.number)
        for name in LOCATION_FIELDS:
            setattr(self, name, getattr(revision, name))
        self.location_key = natural_key(self.location)
        self.search_text = searchable(
            self.number, self.description, revision.product_name, self.location
        )
        for name, value in listed_figures(revision.parsed_case, result).items():
            setattr(self, name, value)
