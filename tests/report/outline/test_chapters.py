"""What the pages say, read from the HTML."""

import re

import pytest

import calcsheet
from calcsheet.archive.record.results import results_document
from calcsheet.language.runs import plain_text
from calcsheet.language.wording import Wording
from calcsheet.report.outline.tables import write_table
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.sheet import Sheet
from tests.pages import Html, squeezed
from tests.support import PROJECTS, solve

EXAMPLES = sorted(path.stem for path in PROJECTS.glob("*.yaml"))
FOOTING = """
calculations:
  - id: footing
    method: custom
    given: {N: {value: 833.85 kN (assumed), text: load}, b: {value: 1800 mm, text: width}, R: 200 kPa}
    steps: [{symbol: p, formula: N / b^2, unit: MPa, text: pressure}]
    checks: [{name: pressure, formula: p <= R}]
"""


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_prints_its_steps_in_one_language(name):
    solution = calcsheet.solve(calcsheet.load(PROJECTS / f"{name}.yaml"))
    english, russian = Html(solution, "en").text, Html(solution, "ru").text
    # An appendix of a code keeps its own letter: Б.8.
    assert re.findall(r"[А-яЁё]+(?!\.\d)", english) == []
    # A source keeps the language of its title.
    russian = russian.rpartition("Список использованных источников")[0] or russian
    assert set(re.findall(r"\b(?:the|and|of|for|with|kN|kPa|mm|tan|cot)\b", russian)) == set()
    page = squeezed(english)
    for calculation in results_document(solution, steps=True)["calculations"].values():
        for step in calculation["steps"]:
            assert step["printed"].lstrip("-").partition("e")[0] in page, step


def test_a_failed_check_shows_the_true_sign_and_is_announced():
    # 833.85 / 1.8² = 257.4 kPa, against 200.
    text = Html(solve(FOOTING)).text
    assert "Design checks not satisfied: 1 of 1" in text
    assert "p=0.2574MPa>R=0.2MPa" in squeezed(text)
    assert "The check is not satisfied; utilisation 1.29" in text


def test_inputs_show_their_origin_and_the_number_that_is_substituted():
    text = Html(solve(FOOTING)).text
    assert "1800 mm = 1.8 m" in text
    assert "833.85 kN assumed" in text
    assert "where N – load, kN; b – width, m." in text


def test_a_long_table_says_that_it_is_thinned():
    sheet, writer = Sheet(), Writer(Wording("en", "report"))
    sheet.table("results", ["number"], [[str(number)] for number in range(600)])
    writer.chapter([])
    write_table(writer, writer.wording, sheet.body[0])
    table = writer.chapters[0].parts[-1]
    assert len(table.rows) == 100
    assert "100 of the 600 rows are shown" in plain_text(table.notes[0])


def test_one_quantity_computed_twice_is_printed_alike():
    # x − y needs many digits of x; its twin z is used nowhere.
    steps = [{"symbol": s, "formula": f} for s, f in (("x", "a/3"), ("z", "a/3"), ("y", "b/3"), ("d", "x - y"))]
    given = {"a": "1.00001 m", "b": "1 m"}
    solution = solve({"calculations": [{"id": "c", "method": "custom", "given": given, "steps": steps}]})
    printed = {
        step["symbol"]: step["printed"] for step in results_document(solution, steps=True)["calculations"]["c"]["steps"]
    }
    assert printed["z"] == printed["x"]
    assert len(printed["x"]) > 8
