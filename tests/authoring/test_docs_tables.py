"""The docs' tables of inputs are those that the code declares."""

import runpy

import pytest

from calcsheet.authoring.outline import SECTIONS
from calcsheet.solvers.registry import method_names
from tests.support import ROOT

GENERATOR = runpy.run_path(str(ROOT / "docs" / "fill_input_tables.py"))
PAGES = sorted((ROOT / "docs").rglob("*.md"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_tables_are_up_to_date(page):
    assert GENERATOR["filled"](page) == page.read_text(encoding="utf-8"), "run python docs/fill_input_tables.py"


def test_every_method_and_section_has_a_table():
    assert {name for page in PAGES for name in GENERATOR["tabled"](page)} == {*method_names(), *SECTIONS}


def test_a_stale_table_is_replaced_and_the_prose_is_kept(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("Before\n<!-- inputs: piles -->\n| stale |\n<!-- /inputs -->\nAfter\n", encoding="utf-8")
    text = GENERATOR["filled"](page)
    assert "| `side` | side of a square shaft | 20 to 5000 mm |  |" in text
    assert "stale" not in text
    assert text.startswith("Before\n")
    assert text.endswith("<!-- /inputs -->\nAfter\n")
