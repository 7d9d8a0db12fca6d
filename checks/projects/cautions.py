"""What the team must know about a position's sheet, and the sheet itself cannot say."""

from django.utils.translation import gettext as _

from checks.products.lookup import catalog_for

from .models import IssuedSheet, Position
from .recalculation import verdict_in_words
from .services import flag_afresh


def sheet_cautions(position: Position) -> list[str]:
    """About its sheet in force. The position's flags must be up to date."""
    cautions = []
    if position.newer_revision_fails:
        cautions.append(
            _("newer revision %(number)s does not pass (%(verdict)s)")
            % {
                "number": position.revision.number,
                "verdict": verdict_in_words(position.present_verdict),
            }
        )
    if position.sheet_outgrown:
        text = _("the sheet’s bearing does not hold under the loads of revision %(number)s")
        cautions.append(text % {"number": position.revision.number})
    if position.sheet_flagged:
        cautions.append(result_differs(position.sheet_verdict_today))
    return cautions


def cautions_today(sheet: IssuedSheet) -> list[str]:
    """For one sheet, calculated now. One that is out of force has none."""
    position = sheet.position
    if position.sheet_id != sheet.pk:
        return []
    return sheet_cautions(flag_afresh(position, catalog_for(position.project.team)))


def revision_cautions(position: Position) -> list[str]:
    """About its latest revision."""
    cautions = [result_differs(position.verdict_today)] if position.flagged else []
    if position.awaits_new_sheet:
        cautions.append(_("its last sheet was withdrawn"))
    return cautions


def state_in_words(position: Position) -> str:
    """With all cautions, for a cell of a file."""
    parts = [position.get_state_display(), *revision_cautions(position)]
    sheet = position.sheet
    if sheet and sheet.revision_id != position.latest_id and (more := sheet_cautions(position)):
        parts.append(f"{_('%(index)s in force') % {'index': sheet.index}}: {', '.join(more)}")
    return "; ".join(parts)


def result_differs(verdict_today: str) -> str:
    if verdict_today in ("", "pass"):
        return _("today’s result differs")
    return _("today’s result differs and does not pass (%(verdict)s)") % {
        "verdict": verdict_in_words(verdict_today)
    }
