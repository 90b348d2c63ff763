"""The curved arrow of a moment."""

from __future__ import annotations

import math

from calcsheet.sheet.figures import Arrow, Label, Line, Point, Shape, samples
from calcsheet.sheet.phrase import Text


def moment_arrow(centre: Point, radius: float, text: Text, clockwise: bool = True) -> list[Shape]:
    """An arc over `centre`, labelled on its right."""
    x, y = centre
    angles = samples(-1.15, 0.75, 14)
    *arc, head = [(x + radius * math.sin(a if clockwise else -a), y - radius * math.cos(a)) for a in (*angles, 1.35)]
    return [Line(arc), Arrow(arc[-1], head), Label((x + 0.8 * radius + 1, y - radius), text, backed=True)]
