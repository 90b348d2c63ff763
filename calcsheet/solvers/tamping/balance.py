"""The balance of solids: what leaves the crater densifies a body of revolution below it."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace

from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import ln, pi, sqrt, tan
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.units import m


@dataclass(frozen=True)
class Balance:
    d: Variable
    h: Variable
    h_c: Expr
    φ: Variable
    ρ_0: Variable
    Δρ: Variable

    def with_crater(self, depth: float) -> Balance:
        return replace(self, h_c=number(depth, m))

    def height_at(self, radius: float) -> float:
        """The body's height in metres, at a distance from its axis."""
        beyond_sole = max(radius - self.d.value / 2, 0)
        return max(self.h.value - self.h_c.value - 2 * tan(self.φ).value * beyond_sole, 0)

    def needed_volume(self) -> Expr:
        return pi * self.d**2 / 4 * self.h_c * (self.ρ_0 / self.Δρ)

    def column_volume(self) -> Expr:
        return pi * self.d**2 / 4 * (self.h - self.h_c)

    def body_volume(self, D: Expr) -> Expr:
        """A cylinder of diameter D between two truncated cones."""
        d, h, h_c, φ = self.d, self.h, self.h_c, self.φ
        return pi * D**2 / 4 * (h - h_c - (D - d) * tan(φ)) + pi / 12 * (D - d) * tan(φ) * (D**2 + D * d + d**2)

    def widest_body(self) -> Expr:
        """The diameter at which the two cones meet. There is none for φ = 0."""
        return self.d + (self.h - self.h_c) / tan(self.φ)

    def body_diameter(self, volume: float) -> float | None:
        """The inverse of `body_volume`, which multiplies out to a cubic. None if no body is so large."""
        d, slope = self.d.value, tan(self.φ).value
        b = math.pi / 4 * (self.height_at(0) + d * slope)
        return smaller_root(-math.pi * slope / 6, b, -volume - math.pi * slope * d**3 / 12)

    def spheroid_diameter(self, volume: Expr) -> Expr:
        return sqrt(6 * volume / (pi * (self.h - self.h_c)))

    def cell_coefficients(self) -> tuple[Expr, Expr, Expr]:
        """a, b and c of a·l³ + b·l² + c = 0, the balance over one triangle of a grid of side l."""
        d, h, h_c, φ, ρ_0, Δρ = self.d, self.h, self.h_c, self.φ, self.ρ_0, self.Δρ
        return (
            -(tan(φ) / 2 * (number(1) / 3 + ln(3) / 4) * Δρ),
            sqrt(3) / 4 * (h - h_c + d * tan(φ)) * Δρ,
            -(pi * d**2 / 8 * (ρ_0 * h_c + d * tan(φ) * Δρ / 3)),
        )

    def widest_grid(self) -> Expr:
        """The spacing at which three bodies just reach their triangle's centre. There is none for φ = 0."""
        return sqrt(3) * (self.d / 2 + (self.h - self.h_c) / (2 * tan(self.φ)))

    def deepest_crater(self, too_deep: Callable[[Balance], bool]) -> Quantity | None:
        """The deepest crater below the present one, in whole centimetres, that is not `too_deep`."""
        centimetres = range(1, math.ceil(self.h_c.value * 100))
        allowed = bisect_left(centimetres, True, key=lambda depth: too_deep(self.with_crater(depth / 100)))
        return quantity(allowed / 100, m) if allowed else None


def smaller_root(a: float, b: float, c: float) -> float | None:
    """The smaller positive root of a·x³ + b·x² + c = 0, for a ≤ 0 < b and c < 0.

    The cubic in 1/x has no square term, and its trigonometric solution stays exact as a goes to zero.
    """
    scale = math.sqrt(-3 * c / b)
    cosine = 1.5 * a / b * scale
    return scale / (2 * math.cos(math.acos(cosine) / 3)) if cosine >= -1 else None
