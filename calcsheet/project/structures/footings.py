"""Pads and strips."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.ground.site import LEVEL
from calcsheet.project.kinds import Choice
from calcsheet.project.measure import Measure
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.units import kN_m3, m

FOOTING_SIDE = Measure(m, 0.2, 200)


class Basement(Block):
    depth: Annotated[Quantity, Measure(m, 0, 30)]
    floor_thickness: Annotated[Quantity, Measure(m, 0, 3)]
    floor_unit_weight: Annotated[Quantity, Measure(kN_m3, 5, 35)]


class Footing(Block):
    """`width` runs along x. A strip is infinitely long, and its loads are for 1 m."""

    type: Annotated[str, Choice(("pad", "strip"))]
    width: Annotated[Quantity, FOOTING_SIDE]
    length: Annotated[Quantity | None, FOOTING_SIDE] = None
    depth: Annotated[Quantity | None, Measure(m, 0, 30, level_key="base_level")] = None
    base_level: Annotated[Quantity | None, LEVEL] = None
    basement: Annotated[Basement | None, Nested(Basement)] = None
    mean_unit_weight: Annotated[Quantity, Measure(kN_m3, 0, 30)] = default(20, kN_m3)

    def verify(self) -> None:
        self.one_of("depth", "base_level")
        if self.type == "pad":
            self.need("length")
        else:
            self.refuse_unused("length", because="type: strip")
