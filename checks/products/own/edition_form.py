"""What a team's edition says for all its thicknesses."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from bearings.calc import Edition, Text
from bearings.calc.edition import Thickness
from checks.sheets.describe import active_language

from .fields import (
    NEEDED,
    FiguresForm,
    LineField,
    if_given,
    offer,
    offer_shapes,
    optional,
    sides_values,
    switch,
)

LEVELS = {"": "", "design": _("Design values"), "characteristic": _("Permissible stresses")}
NO_CERTIFICATE = Text("None stated", "Nicht angegeben", "Niet opgegeven")
UNNAMED = dict.fromkeys(("product", "edition", "product_name"), "draft") | dict.fromkeys(
    ("title", "source", "certificate"), NO_CERTIFICATE
)
NAMING = ("product_name", "title", "source", "certificate", "statements", "statement")
_ROTATION = ("rotation_factor", "rotation_circle_factor", "rotation_cap")
_IMPERFECTIONS = ("skew", "unevenness")
_SHEAR = ("shear_factor", "shear_deduction", "shear_min_pressure", "shear_stiffness_area")
_AS_THEY_ARE = {
    "level",
    "superseded",
    "circle_reduced",
    "mostly_permanent",
    "end_plate",
    "bedding_in",
    "transverse_factor",
    "conductivity",
}
_LIMITS = {"max_holes", "max_side", "tables_strip_to", "seat_edge"}


def _rule(label: Any) -> forms.ChoiceField:
    choices = {
        "given": _("The source gives a rule"),
        "not_given": _("The source gives no rule"),
        "none": _("The source says that the bearing takes none"),
    }
    return forms.ChoiceField(
        label=label, choices=choices, initial="not_given", widget=forms.RadioSelect
    )


class EditionForm(FiguresForm):
    new_product = switch(_("This is another product"))
    figures_confirmed = switch(_("My source gives these figures too"))
    product_name = LineField(label=_("Name of the product"), max_length=60, required=False)
    title = LineField(label=_("Name of the edition"), max_length=60)
    source = LineField(
        label=_("Source"),
        max_length=300,
        help_text=_("Manufacturer, document and date. Every calculation sheet prints it."),
    )
    certificate = LineField(
        label=_("Approval or test certificate"),
        max_length=200,
        required=False,
        help_text=_("Only what your source names for this edition."),
    )
    statements = forms.TypedMultipleChoiceField(
        label=_("Statements for the sheet. Tick those that your source confirms."),
        coerce=int,
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    statement = LineField(label=_("A further statement"), max_length=300, required=False)
    superseded = switch(_("An edition with design values has followed this one"))

    level = forms.ChoiceField(
        label=_("The resistance is given as"),
        choices=LEVELS,
        help_text=_("Permissible stresses are compared with characteristic loads."),
    )
    shapes = forms.MultipleChoiceField(label=_("Shapes"), widget=forms.CheckboxSelectMultiple)
    circle_reduced = forms.BooleanField(
        label=_("A circle’s shape factor is divided by √2"), required=False, initial=True
    )
    mostly_permanent = switch(_("Give a notice where the variable load exceeds the permanent"))
    transverse_factor = optional(
        _("Factor of the transverse tension"), "", 0.1, 10, _("Empty: it is not determined.")
    )
    bedding_in = optional(
        _("Bedding-in of studs or ribs"),
        "mm",
        0,
        50,
        _("Counts in the gap where no deflection is known. Empty: as shipped for this product."),
    )
    end_plate = switch(_("Usable in end-plate joints"))
    conductivity = optional(_("Thermal conductivity"), "W/(m·K)", 0.01, 10)

    rotation = _rule(_("Rotation"))
    rotation_factor = if_given(_("Rotation factor"), "‰", 10, 2000)
    rotation_circle_factor = optional(
        _("Rotation factor for circles"), "‰", 10, 2000, _("Empty: the same, as our own rule.")
    )
    rotation_cap = if_given(_("Greatest rotation"), "‰", 1, 200)
    skew = if_given(_("Allowance for skew"), "‰", 0, 100)
    unevenness = if_given(_("Allowance for unevenness"), "‰·mm", 0, 5000)

    shear = _rule(_("Movement"))
    shear_factor = optional(_("Movement per thickness"), "", 0.01, 2)
    shear_deduction = optional(_("Deduction from the thickness"), "mm", 0, 100, _("Empty: none."))
    shear_min_pressure = if_given(_("Least pressure against slip"), "N/mm²", 0.1, 50)
    shear_stiffness_area = if_given(_("Reference area of the shear stiffness"), "mm²", 100, 1e6)

    max_holes = if_given(_("Most holes"), "", 0, 100, _("0 where the rules cover no holes."))
    any_holes = switch(_("The source allows any number of holes"))
    max_side = if_given(_("Largest side or diameter"))
    seat_edge = if_given(_("Prescribed edge distance"))
    tables_to_short = if_given(_("Tables end at, shorter side"))
    tables_to_long = if_given(_("Tables end at, longer side"))
    tables_strip_to = if_given(_("Tables end at, strip width"))

    def __init__(self, origin: Edition | None, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.origin, self.offered = origin, origin.statements if origin else ()
        offer_shapes(self, "shapes")
        statements = (text.in_language(active_language()) for text in self.offered)
        offer(self, "statements", list(enumerate(statements)))

    def clean(self) -> None:
        data = self.cleaned_data
        data["new_product"] = data["new_product"] or self.origin is None
        if data["new_product"] and data.get("product_name") == "":
            self.add_error("product_name", NEEDED)
        if data.get("rotation") != "given":
            self.ignore(*_ROTATION, *_IMPERFECTIONS)
        elif data.get("rotation_circle_factor") or not data.get("rotation_cap"):
            self.need("rotation_factor")
        if data.get("shear") == "given":
            self.need("shear_factor")
        else:
            self.ignore(*_SHEAR)
        if (data.get("max_holes") or 0) % 1:
            self.add_error("max_holes", _("Enter a whole number."))
        self.check_sides("tables_to")

    def rules(self, thicknesses: list[Thickness]) -> Edition:
        """Built from the fields alone, so that nothing unconfirmed comes over from the origin."""
        data = self.cleaned_data
        rotation = {name.removeprefix("rotation_"): data[name] for name in _ROTATION}
        if any(data[name] is not None for name in _IMPERFECTIONS):
            rotation["imperfections"] = {name: data[name] for name in _IMPERFECTIONS}
        shear = {name.removeprefix("shear_"): data[name] for name in _SHEAR}
        shear["deduction"] = shear["deduction"] or 0
        not_given = [rule for rule in ("rotation", "shear") if data[rule] == "not_given"]
        not_given += ["max_holes"] * (data["max_holes"] is None and not data["any_holes"])
        not_given += ["max_side"] * (data["max_side"] is None)
        return Edition.model_validate(
            {name: data[name] for name in _AS_THEY_ARE}
            | UNNAMED
            | {
                "shapes": list(dict.fromkeys(data["shapes"])),
                "thicknesses": sorted(thicknesses, key=lambda entry: entry.t),
                "rotation": rotation if data["rotation"] == "given" else None,
                "shear": shear if data["shear"] == "given" else None,
                "limits": {name: data[name] for name in _LIMITS}
                | {"tables_to": self.sides("tables_to")},
                "not_given": not_given,
            }
        )

    def naming(self) -> dict[str, Any]:
        """What the edition says about itself. The service that stores it gives it its keys."""
        data = self.cleaned_data
        statements = [self.offered[index] for index in sorted(set(data["statements"]))]
        statements += [Text.same(data["statement"])] if data["statement"] else []
        return {
            "product_name": data["product_name"] or (self.origin and self.origin.product_name),
            "title": Text.same(data["title"]),
            "source": Text.same(data["source"]),
            "certificate": Text.same(data["certificate"])
            if data["certificate"]
            else NO_CERTIFICATE,
            "statements": tuple(statements),
        }


def rule_values(edition: Edition) -> dict[str, Any]:
    """What a copy starts with: the figures, but nothing that the origin says about itself."""
    values = edition.model_dump(include=_AS_THEY_ARE - {"superseded"})
    values |= edition.limits.model_dump(include=_LIMITS)
    values |= sides_values("tables_to", edition.limits.tables_to)
    values["shapes"] = list(edition.shapes)
    values["any_holes"] = edition.limits.max_holes is None and "max_holes" not in edition.not_given
    for part, rule in (("rotation", edition.rotation), ("shear", edition.shear)):
        figures = rule.model_dump() if rule else {}
        values |= figures.pop("imperfections", None) or {}
        values |= {f"{part}_{name}": value for name, value in figures.items()}
        values[part] = "given" if rule else "not_given" if part in edition.not_given else "none"
    return values


def edition_values(edition: Edition) -> dict[str, Any]:
    """What the form's fields hold for an edition that is being changed."""
    language = active_language()
    stated = edition.certificate != NO_CERTIFICATE
    return rule_values(edition) | {
        "product_name": edition.product_name,
        "title": edition.title.in_language(language),
        "source": edition.source.in_language(language),
        "certificate": edition.certificate.in_language(language) if stated else "",
        "superseded": edition.superseded,
        "statements": list(range(len(edition.statements))),
    }
