"""Piles."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Annotated, Self

from calcsheet.project.block import Block, Nested
from calcsheet.project.ground.site import LEVEL
from calcsheet.project.kinds import Choice, Flag
from calcsheet.project.measure import Measure
from calcsheet.project.structures.reinforcement import CONCRETE, CONCRETES, Bars
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, GPa, MPa, kN, m, mm

PILE_LENGTH = Measure(m, 0.3, 120)
PILE_WIDTH = Measure(mm, 20, 5000)
PILE_LOAD = Measure(kN, 0, 100_000)
MOST_BULBS = 500
_BULB_KEYS = ("bulb_diameter", "bulb_count", "bulb_spacing")
# Far beyond any precast pile, yet short of its millimetres typed as centimetres.
_WIDEST_DRIVEN_SIDE = quantity(1500, mm)
_SLACK = 1e-9


class Pile(Block):
    type: Annotated[str, Choice(("rit", "bored", "driven"))]
    length: Annotated[Quantity, PILE_LENGTH]
    diameter: Annotated[Quantity | None, PILE_WIDTH] = None
    side: Annotated[Quantity | None, PILE_WIDTH] = None
    head_depth: Annotated[Quantity, Measure(m, 0, 50, level_key="head_level")] = default(0, m)
    head_level: Annotated[Quantity | None, LEVEL] = None
    cap_embedment: Annotated[Quantity | None, Measure(m, 0, 5)] = None
    area: Annotated[Quantity | None, Measure(m**2, 0.0001, 25)] = None
    closed_end: Annotated[bool | None, Flag()] = None
    modulus: Annotated[Quantity, Measure(GPa, 1, 250)] = default(30, GPa)
    weight: Annotated[Quantity | None, Measure(kN, 0.01, 20_000)] = None
    bulb_diameter: Annotated[Quantity | None, PILE_WIDTH] = None
    bulb_count: Annotated[Quantity | None, Measure(ONE, 1, MOST_BULBS, whole=True)] = None
    bulb_spacing: Annotated[Quantity | None, Measure(m, 0.05, 50)] = None
    concrete: Annotated[str | None, CONCRETE] = None
    bars: Annotated[Bars | None, Nested(Bars)] = None
    _written_depth: Quantity | None = None

    def verify(self) -> None:
        self.one_of("diameter", "side")
        if self.head_level:
            self.refuse_unused("head_depth", because="head_level")
        if self.area and self.area.value > self.width.value**2 * (1 + _SLACK):
            raise Refusal(Phrase("reading.area_exceeds_outline", area=self.area, width=self.width), self.area)
        if self.type == "driven" and self.side and self.side.value > _WIDEST_DRIVEN_SIDE.value:
            raise Refusal(Phrase("reading.driven_too_wide", side=self.side, limit=_WIDEST_DRIVEN_SIDE), self.side)
        if self.type != "driven":
            self.refuse_unused("closed_end", because=f"type: {self.type}")
        if self.type == "rit":
            self._verify_bulbs()
        else:
            self.refuse_unused(*_BULB_KEYS, because=f"type: {self.type}")

    def _verify_bulbs(self) -> None:
        self.refuse_unused("side", because="type: rit")
        bulb, shaft = self.need("bulb_diameter"), self.need("diameter")
        if bulb.value <= shaft.value:
            raise Refusal(Phrase("reading.bulb_too_small", bulb=bulb, shaft=shaft), bulb)
        if not (self.bulb_count or self.bulb_spacing):
            raise Refusal(Phrase("reading.bulbs_undefined"), self)
        if self.bulb_count:
            if (self.bulb_count.value - 1) * self.bulb_pitch > self.length.value * (1 - _SLACK):
                message = Phrase("reading.bulbs_do_not_fit", count=self.bulb_count, length=self.length)
                raise Refusal(message, self.bulb_count)
        elif self.bulb_pitch > self.length.value:
            raise Refusal(Phrase("reading.spacing_exceeds_length", length=self.length), self.bulb_spacing)

    @property
    def shaft_modulus(self) -> Quantity:
        """`modulus`, or where that is not given, the modulus of the concrete's class."""
        if self.concrete and self.modulus.origin == Origin.DEFAULT:
            return quantity(CONCRETES[self.concrete].modulus, MPa)
        return self.modulus

    @property
    def width(self) -> Quantity:
        """The shaft's diameter or side."""
        return self.diameter or self.need("side")

    @property
    def toe_depth(self) -> float:
        return round(self.head_depth.value + self.length.value, 9)

    @property
    def graded_depth(self) -> Quantity:
        """`head_depth` as written, below the graded level. A solver's `head_depth` is below the natural ground."""
        return self._written_depth or self.head_depth

    @property
    def top_in_ground(self) -> float:
        """The depth at which the shaft enters natural ground."""
        return max(0.0, self.head_depth.value)

    @property
    def free_length(self) -> float:
        """The part above the natural ground: in the air, or in new fill."""
        return max(0.0, -self.head_depth.value)

    @property
    def embedded_length(self) -> float:
        return round(self.length.value - self.free_length, 9)

    @property
    def full_length(self) -> float:
        """With the part inside the cap."""
        return round(self.length.value + (self.cap_embedment.value if self.cap_embedment else 0), 9)

    def with_head_at(self, depth: float) -> Self:
        if depth == self.head_depth.value:
            return self
        place = (self.head_level or self.head_depth).place
        pile = self.model_copy(update={"head_depth": replace(quantity(depth + 0.0, m), place=place)})
        pile._written_depth = self.graded_depth
        return pile

    @property
    def bulb_pitch(self) -> float:
        """Given only their count, bulbs touch."""
        return (self.bulb_spacing or self.need("bulb_diameter")).value

    @property
    def bulb_depths(self) -> list[float]:
        """The bulbs' centres, from the toe up."""
        if self.type != "rit":
            return []
        count = self.bulb_count.value if self.bulb_count else self.length.value / self.bulb_pitch * (1 + 1e-14)
        return [round(self.toe_depth - index * self.bulb_pitch, 9) for index in range(math.floor(count))]
