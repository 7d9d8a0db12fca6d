"""Whole supports and joints, a team's own product, and loads that change after a submission."""

import hashlib
import io
from typing import Any

from django.utils.translation import gettext as _
from PIL import Image, ImageDraw

from bearings.calc import Edition
from checks.products.own.services import add_edition, set_retired
from checks.products.shelf import editions_for
from checks.projects import services
from checks.projects.services.sketches import store_sketch
from checks.projects.sketches.images import redraw
from checks.thermal.solving import solve_next

from . import cases
from .office import Office


def tell(office: Office) -> None:
    _add_whole_supports(office)
    _add_whole_joint(office)
    _add_own_product(office)
    _change_loads(office)


def _add_whole_supports(office: Office) -> None:
    sketches = [store_sketch(_sketch_of_a_corbel(), _("Beam end on the corbel"))]
    precast = _("Precast beam, with its bearing length")
    office.add("S-1", precast, cases.PRECAST_BEAM, quantity=16, sketches=sketches)
    office.add("S-2", _("Hollow-core slab on a masonry wall"), cases.SLAB_ON_WALL, quantity=36)
    office.add("S-3", _("Steel beam on masonry, from actions"), cases.STEEL_BEAM, quantity=4)
    twice = office.add("S-4", _("Hollow-core slab on a masonry wall"), cases.SLAB_ON_WALL)
    services.discard_position(twice, office.engineer, _("Entered twice"))


def _add_whole_joint(office: Office) -> None:
    joint = office.add("T-2", _("Balcony beam, the whole joint"), cases.WHOLE_JOINT, quantity=8)
    for _body in ("joint", "unbroken beam"):  # No worker need be running.
        solve_next.call()
    joint.refresh_from_db()
    office.issue(joint)


def _add_own_product(office: Office) -> None:
    """It is retired at once, so that no real position is ever sized with it."""
    team = office.project.team
    figures = Edition.model_validate(cases.MADE_UP_EDITION)
    row = add_edition(team, office.engineer, editions_for(team)[0], figures, new_product=True)
    case = cases.ON_MADE_UP_PAD | {"product": row.product.key, "edition": row.key}
    office.add("P-1", _("Lintel on an own product, since retired"), case, quantity=2)
    set_retired(team, office.engineer, row, True)


def _change_loads(office: Office) -> None:
    place: dict[str, Any] = {"building_part": _("Hall"), "level": _("Roof"), "quantity": 2}
    lighter, heavier = (
        office.add(f"R-{node}", _("Edge beam"), **_exported(1, node), grid=f"A/{node}", **place)
        for node in (1, 2)
    )
    for position in (lighter, heavier):
        office.issue(position)
    office.submit()

    reason = _("Second export of the support forces")
    office.change(lighter, **_exported(2, 1), reason=reason)
    office.cover(lighter)
    office.change(heavier, **_exported(2, 2), reason=reason, note=_("With the plant on the roof."))
    office.issue(heavier)
    office.submit()


def _exported(export: int, node: int) -> dict[str, Any]:
    """The case of this node, and its source."""
    forces = cases.EXPORTED_FORCES[export]
    content = "".join(f"{each};{force}\n" for each, force in forces.items()).encode()
    source = {"file": f"reactions-{export}.csv", "sha256": hashlib.sha256(content).hexdigest()}
    case = cases.ROOF_BEAM | {"loads": [{"name": "CO1", "f_d": forces[node], "alpha_a": 10}]}
    return {"case": case, "source": source | {"node": str(node)}}


def _sketch_of_a_corbel() -> bytes:
    image, file = Image.new("L", (900, 560), "white"), io.BytesIO()
    draw = ImageDraw.Draw(image)
    column = [(80, 20), (280, 20), (280, 320), (520, 320), (520, 420), (280, 540), (80, 540)]
    draw.polygon(column, fill=225, outline=0, width=3)
    draw.rectangle((305, 90, 880, 302), fill=225, outline=0, width=3)
    draw.rectangle((335, 302, 480, 320), fill=0)
    image.save(file, "PNG")
    return redraw(file.getvalue())
