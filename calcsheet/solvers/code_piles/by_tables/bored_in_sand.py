"""The toe resistance of a bored pile in sand: formula 7.14 and table 7.7."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, kN_m3, kPa, m
from calcsheet.solvers.code_piles.by_tables.overburden import WATER_WEIGHT, Overburden
from calcsheet.solvers.code_piles.by_tables.soils import OutsideTables
from calcsheet.solvers.code_piles.code_tables import Curve, look_up, table_rows
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, cut_between


def resistance_by_formula(sheet: Sheet, overburden: Overburden, bearing: Span, h: Variable, d: Variable) -> Variable:
    α_1, α_2, α_3, α_4 = _coefficients(sheet, bearing, h, d)
    γ_under, γ_above = _unit_weights(sheet, overburden, bearing, h)
    return sheet.step("R_f", 0.75 * α_4 * (α_1 * γ_under * d + α_2 * α_3 * γ_above * h), kPa, CODE.eq("7.14"))


@cache
def _curves(coefficient: str) -> Mapping[float, Curve]:
    """Against the friction angle, one for each h/d or d. A coefficient with no second argument has one, at 0."""
    return {
        float(row["at"] or 0): Curve({float(angle): float(row[angle]) for angle in row if angle.isdigit()})
        for row in table_rows("7.7")
        if row["coefficient"] == coefficient
    }


def _coefficients(sheet: Sheet, bearing: Span, h: Variable, d: Variable) -> list[Variable]:
    layer, label = bearing.layer, bearing.label
    φ = sheet.given("φ_I", layer.need("friction_angle"), deg, note=bearing.note)
    if not _curves("alpha1")[0].covers(φ.value):
        raise OutsideTables("friction_angle", layer, φ=φ, label=label)
    λ = sheet.step("λ", h / d)
    deepest, narrowest = max(_curves("alpha3")), min(_curves("alpha4"))
    if round(λ.value, 9) < min(_curves("alpha3")) or d.value > max(_curves("alpha4")):
        raise OutsideTables("too_stubby", h=h, d=d, label=label)
    second_arguments = [
        number(0),
        number(0),
        λ if λ.value < deepest else number(deepest),
        d if d.value > narrowest else number(narrowest, m),
    ]
    edges = []
    if λ.value >= deepest:
        edges.append(Phrase("text.deep_row"))
    if d.value <= narrowest:
        edges.append(Phrase("text.narrow_row"))
    sheet.say("alphas_on_edge" if edges else "alphas", φ=φ, edges=edges)
    coefficients = []
    for index, across in enumerate(second_arguments, 1):
        reading = look_up(_curves(f"alpha{index}"), φ, across, f"α_{index}")
        for value in reading.steps:
            sheet.show(value, CODE.table("7.7"), numbers_only=True)
        coefficients.append(reading.value)
    return coefficients


def _unit_weights(sheet: Sheet, overburden: Overburden, bearing: Span, h: Variable) -> tuple[Variable, Variable]:
    """Under the toe, and the mean above it. Both are buoyant below groundwater."""
    water, depth = overburden.site.groundwater_depth, round(h.value, 9)
    if water is None:
        raise Refusal(Phrase("errors.groundwater_unknown"), overburden.site)
    above = overburden.down_to(depth)
    if not isinstance(water, Quantity) or water.value > depth:
        sheet.say("above_groundwater")
        γ_under = sheet.given("γ′_I", bearing.layer.need("unit_weight"), kN_m3, note=bearing.note)
        return γ_under, sheet.step("γ_I", above / h, kN_m3)
    γ, z_w = sheet.given("γ", overburden.unit_weight(bearing), kN_m3, note=bearing.note), sheet.given("z_w", water, m)
    γ_w = sheet.given("γ_w", quantity(WATER_WEIGHT, kN_m3))
    γ_under = sheet.step("γ′_I", γ - γ_w, kN_m3, lead=Phrase("text.buoyant_under"))
    γ_above = sheet.step("γ_I", (above - γ_w * (h - z_w)) / h, kN_m3, lead=Phrase("text.buoyant_above"))
    if γ_above.value <= 0:
        wet = cut_between(overburden.spans, water.value, depth)
        lightest = min(map(overburden.unit_weight, wet), key=lambda weight: weight.value)
        raise Refusal(Phrase("errors.lighter_than_water", weight=lightest), lightest)
    return γ_under, γ_above
