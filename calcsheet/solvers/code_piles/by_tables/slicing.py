"""Cuts the shaft into the slices of note 2 to table 7.3."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import Layer
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import m
from calcsheet.solvers.code_piles.by_tables.lookups.soils import is_granular, is_lean
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, cut_between

_THICKEST_SLICE = 2.0
# Figure 7.2 leaves out 1.5 diameters above the bulb's top, and a RIT pile's toe is its lowest bulb's centre.
_BULB_DIAMETERS_WITHOUT_FRICTION = 2.0


@dataclass(frozen=True)
class Stretch:
    """The part of the shaft in one layer that acts in one way."""

    span: Span
    role: Literal["holds", "drags", "above_bulb"]

    def slices(self) -> Iterator[Span]:
        """From the top down, the remainder last."""
        span, top = self.span, self.span.top
        while self.role != "above_bulb" and span.bottom - top > _THICKEST_SLICE + BOUNDARY_TOLERANCE:
            bottom = round(top + _THICKEST_SLICE, 9)
            yield Span(span.layer, span.label, top, bottom)
            top = bottom
        yield Span(span.layer, span.label, top, span.bottom)


def sand_friction_ends(pile: Pile) -> float:
    bulb = pile.bulb_diameter.value if pile.bulb_diameter else 0
    return round(pile.toe_depth - _BULB_DIAMETERS_WITHOUT_FRICTION * bulb, 9)


def holding(spans: Sequence[Span], pile: Pile, neutral: float | None) -> Iterator[Stretch]:
    """The shaft in natural ground, below the depth `neutral` to which the ground drags it."""
    sand_ends = sand_friction_ends(pile)
    for span in cut_between(spans, max(pile.top_in_ground, neutral or 0), pile.toe_depth):
        if span.bottom > sand_ends and (is_granular(span) or is_lean(span)):
            yield from (Stretch(part, "holds") for part in cut_between([span], 0, sand_ends))
            yield from (Stretch(part, "above_bulb") for part in cut_between([span], sand_ends, span.bottom))
        else:
            yield Stretch(span, "holds")


def dragging(site: Site, spans: Sequence[Span], pile: Pile, neutral: float) -> Iterator[Stretch]:
    if (in_new_fill := min(site.new_fill, pile.free_length)) >= BOUNDARY_TOLERANCE:
        if not (f := site.fill_properties.shaft_resistance):
            raise Refusal(Phrase("errors.new_fill_friction"), site.fill or site.graded_level)
        layer = Layer.model_construct(soil="fill", thickness=quantity(site.new_fill, m), shaft_resistance=f)
        yield Stretch(Span(layer, Phrase("text.new_fill_label"), -in_new_fill, 0), "drags")
    yield from (Stretch(span, "drags") for span in cut_between(spans, pile.top_in_ground, min(neutral, pile.toe_depth)))
