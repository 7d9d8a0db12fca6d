"""The catalogue's rows. `owner` is empty for what is shipped, and otherwise names a team."""

import uuid
from typing import Any

from django.db import models

from bearings import calc
from bearings.calc.edition import Curve

SHIPPED = ""
# Every key that a team chooses starts with this, so no later release can ship the same one.
OWN_PREFIX = "own-"


class Stamped(models.Model):
    """A row whose stamp changes with each save, so that any process can tell a stale copy."""

    owner = models.CharField(max_length=40, blank=True, db_index=True)
    stamp = models.UUIDField(default=uuid.uuid4)

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        self.stamp = uuid.uuid4()
        super().save(**options)


class Product(models.Model):
    owner = models.CharField(max_length=40, blank=True)
    key = models.CharField(max_length=80)
    name = models.CharField(max_length=80)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "key"], name="product_key")]

    def __str__(self) -> str:
        return self.name


class Edition(Stamped):
    product = models.ForeignKey(Product, models.PROTECT, related_name="editions")
    key = models.CharField(max_length=80)
    parameters = models.JSONField()
    order = models.PositiveIntegerField(default=0)
    in_use = models.BooleanField(default=False)  # From then on a trigger guards the parameters.
    retired = models.BooleanField(default=False)

    class Meta:
        ordering = ["owner", "order", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["owner", "product", "key"], name="edition_key")
        ]

    def __str__(self) -> str:
        return f"{self.product} {self.key}"

    @property
    def figures(self) -> calc.Edition:
        return calc.Edition.model_validate(self.parameters)


class Diagram(Stamped):
    """Points that a team has read from a diagram, for a shipped edition or one of its own."""

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="diagrams")
    quantity = models.CharField(max_length=20)
    t = models.FloatField()
    points = models.JSONField()
    source = models.CharField(max_length=300)

    class Meta:
        ordering = ["quantity", "t"]
        constraints = [
            models.UniqueConstraint(
                fields=["owner", "edition", "quantity", "t"], name="diagram_key"
            )
        ]

    def __str__(self) -> str:
        return f"{self.quantity}, t = {self.t:g}"

    @property
    def curve(self) -> Curve:
        names = Curve.model_fields
        return Curve.model_validate({name: getattr(self, name) for name in names})
