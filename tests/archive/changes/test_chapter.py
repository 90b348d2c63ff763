import re

import pytest

from calcsheet.archive.changes.chapter import changes_chapter
from calcsheet.archive.record.stored import record_of
from calcsheet.language.wording import Wording
from calcsheet.sheet.items import Paragraph, Table
from tests.harness import FOOTING, OVERLOADED, PILE, READINGS
from tests.support import solve


def solved(text, readings=READINGS):
    return solve(text, {"опыты/p1.csv": readings.encode()})


def lines(baseline, solution, language="en"):
    """The chapter's paragraphs, and its tables' rows with their cells parted by bars."""
    wording = Wording(language, "changes", chapters={name: n for n, name in enumerate(solution.calculations, 2)})
    found = []
    for block in changes_chapter(baseline, solution).body:
        if isinstance(block, Paragraph):
            found.append(wording.plain(block.text))
        elif isinstance(block, Table):
            found += [" | ".join(map(wording.plain, row)).strip(" |") for row in block.rows]
    return found


def test_verdicts_then_inputs_then_results():
    baseline = record_of(solved(FOOTING))
    opening, verdict, load, pressure = lines(baseline, solved(OVERLOADED))
    assert f"the issue of 2001-02-03 (input fingerprint {baseline['fingerprint']}" in opening
    assert verdict.endswith("| satisfied (0.8) | NOT SATISFIED (1.2)")
    assert load.endswith("“N” | 800 kN | 1200 kN | +50.0%")
    assert pressure == "Section 2 | p | 200 kPa | 300 kPa | +50.0%"


def test_keys_and_choices_are_put_into_the_reports_language():
    revised = PILE.replace("loam, thickness: 5 m", "clay, thickness: 5.5 m").replace("460 mm", "500 mm (assumed)")
    pair = record_of(solved(PILE)), solved(revised, READINGS.replace("60,2", "60,3"))
    russian, english = lines(*pair, "ru"), lines(*pair)
    assert "Слой 2 | Вид грунта | Суглинок | Глина" in russian
    assert "Слой 2 | Мощность слоя | 5 м | 5,5 м | +10,0 %" in russian
    assert any(re.match(r"Свая P1 \| Диаметр уширени.*500 мм \(принято по допущению\)", line) for line in russian)
    assert any(re.match(r"Раздел 2 .*№ 2: осадка.* \| 2 мм \| 3 мм \| \+50,0 %", line) for line in russian)
    assert not re.search("[a-z]{3}", " ".join(russian[1:]))
    assert not re.search("[а-я]", " ".join(english))


def test_a_new_title_is_no_change_of_substance():
    _, *rest = lines(record_of(solved(FOOTING)), solved(FOOTING.replace("Footing", "Pad")))
    assert [line.split()[:3] for line in rest] == [
        ["No", "check", "has"],
        ["The", "inputs", "of"],
        ["The", "report's", "title"],
        ["The", "results", "have"],
    ]


def test_the_class_of_the_structure_is_an_input_since_it_sets_a_factor():
    revised = solved(FOOTING.replace("project:", "project:\n  structure_class: КС-3"))
    told = lines(record_of(solved(FOOTING)), revised, "ru")
    assert "Объект | Класс сооружения по ГОСТ 27751 | — | КС-3" in [line.replace("\u00a0", " ") for line in told]
    assert not any("не влияет" in line for line in told)


def test_other_results_from_the_same_inputs_are_pointed_out():
    baseline = record_of(solved(FOOTING))
    baseline["calculations"]["footing"]["results"]["p"]["value"] = 160
    assert any("although the inputs have not" in line for line in lines(baseline, solved(FOOTING)))


def test_warnings_that_come_and_go():
    plain, warned = solved(FOOTING), solved(FOOTING.replace("b: 2 m", "b: 2 m, h: 1 m"))
    assert lines(record_of(plain), warned)[-1].startswith("Section 2 has a new warning. ")
    assert lines(record_of(warned), plain, "ru")[-1] == "Раздел 2: снято 1 предупреждение предыдущего выпуска."


@pytest.mark.parametrize("language", ["ru", "en"])
def test_everything_may_be_dropped_or_added(language):
    rigged = solved(PILE + "equipment: {rig: {type: tamper, diameter: 2 m}}\n")
    dropped, added = (
        lines(record_of(rigged), solved(FOOTING), language),
        lines(record_of(solved(FOOTING)), rigged, language),
    )
    title = Wording(language, "methods/rit_settlement").say("title")
    assert any(line.endswith(f"{title} | —") for line in dropped)
    assert any(line.endswith(f"— | {title}") for line in added)
    assert not any(re.search("[«“](diameter|thickness|type)", line) for line in dropped + added)


def test_a_reference_is_worded_and_a_name_is_left_alone():
    limit = "calculations:\n  - {id: limit, method: rit_limit_load, pile: P1, limit_stress: 150 kPa}\n"
    old = PILE.replace("calculations:\n", limit)
    found = lines(
        record_of(solved(old)), solved(old.replace("60 kN]", "$limit.limit_load]").replace("P1", "bored")), "ru"
    )
    assert any(line.endswith("| 60 кН | Предельная нагрузка (раздел 2)") for line in found)
    assert "Раздел 3 | Свая | P1 | bored" in found
