"""What the formulas find for one pile, as the conditions and the presentation take it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kN, m
from calcsheet.solvers.code_piles.by_tables.lookups.friction import Friction
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Factor
from calcsheet.solvers.code_piles.by_tables.lookups.toe import Toe
from calcsheet.solvers.code_piles.pile_conditions import Embedment
from calcsheet.solvers.ground import Span

PER_METRE = kN / m


@dataclass(frozen=True)
class Slice:
    """`t` is what the slice carries for each metre of perimeter. Where f is 0 there is no factor."""

    span: Span
    z: Variable
    h: Variable
    friction: Friction
    factor: Factor | None
    t: Variable


@dataclass(frozen=True)
class Bearing:
    """`F_R` is carried by the toe and `F_f` by `slices`, both before `γ_c`.

    `P_n` is the pull of those `dragging`.
    """

    pile: Pile
    toe: Toe
    embedment: Embedment
    formula: Source
    R: Variable
    A: Variable
    F_R: Variable
    slices: Sequence[Slice]
    u: Variable
    F_f: Variable
    γ_c: Variable
    dragging: Sequence[Slice]
    P_n: Variable | None

    @property
    def stratum(self) -> Sequence[Span]:
        """The toe's layer, after any entries right above it that repeat it."""
        return self.toe.ground.strata[self.toe.span.top]

    @property
    def first_holding(self) -> int:
        """Slices are numbered from the top, where those that drag are."""
        return len(self.dragging) + 1

    @property
    def is_on_rock(self) -> bool:
        return self.toe.span.layer.soil == "rock"

    @property
    def resistance(self) -> Expr:
        return self.F_R if self.is_on_rock else self.F_R + self.F_f

    @property
    def has_own_resistance(self) -> bool:
        return bool(self.toe.span.layer.tip_resistance) or has_own_friction([*self.dragging, *self.slices])


def has_own_friction(slices: Sequence[Slice]) -> bool:
    return any("own" in piece.friction.remarks for piece in slices)
