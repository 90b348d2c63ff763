"""One table may hold the records of several piles or soundings: by a column, under label rows, or side by side."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from calcsheet.project.tables.grid import Grid, Line, is_repeat
from calcsheet.project.tables.headings import Wanted, headings_in
from calcsheet.project.typed.suggestions import as_seen, brief, plain_name, suggestion
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_UNNAMED = "?"
_LONGEST_LABEL = 200
_BARE_MARK = re.compile(r"([A-ZА-Я]{1,3}-[0-9]{1,4})$")
_BEFORE_THE_NOUN = r"(?:(?:испытание|опытная|test|trial) )?"


@dataclass(frozen=True)
class Subject:
    """What a record is of. `column` finds its names, and `selected` is the one that the project asks for."""

    column: Wanted
    selected: str | None

    def beside(self, grid: Grid, start: int) -> Sequence[Line] | None:
        """The lines from the headings on, where the row above them names several subjects across the sheet."""
        above = grid.lines[start - 1].cells if start else ()
        firsts = {found[1]: index for index, cell in enumerate(above) if (found := self._label.match(cell))}
        if len(firsts) < 2:
            return None
        first = firsts[self._chosen(firsts, grid)]
        shared, end = min(firsts.values()), min((own for own in firsts.values() if own > first), default=None)
        lines = (
            Line(line.number, [*line.cells[:shared], *[""] * (first - shared), *line.cells[first:end]])
            for line in grid.lines[start:]
        )
        return [line for line in lines if any(line.cells)]

    def own_lines(self, grid: Grid, head: Line, body: Sequence[Line]) -> list[Line]:
        """The chosen subject's lines. A title above the headings may name the first."""
        titles = (_text(line) for line in reversed(grid.lines) if line.number < head.number)
        name = next((found[1] for title in titles if (found := self._label.search(title))), _UNNAMED)
        index = next((heading.column for heading in headings_in(head, self.column)), None)
        by_name: dict[str, list[Line]] = {}
        spellings: dict[str, str] = {}
        for line in body:
            if index is not None and line.cell(index) and sum(map(bool, line.cells)) > 1:
                name = name if is_repeat(line.cell(index)) or line.cells == head.cells else line.cell(index)
            elif found := self._label.match(_text(line)) or _BARE_MARK.match(_text(line)):
                name = found[1]
                continue
            by_name.setdefault(spellings.setdefault(_plain(name), name), []).append(line)
        by_name = {name: lines for name, lines in by_name.items() if any(map(_has_numbers, lines))}
        return by_name[self._chosen(by_name, grid)] if by_name else list(body)

    def _chosen(self, names: Collection[str], grid: Grid) -> str:
        if self.selected is None and len(names) > 1:
            listed = [brief(name) for name in names]
            first = next(name for name in listed if name != _UNNAMED)
            raise Refusal(Phrase("reading.table.several_subjects", name=grid.file, names=listed, first=first))
        for name in names:
            if self.selected is None or _plain(name) == _plain(self.selected):
                return name
        hint = suggestion("", names) if list(names) != [_UNNAMED] else Phrase("reading.table.no_subjects")
        raise Refusal(Phrase("reading.table.no_such_subject", name=grid.file, subject=self.selected, hint=hint))

    @cached_property
    def _label(self) -> re.Pattern[str]:
        """`Свая № 7`, `Pile TP-2`: the noun, and a name that has a digit or is one capital letter."""
        nouns = "|".join(re.escape(name) for name in sorted(self.column.names, key=len, reverse=True))
        name = r"[\w./-]*[0-9][\w/-]*|(?-i:[A-ZА-Я])$"
        # In `CPT-01` the noun is part of the name.
        lead = rf"(?=(?:{nouns})-[0-9])|(?:{nouns})\b[ :]*(?:№|no\.?|#)?[ :.]*"
        return re.compile(rf"{_BEFORE_THE_NOUN}\b(?:{lead})({name})", re.I)


def _text(line: Line) -> str:
    return plain_name(" ".join(line.cells)[:_LONGEST_LABEL])


def _plain(name: str) -> str:
    return as_seen(name.upper()).replace(" ", "").replace("№", "")


def _has_numbers(line: Line) -> bool:
    return sum(cell.lstrip("-−")[:1].isdigit() for cell in line.cells) > 1
