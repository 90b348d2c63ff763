"""House style, own pictures and users' text: each may change the look, and none may reach outside the project."""

import pytest

import calcsheet
from calcsheet.report.pages.glyphs import missing_characters, within_font
from calcsheet.report.pages.html import render_html
from calcsheet.report.pages.pdf import render_pdf
from tests.pages import Html, Pdf, png
from tests.support import assert_located, load, solve

SUM = {"id": "sum", "method": "custom", "given": {"a": "2 m"}, "steps": [{"symbol": "b", "formula": "2*a"}]}
MARKUP = '<b>Shop</b> & {{ 7*7 }} "A" $x^$ </style></svg><img src=a.png>'


def styled(report, files):
    return solve({"report": report, "calculations": [SUM]}, {name: text.encode() for name, text in files.items()})


def refusal_of(render, solution):
    with pytest.raises(calcsheet.ProjectError) as caught:
        render(solution, "en")
    assert_located(caught.value)
    return str(caught.value)


def test_stylesheet_and_template_reach_the_pdf():
    files = {
        "house.css": ".motto { font-size: 31pt }",
        "house/title_page.html": '<p class="motto">Ours: {{ report.title }}</p>{% include "default/title_page.html" %}',
    }
    pdf = Pdf(styled({"stylesheet": "house.css", "templates": "house"}, files), "en")
    assert pdf.page_text(0).upper().count("TRIAL") == 2
    assert "".join(char["text"] for char in pdf.pages[0].chars if round(char["size"]) == 31) == "Ours: Trial"


@pytest.mark.parametrize(
    "line",
    [
        "{{ report.__class__.__init__.__globals__ }}",
        "{{ report.chapters.clear() }}",
        "{{ report.titel }}",
        '{% include "../site.yaml" %}',
        "{% if %}",
        "{{ 1 / 0 }}",
    ],
)
def test_a_failing_template_is_an_error_at_its_line(line):
    solution = styled({"templates": "house"}, {"house/title_page.html": f"<p>fine</p>\n{line}"})
    assert refusal_of(render_html, solution).startswith("house/title_page.html:2: ")


def test_a_misnamed_template_is_not_ignored():
    solution = styled({"templates": "house"}, {"house/titel_page.html": "<p>ours</p>"})
    assert '"title_page.html"' in refusal_of(render_html, solution)


@pytest.mark.parametrize("rule", ['@import "other.css";', "p { background: url(paper.png) }"])
def test_a_stylesheet_may_not_name_other_files(rule):
    solution = styled({"stylesheet": "house.css"}, {"house.css": f"/* url(fine)\n*/\n{rule}"})
    assert refusal_of(render_html, solution).startswith("house.css:3: ")


def test_a_template_may_not_read_a_file(tmp_path):
    (tmp_path / "private.png").write_bytes(png())
    page = f'<img src="{(tmp_path / "private.png").as_uri()}"><img src="beside.png">'
    message = refusal_of(render_pdf, styled({"templates": "house"}, {"house/title_page.html": page}))
    assert "private.png" in message
    assert "beside.png" in message


def test_a_stylesheet_cannot_close_its_element():
    html = Html(styled({"stylesheet": "house.css"}, {"house.css": 'p::after { content: "</style><marquee>" }'}))
    assert "marquee" not in [tag for tag, _ in html.tags]


def test_own_pictures_are_numbered_and_fitted():
    figures = [{"file": "wide.png", "caption": "Site plan"}, {"file": "small.png", "caption": "Detail"}]
    html = Html(
        solve({"calculations": [{**SUM, "figures": figures}]}, {"wide.png": png(4000, 1000), "small.png": png(96, 48)})
    )
    assert "See also figures 1, 2." in html.text
    assert "Figure 1 – Site plan" in html.text
    assert "Figure 2 – Detail" in html.text
    # 175 mm is 496.06 pt; 96 pixels are one inch.
    sizes = [attributes["style"] for tag, attributes in html.tags if tag == "img"]
    assert sizes == ["width: 496.06pt; height: 124.02pt", "width: 72pt; height: 36pt"]


def test_html_is_self_contained():
    html = Html(solve({"calculations": [{**SUM, "figures": [{"file": "a.png", "caption": "A"}]}]}, {"a.png": png()}))
    links = [value for _, attributes in html.tags for name, value in attributes.items() if name in ("src", "href")]
    assert links
    assert all(link.startswith(("data:", "#")) for link in links)
    assert html.source.count("url(data:font/ttf") == 3


def test_users_text_stays_text():
    layer = {"name": "$x^$ </text><b>", "thickness": "6 m"}
    project = {
        "calcsheet": 1,
        "project": {"title": MARKUP, "organisation": MARKUP},
        "site": {"layers": [layer]},
        "calculations": [{**SUM, "title": MARKUP, "note": MARKUP}],
    }
    html = Html(solve(project))
    assert not {"b", "img"} & {tag for tag, _ in html.tags}
    assert html.text.count(MARKUP) >= 6
    assert html.text.count(layer["name"]) == 2


def test_a_character_that_the_font_lacks_is_warned_of_where_it_stands():
    project = load({"calculations": [{**SUM, "title": "Қазақ ⌀ 20 № 5", "note": "done ✓"}]})
    (warning,) = missing_characters(project)
    assert warning.place.path == "calculations[0].note"
    assert "✓ (U+2713)" in warning.describe("en")
    assert within_font("Қ ⌀ ✓ ＜") == "Қ Ø □ □"
