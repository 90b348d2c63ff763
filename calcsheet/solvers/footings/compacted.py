"""Tamped ground or a cushion, which takes the place of the top of the surveyed soil (5.6.14)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import CLAYEY_SOILS, FRICTION_ANGLE, RUSSIAN_SOILS, SANDS, Layer
from calcsheet.project.kinds import Choice
from calcsheet.project.measure import Measure
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, MPa, deg, kN_m3, kPa, m
from calcsheet.solvers.ground import profile_depth, require_depth, spans_between

_SOILS = ("gravel", *SANDS, *CLAYEY_SOILS)
_RUSSIAN = {word: soil for word, soil in RUSSIAN_SOILS.items() if soil in _SOILS}
_LISTED = {
    "unit_weight": ("γ_com", kN_m3),
    "friction_angle": ("φ_com", deg),
    "cohesion": ("c_com", kPa),
    "modulus": ("E_com", MPa),
    "reloading_modulus": ("E_e,com", MPa),
    "liquidity_index": ("I_L,com", ONE),
}


class Compacted(Block):
    depth: Annotated[Quantity, Measure(m, 0.1, 50)]
    soil: Annotated[str, Choice(_SOILS, _RUSSIAN)]
    unit_weight: Annotated[Quantity, Measure(kN_m3, 10, 35)]
    friction_angle: Annotated[Quantity, FRICTION_ANGLE]
    cohesion: Annotated[Quantity, Measure(kPa, 0, 900, least=0.1)]
    modulus: Annotated[Quantity, Measure(MPa, 1, 2000)]
    reloading_modulus: Annotated[Quantity | None, Measure(MPa, 1, 10_000)] = None
    liquidity_index: Annotated[Quantity | None, Measure(ONE, -2, 1)] = None

    def verify(self) -> None:
        if self.soil in CLAYEY_SOILS:
            self.need("liquidity_index")


def with_compacted(sheet: Sheet, site: Site, compacted: Compacted, base_depth: float) -> Site:
    """Lists its properties, and returns the column with it as the first layer."""
    bottom = round(compacted.depth.value - site.new_fill, 9)
    if bottom < base_depth + 0.01:
        raise Refusal(Phrase("errors.compacted_above_base"), compacted.depth)
    require_depth(site, bottom + 0.01, Phrase("errors.under_compacted"), compacted.depth)
    sheet.assume("compacted")
    sheet.fact("compacted", Phrase(f"soils.{compacted.soil}"))
    sheet.given("h_com", compacted.depth, m)
    properties = {key: value for key in _LISTED if (value := getattr(compacted, key))}
    for key, value in properties.items():
        sheet.given(_LISTED[key][0], value, _LISTED[key][1])
    names = {"id": Phrase("text.compacted.label"), "name": Phrase("text.compacted.name"), "soil": compacted.soil}
    top = Layer.model_construct(thickness=quantity(bottom, m)).with_keys(names | properties, compacted)
    below = [
        span.layer.model_copy(update={"id": span.label, "thickness": span.thickness})
        for span in spans_between(site, bottom, profile_depth(site))
    ]
    return site.model_copy(update={"layers": (top, *below)})
