"""Makes the pictures in docs/images from the demo, in an installation that is thrown away.

Run it as `python -m scripts.screenshots`, with the tests' dependencies.
"""

import io
import os
import re
import secrets
import shutil
import tempfile
from collections import Counter
from pathlib import Path
from urllib.parse import urljoin

from PIL import Image
from playwright.sync_api import Locator, Page, sync_playwright

from tests import pdf
from tests.fixtures.browser import QUIET
from tests.installation import ROOT, Installation

IMAGES = ROOT / "docs" / "images"
NARROWER = 1180
PRINT_ADDRESSES = """
from checks.calculator.address import address_of
from checks.cli.demo import cases
print(address_of(cases.PRECAST_BEAM), address_of(cases.WHOLE_JOINT))
"""


def save(name: str, png: bytes) -> None:
    """With a palette, which takes a third of the space."""
    image = Image.open(io.BytesIO(png)).convert("RGB")
    palette = image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    # Each entry becomes the commonest colour that it stands for, so that plain areas keep theirs.
    colours = bytearray(palette.getpalette())
    pairs = Counter(zip(palette.tobytes(), image.get_flattened_data(), strict=True))
    for (entry, colour), _count in reversed(pairs.most_common()):
        colours[3 * entry : 3 * entry + 3] = colour
    palette.putpalette(colours)
    palette.save(IMAGES / f"{name}.png", optimize=True)


def photograph(name: str, part: Locator, height: int = 900) -> None:
    """The top of a part of the page."""
    part.page.wait_for_load_state("networkidle")
    part.page.mouse.move(0, 0)
    box = part.bounding_box()
    assert box, name
    box["height"] = min(box["height"], height)
    save(name, part.page.screenshot(clip=box, full_page=True))


def follow(page: Page, name: str) -> None:
    page.get_by_role("link", name=name, exact=True).first.click()


def download(page: Page, control: Locator) -> bytes:
    with page.expect_download() as started:
        control.click()
    return started.value.path().read_bytes()


def create_account(page: Page, link: str) -> None:
    page.goto(link)
    page.locator("[name=name]").fill("Owner")
    page.locator("[name=email]").fill("owner@example.com")
    page.locator("[name=team_name]").fill("Example office")
    password = secrets.token_urlsafe()
    for field in page.locator("[type=password]").all():
        field.fill(password)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def take_pictures(page: Page, addresses: list[str]) -> None:
    main = page.get_by_role("main")
    support, joint = (urljoin(page.url, address) for address in addresses)
    page.goto(support)
    page.wait_for_load_state("networkidle")
    save("calculator", page.screenshot())

    page.goto(joint)
    photograph("heat", page.locator("#heat"))

    page.set_viewport_size({"width": NARROWER, "height": 900})
    follow(page, "Projects")
    page.get_by_role("link", name="Precast hall").click()
    project = page.url
    photograph("project", main, 740)

    follow(page, "B-4")
    photograph("sign-off", main, 576)

    page.goto(project)
    follow(page, "B-2")
    follow(page, "What has changed since?")
    photograph("differences", main, 600)

    page.goto(project)
    follow(page, "B-1")
    sheet = download(page, page.get_by_role("link", name="Download sheet B"))
    save("sheet", pdf.png(sheet, dpi=110))

    page.goto(project)
    follow(page, "Book")
    book = download(page, page.get_by_role("button", name="Create the book"))
    save("book", side_by_side([pdf.png(book, number, dpi=48) for number in (1, 3, 5)]))

    page.goto(project)
    follow(page, "Import schedule")
    page.locator("[type=file]").set_input_files("tests/data/exports/rfem5-support-forces.xlsx")
    page.get_by_role("button", name="Show the preview").click()
    photograph("export", page.locator("#answers"), 730)


def side_by_side(pngs: list[bytes], gap: int = 12) -> bytes:
    pages = [Image.open(io.BytesIO(png)) for png in pngs]
    width = sum(page.width + gap for page in pages) + gap
    desk = Image.new("RGB", (width, max(page.height for page in pages) + 2 * gap), "#d9dee4")
    left = gap
    for page in pages:
        desk.paste(page, (left, gap))
        left += page.width + gap
    desk.save(file := io.BytesIO(), "png")
    return file.getvalue()


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder)) as installation:
        public = Installation(Path(folder), BEARINGS_URL="https://bearings.example.com")
        public.run("demo", "--team", "Example office")
        addresses = installation.python(PRINT_ADDRESSES).split()
        server = installation.serve()
        (link,) = re.findall(r"\S+/setup/\S+", server.output)
        with sync_playwright() as playwright:
            program = os.environ.get("CHROMIUM") or shutil.which("chromium")
            browser = playwright.chromium.launch(executable_path=program, args=QUIET)
            page = browser.new_page(locale="en-GB", viewport={"width": 1440, "height": 960})
            create_account(page, link)
            take_pictures(page, addresses)


if __name__ == "__main__":
    main()
