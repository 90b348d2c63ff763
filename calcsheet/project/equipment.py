"""Hammers and tampers."""

from __future__ import annotations

from typing import Annotated, TypeAlias

from calcsheet.project.block import Block, ByType
from calcsheet.project.kinds import Choice
from calcsheet.project.measure import Measure
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, cm, deg, kJ, kN, m, s

_WEIGHT = Measure(kN, 0.001, 2000)
_PART_WEIGHT = Measure(kN, 0, 500)
_HAMMER_DROP = Measure(m, 0.02, 20)
_OF_THE_OTHER_GUIDE = {"sliding": ("roller_radius", "rolling_friction"), "rollers": ("friction_coefficient",)}
_OF_A_SPHERICAL_SOLE = ("sole_angle", "sole_correction")


class DropHammer(Block):
    type: Annotated[str, Choice(("drop_hammer",))]
    weight: Annotated[Quantity, _WEIGHT]
    drop_height: Annotated[Quantity, _HAMMER_DROP]
    guide: Annotated[str, Choice(("sliding", "rollers"))] = "sliding"
    tilt: Annotated[Quantity, Measure(deg, 0, 45)] = default(0, deg)
    roller_radius: Annotated[Quantity | None, Measure(cm, 0.2, 50)] = None
    rod_weight: Annotated[Quantity, _PART_WEIGHT] = default(0, kN)
    helmet_weight: Annotated[Quantity, _PART_WEIGHT] = default(0, kN)
    friction_share: Annotated[Quantity | None, Measure(ONE, 0, 0.5)] = None
    friction_coefficient: Annotated[Quantity | None, Measure(ONE, 0, 1)] = None
    rolling_friction: Annotated[Quantity | None, Measure(cm, 0, 1)] = None
    air_resistance: Annotated[Quantity | None, Measure(kN * s / m, 0, 1)] = None

    def verify(self) -> None:
        if self.guide == "sliding":
            if not self.has("guide"):
                # Rollers were most likely meant.
                self.refuse_unused(*_OF_THE_OTHER_GUIDE["sliding"], because="guide: sliding")
            return
        if self.roller_radius is None:
            raise Refusal(Phrase("equipment.no_roller_radius"), self.place_of("guide"))
        if self.rolling_friction and self.rolling_friction.value >= self.roller_radius.value:
            message = Phrase("equipment.rollers_do_not_roll", arm=self.rolling_friction, radius=self.roller_radius)
            raise Refusal(message, self.rolling_friction)

    @property
    def has_data_of_other_guide(self) -> bool:
        """As a copy of another hammer has, where only `guide` was changed."""
        return any(map(self.has, _OF_THE_OTHER_GUIDE[self.guide]))


class DieselHammer(Block):
    type: Annotated[str, Choice(("diesel_hammer",))]
    weight: Annotated[Quantity, _WEIGHT]
    energy: Annotated[Quantity | None, Measure(kJ, 0.1, 2000)] = None
    energy_share: Annotated[Quantity | None, Measure(ONE, 0.01, 1)] = None
    kind: Annotated[str | None, Choice(("tubular", "rod"))] = None
    ram_weight: Annotated[Quantity | None, _WEIGHT] = None
    drop_height: Annotated[Quantity | None, _HAMMER_DROP] = None
    helmet_weight: Annotated[Quantity, _PART_WEIGHT] = default(0, kN)
    cushion_weight: Annotated[Quantity, _PART_WEIGHT] = default(0, kN)

    def verify(self) -> None:
        if self.ram_weight and self.ram_weight.value > self.weight.value:
            raise Refusal(Phrase("equipment.ram_too_heavy", ram=self.ram_weight, whole=self.weight), self.ram_weight)


class Tamper(Block):
    type: Annotated[str, Choice(("tamper",))]
    diameter: Annotated[Quantity, Measure(m, 0.3, 8)]
    weight: Annotated[Quantity | None, Measure(kN, 1, 2500)] = None
    drop_height: Annotated[Quantity | None, Measure(m, 0.5, 50)] = None
    sole: Annotated[str, Choice(("flat", "stepped", "convex", "concave"))] = "flat"
    sole_angle: Annotated[Quantity | None, Measure(deg, 1, 89)] = None
    sole_correction: Annotated[str, Choice(("spacing", "area"))] = "spacing"

    def verify(self) -> None:
        if not self.has("sole"):
            # A spherical sole was most likely meant.
            self.refuse_unused(*_OF_A_SPHERICAL_SOLE, because=f"sole: {self.sole}")
        elif self.is_spherical and self.sole_angle is None:
            raise Refusal(Phrase("equipment.no_sole_angle", sole=Phrase(f"choices.{self.sole}")), self.place_of("sole"))

    @property
    def is_spherical(self) -> bool:
        return self.sole in ("convex", "concave")

    @property
    def has_data_of_other_sole(self) -> bool:
        return not self.is_spherical and any(map(self.has, _OF_A_SPHERICAL_SOLE))


Equipment: TypeAlias = DropHammer | DieselHammer | Tamper
EQUIPMENT = ByType({"drop_hammer": DropHammer, "diesel_hammer": DieselHammer, "tamper": Tamper})
