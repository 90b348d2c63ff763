"""Each kind of hammer's side of the energy balance."""

from __future__ import annotations

from calcsheet.project.equipment import DieselHammer, DropHammer
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import sin, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import J, cm, kJ, kN, m, s
from calcsheet.solvers.driving.balance import Fall, Stroke, energy_at_impact

FRICTION_SHARE = {"sliding": default("0.07"), "rollers": default("0.03")}
SLIDING_FRICTION = default("0.09")
ROLLING_FRICTION = default("0.05", cm)
AIR_RESISTANCE = default("0.003", kN * s / m)

# Our own limits; the sources give none. At 10° the drop and the path along the guide differ by 1.5%.
STEEPEST_TILT = 10
LARGEST_AIR_SHARE = 0.1


def drop_stroke(sheet: Sheet, hammer: DropHammer, source: Source) -> Stroke:
    sheet.fact("hammer", Phrase(f"text.hammer_{hammer.guide}", name=hammer.own_name))
    Q = sheet.given("Q", hammer.weight, kN)
    H = sheet.given("H", hammer.drop_height)
    α = sheet.given("α", hammer.tilt)
    share = _friction_share(sheet, hammer, α)
    k_a = sheet.given("k_a", hammer.air_resistance or AIR_RESISTANCE)

    _open_section(sheet, source)
    unit = J if (Q * H).value < 1 else kJ
    E = sheet.step("E", Q * H, unit)
    T = sheet.step("T", Q * share, kN, source)
    A_a = sheet.step("A_a", k_a * sqrt(0.5 * sheet.gravity * H**3), unit)
    stroke = Stroke(E, source, Fall(H, T, A_a))
    if energy_at_impact(stroke) <= 0:
        raise Refusal(Phrase("errors.ram_is_stopped", E=E, T=T, air=A_a), hammer)
    if hammer.has_data_of_other_guide:
        sheet.warn("guide-data-not-used", hammer.guide)
    if α.value > STEEPEST_TILT:
        sheet.warn("tilt-large", α=α, limit=STEEPEST_TILT)
    if A_a.value > LARGEST_AIR_SHARE * E.value and not hammer.air_resistance:
        sheet.warn("air-loss-large", share=round(100 * A_a.value / E.value))
    return stroke


def _friction_share(sheet: Sheet, hammer: DropHammer, α: Variable) -> Expr:
    """The friction in the guide, as a share of the ram's weight."""
    share = hammer.friction_share or FRICTION_SHARE[hammer.guide]
    if hammer.guide == "sliding":
        k = sheet.given("k", share)
        μ = sheet.given("μ", hammer.friction_coefficient or SLIDING_FRICTION)
        return k + μ * sin(α)
    k = sheet.given("k′", share)
    μ = sheet.given("μ′", hammer.rolling_friction or ROLLING_FRICTION)
    r = sheet.given("r", hammer.need("roller_radius"))
    return k + μ * sin(α) / r


def diesel_stroke(sheet: Sheet, hammer: DieselHammer, source: Source) -> Stroke:
    sheet.fact("hammer", Phrase("text.hammer_diesel", name=hammer.own_name))
    E_d = sheet.given("E_d", hammer.need("energy"))
    α_g = sheet.given("α_g", hammer.need("energy_share"))
    G_h = sheet.given("G_h", hammer.weight, kN)
    q_h = sheet.given("q_h", hammer.helmet_weight, kN)
    q_c = sheet.given("q_c", hammer.cushion_weight, kN)
    _open_section(sheet, source)
    E = sheet.step("E", α_g * E_d, kJ, lead=Phrase("text.diesel_energy"))
    return Stroke(E, source, G=sheet.step("G", G_h + q_h + q_c, kN))


def warn_of_uncounted(sheet: Sheet, hammer: DropHammer, *keys: str) -> None:
    """A warning and not an error, since another calculation may share the hammer and count these weights."""
    for key in keys:
        if hammer.need(key).value:
            sheet.warn("weight-not-counted", key, weight=hammer.need(key))


def _open_section(sheet: Sheet, source: Source) -> None:
    sheet.section("stroke")
    sheet.say("term_by_term", source=source)
