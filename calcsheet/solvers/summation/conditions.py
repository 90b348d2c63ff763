"""The soils within a compressible depth to which the code gives sections of their own."""

from __future__ import annotations

from calcsheet.project.ground.soils import Layer
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.soil_states import FLUID_ABOVE, is_softer_than
from calcsheet.solvers.summation.stresses import LoadedGround

_SECTIONS = {"peat": "6.4", "topsoil": "6.4", "fill": "6.6"}


def is_fluid(layer: Layer) -> bool:
    return is_softer_than(layer, FLUID_ABOVE)


def judge_compressible_depth(sheet: Sheet, ground: LoadedGround) -> None:
    for span in {span.label: span for span in ground.spans(0, ground.compressible.H_c.value)}.values():
        if section := _SECTIONS.get(span.layer.soil or ""):
            sheet.breach("special-soil", label=span.label, soil=span.name, section=section)
        elif span.layer.loess:
            sheet.warn("collapse-left-out", label=span.label)
