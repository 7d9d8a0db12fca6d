import pytest

from checks.schedules.importing.previews import start_preview
from tests.schedules.files import lines


@pytest.fixture
def over(make_position, make_preview, engineer):
    """The preview of a file over B1, with the answers given."""

    def preview(case, *rows, answers=None, **decisions):
        if case:
            make_position("B1", case, description="Main beam", quantity=4)
        first = make_preview(lines(*rows), **(answers or {}))
        return answered(first, **decisions) if decisions else first

    def answered(first, **decisions):
        return start_preview(first.upload, first.answers, engineer, first.decisions | decisions)

    preview.answered = answered
    return preview
