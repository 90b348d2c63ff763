"""A footing on paper, whatever ground is drawn around it."""

from __future__ import annotations

from calcsheet.sheet.figures import Point, Polygon


def footing_body(base: Point, width: float, height: float) -> Polygon:
    """Stands on the centre `base`; sizes are in mm of paper. Its step and column are schematic."""
    (x, y), half = base, width / 2
    slab, neck = y - min(height / 3, 4), min(half / 2.5, 3.5)
    side = [(half, y), (half, slab), (neck, slab), (neck, y - height)]
    return Polygon([*((x + dx, at) for dx, at in side), *((x - dx, at) for dx, at in reversed(side))], "grey")
