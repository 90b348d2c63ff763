"""WeasyPrint's usual way is the reference for the short cuts through it."""

import subprocess
import sys

import pytest
import weasyprint

from calcsheet.report.pages import pdf, short_cuts
from tests.pages import Pdf
from tests.support import PROJECTS, solve

PROJECT = {
    "report": {"stylesheet": "house.css", "introduction": "Қазақ, и\u0301мя, office № 5. " * 12},
    "site": {"layers": [{"soil": "loam", "thickness": "6 m"}]},
    "calculations": [
        {
            "id": "c",
            "method": "custom",
            "given": {"a_1": "2.5 m", "b": "1.25 m"},
            "steps": [{"symbol": s, "formula": f"sqrt(a_1^2 + b^2) / {n}"} for n, s in enumerate("xyz", 2)],
        }
    ],
}
HOUSE = {"house.css": b"h1 { letter-spacing: 2pt } h2 { color: #17365d; text-decoration: underline }"}


def letters(report):
    return [char for page in report.pages for char in page.chars if char["text"].strip()]


def test_every_letter_is_where_weasyprint_would_put_it(monkeypatch):
    assert weasyprint.__version__.partition(".")[0] in short_cuts.TRIED_VERSIONS
    quick = Pdf(solve(PROJECT, HOUSE), "ru")
    monkeypatch.setattr(short_cuts, "TRIED_VERSIONS", ())
    usual = Pdf(quick.solution, "ru")
    assert quick.content != usual.content
    for own, reference in zip(letters(quick), letters(usual), strict=True):
        for key in ("text", "fontname", "non_stroking_color", "page_number"):
            assert own[key] == reference[key]
        for key in ("x0", "top", "size"):
            assert own[key] == pytest.approx(reference[key], abs=0.3)
    assert [len(page.edges) for page in quick.pages] == [len(page.edges) for page in usual.pages]


def test_html_needs_no_weasyprint(tmp_path):
    program = "import sys; sys.modules['weasyprint'] = None; from calcsheet.cli.app import main; main()"
    arguments = ["build", PROJECTS / "op1.yaml", "--lang", "en", "--format", "html", "--out", tmp_path]
    subprocess.run([sys.executable, "-c", program, *arguments], check=True, capture_output=True)
    assert "<svg" in (tmp_path / "op1.en.html").read_text("utf-8")


@pytest.mark.parametrize("style", ["gost", "plain"])
def test_our_templates_use_none_of_the_default_rules_that_are_dropped(monkeypatch, style):
    solution = solve(PROJECT | {"report": {"style": style, "introduction": "- one\n- two"}})
    quick = pdf.render_pdf(solution, "en")
    monkeypatch.setattr(pdf, "drop_unused_defaults", lambda *_: None)
    assert pdf.render_pdf(solution, "en") == quick
