"""How dense a sand is by its void ratio (ГОСТ 25100)."""

from __future__ import annotations

from calcsheet.project.ground.soils import SANDS, Layer

# The void ratio up to which a sand is dense, and that above which it is loose.
_LIMITS = dict.fromkeys(SANDS, (0.55, 0.7)) | {"fine_sand": (0.6, 0.75), "silty_sand": (0.6, 0.8)}


def measured_packing(layer: Layer) -> str | None:
    """None for other soils, and without a void ratio."""
    if layer.soil not in _LIMITS or not layer.void_ratio:
        return None
    (dense_up_to, loose_above), e = _LIMITS[layer.soil], layer.void_ratio.value
    return "loose" if e > loose_above else "medium" if e > dense_up_to else "dense"
