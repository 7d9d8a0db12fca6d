"""The demo's two members, and what they do through the same services as anybody."""

from dataclasses import dataclass
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from checks.books.submissions import Sending, submit
from checks.projects import services
from checks.projects.models import IssuedSheet, Position, Project
from checks.sheets.pango import has_pango
from checks.teams.models import User

from .cases import Data


@dataclass(frozen=True)
class Office:
    """Without Pango there are no sheets, so what would be issued stays prepared."""

    project: Project
    engineer: User
    checker: User

    def add(self, number: str, description: str, case: Data, **more: Any) -> Position:
        return services.create_position(
            self.project, self.engineer, case, number=number, description=description, **more
        )

    def change(self, position: Position, case: Data, reason: str, **more: Any) -> None:
        expected = position.revision.number
        services.save_position(
            position, self.engineer, case, expected=expected, reason=reason, **more
        )
        position.refresh_from_db()

    def prepare(self, position: Position) -> None:
        services.prepare(position, self.engineer, **_signature(position))

    def issue(self, position: Position) -> IssuedSheet | None:
        self.prepare(position)
        if not has_pango():
            return None
        return services.issue(position, self.checker, **_signature(position))

    def cover(self, position: Position) -> None:
        if has_pango():
            services.confirm_cover(position, self.checker, expected=position.revision.number)

    def submit(self) -> None:
        """The book, and from then on supplements."""
        if has_pango():
            sent = self.project.submissions.count()
            sending = Sending(
                number=str(sent + 1),
                sent_on=timezone.localdate().isoformat(),
                recipient=_("Example checking engineer"),
                expected=sent,
                supplement=sent > 0,
            )
            submit(self.project, self.engineer, sending)


def _signature(position: Position) -> dict[str, Any]:
    revision = position.revision
    notices = revision.result.notices_at("acknowledge")
    return {"expected": revision.number, "acknowledged": [notice.code for notice in notices]}
