"""A firm's house style is a copy of the released templates, whole or in part."""

import shutil

import pytest

import calcsheet
from calcsheet.report.pages.html import compose
from calcsheet.report.pages.pdf import FONT_URLS
from calcsheet.report.pages.templating import fill
from tests.pages import Html, Pdf, squeezed
from tests.released import RELEASE

TEMPLATES = sorted((RELEASE / "templates/report").glob("*.html"))


def in_house_style(folder, templates, style="gost"):
    (folder / "house").mkdir(exist_ok=True)
    for template in templates:
        shutil.copy(template, folder / "house")
    text = (RELEASE / "projects/op1.yaml").read_text("utf-8")
    assert text.count("\nreport:\n") == 1
    text = "\n".join(line for line in text.splitlines() if not line.startswith("  style:"))
    (folder / "a.yaml").write_text(
        text.replace("\nreport:\n", f"\nreport:\n  templates: house\n  style: {style}\n"), "utf-8"
    )
    return calcsheet.solve(calcsheet.load(folder / "a.yaml"))


@pytest.mark.parametrize("style", ["gost", "plain"])
def test_all_the_templates_print_the_whole_report(style, tmp_path):
    pdf = Pdf(in_house_style(tmp_path, TEMPLATES, style), "en")
    for words in ("Contents", "Table 1", "Figure 1", "(3.1)", "References"):
        assert squeezed(words) in pdf.text


@pytest.mark.parametrize("template", TEMPLATES, ids=lambda path: path.name)
def test_one_template_among_the_built_in_ones_loses_no_word(template, tmp_path):
    own, built_in = (
        Html(in_house_style(tmp_path, [template])),
        Html(calcsheet.solve(calcsheet.load(RELEASE / "projects/op1.yaml"))),
    )
    # The house style counts towards the fingerprint, which is the only thing with letters and digits mixed.
    # A title page of its own keeps the words that it had.
    expected = built_in.text.partition("Contents")[2] if template.name == "title_page.html" else built_in.text
    assert {word for word in expected.split() if word.isalpha()} <= set(own.text.split())


@pytest.mark.parametrize(("name", "style"), [("frame.html", "gost"), ("header_footer.html", "plain")])
def test_a_frame_alone_prints_the_designation(name, style, tmp_path):
    solution = in_house_style(tmp_path, [RELEASE / "templates/report" / name], style)
    report = compose(solution, "ru")
    before_cover = fill(report, solution.project.report, FONT_URLS, paged=True).partition('<section class="cover">')[0]
    assert report.code in before_cover.partition("<body>")[2]


def test_the_stylesheets_serve_as_a_house_stylesheet(tmp_path):
    sheets = [(RELEASE / "templates/report" / name).read_text("utf-8") for name in ("report.css", "gost.css")]
    (tmp_path / "house.css").write_text("".join(sheets), "utf-8")
    text = (RELEASE / "projects/custom.yaml").read_text("utf-8")
    (tmp_path / "a.yaml").write_text(text.replace("\nreport:\n", "\nreport:\n  stylesheet: house.css\n"), "utf-8")
    solution = calcsheet.solve(calcsheet.load(tmp_path / "a.yaml"))
    assert solution.project.report.stylesheet
    assert squeezed(solution.project.about.title.ru).upper() in Pdf(solution, "ru").page_text(0).upper()
