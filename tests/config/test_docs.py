import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_paths_lead_somewhere(page):
    text = page.read_text()
    links = re.findall(r'(?:\]\(|src=")(?!https?:)([^)"#]+)', text)
    paths = re.findall(r"`((?:bearings|checks|scripts|tests)/[\w./-]*)`", text)
    targets = [page.parent / link for link in links] + [ROOT / path for path in paths]
    assert [target for target in targets if not target.exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
