"""The pile in its borehole, beside the sounding's two curves and the means that the calculation takes from them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from calcsheet.sheet.figures import LABEL_HEIGHT, Drawing, Fill, Label, Line, Stroke, rectangle, spread
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.solvers.drawing.charting import outline
from calcsheet.solvers.drawing.pile_outline import widest_part
from calcsheet.solvers.drawing.soil_section import SoilSection
from calcsheet.solvers.ground import profile_depth
from calcsheet.solvers.soundings.formulas import Part, Resistance, SoundedGround, Toe
from calcsheet.solvers.soundings.trace import Trace

_GROUND_WIDTH, _PILE_AXIS, _HEIGHT = 42.0, 20.0, 100.0
_FIRST_PANEL, _PANEL_WIDTH, _PANEL_GAP = 52.0, 35.0, 6.0
_MOST_POINTS, _MOST_BOLD_POINTS = 900, 300
_MOST_LABELS = 24


@dataclass(frozen=True)
class _Panel:
    """A chart whose depths are to the section's scale. `end` is the value at its right edge, in kPa."""

    section: SoilSection
    left: float
    end: float

    def x(self, value: float) -> float:
        return self.left + _PANEL_WIDTH * value / self.end

    def mark_mean(self, value: float, top: float, bottom: float, fill: Fill) -> None:
        x, y_1, y_2 = self.x(value), self.section.y(top), self.section.y(bottom)
        self.section.drawing.add(rectangle((self.left, y_1), (x, y_2), fill, "thin"))


def sounding_log(ground: SoundedGround, resistance: Resistance) -> Drawing:
    pile, toe, sounding = resistance.pile, resistance.toe, ground.sounding
    depth = max(toe.bottom, min(toe.bottom * 1.15, sounding.cone.bottom, profile_depth(ground.site)))
    height = _HEIGHT * (depth + ground.site.new_fill) / (depth + max(pile.free_length, ground.site.new_fill))
    section = SoilSection(ground.site, depth, _GROUND_WIDTH, height, 1.5 * widest_part(pile))
    section.dimension_pile(pile, _PILE_AXIS, section.add_pile(pile, _PILE_AXIS))
    section.add_load(pile, _PILE_AXIS, Phrase("text.design_load_mark"))

    is_driven, parts = pile.type == "driven", [*resistance.dragged, *resistance.parts]
    panel = _panel(section, sounding.cone, _FIRST_PANEL, "cone", 1000, [] if is_driven else parts, toe)
    for z in (z for z in _ticks(depth, 8) if 0 < z <= depth):
        section.drawing.add(Label((_FIRST_PANEL - 1, section.y(z)), _number(z), "right"))
    section.drawing.add(Label((_FIRST_PANEL + 1, -7), Phrase("text.depth_axis"), "right"))
    if sounding.sleeve.bottom > max(sounding.sleeve.top, 0) and sounding.sleeve.top < depth:
        left = _FIRST_PANEL + _PANEL_WIDTH + _PANEL_GAP
        panel = _panel(section, sounding.sleeve, left, "sleeve", 1, parts if is_driven else [], None)
    _label_layers(section, panel.left + _PANEL_WIDTH + 1.5)
    return section.drawing


def _panel(
    section: SoilSection, trace: Trace, left: float, gauge: str, unit: float, parts: Sequence[Part], toe: Toe | None
) -> _Panel:
    """`unit` is that of the axis, in kPa."""
    drawing, bottom, right = section.drawing, section.y(section.depth), left + _PANEL_WIDTH
    points = trace.points(0, section.depth)
    ticks = _ticks(max(value for value, _ in points) / unit or 1, 4)
    panel = _Panel(section, left, ticks[-1] * unit)
    stroke: Stroke = "thin" if len(points) > _MOST_BOLD_POINTS else "solid"
    for part in parts:
        if part.mean and part.force:
            panel.mark_mean(part.mean.value, part.span.top, part.span.bottom, "light")
    if toe:
        panel.mark_mean(toe.q.value, toe.top, toe.bottom, "grey")
    for tick in ticks:
        x = panel.x(tick * unit)
        drawing.add(Line([(x, 0), (x, bottom)], "dotted"), Label((x, -2.5), _number(tick), "center"))
    for y in (section.y(z) for z in _ticks(section.depth, 8) if 0 < z < section.depth):
        drawing.add(Line([(left, y), (right, y)], "dotted"))
    drawing.add(
        rectangle((left, 0), (right, bottom), "none", "thin"),
        Line([(panel.x(value), section.y(z)) for value, z in outline(points, _MOST_POINTS)], stroke),
        Label((left + _PANEL_WIDTH / 2, -7), Phrase(f"text.{gauge}_axis"), "center"),
    )
    if toe:
        x = panel.x(toe.q.value)
        drawing.add(
            Line([(x, section.y(toe.bottom)), (x, bottom + 1.5)], "thin"),
            Label((x, bottom + 3.8), equation(toe.q), "center"),
        )
    return panel


def _label_layers(section: SoilSection, x: float) -> None:
    spans = section.spans[:: math.ceil(len(section.spans) / _MOST_LABELS)]
    middles = [section.y((span.top + span.bottom) / 2) for span in spans]
    for span, y in zip(spans, spread(middles, LABEL_HEIGHT), strict=True):
        top, bottom = section.y(span.top), section.y(span.bottom)
        section.drawing.add(
            Line([(x, top), (x + 1.2, top), (x + 1.2, bottom), (x, bottom)], "thin"),
            Label((x + 2.2, y), span.label, width=14, lines=1),
        )


def _ticks(largest: float, most: int) -> list[float]:
    """Round values from zero up to `largest` or just past it."""
    power = 10.0 ** math.floor(math.log10(largest / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * most >= largest * (1 - 1e-9))
    return [index * step for index in range(math.ceil(largest / step - 1e-9) + 1)]


def _number(value: float) -> Phrase:
    return Phrase("text.value", of=Decimal(f"{value:.6g}"))
