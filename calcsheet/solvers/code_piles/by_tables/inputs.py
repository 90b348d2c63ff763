"""The inputs of a capacity found from the tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import Choice, Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import PILE_WIDTH, Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, m
from calcsheet.solvers.code_piles.allowable_load import Factors, LoadCheck
from calcsheet.solvers.code_piles.lengths.attempts import MOST_LENGTHS, Lengths

__all__ = ["FACTOR", "MOST_LENGTHS", "ByTables", "Installed", "Lengths", "OnShaft"]

FACTOR = Measure(ONE, 0.1, 3)
DRAG_DEPTH = Measure(m, 0, 120)
# The first of each is the default.
_INSTALLATIONS = {
    "driven": ("hammer", "pilot_hole", "jetted", "vibrated", "jacked"),
    "bored": ("dry", "slurry", "stiff_mix", "displacement", "vibro_stamped", "injected", "barrette", "column"),
    "rit": ("rit",),
}


def require_installation(given: Block, name: str, pile: Pile, by_type: Mapping[str, Sequence[str]]) -> None:
    if name not in by_type[pile.type]:
        message = Phrase("errors.installation", name=name, type=pile.type, known=by_type[pile.type])
        raise Refusal(message, given.place_of("installation"))


class OnShaft(Factors):
    """What the shaft's resistance depends on, in compression or in tension."""

    pile: Annotated[Pile, Link("piles"), Example("P2")]
    condition_factor: Annotated[Quantity | None, FACTOR] = None
    shaft_factor: Annotated[Quantity | None, FACTOR] = None
    mean_diameter: Annotated[Quantity | None, PILE_WIDTH] = None

    def verify(self) -> None:
        if self.pile.type != "rit":
            self.refuse_unused("mean_diameter", because=f"type: {self.pile.type}")
        elif mean := self.mean_diameter:
            shaft, bulb = self.pile.width, self.pile.need("bulb_diameter")
            if mean.value < shaft.value or mean.value > bulb.value:
                raise Refusal(Phrase("errors.mean_diameter", shaft=shaft, bulb=bulb), mean)

    @property
    def installed(self) -> str:
        return _INSTALLATIONS[self.pile.type][0]


class Installed(OnShaft):
    installation: Annotated[str | None, Choice((*_INSTALLATIONS["driven"], *_INSTALLATIONS["bored"]))] = None
    pilot_diameter: Annotated[Quantity | None, PILE_WIDTH] = None

    def verify(self) -> None:
        super().verify()
        if self.pile.type == "rit":
            self.refuse_unused("installation", because="type: rit")
        require_installation(self, self.installed, self.pile, _INSTALLATIONS)
        if self.installed != "pilot_hole":
            self.refuse_unused("pilot_diameter", because=f"installation: {self.installed}")
        elif not self.shaft_factor and (hole := self.need("pilot_diameter")).value > self.pile.width.value:
            raise Refusal(Phrase("errors.wide_pilot_hole", hole=hole, width=self.pile.width), hole)

    @property
    def installed(self) -> str:
        return self.installation or super().installed


class ByTables(OnShaft, LoadCheck):
    tip_factor: Annotated[Quantity | None, FACTOR] = None
    negative_friction_depth: Annotated[Quantity | None, DRAG_DEPTH] = None
    consolidated: Annotated[bool | None, Flag()] = None
    lengths: Annotated[Lengths | None, Nested(Lengths)] = None

    def verify(self) -> None:
        super().verify()
        if self.consolidated:
            self.refuse_unused("negative_friction_depth", because="consolidated: true")
