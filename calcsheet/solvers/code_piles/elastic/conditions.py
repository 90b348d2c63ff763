"""The conditions that clauses 7.4.2 and 7.4.3 set on a pile and on the ground below it."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.ground.soils import CLAYEY_SOILS
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.ground import Span

_LEAST_SLENDERNESS = 5
_ORGANIC_SOILS = ("peat", "topsoil")
_FLUID_ABOVE = 1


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
        if span.layer.soil in CLAYEY_SOILS and span.layer.liquidity_index is None:
            reason = Phrase("text.consistency_unknown", label=span.label)
            sheet.doubt(span.layer, "liquidity_index", reason, liquidity_index=quantity(_FLUID_ABOVE + 0.01))
    if weak := next(filter(_is_excluded, below), None):
        variant = "organic" if weak.layer.soil in _ORGANIC_SOILS else "fluid"
        where = {"label": weak.label, "depth": quantity(weak.top, m)}
        sheet.breach("weak-soil-below-toe", variant, I_L=weak.layer.liquidity_index, **where)


def require_friction_pile(sheet: Sheet, under_toe: Span) -> None:
    """Clause 7.4.1 gives the method for friction piles, and by clause 6.2 one on rock is not."""
    if under_toe.layer.soil == "rock":
        sheet.breach("toe-on-rock", label=under_toe.label)


def _is_excluded(span: Span) -> bool:
    soil, I_L = span.layer.soil, span.layer.liquidity_index
    return soil in _ORGANIC_SOILS or (soil in (*CLAYEY_SOILS, None) and I_L is not None and I_L.value > _FLUID_ABOVE)
