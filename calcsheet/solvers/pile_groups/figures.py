"""The signs of the loads on a cap."""

from __future__ import annotations

from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.sheet.figures import Arrow, DimensionLine, Drawing, Label, Line, rectangle
from calcsheet.sheet.phrase import Phrase
from calcsheet.solvers.drawing.moment_arrow import moment_arrow

_VIEW_WIDTH, _VIEW_PITCH, _STUB = 50.0, 80.0, 9.0


def load_scheme(cap: PileCap) -> Drawing:
    """Two elevations to one scale, with every load in its positive sense."""
    width, drawing = cap.pile.width.value, Drawing()
    views = [sorted({round(own, 3) for own in coordinates}) for coordinates in zip(*cap.points, strict=True)]
    spans = [(min(lines[0], 0) - width, max(lines[-1], 0) + width) for lines in views]
    height = cap.cap_height.value if cap.cap_height and cap.cap_height.value else 2 * width
    scale = min(_VIEW_WIDTH / max(end - start for start, end in spans), 14 / height)
    half, base = max(width * scale / 2, 0.15), max(height * scale, 1.5)
    for index, (axis, lines, (start, end)) in enumerate(zip("xy", views, spans, strict=True)):
        origin = index * _VIEW_PITCH - (start + end) / 2 * scale
        left, right = origin + start * scale, origin + end * scale
        for x in sorted({round(origin + line * scale, 1) for line in lines}):
            drawing.add(rectangle((x - half, base), (x + half, base + _STUB), "grey", "thin"))
        tip = max(right, origin + 8) + 7
        drawing.add(
            rectangle((left, 0), (right, base), "light"),
            Line([(origin, 0), (origin, base + _STUB + 2)], "axis"),
            Arrow((origin, -15), (origin, 0)),
            Label((origin + 1.5, -14), Phrase("text.marks.N")),
            Arrow((origin - 16, -1), (origin - 1, -1)),
            Label((origin - 16, -4), Phrase(f"text.marks.Q_{axis}")),
            *moment_arrow((origin, -1.5), 6, Phrase(f"text.marks.M_{'y' if axis == 'x' else 'x'}")),
            Arrow((right + 1, 0), (tip, 0)),
            Label((tip + 1, 0), Phrase(f"text.{axis}_axis")),
        )
        if cap.cap_height and cap.cap_height.value and not index:
            drawing.add(DimensionLine((left, 0), (left, base), Phrase("text.marks.h"), 5))
    return drawing
