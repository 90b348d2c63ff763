"""What the input chapter says of a surveyed site, and how a report grows with it."""

import pdfplumber
import pytest

from calcsheet.language.wording import Wording
from calcsheet.sheet.items import Paragraph, Table
from tests.harness import command, put
from tests.support import project_text, solve
from tests.surveyed import CAPACITY, PILE, SOILS, borehole, line_of_boreholes, surveyed

LOGS = {
    "A": borehole(101.2, 3, 12, groundwater_depth="2 m"),
    "B": borehole(99.5, None, 4, 15, groundwater_depth="none"),
}


def lines(project, language="en"):
    wording, found = Wording(language, "input_data"), []
    for block in solve(project).input_data.body:
        if isinstance(block, Paragraph):
            found.append(wording.plain(block.text))
        elif isinstance(block, Table):
            found += [" | ".join("" if cell is None else wording.plain(cell) for cell in row) for row in block.rows]
            found += map(wording.plain, block.notes)
    return [line.replace("\u00a0", " ") for line in found]


def test_elements_boreholes_and_the_piles_levels():
    found = lines(surveyed(LOGS, pile=PILE | {"cap_embedment": "0.3 m"}, graded_level="100 m"))
    assert "the cut is up to 1.2 m deep; the new fill is up to 0.5 m high" in found[0]
    assert "ИГЭ-1 | Loam | 18 kN/m³ | 19 kN/m³ | 0.3" in found
    assert "Where one value is given (ИГЭ-2, ИГЭ-3), it serves both limit states." in found
    assert "A | 101.20 | −1.2 m | 2 m | 1 (3); 2 (12)" in found
    assert "B | 99.50 | 0.5 m | not met | 2 (4); 3 (15)" in found
    assert "P | driven | 300 mm | 8 m | 0.3 m | 8.3 m | 99.00 | 91.00" in found


def test_a_layer_that_overrides_its_element_has_its_own_row():
    logs = LOGS | {"C": {"level": "100 m", "layers": [{"id": "ИГЭ-1", "to": "9 m", "liquidity_index": 0.7}]}}
    rows = [line.split(" | ") for line in lines(surveyed(logs)) if line.startswith("ИГЭ-1")]
    assert [(row[0], row[-1]) for row in rows] == [("ИГЭ-1 (A)", "0.3"), ("ИГЭ-1 (C)", "0.7")]


@pytest.mark.parametrize(
    ("keys", "shown"),
    [
        ({"name": "Мелкий песок"}, "Мелкий песок"),
        ({"name": "Аллювий", "density": "dense"}, "Аллювий (в расчёте: песок мелкий, плотный)"),
    ],
)
def test_a_name_is_followed_by_whatever_it_does_not_say(keys, shown):
    soils = SOILS | {"ИГЭ-2": SOILS["ИГЭ-2"] | keys}
    assert any(line.startswith(f"ИГЭ-2 | {shown} |") for line in lines(surveyed(LOGS, soils=soils), "ru"))


def test_ten_times_the_boreholes_is_at_most_twice_the_pages(tmp_path):
    def pages(count):
        project = surveyed(line_of_boreholes(count), CAPACITY | {"design_load": "100 kN"}, graded_level="100 m")
        put(tmp_path, {"site.yaml": project_text(project)})
        command("build", tmp_path / "site.yaml", "--jobs", 1)
        with pdfplumber.open(tmp_path / "site.ru.pdf") as pdf:
            return len(pdf.pages)

    few = pages(3)
    assert few < pages(30) <= 2 * few
