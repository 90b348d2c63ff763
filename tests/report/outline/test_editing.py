"""What an editor would mark: things said twice, blank cells, and lines broken in the wrong place."""

import pytest

import calcsheet
from calcsheet.language.runs import Run, plain_text
from calcsheet.language.wording import Wording
from calcsheet.report.outline.document import outline_of
from calcsheet.report.outline.own_parts import write_paragraphs
from calcsheet.report.outline.parts import Figure, Table, Text
from calcsheet.report.outline.repeats import write_assumptions
from calcsheet.report.outline.writer import Writer
from calcsheet.report.pages.table_layout import laid_out
from calcsheet.report.word.body import _tall_figures_last
from calcsheet.sheet.phrase import ChapterLink, UserText
from tests.support import PROJECTS


@pytest.fixture(scope="module")
def building():
    solution = calcsheet.solve(calcsheet.load(PROJECTS / "building.yaml"))
    return solution, [part for chapter in outline_of(solution, "en").chapters for part in chapter.parts]


def writer_in(language, **chapters):
    writer = Writer(Wording(language, "report", chapters))
    writer.chapter([])
    return writer


def test_no_cell_is_blank_and_no_page_cuts_a_merged_one(building):
    merges = 0
    for table in (part for part in building[1] if isinstance(part, Table)):
        layout = laid_out(table)
        for index, row in enumerate(table.rows):
            assert sum(entry.span for entry in row) == len(table.head)
            assert all(entry.runs or entry.role == "merged" for entry in row), plain_text(table.caption)
            for reach in (entry.rows for entry in row if entry.rows > 1):
                merges += 1
                assert all(layout.stays_with_next(own) for own in range(index, index + reach - 1))
        cells = [entry for row in table.rows for entry in row]
        assert sum(own.rows - 1 for own in cells) == sum(own.role == "merged" for own in cells)
    assert merges > 10


def test_a_check_without_a_utilisation_has_its_verdict_on_the_summary(building):
    summary = next(part for part in building[1] if isinstance(part, Table))
    cells = [plain_text(entry.runs) for row in summary.rows for entry in row]
    assert cells.count("Spacing of the piles: satisfied") == 3


def test_the_signs_are_drawn_once(building):
    _, parts = building
    assert sum("Positive senses" in plain_text(own.caption) for own in parts if isinstance(own, Figure)) == 1
    texts = [plain_text(own.text) for own in parts if isinstance(own, Text)]
    leads = [text for text in texts if text.startswith("The loads act at the origin")]
    assert (len(leads), len(set(leads))) == (3, 1)


def test_assumptions_held_by_reference_are_not_revoked_and_restated():
    writer = writer_in("en", first=1, second=2, third=3)
    for name, texts in (("first", "abcdefg"), ("second", "hijab"), ("third", "hijabk")):
        writer.calculation = name
        write_assumptions(writer, [[Run(text)] for text in texts])
    lead, items = writer.chapters[0].parts[-2:]
    assert plain_text(lead.text) == "The assumptions and range of validity are those of section 2. In addition:"
    assert items.items == [[Run("k")]]


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("в осях 18 × 18 м по СП 20", "в осях 18~×~18~м по СП~20"),
        ("21 600\nкН, 70 тс и 20 %", "21~600~кН, 70~тс и 20~%"),
        ("4 марки, 3 типа, 2 more", "4 марки, 3 типа, 2 more"),
    ],
)
def test_the_engineers_numbers_keep_their_units(typed, printed):
    writer = writer_in("ru")
    write_paragraphs(writer, UserText(typed, typed))
    assert "".join(run.text for run in writer.chapters[0].parts[0].text) == printed.replace("~", "\u00a0")


def test_consecutive_sections_are_a_range():
    numbers = {str(number): number for number in (3, 4, 6, 7, 8, 11)}
    assert Wording("en", "report", numbers).plain([ChapterLink(name) for name in numbers]) == "3, 4, 6–8, 11"


def test_in_word_a_tall_figure_waits_for_the_tables_of_its_section(building):
    def order(parts):
        captions = (plain_text(own.caption) for own in parts if isinstance(own, Table | Figure))
        return [caption.partition(" –")[0] for caption in captions][1:6]

    assert order(building[1]) == ["Figure 1", "Table 2", "Table 3", "Table 4", "Table 5"]
    assert order(_tall_figures_last(building[1])) == ["Table 2", "Table 3", "Table 4", "Figure 1", "Table 5"]
