"""An export of support reactions through a real server and its workers, to the book."""

import io
import re
import time

import pikepdf

from tests.installation import Server
from tests.office import open_office, signed_in
from tests.visitor import Visitor, form_fields

from .exports import COMBINATIONS, export
from .server import WARM_UP_SECONDS, installed, until_done
from .timing import Figure, seconds

FEW, MANY = 50, 500
MOST_SECONDS = 300
MOST_GROWTH = 1.15  # Of the time per support: linear, with room for noise.
ANSWERS = {"product": "s65", "horizontal": "elsewhere"}


def _upload(engineer: Visitor, address: str, content: bytes) -> None:
    parts = [(f'name="{name}"', text.encode()) for name, text in form_fields(engineer.get(address))]
    parts.append(('name="file"; filename="reactions.csv"', content))
    body = b"".join(
        f"--part\r\nContent-Disposition: form-data; {names}\r\n\r\n".encode() + value + b"\r\n"
        for names, value in parts
    )
    kind = {"Content-Type": "multipart/form-data; boundary=part"}
    engineer.request(address, body + b"--part--\r\n", kind)


def _size(engineer: Visitor, project: str, content: bytes) -> None:
    _upload(engineer, f"{project}/schedule/import/", content)
    for typed in (ANSWERS, {"import": ""}):
        preview = engineer.address
        engineer.post(preview, form_fields(until_done(engineer), **typed))
    until_done(engineer)


def _sign(signer: Visitor, address: str, count: int) -> None:
    page = signer.get(address)
    notices = re.findall(r'name="acknowledged" value="(all:[^"]+)"', page)
    signer.post(address, form_fields(page) + [("acknowledged", notice) for notice in notices])
    outcome = until_done(signer)
    assert f"{count} of {count}." in outcome, outcome


def _bind(checker: Visitor, project: str, count: int) -> None:
    address = f"{project}/book/"
    book = checker.send(address, form_fields(checker.get(address)))
    if not book.startswith(b"%PDF"):
        until_done(checker)
        book = checker.request(f"{checker.address}file/")
    with pikepdf.open(io.BytesIO(book)) as document:
        assert len(document.attachments) == count


def _stages(server: Server, office: dict, count: int) -> dict[str, float]:
    """The seconds of each, in a new project."""
    engineer, checker = (signed_in(server, office, name) for name in ("engineer0", "checker"))
    checker.submit("/projects/new/", number=f"E-{count}", name="Hall")
    project, content = checker.address.rstrip("/"), export(count, "csv")
    stages = {
        "sizing": lambda: _size(engineer, project, content),
        "preparing": lambda: _sign(engineer, f"{project}/prepare/", count),
        "issuing": lambda: _sign(checker, f"{project}/issue/", count),
        "book": lambda: _bind(checker, project, count),
    }
    return {name: seconds(stage) for name, stage in stages.items()}


def measure(few: int = FEW, many: int = MANY) -> list[Figure]:
    with installed() as installation:
        office, server = open_office(installation), installation.serve()
        time.sleep(WARM_UP_SECONDS)
        small, large = (_stages(server, office, count) for count in (few, many))
    total = sum(large.values())
    growth = total / sum(small.values())
    parts = ", ".join(f"{name} {duration:.0f}" for name, duration in large.items())
    return [
        Figure(
            f"{many} supports × {COMBINATIONS} combinations from the export to the book",
            f"{total:.0f} s ({parts}); {growth:.1f} times that of {few}",
            f"{MOST_SECONDS} s, linear",
            total <= MOST_SECONDS and growth <= MOST_GROWTH * many / few,
        )
    ]
