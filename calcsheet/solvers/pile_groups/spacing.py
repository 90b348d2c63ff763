"""The least distance between piles (СП 24.13330, clause 8.13)."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from calcsheet.project.ground.soils import CLAYEY_SOILS, Layer
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import maximum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, spans_between
from calcsheet.solvers.method import Context

_CLAUSE = CODE.clause("8.13")
_SEMI_HARD = 0.25


def check_spacing(sheet: Sheet, pile: Pile, d: Variable, spacing: float, is_injected: bool, context: Context) -> bool:
    least: Expr
    if pile.type == "driven":
        toes = _layers_at(context, pile, lambda own: (own.toe_depth, own.toe_depth + 2 * BOUNDARY_TOLERANCE))
        on_rock = bool(toes) and all(layer.soil == "rock" for layer in toes)
        least, rule = (1.5 * d, "end_bearing") if on_rock else (3 * d, "friction")
    elif pile.bulb_diameter:
        reach = pile.bulb_diameter.value / 2
        around = _layers_at(context, pile, lambda own: (min(own.bulb_depths) - reach, own.toe_depth + reach))
        clear = number(0.5 if around and all(map(_is_hard_clay, around)) else 1, m)
        least, rule = maximum(3 * d, named("d_b", pile.bulb_diameter) + clear), "bulbs"
    else:
        least, rule = (3 * d, "injected") if is_injected else (d + number(1, m), "bored")
    a_u = sheet.show(computed("a_u", least, m), _CLAUSE, lead=Phrase(f"text.spacing.{rule}"))
    # Piles are set out to the millimetre, so 0.8996 m on a diagonal is 0.9 m.
    a_min = named("a_min", quantity(round(spacing, 3), m))
    return sheet.check("spacing", a_min >= a_u, _CLAUSE, detailing=True)


def _layers_at(context: Context, pile: Pile, depths: Callable[[Pile], tuple[float, float]]) -> Sequence[Layer]:
    """At every borehole. Where one has no log of those depths, nothing is known."""
    spans = [spans_between(site, *depths(there)) for site, there in context.everywhere(pile)]
    return [span.layer for own in spans for span in own] if all(spans) else []


def _is_hard_clay(layer: Layer) -> bool:
    return (
        layer.soil in CLAYEY_SOILS
        and layer.liquidity_index is not None
        and layer.liquidity_index.value <= (0 if layer.soil == "sandy_loam" else _SEMI_HARD)
    )
