"""How dense a sand is, and how soft a clayey soil (ГОСТ 25100)."""

from __future__ import annotations

from calcsheet.project.ground.soils import CLAYEY_SOILS, SANDS, Layer
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.ground import Span

FLUID_ABOVE = 1
# The void ratio up to which a sand is dense, and that above which it is loose.
_LIMITS = dict.fromkeys(SANDS, (0.55, 0.7)) | {"fine_sand": (0.6, 0.75), "silty_sand": (0.6, 0.8)}


def measured_packing(layer: Layer) -> str | None:
    """None for other soils, and without a void ratio."""
    if layer.soil not in _LIMITS or not layer.void_ratio:
        return None
    (dense_up_to, loose_above), e = _LIMITS[layer.soil], layer.void_ratio.value
    return "loose" if e > loose_above else "medium" if e > dense_up_to else "dense"


def is_softer_than(layer: Layer, limit: float) -> bool:
    """`limit` is a liquidity index. A soil of no stated kind that has one is clayey."""
    return layer.soil in (*CLAYEY_SOILS, None) and bool(layer.liquidity_index and layer.liquidity_index.value > limit)


def doubt_softness(sheet: Sheet, span: Span, limit: float, reason: str) -> None:
    """A clayey soil with no liquidity index is tried just beyond `limit`. `reason` is a key that takes its label."""
    if span.layer.soil in CLAYEY_SOILS and span.layer.liquidity_index is None:
        why = Phrase(reason, label=span.label)
        sheet.doubt(span.layer, "liquidity_index", why, liquidity_index=quantity(limit + 0.01))
