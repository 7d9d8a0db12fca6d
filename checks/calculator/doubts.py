"""What the names of typed load rows give away. The calculation itself does not read names."""

from typing import Any

from django.utils.translation import gettext as _

from checks.kinds.load_names import ACTIONS, IN_SERVICE, Says, what_names_say

_DESIGN_FORCES = {"f_d", "m_d", "n_d", "v_d"}


def doubt_about_rows(case: dict[str, Any]) -> str:
    """Empty unless the rows look like less than the whole design load."""
    rows = case.get("loads", ())
    said = what_names_say(row.get("name", "") for row in rows)
    kinds = set(said.values())
    # A variable action alone may name the combination in which it leads.
    are_actions = kinds <= {*ACTIONS, Says.NOTHING} and kinds & {Says.PERMANENT, Says.ACTION}
    if are_actions and len(said) > 1 and not any("g_k" in row for row in rows):
        return _(
            "These rows look like single actions, but rows are never added. "
            "Give whole combinations, or choose “Actions”."
        )
    if rows and kinds <= IN_SERVICE and all(_DESIGN_FORCES & row.keys() for row in rows):
        return _("The names say serviceability, but the forces are verified as design values.")
    return ""
