"""A chapter that computes nothing: the engineer's own words, tables and pictures."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Example, Words
from calcsheet.project.model import Calculation
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.method import Context, method


class OwnChapter(Calculation):
    note: Annotated[UserText | None, Words(), Example("…")] = None

    def verify(self) -> None:
        if not (self.note or self.tables or self.figures):
            raise Refusal(Phrase("errors.nothing_to_print"))


@method(OwnChapter)
def text(sheet: Sheet, given: OwnChapter, context: Context) -> None:
    """The report prints the note, the tables and the figures of any calculation, so the sheet stays empty."""
