"""Where a support stands. A situation opens parts of the form and names the members.

It fills in no figure and no strength, and it is no part of the case.
"""

from collections.abc import Mapping
from typing import NamedTuple

from django.utils.functional import Promise
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from checks.forms.form import Form
from checks.forms.names import ON

Words = Promise | str


class Situation(NamedTuple):
    name: str
    title: Words
    hint: Words
    opens: Mapping[str, str]  # Switches and choices, by their paths.
    words: Mapping[str, Words]  # The labels of fields and the headings of parts.

    @property
    def art(self) -> str:
        return f"calculator/art/{self.name}.svg"


_ON_CONCRETE = {"seat": ON, "seat.material": "concrete"}
_ALL = (
    Situation(
        "corbel",
        _("Precast beam on a corbel"),
        _("The seat is the area where beam and corbel overlap."),
        _ON_CONCRETE | {"seat.precast": ON, "seat.precast.member": "beam"},
        {
            "seat": _("Verify the corbel’s seat"),
            "seat.a": _("Length of the beam on the corbel"),
            "seat.b": _("Width that beam and corbel share"),
            "seat.material": _("Material of the corbel"),
            "seat.concrete": _("Concrete of beam and corbel"),
            "seat.offset_a": _("Offset towards the corbel’s edge"),
            "seat.precast": _("Verify the beam’s bearing length"),
            "seat.precast.length": _("Length of the beam"),
            "seat.precast.on_in_situ": _("The corbel is cast in place"),
        },
    ),
    Situation(
        "wall",
        _("Slab on a wall"),
        _("The seat is the depth to which the slab lies on the wall."),
        {"shape": "strip", "seat": ON},
        {
            "seat": _("Verify the top of the wall"),
            "seat.a": _("Depth of the slab on the wall"),
            "seat.material": _("Material of the wall"),
            "seat.concrete": _("Concrete of slab and wall"),
            "seat.strength": _("Design bearing strength of the wall"),
            "seat.offset_a": _("Offset towards the wall’s inner face"),
            "seat.precast": _("The slab is precast: verify its bearing length"),
            "seat.precast.length": _("Length of the slab"),
            "seat.precast.on_in_situ": _("The wall is cast in place"),
            "member.span": _("Span of the slab"),
        },
    ),
    Situation(
        "steel_beam",
        _("Steel beam on concrete or masonry"),
        _("The seat is the area where the flange or its plate lies over the wall."),
        {"seat": ON},
        {
            "seat": _("Verify the wall or padstone"),
            "seat.a": _("Length of the beam on the wall"),
            "seat.b": _("Width of the flange or its plate"),
            "seat.material": _("Material under the beam"),
            "seat.concrete": _("Concrete under the beam"),
            "seat.strength": _("Design bearing strength of the wall"),
            "seat.offset_a": _("Offset towards the wall’s inner face"),
            "member.span": _("Span of the beam"),
        },
    ),
    Situation(
        "column",
        _("Column foot"),
        _("The seat is the area where the column’s foot stands over the foundation."),
        _ON_CONCRETE,
        {
            "a": _("Side a of the pad"),
            "b": _("Side b of the pad"),
            "seat": _("Verify column and foundation at the joint"),
            "seat.a": _("Column foot along a"),
            "seat.b": _("Column foot along b"),
            "seat.material": _("Material of the foundation"),
            "seat.concrete": _("Concrete of column and foundation"),
            "seat.offset_a": _("Offset from the column’s axis along a"),
            "seat.offset_b": _("Offset from the column’s axis along b"),
        },
    ),
    Situation("pad", _("The pad alone"), _("The members on either side are not verified."), {}, {}),
)
SITUATIONS = {situation.name: situation for situation in _ALL}
_OF_THE_SLAB = ("member.ei", "member.line_load")


class SituatedForm(Form):
    """Its hidden input `situation` names one, or none."""

    @property
    def chosen_situation(self) -> Situation | None:
        """None too once its seat is switched off, as the members are then not verified."""
        found = SITUATIONS.get(self.values.get("situation", ""))
        return found if found and bool(self["seat"]) == ("seat" in found.opens) else None

    @property
    def opens_empty_fields(self) -> bool:
        return bool(self.values.get("situation"))

    @property
    def is_per_metre_of_wall(self) -> bool:
        return self.chosen_situation is SITUATIONS["wall"] and self["shape"] == "strip"

    def label(self, name: str) -> str:
        label = self._own_words(name) or super().label(name)
        if self.is_per_metre_of_wall and name in _OF_THE_SLAB:
            return gettext("%(label)s, per metre of slab width") % {"label": label}
        if self.is_per_metre_of_wall and self.unit(name) == "kN/m":
            return gettext("%(label)s per metre of wall") % {"label": label}
        return label

    def heading(self, name: str) -> str:
        return self._own_words(name) or str(self.headings.get(name, ""))

    def awaits(self, name: str) -> bool:
        """A situation opens the seat empty, which is no mistake of the engineer's."""
        return super().awaits(name) or bool(self.chosen_situation and name.startswith("seat."))

    def _own_words(self, name: str) -> str:
        situation = self.chosen_situation
        return str(situation.words.get(name, "")) if situation else ""
