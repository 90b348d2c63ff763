"""The summary, the conclusions and what a later chapter leaves to an earlier one."""

import re
from functools import cache
from itertools import takewhile

import pytest

import calcsheet
from calcsheet.language.runs import plain_text
from calcsheet.report.outline.document import outline_of
from calcsheet.report.outline.overview.one_page import fits_one_page
from calcsheet.report.outline.parts import Figure, Heading, Table
from calcsheet.report.pages import html
from tests.pages import Html, Pdf, squeezed
from tests.support import PROJECTS, solve

PILES = """
site: {layers: [{thickness: 6 m, friction_angle: 23 deg, cohesion: 18 kPa, modulus: 6 MPa}]}
piles:
  A: {type: rit, diameter: 151 mm, length: 3 m, bulb_diameter: 460 mm, bulb_count: 1}
  B: {type: rit, diameter: 151 mm, length: 3 m, bulb_diameter: 400 mm, bulb_spacing: 1 m}
calculations:
  - {id: a, method: rit_settlement, pile: A, loads: 90 kN}
  - {id: b, method: rit_settlement, pile: B, loads: 90 kN, design_load: 90 kN, settlement_limit: 500 mm}
"""


@cache
def two_piles():
    return Html(solve(PILES))


def between(text, opening, closing):
    return text.rpartition(opening)[2].partition(closing)[0]


def summary_of(outline):
    """Without the conventions, which follow it where there are no input data."""
    chapter = outline.chapters[0]
    return chapter._replace(parts=list(takewhile(lambda part: not isinstance(part, Heading), chapter.parts)))


def footing(name, load, limits, title="Pressure under the base of footing"):
    return {
        "id": name,
        "method": "custom",
        "title": f"{title} {name}",
        "given": {"N": f"{load} kN", "A": "1 m2", **{f"R_{n}": f"{own} kPa" for n, own in enumerate(limits)}},
        "steps": [{"symbol": "p", "formula": "N/A/3", "unit": "kPa", "text": "mean pressure"}],
        "checks": [
            {"name": f"c{n}", "formula": f"p <= R_{n}", "text": f"Limit {n} on the pressure under the base"}
            for n in range(len(limits))
        ],
    }


@pytest.mark.parametrize("path", sorted(PROJECTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_examples_summary_is_forecast_to_fit_a_page(path):
    assert fits_one_page(summary_of(outline_of(calcsheet.solve(calcsheet.load(path)), "ru")), "ru")


def test_twenty_calculations_with_fifty_checks_are_summed_up_on_one_page(monkeypatch):
    calculations = [footing(f"F{n}", 900, (400, 500, 290 if n == 7 else 600)[: 2 + n % 2]) for n in range(20)]
    whole = outline_of(solution := solve({"calculations": calculations}), "ru")
    shortened = whole._replace(contents=[], chapters=[summary_of(whole)])
    monkeypatch.setattr(html, "outline_of", lambda *_: shortened)
    pdf = Pdf(solution, "ru")
    assert len(pdf.pages) == 3
    assert squeezed("Не выполнено 1 условие из 50") in pdf.page_text(2)
    # 300 / 290 = 1.034; the others are governed by 300 / 400.
    assert squeezed("Limit 2 on the pressure under the base – не выполнено 1,034") in pdf.page_text(2)
    assert pdf.page_text(2).count("0,750") == 19


def test_every_check_is_listed_while_the_page_has_room():
    text = Html(solve({"calculations": [footing(f"F{n}", 900, (400, 500)) for n in range(14)]})).text
    summary = between(text, "1 Summary", "Conventions")
    assert "Table 2" not in summary
    assert (summary.count("0.750"), summary.count("0.600")) == (14, 14)


def test_workings_stay_off_the_summary():
    summary = between(two_piles().text, "1 Summary", "2 Input data")
    assert "Settlement under 90 kN" in summary
    assert "Cohesion" not in summary


def test_a_failed_applicability_is_explained_on_the_summary():
    solution = solve(PILES)
    sheet = solution.calculations["b"].sheet
    assert [check.name for check in sheet.checks if not check.ok] == ["applicability"]
    summary = between(two_piles().text, "1 Summary", "Table 1")
    assert re.search("Section 4.*φ = 23°.*outside.*27.5°.*test", summary, re.DOTALL)


@pytest.mark.parametrize(
    ("load", "limit", "told"),
    [(1000, 500, "333 ≤ 500 kPa"), (578.5, 192.8, "192.83 > 192.8 kPa"), (599.99, 200, "199.997 ≤ 200 kPa")],
)
def test_a_summary_has_the_fewest_digits_that_show_the_verdict(load, limit, told):
    text = Html(solve({"calculations": [footing("F", load, [limit])]})).text
    assert told in between(text, "1 Summary", "Conventions")


def test_a_tables_column_keeps_one_number_of_decimals():
    outline = outline_of(calcsheet.solve(calcsheet.load(PROJECTS / "op1.yaml")), "en")
    tables = [part for chapter in outline.chapters[2:] for part in chapter.parts if isinstance(part, Table)]
    columns = [
        [plain_text(row[index].runs) for row in table.rows]
        for table in tables
        for index, title in enumerate(table.head)
        if plain_text(title).endswith(", mm") and all(len(row) == len(table.head) for row in table.rows)
    ]
    assert len(columns) > 2
    assert all(len({len(cell.partition(".")[2]) for cell in column if cell[:1].isdigit()}) == 1 for column in columns)


def test_a_second_calculation_refers_back_and_works_what_differs():
    first, second = re.split(r"[34] Settlement of pile . by", two_piles().text)[-2:]
    assert "Assumptions and range of validity:" in first
    assert "those of section 3" in second
    assert re.search(r"As worked in section 3:[^:]*μ = ", second)
    # The bulbs differ, so the equivalent radius is worked again, in numbers only.
    assert re.search(r"radius[^:]* by formula \(3\.\d+\)", second)
    assert ("L – pile length" in first, "L – pile length" in second) == (True, False)


def test_another_method_refers_to_the_same_steps():
    text = Html(
        solve("""
        site: {layers: [{soil: fine_sand, void_ratio: 0.65, thickness: 20 m, unit_weight: 19 kN/m3}]}
        piles: {P: {type: driven, side: 300 mm, length: 8 m}}
        calculations: [{id: c, method: pile_capacity, pile: P}, {id: u, method: pile_uplift, pile: P, pile_count: 4}]
        """)
    ).text
    assert re.search("As worked in section 3:[^:]*u = 1.2 m", text)
    assert squeezed(text).count("u=4·b") == 1


def test_the_conclusions_name_the_pile_and_repeat_no_chapters_conclusion():
    body, _, closing = two_piles().text.rpartition("Conclusions")
    assert "Pile B, Ø151 mm, 3 m long (section 4)" in closing
    assert "does not support the design" in closing
    assert "what different methods give" not in closing
    assert between(body, "Conclusion ", ". ")[:60] not in closing


def test_a_spacing_that_is_met_exactly_does_not_govern():
    text = Html(
        solve("""
        site: {layers: [{soil: fine_sand, void_ratio: 0.65, thickness: 20 m, unit_weight: 19 kN/m3}]}
        piles: {P: {type: driven, side: 300 mm, length: 8 m}}
        foundations: {F: {type: pile_cap, pile: P, grid: {rows: 2, columns: 2, spacing: 0.9 m}}}
        calculations:
          - {id: c, method: pile_capacity, pile: P}
          - {id: g, method: pile_group, foundation: F, capacity_from: c, combinations: [{name: a, force: 800 kN}]}
        """)
    ).text
    assert "capacity" in re.search("“([^”]*)” governs", text)[1]


def test_each_check_has_its_anchor():
    anchors = [attributes["id"] for _, attributes in two_piles().tags if attributes.get("id", "").startswith("check-")]
    assert anchors == ["check-b-settlement", "check-b-applicability"]


def test_only_a_figure_whose_data_changed_is_drawn_again():
    def pictures(project):
        chapters = outline_of(solve(project), "en").chapters
        figures = [part for chapter in chapters for part in chapter.parts if isinstance(part, Figure)]
        return [html.figure_image(figure.graphic, figure.wording) for figure in figures]

    before, after = pictures(PILES), pictures(PILES.replace("loads: 90 kN", "loads: 70 kN"))
    kept = [old is new for old, new in zip(before, after, strict=True)]
    assert kept == [old == new for old, new in zip(before, after, strict=True)]
    assert 0 < kept.count(False) < len(kept)
