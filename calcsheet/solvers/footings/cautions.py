"""The conditions under which СП 22.13330 gives R by formula 5.7."""

from __future__ import annotations

from calcsheet.project.site import SANDS
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.footings.factors import STEEPEST
from calcsheet.solvers.footings.resistance import Resistance
from calcsheet.solvers.packing import measured_packing
from calcsheet.solvers.summation.conditions import is_fluid

_LEAST_BELOW_FLOOR = 0.5


def judge_base(sheet: Sheet, base: Base, resistance: Resistance) -> None:
    """Of the soil that gives R. Deeper fill and peat are judged with the compressible depth."""
    for span in resistance.spans:
        layer = span.layer
        if layer.soil in SANDS and layer.density == "loose":
            sheet.breach("loose-sand", label=span.label)
        elif is_fluid(layer):
            sheet.breach("fluid-soil", label=span.label, I_L=layer.liquidity_index)
        elif layer.soil == "gravel" and not base.given.strength_tested:
            sheet.breach("gravel-untested", label=span.label)
    if cellar := base.given.foundation.basement:
        below_floor = round(base.d.value - cellar.depth.value, 9)
        if below_floor < _LEAST_BELOW_FLOOR:
            sheet.breach("shallow-below-floor", depth=quantity(below_floor, m))
    state_choices(sheet, resistance)
    doubt_packing(sheet, resistance)


def doubt_packing(sheet: Sheet, resistance: Resistance) -> None:
    for span in resistance.spans:
        if span.layer.density != "loose" and measured_packing(span.layer) == "loose":
            reason = Phrase("text.loose_by_void_ratio", label=span.label, e=span.layer.void_ratio)
            sheet.doubt(span.layer, "density", reason, density="loose")


def state_choices(sheet: Sheet, resistance: Resistance) -> None:
    """What tables 5.4 and 5.5 were read by, where the survey does not settle it."""
    if resistance.φ.value > STEEPEST:
        sheet.assume("steepest")
    if len(resistance.spans) > 1:
        sheet.assume("least_factor")
    for span in resistance.spans:
        if span.layer.soil == "silty_sand" and not span.layer.saturation:
            sheet.assume("saturated", label=span.label)
        elif span.layer.soil == "gravel":
            sheet.assume("clay_filler" if span.layer.liquidity_index else "sand_filler", label=span.label)
