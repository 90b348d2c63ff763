"""The conventional signs of a section: hatching, groundwater, a footing, and the way a level is written."""

from __future__ import annotations

from decimal import Decimal

from calcsheet.sheet.figures import Fill, Point, Polygon
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, Quantity

HATCHES: dict[str | None, Fill] = {
    None: "none",
    "fill": "fill",
    "topsoil": "topsoil",
    "gravel": "gravel",
    "gravelly_sand": "coarse_sand",
    "coarse_sand": "coarse_sand",
    "medium_sand": "sand",
    "fine_sand": "sand",
    "silty_sand": "sand",
    "sandy_loam": "sandy_loam",
    "loam": "loam",
    "clay": "clay",
    "peat": "peat",
    "rock": "rock",
}


def groundwater_sign(tip: Point) -> Polygon:
    x, y = tip
    return Polygon([tip, (x - 1.2, y - 2.1), (x + 1.2, y - 2.1)], "black", "thin")


def footing_sign(top: Point, height: float, width: float) -> Polygon:
    """A stem on a slab, in mm. Only the level of its base is true."""
    x, y = top
    half, slab = max(width, 3) / 2, min(height / 3, 2)
    side = [(half / 3, 0), (half / 3, height - slab), (half, height - slab), (half, height)]
    return Polygon([*((x + a, y + b) for a, b in side), *((x - a, y + b) for a, b in reversed(side))], "grey")


def level_text(metres: float, least_decimals: int = 2) -> Phrase:
    """A level is written to the centimetre, or to the millimetre where it has them."""
    number = Decimal(f"{round(metres, 3) + 0.0:.3f}")
    shortest = next(own for places in range(least_decimals, 4) if (own := round(number, places)) == number)
    return Phrase("text.value", of=shortest)


def level_cell(level: Quantity) -> Quantity | Phrase:
    """For a column in metres. One that is marked as assumed stays a quantity, and so keeps its mark."""
    return level_text(level.value) if level.origin == Origin.GIVEN else level
