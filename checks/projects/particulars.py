"""A revision's location, note, sketches and source, in words."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from bearings.calc.actions.factors import ANNEXES, TYPES
from bearings.calc.fields import FIELDS
from checks.sheets.describe import active_language

from .models import Revision

PLACE_LABELS = {
    "building_part": gettext_lazy("Building part"),
    "level": gettext_lazy("Level"),
    "grid": gettext_lazy("Grid"),
}


def particular_pairs(old: Revision, new: Revision) -> list[tuple[str, str, str]]:
    """Label, before and after, whether they differ or not."""
    return [
        *((str(label), getattr(old, n), getattr(new, n)) for n, label in PLACE_LABELS.items()),
        (_("Note"), old.note, new.note),
        (_("Sketches"), _sketches(old), _sketches(new)),
        (_("Source of the loads"), _source(old), _source(new)),
    ]


def _sketches(revision: Revision) -> str:
    """With the start of each checksum, since another picture may have the same caption."""
    return "; ".join(f"{s['caption']} ({s['sha256'][:8]})".lstrip() for s in revision.sketches)


def _source(revision: Revision) -> str:
    if not (source := revision.source):
        return ""
    node = source["node"] and _("node %(node)s") % source
    return f"{', '.join(filter(None, (source['file'], node)))} ({source['sha256'][:8]})"


def source_answers(revision: Revision) -> list[tuple[str, str]]:
    """They are stored as the command's options. Those of other programs stay as they are."""
    language = active_language()
    questions = {
        "vertical": _("Vertical force"),
        "compression": _("Sign of compression"),
        "horizontal": _("Horizontal force"),
        "moments": _("Moments"),
        "annex": _("National annex"),
        "force-unit": _("Unit of the forces"),
        "moment-unit": _("Unit of the moments"),
        "decimal": _("Decimal mark"),
        "supports": _("Supports to take"),
        "prefix": _("Prefix of the positions"),
    } | {f"with {name}": info.label.in_language(language) for name, info in FIELDS.items()}
    answers = {
        "positive": _("positive"),
        "negative": _("negative"),
        "bearing": _("carried by the bearing"),
        "elsewhere": _("carried elsewhere"),
        "design": _("Design combination (ULS)"),
        "characteristic": _("Characteristic combination"),
        "ignore": _("Left out"),
    } | {name: text.in_language(language) for name, text in (*TYPES.items(), *ANNEXES.items())}
    return [
        (questions.get(question, question.removeprefix("combination ")), answers.get(given, given))
        for question, given in sorted((revision.source or {}).get("answers", {}).items())
    ]
