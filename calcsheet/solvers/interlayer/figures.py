"""The pile's cross-section, and the void ratio across the ring."""

from __future__ import annotations

import math

from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.figures import (
    Axis,
    Chart,
    Circle,
    DimensionLine,
    Drawing,
    Level,
    Line,
    Series,
    callout,
    samples,
    spread,
)
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.units import m
from calcsheet.solvers.interlayer.ring import Ring

# Millimetres of paper.
_WIDTH, _HEIGHT = 100.0, 54.0
_LABEL_WIDTH, _LABEL_PITCH = 58.0, 9.0


def ring_scheme(ring: Ring, D: Variable, spacing: Variable | None) -> Drawing:
    """To scale. With a `spacing`, the neighbouring pile stands on the left."""
    apart = spacing.value if spacing else 0
    scale = min(_HEIGHT / D.value, _WIDTH / (D.value + apart))
    zone, face, hole = (diameter.value * scale / 2 for diameter in (D, ring.d, ring.d_1))
    centres = [-apart * scale, 0] if spacing else [0]
    drawing = Drawing()
    drawing.add(*(Circle((x, 0), zone, "light", "none") for x in centres))
    for x in centres:
        drawing.add(Circle((x, 0), zone, "none", "thin"), Circle((x, 0), face, "grey"))
        drawing.add(Circle((x, 0), hole, "none", "dashed"), Line([(x, -zone - 2), (x, zone + 2)], "axis"))
    drawing.add(Line([(centres[0] - zone - 2, 0), (zone + 2, 0)], "axis"))
    drawing.add(DimensionLine((-zone, 0), (zone, 0), equation(D), max(zone, _LABEL_PITCH + 2) + 8))
    if spacing:
        drawing.add(DimensionLine((centres[0], 0), (0, 0), equation(spacing), -zone - 5))

    notes = [("ring", ring.t, (face + zone) / 2, -50), ("pile", ring.d, face, -12), ("hole", ring.d_1, hole, 45)]
    targets = [(r * math.cos(math.radians(angle)), r * math.sin(math.radians(angle))) for *_, r, angle in notes]
    levels = spread([y * 1.3 - 3 for _, y in targets], _LABEL_PITCH)
    for (key, value, *_), target, y in zip(notes, targets, levels, strict=True):
        drawing.add(*callout(target, (zone + 7, y), Phrase(f"marks.{key}", of=value), _LABEL_WIDTH))
    return drawing


def void_ratio_chart(ring: Ring) -> Chart:
    t, e_0, e_min = ring.t.value, ring.e_0.value, ring.e_min.value
    across = [(x, ring.void_ratio(number(x, m)).value) for x in samples(0, t, 40)]
    margin = (e_0 - e_min) / 5
    return Chart(
        Axis(Phrase("text.distance_axis"), end=1.25 * t),
        Axis(Phrase("text.void_ratio_axis"), start=max(e_min - margin, 0), end=e_0 + margin),
        [Series(None, [*across, (1.25 * t, e_0)])],
        [
            Level(Phrase("marks.natural", of=ring.e_0), "y", e_0),
            Level(Phrase("marks.edge", of=ring.t), "x", t, "dotted"),
        ],
    )
