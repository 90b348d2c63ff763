"""The stresses under a loaded base (5.6.32, 5.6.33, 5.6.39), and the compressible depth (5.6.41)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import dropwhile, takewhile

from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import atan, minimum, pi, sqrt
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import deg, kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span
from calcsheet.solvers.overburden import OwnStress

BASES = Source("foundation_code")
_SOFT_MODULUS = 7000
_DEEPEST_MM = 2**19


@dataclass(frozen=True)
class Plan:
    """A rectangle with its shorter side b, or without l a strip."""

    b: Variable
    l: Variable | None

    @cached_property
    def η(self) -> Variable | None:
        return computed("η", self.l / self.b) if self.l else None

    def ξ(self, z: Variable) -> Variable:
        return computed("ξ", 2 * z / self.b)

    def α(self, ξ: Variable, symbol: str = "α") -> Variable:
        """The elastic solution under the centre, which table 5.8 rounds."""
        η, right_angle = self.η, number(90, deg)
        if not ξ.value:
            return found(symbol, 1)
        if η is None:
            return computed(symbol, atan(1 / ξ) / right_angle + 2 * ξ / (pi * (1 + ξ**2)))
        r = sqrt(1 + η**2 + ξ**2)
        spread = 2 * η * ξ * (1 + η**2 + 2 * ξ**2) / (pi * (η**2 + ξ**2) * (1 + ξ**2) * r)
        return computed(symbol, atan(η / (ξ * r)) / right_angle + spread)


@dataclass(frozen=True)
class Stresses:
    """At z below the base. Without a pit there is no σ_zγ; `α_pit` is α itself where the pit has the base's plan."""

    z: Variable
    ξ: Variable
    α: Variable
    σ_zp: Variable
    σ_zg: Variable
    α_pit: Variable | None = None
    σ_zγ: Variable | None = None


@dataclass(frozen=True)
class CompressibleDepth:
    """`rule` is what set it: `stress`, `least`, `soft_base` or `soft_stress`. `soft` is the soft layer taken in."""

    H_c: Variable
    rule: str
    soft: Span | None = None


@dataclass(frozen=True)
class LoadedGround:
    """The pressure p on a base at `depth`, with q over the whole surface."""

    own: OwnStress
    depth: float
    plan: Plan
    p: Variable
    q: Variable | None
    pit: Plan | None

    @cached_property
    def σ_zg0(self) -> Variable:
        return computed("σ_zg,0", self.own.formula(self.depth), kPa)

    def at(self, below: float) -> Stresses:
        z = named("z", quantity(below, m))
        ξ = self.plan.ξ(z)
        α = self.plan.α(ξ)
        σ_zp = computed("σ_zp", self._from_load(α), kPa)
        σ_zg = found("σ_zg", self.own.at(self.depth + below), kPa)
        if self.pit is None:
            return Stresses(z, ξ, α, σ_zp, σ_zg)
        α_pit = α if self.pit is self.plan else self.pit.α(self.pit.ξ(z), "α_pit")
        # Soil is reloaded only as far as the load goes, which gives formula 5.19 where p ≤ σ_zg,0.
        removed = α_pit * self.σ_zg0
        σ_zγ = computed("σ_zγ", removed if removed.value <= σ_zp.value else minimum(removed, σ_zp), kPa)
        return Stresses(z, ξ, α, σ_zp, σ_zg, α_pit, σ_zγ)

    def _from_load(self, α: Expr) -> Expr:
        return α * self.p + self.q if self.q else α * self.p

    @cached_property
    def compressible(self) -> CompressibleDepth:
        """It may lie below the profile, whose last layer is taken to go on."""
        b = self.plan.b.value
        by_stress, least = self._depth_where(0.5), b / 2 if b <= 10 else min(4 + 0.1 * b, 10)
        depth, rule = max((by_stress, "stress"), (least, "least"))
        by_soft_stress = self._depth_where(0.2)
        soft = list(takewhile(_is_soft, dropwhile(lambda span: not _is_soft(span), self.spans(depth, by_soft_stress))))
        if soft:
            base = soft[-1].bottom - self.depth
            # The end of a borehole is not the base of its last layer.
            ends = base < by_soft_stress and soft[-1] is not self.own.spans[-1]
            depth, rule = (base, "soft_base") if ends else (by_soft_stress, "soft_stress")
        return CompressibleDepth(named("H_c", quantity(round(depth, 9), m)), rule, soft[0] if soft else None)

    def spans(self, top: float, bottom: float) -> Iterator[Span]:
        """The layers, parted at groundwater but otherwise whole, that lie between two depths below the base."""
        upper, lower = self.depth + top, self.depth + bottom
        for span in self.own.spans:
            if min(span.bottom, lower) - max(span.top, upper) >= BOUNDARY_TOLERANCE / 2:
                yield span

    def _depth_where(self, share: float) -> float:
        """The first whole millimetre at which σ_zp ≤ share·σ_zg. No layer below it is asked for its weight."""

        def is_reached(millimetres: int) -> bool:
            z = millimetres / 1000
            α = self.plan.α(self.plan.ξ(found("z", z, m)))
            return self._from_load(α).value <= share * self.own.at(self.depth + z)

        bases = [int((span.bottom - self.depth) * 1000) for span in self.own.spans if span.bottom > self.depth]
        above, below = -1, next((base for base in bases if is_reached(base)), _DEEPEST_MM)
        while below - above > 1:
            middle = (above + below) // 2
            above, below = (above, middle) if is_reached(middle) else (middle, below)
        return below / 1000


def _is_soft(span: Span) -> bool:
    return span.layer.soil != "rock" and span.layer.need("modulus").value <= _SOFT_MODULUS
