"""Projects and positions change. Revisions, issued sheets and the log are only ever added to."""

from .log import Action, Event
from .positions import Embedding, Position, State
from .projects import Project
from .revisions import EditionSnapshot, Revision, StoredResult
from .sheets import IssuedSheet, SheetFile, SheetStatus

__all__ = [
    "Action",
    "EditionSnapshot",
    "Embedding",
    "Event",
    "IssuedSheet",
    "Position",
    "Project",
    "Revision",
    "SheetFile",
    "SheetStatus",
    "State",
    "StoredResult",
]
