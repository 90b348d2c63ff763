"""`diff`, `verify` and the chapter of changes on a surveyed site."""

import re

from calcsheet.archive.changes.comparison import compare
from calcsheet.archive.record.stored import record_bytes, record_of
from tests.archive.changes.test_chapter import lines
from tests.harness import command, put
from tests.support import project_text, solve
from tests.surveyed import CAPACITY, SOILS, borehole, surveyed

LOGS = {"А": borehole(100, 4, 20), "Б": borehole(100.5, 6, 20), "В": borehole(99.5, 3, 20)}


def site(logs=LOGS, **more):
    return surveyed(logs, CAPACITY, **more)


def test_reordering_the_boreholes_is_a_mere_edit(tmp_path):
    stored = record_bytes(record_of(solve(site())))
    put(tmp_path, {"site.yaml": project_text(site(dict(reversed(LOGS.items())))), "site.results.json": stored})
    assert command("verify", tmp_path / "site.yaml").status == 0


def test_a_dropped_borehole_is_one_input_and_one_result():
    found = compare(*(record_of(solve(site(logs))) for logs in (LOGS, {name: LOGS[name] for name in "БВ"})))
    assert [change.name for change in found.inputs] == ["site.boreholes.А"]
    assert [(change.name, change.new) for change in found.results] == [("c.capacity_by_borehole.А", None)]


def test_the_chapter_of_changes_puts_the_site_into_words():
    def with_strip(project, width):
        return project | {"foundations": {"Ф1": {"type": "strip", "width": f"{width} m", "depth": "2 m"}}}

    soils = SOILS | {"ИГЭ-1": SOILS["ИГЭ-1"] | {"unit_weight": {"I": "18.9 kN/m3", "II": "19 kN/m3"}}}
    logs = LOGS | {"А": borehole(100.2, 5, 20), "Г": LOGS["В"]}
    found = lines(record_of(solve(with_strip(site(), 1))), solve(with_strip(site(logs, soils=soils), 2)), "ru")
    found = [line.replace("\u00a0", " ") for line in found]
    assert "Элемент ИГЭ-1 | Удельный вес (I группа) | 18 кН/м³ | 18,9 кН/м³ | +5,0 %" in found
    assert "Скважина А | Отметка устья | 100 м | 100,2 м" in found
    assert "Скважина А, слой 1 | Глубина подошвы от устья | 4 м | 5 м | +25,0 %" in found
    assert "Скважина Г | Скважина целиком | — | имеется" in found
    assert "Фундамент Ф1 | Ширина подошвы | 1 м | 2 м | +100,0 %" in found
    assert any("по скважинам: А |" in line for line in found)
    assert not re.search("[a-z]{3}", " ".join(found[1:]))
