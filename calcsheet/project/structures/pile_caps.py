"""A cap and the plan of its piles."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import Choice, Link
from calcsheet.project.measure import Measure
from calcsheet.project.rows import Rows
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, kN, m

MOST_PILES = 2000
_COUNT = Measure(ONE, 1, MOST_PILES, whole=True)
_OFFSET = Measure(m, -1000, 1000)


class Grid(Block):
    rows: Annotated[Quantity, _COUNT]
    columns: Annotated[Quantity, _COUNT]
    spacing: Annotated[Quantity, Measure(m, 0.1, 50)]


class Position(Block):
    x: Annotated[Quantity, _OFFSET]
    y: Annotated[Quantity, _OFFSET]


class PileCap(Block):
    type: Annotated[str, Choice(("pile_cap",))]
    pile: Annotated[Pile, Link("piles")]
    grid: Annotated[Grid | None, Nested(Grid)] = None
    positions: Annotated[tuple[Position, ...], Rows(Position)] = ()
    cap_weight: Annotated[Quantity | None, Measure(kN, 0, 1_000_000)] = None
    cap_height: Annotated[Quantity | None, Measure(m, 0, 10)] = None

    def verify(self) -> None:
        self.one_of("grid", "positions")
        count = self.grid.rows.value * self.grid.columns.value if self.grid else len(self.positions)
        if count > MOST_PILES:
            message = Phrase("reading.too_many_piles", count=round(count), limit=MOST_PILES)
            raise Refusal(message, self.place_of("grid" if self.grid else "positions"))

    @property
    def points(self) -> list[tuple[float, float]]:
        """A grid is centred on the origin, and numbered along x from the least y."""
        if not self.grid:
            return [(own.x.value, own.y.value) for own in self.positions]
        xs, ys = (
            _centred(round(count.value), self.grid.spacing.value) for count in (self.grid.columns, self.grid.rows)
        )
        return [(x, y) for y in ys for x in xs]


def _centred(count: int, spacing: float) -> list[float]:
    return [round((index - (count - 1) / 2) * spacing, 9) for index in range(count)]
