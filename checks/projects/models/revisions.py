import json
import zlib
from copy import copy
from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import timezone

from bearings.calc import Case, Edition, InvalidCase, Result, parse_case
from bearings.calc.joint.wall import Wall
from bearings.heat import figures as thermal
from bearings.heat.model import Joint, joint_of, wall_of
from checks.teams.models import User
from checks.thermal.solving import standing

from ..deviations import Figures, deviates
from ..figures import digest_of, result_digest
from .heat import StoredHeat
from .positions import LOCATION_FIELDS, MAX_DESCRIPTION_LENGTH, MAX_NUMBER_LENGTH, Located, Position

MAX_REASON_LENGTH = 500
MAX_NOTE_LENGTH = 2000
# What a revision holds about its position, besides the number and the description.
PARTICULARS = (*LOCATION_FIELDS, "note", "sketches", "source")
_LOAD_FIELDS = ("loads", "actions", "unfactored", "annex")


class EditionSnapshot(models.Model):
    """An edition's parameters as they were. Revisions that used the same ones share the row."""

    digest = models.CharField(max_length=64, unique=True)
    parameters = models.JSONField()

    def __str__(self) -> str:
        return self.digest

    @staticmethod
    def of(edition: Edition) -> "EditionSnapshot":
        parameters = edition.model_dump(mode="json")
        return EditionSnapshot.objects.get_or_create(
            digest=digest_of(parameters), defaults={"parameters": parameters}
        )[0]


class Revision(Located):
    """One save. The database refuses to change or delete it."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()  # From 1 within its position.
    position_number = models.CharField(max_length=MAX_NUMBER_LENGTH)
    description = models.CharField(max_length=MAX_DESCRIPTION_LENGTH, blank=True)
    note = models.TextField(blank=True, default="")  # Printed on the sheet.
    sketches = models.JSONField(default=list, blank=True)  # Each a `sha256` and a `caption`.
    case = models.JSONField()
    # The file that the loads came from: `file`, `sha256`, `node`, `layout` and `answers`.
    source = models.JSONField(null=True, blank=True)
    snapshot = models.ForeignKey(EditionSnapshot, models.PROTECT, related_name="+")
    product_name = models.TextField()
    verdict = models.CharField(max_length=8)
    utilisation = models.FloatField(null=True)
    result_digest = models.CharField(max_length=64)
    program_version = models.CharField(max_length=40)
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    author_name = models.CharField(max_length=254)
    created_at = models.DateTimeField(default=timezone.now)
    reason = models.CharField(max_length=MAX_REASON_LENGTH, blank=True)
    imported = models.BooleanField(default=False)

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["position", "number"], name="revision_number")
        ]

    def __str__(self) -> str:
        return f"{self.position_number}, revision {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("projects:revision", args=[self.position_id, self.number])

    @cached_property
    def parsed_case(self) -> Case:
        return parse_case(self.case)

    @cached_property
    def edition(self) -> Edition:
        """Lists fetch it with `prefetch_related("snapshot")`."""
        return Edition.model_validate(self.snapshot.parameters)

    @cached_property
    def result(self) -> Result:
        """As it was stored. Lists fetch it with `select_related("stored_result")`."""
        return self._with_heat(Result.from_record(self.stored_result.record))

    @cached_property
    def brief_result(self) -> Result:
        """Without the derivation, which takes most of the time to read."""
        record = json.loads(self.stored_result.record) | {"derivation": []}
        return self._with_heat(Result.from_record(json.dumps(record)))

    def _with_heat(self, result: Result) -> Result:
        """So every page, sheet and signature meets the notice, and no flag does."""
        return self.heat.beside(result, self.wall) if self.wall and self.heat else result

    @property
    def wall(self) -> Wall | None:
        return wall_of(self.parsed_case) if "wall" in self.case else None

    @property
    def joint(self) -> Joint | None:
        """As a thermal bridge."""
        return joint_of(self.parsed_case, self.edition) if self.wall else None

    @cached_property
    def heat(self) -> thermal.Figures | None:
        """Figures that were solved after the save become its own as soon as anyone sees them."""
        if (joint := self.joint) is None:
            return None
        if (stored := getattr(self, "stored_heat", None)) is None:
            if (solved := standing(joint).figures) is None:
                return None
            record = {"record": solved.model_dump_json()}
            stored, _is_new = StoredHeat.objects.get_or_create(revision=self, defaults=record)
        return thermal.Figures.model_validate_json(stored.record)

    @property
    def is_strip(self) -> bool:
        return bool(self.case.get("shape") == "strip")

    @property
    def particulars(self) -> dict[str, Any]:
        """As fields of an Entry, for whatever starts from this revision."""
        return {name: getattr(self, name) for name in PARTICULARS}

    @cached_property
    def former_source(self) -> dict[str, Any] | None:
        """That of an earlier revision, where the loads have been changed since."""
        if self.source or self.number == 1:
            return None
        earlier = self.position.revisions.filter(number__lt=self.number, source__isnull=False)
        return earlier.values_list("source", flat=True).last()

    @property
    def load_input(self) -> dict[str, Any]:
        return {name: self.case.get(name) for name in _LOAD_FIELDS}

    @property
    def apart_from_loads(self) -> dict[str, Any]:
        """All other input that its sheet prints."""
        case = {name: value for name, value in self.case.items() if name not in _LOAD_FIELDS}
        names = {"number": self.position_number, "description": self.description}
        return self.particulars | names | {"case": case, "source": None}

    def as_if(self, case: Case, **fields: str) -> "Revision":
        """A changed copy, only for comparing."""
        changed = copy(self)
        vars(changed).update(fields, case=case.to_dict(), parsed_case=case)
        return changed

    def under_loads_of(self, newer: "Revision") -> dict[str, Any] | None:
        """Its case with the loads of one that passes, if both loads and bearing differ."""
        bearing = self.apart_from_loads["case"]
        is_alike = (self.case["kind"], self.is_strip) == (newer.case["kind"], newer.is_strip)
        if newer.verdict != "pass" or not is_alike or self.load_input == newer.load_input:
            return None
        loads = {name: value for name, value in newer.load_input.items() if value is not None}
        return None if bearing == newer.apart_from_loads["case"] else bearing | loads

    def agrees_with(self, today: Result | InvalidCase) -> bool:
        """Whether today's result for its case is the stored one, or only adds to it."""
        if isinstance(today, Result) and result_digest(today) == self.result_digest:
            return True
        return not deviates(self.stored_result.figures, today)

    def summarise(self, edition: Edition, result: Result) -> None:
        """Fills in what lists show, before the revision is stored."""
        self.product_name = edition.product_name
        self.verdict, self.utilisation = result.verdict, result.utilisation
        self.result_digest = result_digest(result)


class StoredResult(models.Model):
    """`Result.to_record()`, in a table of its own so that no list reads it by accident."""

    revision = models.OneToOneField(
        Revision, models.PROTECT, primary_key=True, related_name="stored_result"
    )
    packed = models.BinaryField()

    def __str__(self) -> str:
        return f"Result of revision {self.pk}"

    @staticmethod
    def pack(record: str) -> bytes:
        return zlib.compress(record.encode(), level=3)

    @property
    def record(self) -> str:
        return zlib.decompress(self.packed).decode()

    @property
    def figures(self) -> Figures:
        return Figures.model_validate_json(self.record)
