"""What the engineer adds to a report: tables to print as they are, and entries for its list of sources."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated

from calcsheet.language.catalogue import works
from calcsheet.project.block import Block
from calcsheet.project.folder.files import DataFile
from calcsheet.project.free_kinds import Shorthand
from calcsheet.project.kinds import Choice, Name, Words
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import Reading
from calcsheet.project.rows import TABLE_FILE
from calcsheet.project.tables.delimited import read_delimited
from calcsheet.project.tables.grid import HeadingRow, Line
from calcsheet.project.typed.suggestions import brief, suggestion
from calcsheet.sheet.phrase import LANGUAGES, Phrase, UserText
from calcsheet.sheet.refusal import Refusal

DETAIL = Choice(("full", "brief"), {"подробно": "full", "кратко": "brief"})
MOST_PRINTED_ROWS, MOST_PRINTED_COLUMNS, LONGEST_PRINTED_CELL = 500, 16, 1000


class OwnExhibit(Block):
    """A table or a picture. One with words in it may be for the report in one language only."""

    language: Annotated[str | None, Choice(LANGUAGES)] = None

    def is_printed_in(self, language: str) -> bool:
        return self.language in (None, language)


class OwnTable(OwnExhibit):
    file: Annotated[DataFile, TABLE_FILE]
    caption: Annotated[UserText, Words()]
    sheet: Annotated[str | None, Name()] = None

    def verify(self) -> None:
        name = self.file.name
        if self.sheet and not name.lower().endswith(".xlsx"):
            raise Refusal(Phrase("reading.table.sheet_of_text", name=name), self.place_of("sheet"))
        rows = self.rows
        if len(rows) < 2:
            raise Refusal(Phrase("reading.own_table.no_rows", name=name), self.place_of("file"))
        longest = max(len(cell) for row in rows for cell in row)
        if len(rows) > MOST_PRINTED_ROWS + 1 or len(rows[0]) > MOST_PRINTED_COLUMNS or longest > LONGEST_PRINTED_CELL:
            limits = {"rows": MOST_PRINTED_ROWS, "columns": MOST_PRINTED_COLUMNS, "letters": LONGEST_PRINTED_CELL}
            raise Refusal(Phrase("reading.own_table.too_large", name=name, **limits), self.place_of("file"))

    @property
    def rows(self) -> Sequence[Sequence[str]]:
        """The file's cells without its blank rows and columns."""
        return _cells(self.file, self.sheet)


@lru_cache(maxsize=64)
def _cells(file: DataFile, sheet: str | None) -> list[list[str]]:
    if file.name.lower().endswith(".xlsx"):
        from calcsheet.project.tables.as_shown import lines_as_shown
        from calcsheet.project.tables.workbook import read_workbook

        grid = read_workbook(file, sheet, lambda lines: HeadingRow(0, bool(lines)))
        lines = [line for line in lines_as_shown(file, grid) if any(line.cells)]
    else:
        lines = list(read_delimited(file, _regularity).lines)
    filled = sorted({index for line in lines for index, cell in enumerate(line.cells) if cell})
    return [[line.cell(index) for index in filled] for line in lines]


def _regularity(lines: Sequence[Line]) -> HeadingRow:
    """With no known headings to look for, a separator is right if it parts most rows into as many cells."""
    counts = Counter(len(line.cells) for line in lines if len(line.cells) > 1)
    return HeadingRow(0, 2 * max(counts.values(), default=0) > sum(any(line.cells) for line in lines))


class OwnSource(Block):
    """With `replaces`, the engineer's wording of a work that a method cites."""

    text: Annotated[UserText, Words()]
    replaces: Annotated[str | None, Name()] = None

    def verify(self) -> None:
        if self.replaces and self.replaces not in works():
            hint = suggestion(self.replaces, works())
            message = Phrase("reading.unknown_work", name=brief(self.replaces), hint=hint)
            raise Refusal(message, self.place_of("replaces"))


@dataclass(frozen=True)
class SourceEntry(Shorthand):
    """The text alone may also be given in each language."""

    def read(self, node: Node, reading: Reading) -> Block:
        if isinstance(node, Entries) and len(node) == 1:
            # "Свайные фундаменты. М.: Стройиздат" has a colon, which YAML takes for a key's.
            ((start, end),) = node.items()
            if " " in start and isinstance(end, Scalar):
                raise Refusal(Phrase("reading.yaml.colon_in_source", mended=brief(f"{start}: {end}")), node)
        if isinstance(node, Entries) and not node.keys().isdisjoint(LANGUAGES):
            block = Entries(node.place)
            block.put(self.key, node, node.place)
            node = block
        return super().read(node, reading)
