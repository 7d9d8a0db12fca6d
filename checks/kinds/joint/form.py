"""What a joint's form does beyond the declarations of its fields."""

from collections.abc import Iterable

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from bearings.calc import Edition, EndPlateCase
from bearings.calc.joint.design.request import DESIGNED
from bearings.calc.joint.steel.section_table import SECTIONS
from bearings.calc.materials import BOLT_SIZES
from checks.forms.entry import Texts, as_typed
from checks.forms.form import Form
from checks.forms.names import ON, Inputs


class JointForm(Form):
    inputs = Inputs(EndPlateCase, watched=("bolts.size",))
    title = gettext_lazy("Break a thermal bridge")
    headings = {
        "bolts": gettext_lazy("Verify the bolts"),
        "steel": gettext_lazy("Verify or design the steel joint"),
        "steel.rare": gettext_lazy("Another section, by its dimensions"),
        "wall": gettext_lazy("Calculate the thermal bridge"),
        "wall.rare": gettext_lazy("Temperatures"),
    }

    def left_out(self, edition: Edition | None) -> set[str]:
        return set() if self["steel"] else {"wall"}

    @property
    def sized(self) -> tuple[str, ...]:
        return DESIGNED if self["steel"] else ()

    @property
    def essential(self) -> tuple[str, ...]:
        return self.sized if self["steel.h"] else (*self.sized, "steel.section")

    @property
    def opens_empty_fields(self) -> bool:
        return bool(self["steel"])

    def awaits(self, name: str) -> bool:
        asked = (*self.sized, "steel.section", "steel.grade", "wall.insulation")
        return name in asked or super().awaits(name)

    def suggestions(self, name: str) -> Iterable[str]:
        return SECTIONS if name == "steel.section" else super().suggestions(name)

    def settle(self, edition: Edition | None) -> None:
        super().settle(edition)
        if self["steel"]:
            self.values["bolts"] = ON

    def use_of(self, edition: Edition) -> str:
        return _("Load-bearing thermal break")

    def follow(self, changed: set[str]) -> Texts:
        size = BOLT_SIZES.get(self["bolts.size"])
        if not ("bolts.size" in changed and self["bolts"] and size):
            return {}
        if (hole := as_typed(size.normal_hole, self.language)) == self["hole_diameter"]:
            return {}
        note = _("The normal hole for %(size)s is %(hole)s mm. Check the hole diameter.")
        return {"bolts.size": note % {"hole": hole, "size": self["bolts.size"]}}
