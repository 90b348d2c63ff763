"""Load combinations, as a frame program exports them."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.kinds import Flag, Name
from calcsheet.project.measure import Measure
from calcsheet.project.rows import Rows
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import kN, m

_FORCE = Measure(kN, -10_000_000, 10_000_000)
_MOMENT = Measure(kN * m, -100_000_000, 100_000_000)


class Combination(Block):
    """Compression is positive. Positive `moment_y` and `shear_x` load the side at +x, and the other two that at +y."""

    name: Annotated[str, Name()]
    force: Annotated[Quantity, _FORCE]
    moment_x: Annotated[Quantity | None, _MOMENT] = None
    moment_y: Annotated[Quantity | None, _MOMENT] = None
    shear_x: Annotated[Quantity | None, _FORCE] = None
    shear_y: Annotated[Quantity | None, _FORCE] = None
    wind_or_crane: Annotated[bool | None, Flag()] = None


COMBINATIONS = Rows(Combination)
