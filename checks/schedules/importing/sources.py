"""What is kept of an export: with each position its source, and with the project the answers."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from django.db.models import OuterRef, Subquery
from pydantic import ValidationError

from bearings.calc import Text
from checks.projects.models import Project, Revision

from ..models import ANSWERS, Preview
from ..reading.answers import Answers
from ..reading.entries import Entry
from ..reading.problems import excerpt

_MOST_LAYOUTS = 20
_MOST_PATTERNS = 200  # In a position's source.
_OTHER_NODE = Text(
    "The stored loads came from node {old} of {file}. These are of node {new}.",
    "Die gespeicherten Lasten stammen von Knoten {old} aus {file}. Diese gehören zu Knoten {new}.",
    "De opgeslagen belastingen komen van knoop {old} uit {file}. Deze zijn van knoop {new}.",
)
_OTHER_POSITION = Text(
    "The project’s position {number} came from a node of this name too, and keeps its old loads. "
    "If it is the same support, give the same prefix as before.",
    "Auch die Position {number} des Projekts stammt von einem Knoten dieses Namens und behält ihre "
    "alten Lasten. Ist es dasselbe Auflager, geben Sie dasselbe Präfix an wie zuvor.",
    "Ook positie {number} van het project komt van een knoop met deze naam en houdt haar oude "
    "belastingen. Is het hetzelfde steunpunt, geef dan hetzelfde voorvoegsel op als eerder.",
)
_CHANGED_SINCE = Text(
    "The stored loads were changed after their import from {file}. Compare them with the new ones.",
    "Die gespeicherten Lasten wurden nach dem Import aus {file} geändert. Vergleichen Sie sie mit "
    "den neuen.",
    "De opgeslagen belastingen zijn na de import uit {file} gewijzigd. Vergelijk ze met de nieuwe.",
)


def with_default_annex(answers: Answers, project: Project) -> Answers:
    if answers.annex or not project.annex:
        return answers
    return replace(answers, annex=project.annex, given_before=(*answers.given_before, "annex"))


def recaller(project: Project, answers: Answers) -> Callable[[str], Answers]:
    """By a layout's key: the answers for its last export, unless this one has some of its own."""

    def recall(layout: str) -> Answers:
        is_fresh = replace(answers, worksheet=None, annex=None, given_before=()) == Answers()
        try:
            last = ANSWERS.validate_python(project.export_answers[layout])
        except (KeyError, TypeError, ValidationError):  # They travel with an exported project.
            return answers
        own = replace(last, worksheet=answers.worksheet, annex=last.annex or answers.annex)
        earlier = (*last.given, "annex", "horizontal", "combinations")
        return replace(own, is_remembered=True, given_before=earlier) if is_fresh else answers

    return recall


def remember(project: Project, preview: Preview) -> None:
    """`project` is locked."""
    if export := preview.findings.export:
        answers = replace(preview.answers, worksheet=None, decimal=None, columns={})
        if "annex" in answers.given_before and answers.annex == project.annex:
            answers = replace(answers, annex=None)
        others = [pair for pair in project.export_answers.items() if pair[0] != export.layout]
        kept = dict(others[-_MOST_LAYOUTS:])
        kept[export.layout] = ANSWERS.dump_python(answers, mode="json")
        Project.objects.filter(pk=project.pk).update(export_answers=kept)


def source_of(preview: Preview) -> dict[str, Any] | None:
    """As yet without a node. The answers go by the command's options."""
    export, answers, upload = preview.findings.export, preview.answers, preview.upload
    if export is None:
        return None
    told = {name: getattr(answers, name) for name in export.relevant if name != "combinations"}
    told |= {"vertical": export.vertical, "compression": export.compression}
    told |= {"supports": ", ".join(answers.supports), "prefix": answers.prefix}
    told |= {f"with {name}": value for name, value in answers.given.items()}
    told |= {f"combination {name}": role for name, role in answers.combinations[:_MOST_PATTERNS]}
    return {
        "file": upload.name,
        "sha256": hashlib.sha256(upload.content).hexdigest(),
        "layout": export.program,
        "answers": {name.replace("_unit", "-unit"): value for name, value in told.items() if value},
    }


def note_other_sources(entries: Iterable[Entry], project: Project) -> None:
    """Renumbered nodes or another prefix would leave an old Pass standing, and a correction that
    was typed since the last export would be undone."""
    exported = {entry.number: entry for entry in entries if entry.node}
    if not exported:
        return
    sourced = Revision.objects.filter(position=OuterRef("pk"), source__isnull=False).reverse()
    positions = project.positions.active().annotate(last=Subquery(sourced.values("source")[:1]))
    rows = list(positions.values_list("number", "last", "latest__source"))
    stored = {number: source for number, source, _ in rows if source}
    changed = {number for number, source, present in rows if source and not present}
    elsewhere = {source["node"]: n for n, source in stored.items() if n not in exported}
    for number, entry in exported.items():
        if not (source := stored.get(number)):
            if entry.node in elsewhere:
                entry.notes.append(_OTHER_POSITION.format(number=elsewhere[entry.node]))
            continue
        names = {"old": excerpt(source["node"]), "file": excerpt(source["file"])}
        if source["node"] not in ("", entry.node):
            entry.notes.append(_OTHER_NODE.format(**names, new=excerpt(entry.node)))
        if number in changed:
            entry.notes.append(_CHANGED_SINCE.format(file=names["file"]))
