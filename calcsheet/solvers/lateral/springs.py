"""A beam on discrete springs, solved exactly by the three-moment equation. Values are in kN and m."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise


@dataclass(frozen=True)
class Stratum:
    """Depths count from where the pile enters the ground. The subgrade's modulus at a depth z is K·z."""

    top: float
    bottom: float
    K: float


@dataclass(frozen=True)
class Response:
    """Node by node: the head, each spring, and the toe. `Q` is the shear just below a node, and `P` its reaction."""

    z: list[float]
    u: list[float]
    M: list[float]
    Q: list[float]
    P: list[float]
    σ: list[float]
    rotation: float

    def at(self, values: Sequence[float], depth: float) -> float:
        index = min(max(bisect_left(self.z, depth), 1), len(self.z) - 1)
        share = (depth - self.z[index - 1]) / (self.z[index] - self.z[index - 1])
        return values[index - 1] + share * (values[index] - values[index - 1])

    def resultant(self, sign: int) -> tuple[float, float]:
        """The size and the depth of the sum of the reactions that have this sign."""
        own = [(sign * force, depth) for force, depth in zip(self.P, self.z, strict=True) if sign * force > 0]
        size = sum(force for force, _ in own)
        return size, sum(force * depth for force, depth in own) / size if own else 0.0


def peak(values: Sequence[float]) -> int:
    return max(range(len(values)), key=lambda index: abs(values[index]))


def on_springs(
    strata: Sequence[Stratum], *, free_length: float, EI: float, b_p: float, step: float, H: float, M: float | None
) -> Response:
    """A spring stands in the middle of each slice. The toe is free, and with no `M` the head cannot turn."""
    from scipy.linalg import solve_banded

    z, modulus, stiffness = [-free_length], [0.0], [0.0]
    for stratum in strata:
        count = math.ceil((stratum.bottom - stratum.top) / step)
        height = (stratum.bottom - stratum.top) / count
        for index in range(count):
            z.append(stratum.top + (index + 0.5) * height)
            modulus.append(stratum.K * z[-1])
            stiffness.append(modulus[-1] * b_p * height)
    z, modulus, stiffness = [*z, strata[-1].bottom], [*modulus, 0.0], [*stiffness, 0.0]

    # The unknowns are u and M at each node. With u alone, a stiff pile's springs would be lost in rounding.
    size = 2 * len(z)
    bands = [[0.0] * size for _ in range(7)]

    def add(row: int, column: int, value: float) -> None:
        bands[3 + row - column][column] += value

    for node, (upper, lower) in enumerate(pairwise(z)):
        h = lower - upper
        for near, far in ((2 * node, 2 * node + 2), (2 * node + 2, 2 * node)):
            add(near, far + 1, 1 / h)  # The shears on a node balance its spring.
            add(near, near + 1, -1 / h)
            if near + 2 < size and (near or M is None):  # The slope is continuous, or zero at a fixed head.
                add(near + 1, far, 1 / h)
                add(near + 1, near, -1 / h)
                add(near + 1, near + 1, -h / (3 * EI))
                add(near + 1, far + 1, -h / (6 * EI))
    for node, own in enumerate(stiffness):
        add(2 * node, 2 * node, own)
    add(size - 1, size - 1, 1)
    add(1, 1, M is not None)
    unknowns = solve_banded((3, 3), bands, [H, M or 0.0] + [0.0] * (size - 2)).tolist()

    u, moments = unknowns[::2], unknowns[1::2]
    P = [own * shift for own, shift in zip(stiffness, u, strict=True)]
    h = z[1] - z[0]
    rotation = 0.0 if M is None else (u[0] - u[1]) / h + h * (2 * moments[0] + moments[1]) / (6 * EI)
    pressures = [own * shift for own, shift in zip(modulus, u, strict=True)]
    pressures[-1] = strata[-1].K * z[-1] * u[-1]
    return Response(z, u, moments, [H - carried for carried in accumulate(P)], P, pressures, rotation)
