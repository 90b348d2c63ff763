"""The inputs of a capacity found from soundings."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Nested
from calcsheet.project.kinds import Choice, Example, Flag, Link
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.solvers.code_piles.allowable_load import BY_SOUNDING, LoadCheck
from calcsheet.solvers.code_piles.by_tables.inputs import DRAG_DEPTH, require_installation
from calcsheet.solvers.code_piles.lengths.attempts import Lengths

# The first of each is the default.
_INSTALLATIONS = {"driven": ("hammer",), "bored": ("dry", "slurry", "cased")}
_RUSSIAN = {"насухо": "dry", "под глинистым раствором": "slurry", "под водой": "slurry", "в обсадных трубах": "cased"}


class CptCapacity(LoadCheck):
    pile: Annotated[Pile, Link("piles", ("driven", "bored")), Example("P2")]
    installation: Annotated[str | None, Choice((*_INSTALLATIONS["bored"], *_INSTALLATIONS["driven"]), _RUSSIAN)] = None
    negative_friction_depth: Annotated[Quantity | None, DRAG_DEPTH] = None
    consolidated: Annotated[bool | None, Flag()] = None
    lengths: Annotated[Lengths | None, Nested(Lengths)] = None

    def verify(self) -> None:
        super().verify()
        require_installation(self, self.installed, self.pile, _INSTALLATIONS)
        if self.consolidated:
            self.refuse_unused("negative_friction_depth", because="consolidated: true")
        if self.negative_friction_depth and self.is_driven:
            raise Refusal(Phrase("errors.drag_of_driven"), self.negative_friction_depth)

    @property
    def is_driven(self) -> bool:
        return self.pile.type == "driven"

    @property
    def installed(self) -> str:
        return self.installation or _INSTALLATIONS[self.pile.type][0]

    @property
    def usual_reliability(self) -> float:
        return BY_SOUNDING
