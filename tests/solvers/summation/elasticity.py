"""Stress under a loaded rectangle, sharing no formula with the product."""

import math

from scipy.integrate import quad


def α_by_integration(b, l, z):
    """Boussinesq's point load over each narrow sector of reach r adds (1 − (z/√(r² + z²))³)·dθ/2π."""

    def sector(θ):
        reach = min(b / 2 / math.cos(θ), l / 2 / math.sin(θ))
        return 1 - (z / math.hypot(reach, z)) ** 3

    corner = [math.atan2(l, b)] if math.isfinite(l) else None
    return quad(sector, 0, math.pi / 2, points=corner)[0] * 2 / math.pi
