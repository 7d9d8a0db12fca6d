"""What a support's form does beyond the declarations of its fields."""

from collections.abc import Collection, Iterable

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from bearings.calc import Edition, SupportCase, Text
from bearings.calc.errors import MISSING
from bearings.calc.fields import unit_for
from bearings.calc.support.bearing_length import details_needed
from bearings.calc.support.case import SIZES_OF_SHAPE
from bearings.calc.support.rules import takes_allowance
from checks.forms.entry import Texts, as_typed
from checks.forms.names import MIXED, Inputs, row_path

from .situations import SituatedForm

_SIDES = ("a", "b", "diameter")
_READINGS = ("c_s", "deflection")
_ROTATIONS = ("alpha_a", "alpha_b", "member")
_MOVEMENTS = ("u", "h", "f_min", "once", "movement")
_PER_METRE = {
    name
    for name, info in SupportCase.fields().items()
    if info.in_row and unit_for(info.unit, "strip") != info.unit
}


class SupportForm(SituatedForm):
    # The unit that the forces were typed in, and the diagram that the readings came from.
    inputs = Inputs(SupportCase, carried=("force_unit", "read_for", "situation"))
    title = gettext_lazy("Support a beam or slab")
    headings = {
        "seat": gettext_lazy("Verify the seat"),
        "seat.rare": gettext_lazy("Offset, chamfer and other details"),
        "seat.precast": gettext_lazy("Verify the bearing length of a precast member"),
    }
    sized = (*_SIDES, "t")

    @property
    def force_unit_of_shape(self) -> str:
        return unit_for("kN", self["shape"])

    @property
    def diagram(self) -> str:
        """The product and thickness, which a reading from a diagram belongs to."""
        return f"{self['product']}/{self['t'].replace(',', '.')}"

    @property
    def deforms(self) -> bool:
        return any(map(self.column_is_used, (*_ROTATIONS, *_MOVEMENTS)))

    def unit(self, name: str) -> str:
        """Forces stay in the unit that they were typed in, whatever the shape has become."""
        is_per_metre = name in _PER_METRE and self["force_unit"] == "kN/m"
        return unit_for(super().unit(name), "strip" if is_per_metre else None)

    def implied(self) -> Texts:
        own = {"force_unit": self.force_unit_of_shape, "read_for": self.diagram}
        return super().implied() | own

    def fill_in_implied(self) -> None:
        self.values["shape"] = self["shape"] or ("circle" if self["diameter"] else "rectangle")
        super().fill_in_implied()

    def left_out(self, edition: Edition | None) -> set[str]:
        left_out = set(_SIDES) - set(SIZES_OF_SHAPE.get(self["shape"], ("a", "b")))
        if self["shape"] == "strip":
            left_out |= {"holes", "hole_diameter", "seat.b", "seat.offset_b", "alpha_b"}
        if edition and not edition.rotation:
            left_out.update(_ROTATIONS)
        if edition and not edition.shear:
            left_out |= {"c_s", *_MOVEMENTS}
        if edition and not takes_allowance(edition):
            left_out.add("alpha_allowance")
        return left_out | self._left_out_of_seat()

    def _left_out_of_seat(self) -> set[str]:
        """On timber, a bearing length that was asked for stays, with the reason against it."""
        material, left_out = self["seat.material"], set()
        if material in ("concrete", "steel"):
            left_out.add("seat.strength")
        if material not in ("", "concrete"):
            left_out.add("seat.precast.on_in_situ")
        if material == "timber" and not self["seat.precast"]:
            left_out.add("seat.precast")
        member, bars = self["seat.precast.member"], self["seat.precast.bars"]
        unused = {"cover", "bend_radius"} - set(details_needed(member, bars, self["shape"]))
        return left_out | {f"seat.precast.{name}" for name in unused if bars}

    def label(self, name: str) -> str:
        is_width = name == "a" and self["shape"] == "strip"
        return _("Width of the strip") if is_width else super().label(name)

    def choices(self, name: str, edition: Edition | None) -> Iterable[str]:
        if name == "shape":
            return edition.shapes if edition else SIZES_OF_SHAPE
        return super().choices(name, edition)

    def default(self, name: str, edition: Edition | None) -> str:
        if name == "seat.edge_min" and edition and edition.limits.seat_edge:
            return as_typed(edition.limits.seat_edge, self.language)
        return super().default(name, edition)

    def use_of(self, edition: Edition) -> str:
        if edition.rotation:
            return _("Rotation and movement") if edition.shear else _("Rotation")
        return _("Movement") if edition.shear else _("Compression only")

    def follow(self, changed: set[str]) -> Texts:
        if "shape" in changed and not any(map(self.column_is_used, _PER_METRE)):
            self.values["force_unit"] = self.force_unit_of_shape
        return {}

    def act(self, verb: str) -> str:
        if verb in ("keep_readings", "clear_readings"):
            self.values["read_for"] = self.diagram
            if verb == "clear_readings":
                self.values |= dict.fromkeys(_READINGS, "")
            return "deflection"
        if verb in ("keep_forces", "clear_forces"):
            self.values["force_unit"] = self.force_unit_of_shape
            self.clear(_PER_METRE if verb == "clear_forces" else ())
        elif verb == "clear_deformations":
            for name in (*_ROTATIONS, *_MOVEMENTS):
                self.clear((name, *self.inputs.parts.get(name, ())))
        else:
            return ""
        return row_path(0, self.forces[0])

    def settle(self, edition: Edition | None) -> None:
        """Readings stay with the product and thickness that they were made for."""
        super().settle(edition)
        if not (self["read_for"] and any(map(self.values.get, _READINGS))):
            self.values["read_for"] = self.diagram

    def errors(self, fields: Collection[str]) -> Texts:
        errors = {}
        if self["force_unit"] != self.force_unit_of_shape:
            errors["force_unit"] = _(
                "The forces were entered in %(old)s, but this shape takes them in %(new)s."
            ) % {"old": self.unit("f_d"), "new": self.force_unit_of_shape}
        if self["read_for"] != self.diagram and any(self[n] for n in _READINGS if n in fields):
            errors["read_for"] = _(
                "They were read for another product or thickness. Read them again and confirm "
                "them, or remove them."
            )
        return errors

    @property
    def no_force(self) -> Text | None:
        """The service names every way to give a force, but a level shows only one."""
        return None if self["level"] == MIXED else MISSING
