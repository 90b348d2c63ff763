"""What the driving methods have in common as input."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.rows import Rows
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, kN, m, mm

SET = Measure(mm, 0, 2000, least=0.01)
WORK_FACTOR = Measure(ONE, 0.5, 1)
RESISTANCE = Measure(kN, 0.001, 100_000)


class LogRow(Block):
    depth: Annotated[Quantity, Measure(m, 0, 100, least=0.0001)]
    blows: Annotated[Quantity, Measure(ONE, 0, 10_000, whole=True)]


DRIVING_LOG = Rows(LogRow, subject="pile", increments=("blows",))


class Driving(Calculation):
    """Each method declares these inputs itself, after its hammer and with examples of its own scale."""

    if TYPE_CHECKING:
        set: Quantity | None
        log: tuple[LogRow, ...]
        required_resistance: Quantity | None

    def verify(self) -> None:
        self.one_of("set", "log")
        if self.set and self.set.value == 0:
            raise Refusal(Phrase("errors.no_set"), self.set)
        reached = 0.0
        for row in self.readings:
            if row.depth.value < reached:
                raise Refusal(Phrase("errors.depth_falls", depth=row.depth), row.depth)
            if row.blows.value == 0:
                raise Refusal(Phrase("errors.no_blows", depth=row.depth), row.blows)
            reached = row.depth.value

    @property
    def readings(self) -> tuple[LogRow, ...]:
        """The log without the row of zeros that often opens one."""
        opens_with_zeros = len(self.log) > 1 and self.log[0].depth.value == self.log[0].blows.value == 0
        return self.log[1:] if opens_with_zeros else self.log
