"""A vertical section through tamped ground, on which the schemes are drawn."""

from __future__ import annotations

from collections.abc import Iterable

from calcsheet.project.ground.site import Site
from calcsheet.sheet.figures import Drawing, Label, Line, Point, Polygon, Stroke, rectangle
from calcsheet.sheet.phrase import Phrase
from calcsheet.solvers.drawing.signs import HATCHES
from calcsheet.solvers.ground import spans_between

_LEAST_EXTENT = 28.0
# Half of each sole, from the axis out, as shares of the radius and of the tamper's height. Only its kind is known.
_SOLES: dict[str, list[Point]] = {
    "flat": [(0, 0), (1, 0)],
    "stepped": [(0, 0), (0.55, 0), (0.55, 0.35), (1, 0.35)],
    "convex": [(index / 8, 0.5 * (index / 8) ** 2) for index in range(9)],
    "concave": [(index / 8, 0.5 - 0.5 * (index / 8) ** 2) for index in range(9)],
}


class Section:
    """Metres to millimetres of paper, with the axis at x = 0 and the ground surface at y = 0."""

    def __init__(self, extent: Point, room: Point) -> None:
        """Fits a width and height in metres into `room`. One that would come out as a sliver is stretched."""
        true_scale = min(paper / metres for paper, metres in zip(room, extent, strict=True))
        self.x_scale, self.y_scale = (max(true_scale, _LEAST_EXTENT / metres) for metres in extent)
        self.half_width = self.x_scale * extent[0] / 2 + 6
        self.drawing = Drawing()

    def at(self, x: float, depth: float) -> Point:
        return x * self.x_scale, depth * self.y_scale

    def path(self, points: Iterable[Point]) -> list[Point]:
        return [self.at(*point) for point in points]

    def add_ground(self, site: Site | None, depth: float) -> None:
        for span in spans_between(site, 0, depth) if site else ():
            corners = (-self.half_width, span.top * self.y_scale), (self.half_width, span.bottom * self.y_scale)
            self.drawing.add(rectangle(*corners, HATCHES[span.layer.soil], "none"))
            if span.bottom < depth:
                self.drawing.add(self.level(span.bottom, "thin"))
        self.drawing.add(self.level(0, "solid"))

    def level(self, depth: float, stroke: Stroke) -> Line:
        return Line([(-self.half_width, depth * self.y_scale), (self.half_width, depth * self.y_scale)], stroke)

    def add_tamper(self, sole: str, diameter: float, bottom: float) -> float:
        """On the axis, with its lowest point at `bottom` mm. Returns where its top is."""
        radius = max(diameter / 2 * self.x_scale, 0.5)
        height = min(max(0.7 * radius, 3), 7)
        right = [(x * radius, bottom - y * height) for x, y in (*_SOLES[sole], (1, 1))]
        self.drawing.add(Polygon([*right, *((-x, y) for x, y in reversed(right))], "dark"))
        return bottom - height

    def finished(self, note_at: float) -> Drawing:
        """Says so, at `note_at` mm down the axis, if the section is stretched."""
        if self.x_scale != self.y_scale:
            self.drawing.add(Label((0, note_at), Phrase("text.unequal_scales"), "center"))
        return self.drawing
