"""The conditions under which СП 22.13330 gives R by formula 5.7."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.ground.soils import SANDS
from calcsheet.project.survey_tables.soil_names import has_clay_filler
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.footings.contact import Contact
from calcsheet.solvers.footings.factors import STEEPEST
from calcsheet.solvers.footings.resistance import Resistance
from calcsheet.solvers.overburden import WATER_WEIGHT
from calcsheet.solvers.soil_states import measured_packing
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


def judge_steadying_weight(sheet: Sheet, base: Base, contacts: Sequence[Contact], ε_u: Variable) -> None:
    """The default γ_mt·d counts a basement's air and leaves out buoyancy, and both flatter the eccentricity."""
    footing, γ_mt, d, A = base.given.foundation, base.γ_mt.value, base.d.value, base.A.value

    def first_to_fail(lost: float) -> str | None:
        for own in contacts:
            weight = own.N.value + γ_mt * d * A
            if own.bendings and own.ε.value * weight > ε_u.value * (weight - lost * A) * (1 + 1e-9):
                return own.combination.name
        return None

    if footing.mean_unit_weight.origin != Origin.DEFAULT or first_to_fail(0):
        return
    air = γ_mt * footing.basement.depth.value if footing.basement else 0
    buoyancy = WATER_WEIGHT * max(base.depth - base.own.water, 0)
    # The code's own γ_mt is of what stands on the base. Of buoyancy it says nothing.
    if name := first_to_fail(air):
        sheet.breach("steadying-weight", "basement", name=name)
    elif name := first_to_fail(air + buoyancy):
        sheet.warn("steadying-weight", "water", name=name)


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
        if span.layer.soil in SANDS and not (span.layer.has("density") or span.layer.void_ratio):
            sheet.assume("not_loose", label=span.label)
        if span.layer.soil == "silty_sand" and not span.layer.saturation:
            sheet.assume("saturated", label=span.label)
        elif span.layer.soil == "gravel":
            sheet.assume("clay_filler" if has_clay_filler(span.layer) else "sand_filler", label=span.label)
