"""The pressures under a base for one combination of loads (5.6.26–5.6.30)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.structures.combinations import Combination
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import absolute, maximum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kN, kNm, kPa, m, m3
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.summation.stresses import BASES

CORE = 1 / 6
"""The relative eccentricity beyond which an edge lifts."""


@dataclass(frozen=True)
class Bending:
    """By the moment about one axis. `side` is the one along which the pressure changes; `C_0` marks lift-off."""

    axis: str
    side: Variable
    M: Expr
    W: Variable
    e: Variable
    C_0: Variable | None
    p_edge: Variable

    @property
    def source(self) -> Source:
        return BASES.eq("5.12" if self.C_0 else "5.11").reconstructed


@dataclass(frozen=True)
class Contact:
    """`bendings` has the axes that carry a moment. `p_min` is at the least loaded corner, and None if that lifts."""

    combination: Combination
    N: Variable
    p: Variable
    bendings: tuple[Bending, ...]
    p_edge: Variable
    p_corner: Variable
    p_min: Variable | None
    ε: Variable

    @property
    def is_biaxial(self) -> bool:
        return len(self.bendings) == 2


def contact_of(base: Base, combination: Combination) -> Contact:
    N = named("N", combination.force, kN)
    p = computed("p", base.mean_pressure(N), kPa)
    # The load on the floors may be absent when the moment acts, so it never holds the base down.
    weight = N + base.γ_mt * base.d * base.A
    if weight.value <= 0:
        raise Refusal(Phrase("errors.lifted", name=combination.name), combination)
    moments = (
        ("x", combination.moment_x, base.along_y, base.along_x),
        ("y", combination.moment_y, base.along_x, base.along_y),
    )
    bendings = tuple(
        _bending(base, combination, p, weight, axis, moment, side, other)
        for axis, moment, side, other in moments
        if moment and moment.value
    )
    if not bendings:
        return Contact(combination, N, p, (), p, p, p, found("ε", 0))
    first, *others = bendings
    p_edge = max((own.p_edge for own in bendings), key=lambda own: own.value)
    ε, swing = first.e / first.side, first.M / first.W
    least, p_corner = p - swing, p_edge
    for second in others:
        ε, least = ε + second.e / second.side, least - second.M / second.W
        linear = p + swing + second.M / second.W
        # Once an edge lifts, formula 5.15 may give the corner less than that edge bears.
        p_corner = computed("p_c", linear if linear >= p_edge else maximum(linear, p_edge), kPa)
    p_min = computed("p_min", least, kPa) if ε <= CORE else None
    return Contact(combination, N, p, bendings, p_edge, p_corner, p_min, computed("ε", ε))


def _bending(
    base: Base,
    combination: Combination,
    p: Variable,
    weight: Expr,
    axis: str,
    moment: Quantity,
    side: Variable,
    other: Variable,
) -> Bending:
    signed = named(f"M_{axis}", moment, kNm)
    M = signed if signed.value > 0 else absolute(signed)
    W = computed(f"W_{axis}", other * side**2 / 6, m3)
    e = computed("e_y" if axis == "x" else "e_x", M / weight, m)
    if e / side <= CORE:
        return Bending(axis, side, M, W, e, None, computed("p_max", p + M / W, kPa))
    C_0 = computed("C_0", side / 2 - e, m)
    if C_0.value <= 0:
        raise Refusal(Phrase("errors.overturned", name=combination.name, e=e, side=side), moment)
    peak = 2 * weight / (3 * other * C_0)
    return Bending(axis, side, M, W, e, C_0, computed("p_max", peak + base.q_f if base.q_f else peak, kPa))


@dataclass(frozen=True)
class Governing:
    """The worst combination for each condition. `skewed` is the most eccentric of those with two moments, if any."""

    mean: Contact
    edge: Contact
    corner: Contact
    eccentric: Contact
    skewed: Contact

    @property
    def combinations(self) -> tuple[Combination, ...]:
        return tuple({id(own): own.combination for own in vars(self).values()}.values())


def governing(contacts: Sequence[Contact]) -> Governing:
    return Governing(
        max(contacts, key=lambda own: own.p.value),
        max(contacts, key=lambda own: own.p_edge.value),
        max(contacts, key=lambda own: own.p_corner.value),
        max(contacts, key=lambda own: own.ε.value),
        max(contacts, key=lambda own: (own.is_biaxial, own.ε.value)),
    )
