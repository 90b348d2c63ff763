"""Every link in the manual leads to a file, and to a heading as GitHub names it."""

import re

import pytest

from calcsheet.solvers.registry import method_names
from tests.support import ROOT

README = ROOT / "README.md"
PAGES = [README, *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```$", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link within the repository."""
    targets = [own.partition("#") for own in re.findall(r"\]\(([^)\s]+)\)", prose(page)) if "://" not in own]
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in targets]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_resolves(page):
    assert [(file, at) for file, at in links(page) if not file.exists() or (at and at not in anchors(file))] == []


@pytest.mark.parametrize("readme", [README, ROOT / "docs" / "README.ru.md"], ids=["en", "ru"])
def test_the_readme_names_every_page_and_method(readme):
    assert set(PAGES) - {file for file, _ in links(readme)} - {readme} == set()
    assert [name for name in method_names() if f"`{name}`" not in prose(readme)] == []
