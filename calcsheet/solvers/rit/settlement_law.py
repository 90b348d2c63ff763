"""The power law that links a RIT pile's settlement to its load (the RIT paper's formulas 4–9)."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import bare, sqrt, tan
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kN, kPa, mm
from calcsheet.sheet.variables import computed, found, named

# Far enough below the largest float that millimetres, percentages and the fit cannot overflow in turn.
_RUNAWAY_METRES = 1e100


@dataclass(frozen=True)
class Soil:
    """The soil as a power-law medium, σ = A₀·ε^m."""

    φ: Variable
    c: Variable
    E: Variable
    m: Variable
    μ: Variable
    σ_cr: Variable
    A_0: Variable


def power_law_soil(φ: Variable, c: Variable, E: Variable, m: Variable) -> Soil:
    μ = computed("μ", (1 - m) / (2 - m))
    σ_cr = computed("σ_cr", c + 0.01 * (1 - 2 * μ) * E * tan(φ), kPa)
    return Soil(φ, c, E, m, μ, σ_cr, computed("A_0", E**m * σ_cr ** (1 - m), kPa))


@dataclass(frozen=True)
class Response:
    """A load and what follows from it. Under no load, several bulbs have no k_c or A."""

    P: Variable
    k_c: Variable | None
    A: Variable | None
    W: Variable


@dataclass(frozen=True)
class SettlementLaw:
    soil: Soil
    r: Variable
    L: Variable
    ρ: Variable
    bulbs: int
    _by_load: dict[float, Response] = field(default_factory=dict, init=False)

    def at(self, P: Variable) -> Response:
        """Equal loads share their variables, so that every table prints a settlement to the same digits."""
        if P.value not in self._by_load:
            self._by_load[P.value] = self._response(P)
        return replace(self._by_load[P.value], P=P)

    def _response(self, P: Variable) -> Response:
        if P.value == 0:
            return Response(P, None, None, found("W", 0, mm))
        m, μ, r, L, ρ = self.soil.m, self.soil.μ, self.r, self.L, self.ρ
        try:
            k_c = found("k_c", 1) if self.bulbs == 1 else computed("k_c", 0.012 * μ * (100 * bare(P, kN)) ** (1 - m))
            A = computed("A", self.soil.A_0 / (1 - m) * (ρ / ((ρ - 1) * k_c)), kPa)
            strain = (sqrt(3) * (1 + m) * μ * P / (2 * r * L * A)) ** (1 / m)
            W = computed("W", 2 * (1 + μ) * m / (sqrt(3) * (1 - m)) * strain * r, mm)
        except Refusal:
            W = None
        if W is None or W.value > _RUNAWAY_METRES:
            raise Refusal(Phrase("errors.runaway", P=P, m=m), P)
        return Response(P, k_c, A, W)

    def curve(self, load: float) -> float:
        """The settlement in metres under a load in kN."""
        return self._response(named("P", quantity(load, kN))).W.value


def equal_volume_radius(r_c: Variable, r_b: Variable, n: Variable, L: Variable) -> Expr:
    return sqrt(r_c**2 + n * (number(4) / 3 * r_b**3 - 2 * r_b * r_c**2) / L)
