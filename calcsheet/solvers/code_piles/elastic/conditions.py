"""The conditions that clauses 7.4.2 and 7.4.3 set on a pile and on the ground below it."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.ground import Span
from calcsheet.solvers.soil_states import FLUID_ABOVE, doubt_softness, is_softer_than

_LEAST_SLENDERNESS = 5
_ORGANIC_SOILS = ("peat", "topsoil")


def require_formula_range(sheet: Sheet, slenderness: Variable, κ: Variable) -> None:
    is_slender, is_floating = bool(slenderness > _LEAST_SLENDERNESS), bool(κ > 1)
    if not is_slender:
        sheet.breach("pile-too-stocky", λ=slenderness)
    if not is_floating:
        sheet.breach("end-bearing-pile", κ=κ)
    if is_slender and is_floating:
        sheet.say("in_range")


def require_mineral_base(sheet: Sheet, below: Sequence[Span]) -> None:
    """No organic soil and no fluid clay in the zone under the toe."""
    sheet.assume("mineral_base")
    for span in below:
        doubt_softness(sheet, span, FLUID_ABOVE, "text.consistency_unknown")
    if weak := next(filter(_is_excluded, below), None):
        variant = "organic" if weak.layer.soil in _ORGANIC_SOILS else "fluid"
        where = {"label": weak.label, "depth": quantity(weak.top, m)}
        sheet.breach("weak-soil-below-toe", variant, I_L=weak.layer.liquidity_index, **where)


def require_friction_pile(sheet: Sheet, under_toe: Span) -> None:
    """Clause 7.4.1 gives the method for friction piles, and by clause 6.2 one on rock is not."""
    if under_toe.layer.soil == "rock":
        sheet.breach("toe-on-rock", label=under_toe.label)


def _is_excluded(span: Span) -> bool:
    return span.layer.soil in _ORGANIC_SOILS or is_softer_than(span.layer, FLUID_ABOVE)
