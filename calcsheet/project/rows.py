"""Measurement tables: a list of rows in the project, or a CSV or XLSX file beside it."""

from __future__ import annotations

from dataclasses import dataclass

from pydantic_core import CoreSchema

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import Kind, Several

MOST_ROWS = 100_000


@dataclass(frozen=True)
class Rows(Kind):
    """Reads as a tuple of `row`s. A column's headings in each language are `headers.<key>` in the wording."""

    row: type[Block]

    def validator(self) -> CoreSchema:
        return Several(Nested(self.row), MOST_ROWS).validator()
