"""A cone sounding, typed in the project or read from the table that a rig writes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.rows import Rows
from calcsheet.project.tables.grid import Line
from calcsheet.project.tables.records import Records
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import MPa, kPa, m

_NO_READING = re.compile(r"[-–—]*|[-−](9{3,}|32768)([.,][09]*)?|nan|null|#?n/?a|#?н/д", re.IGNORECASE)
_MINUSES = "-−–"


class ConeReading(Block):
    """An unloaded gauge drifts a little below zero."""

    depth: Annotated[Quantity, Measure(m, 0, 200)]
    cone: Annotated[Quantity, Measure(MPa, -0.5, 150)]
    sleeve: Annotated[Quantity | None, Measure(kPa, -20, 3000)] = None


@dataclass(frozen=True)
class ConeReadings(Rows):
    row: type[Block] = ConeReading
    subject: str = "sounding"

    def verify_columns(self, records: Records) -> None:
        """Takes out the rig's marks for a lost reading, and the sign of depths that count downwards."""
        columns = records.positions
        depth, cone, sleeve = columns["depth"], columns["cone"], columns.get("sleeve")
        lines = [line for line in records.lines if not _NO_READING.fullmatch(line.cell(cone))]
        if not lines:
            raise Refusal(Phrase("reading.table.empty", name=records.grid.file))
        if lost := len(records.lines) - len(lines):
            records.notes.append(Phrase("reading.notes.rows_without_cone", count=lost))
        if sleeve is not None and (lost := sum(bool(_NO_READING.fullmatch(line.cell(sleeve))) for line in lines)):
            lines = [_with(line, sleeve, "") if _NO_READING.fullmatch(line.cell(sleeve)) else line for line in lines]
            records.notes.append(Phrase("reading.notes.rows_without_sleeve", count=lost))
        if all(line.cell(depth).startswith(tuple(_MINUSES)) for line in lines[1:] or lines):
            lines = [_with(line, depth, line.cell(depth).lstrip(_MINUSES)) for line in lines]
            records.notes.append(Phrase("reading.notes.depths_negative"))
        records.lines = lines


def _with(line: Line, column: int, text: str) -> Line:
    """A workbook's number stays one."""
    return Line(line.number, [type(cell)(text) if index == column else cell for index, cell in enumerate(line.cells)])


def verify_sounding(readings: Sequence[ConeReading]) -> None:
    """A depth may repeat, as it does where a rod is added."""
    for upper, lower in pairwise(readings):
        if lower.depth.value < upper.depth.value:
            raise Refusal(Phrase("reading.sounding_order", depth=lower.depth, above=upper.depth), lower.depth)
