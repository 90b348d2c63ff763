"""The stress on the top of each layer within the compressible depth, against that layer's resistance (5.6.25)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import sqrt
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kPa, m, m2
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.footings.resistance import Building, Resistance, averaging_depth, resistance_of, show_resistance
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, cut_between, profile
from calcsheet.solvers.summation.layers import say_compressible_depth, show_stresses
from calcsheet.solvers.summation.stresses import BASES, LoadedGround, Stresses

_MOST_ROWS = 15


@dataclass(frozen=True)
class Roof:
    """`widths` are the steps that end in b_z."""

    span: Span
    stresses: Stresses
    σ_z: Variable
    widths: tuple[Variable, ...]
    resistance: Resistance

    @property
    def utilisation(self) -> float:
        return self.σ_z.value / max(self.resistance.R.value, 1e-9)


def roofs_within(base: Base, building: Building, ground: LoadedGround) -> list[Roof]:
    """Which layer is the weaker is not judged beforehand: all but rock are tried."""
    top, bottom = base.depth + BOUNDARY_TOLERANCE, base.depth + ground.compressible.H_c.value
    spans = [span for span in profile(base.site) if top <= span.top < bottom and span.layer.soil != "rock"]
    return [_roof(base, building, ground, span) for span in spans]


def _roof(base: Base, building: Building, ground: LoadedGround, span: Span) -> Roof:
    there = ground.at(round(span.top - base.depth, 9))
    there = replace(there, σ_zg=computed("σ_zg", base.own.formula(span.top), kPa))
    assert there.σ_zγ
    σ_z = computed("σ_z", there.σ_zp - there.σ_zγ + there.σ_zg, kPa)
    A_z = computed("A_z", ground.p * base.A / there.σ_zp, m2)
    if base.plan.l:
        a = computed("a", (base.plan.l - base.plan.b) / 2, m)
        widths: tuple[Variable, ...] = (A_z, a, computed("b_z", sqrt(A_z + a**2) - a, m))
    else:
        widths = (A_z, computed("b_z", A_z / base.along_y, m))
    b_z, d_z = widths[-1], named("d_z", quantity(round(base.d.value + there.z.value, 9), m))
    zone = cut_between([span], span.top, span.top + max(round(averaging_depth(b_z.value), 2), 0.01))
    return Roof(span, there, σ_z, widths, resistance_of("R_z", base, building, zone, b_z, d_z))


def most_loaded(roofs: Sequence[Roof]) -> Roof:
    return max(roofs, key=lambda roof: roof.utilisation)


def show_roofs(sheet: Sheet, ground: LoadedGround, roofs: Sequence[Roof]) -> None:
    """Works the most loaded in full."""
    say_compressible_depth(sheet, ground, ground.at(ground.compressible.H_c.value))
    if not roofs:
        sheet.say("no_roofs")
        return
    worst = most_loaded(roofs)
    there = worst.stresses
    factors = [equation(own) for own in (there.ξ, there.α, ground.σ_zg0)]
    sheet.say("roof", label=worst.span.label, z=there.z, factors=factors)
    show_stresses(sheet, ground, there)
    sheet.show(there.σ_zg, BASES.eq("5.23"))
    sheet.show(worst.σ_z, BASES.eq("5.9").reconstructed)
    for step in worst.widths:
        sheet.show(step, BASES.eq("5.10").reconstructed if step is worst.widths[-1] else None)
    show_resistance(sheet, worst.resistance)
    if len(roofs) > 1:
        shown = sorted(sorted(roofs, key=lambda roof: -roof.utilisation)[:_MOST_ROWS], key=lambda roof: roof.span.top)
        rows = [_row(roof) for roof in shown]
        columns = [Column(Phrase("text.symbol", of=cell)) for cell in rows[0][1:]]
        notes = [Phrase("text.worst_shown", shown=len(shown), count=len(roofs))] if len(shown) < len(roofs) else []
        sheet.table("roofs", ["layer", *columns], rows, notes=notes)


def _row(roof: Roof) -> list[Cell]:
    at, own = roof.stresses, roof.resistance
    return [roof.span.label, at.z, at.σ_zp, at.σ_zγ, at.σ_zg, roof.σ_z, own.b, own.φ, own.c, own.R]
