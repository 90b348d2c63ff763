"""The design resistance R of the soil under a base (5.6.7–5.6.10)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, Unit, deg, kN_m3, kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.footings.factors import bearing_factors, condition_factors, row_of
from calcsheet.solvers.ground import Span, mean_over, require_depth, spans_between
from calcsheet.solvers.summation.stresses import BASES

_WIDE_FROM = 10
_DEEPEST_BASEMENT = 2


@dataclass(frozen=True)
class Building:
    """What formula 5.7 asks beyond the ground. `basement` is its depth, and its floor's thickness and weight."""

    k: Variable
    rigid_ratio: Variable | None
    basement: tuple[Variable, Variable, Variable] | None


@dataclass(frozen=True)
class Resistance:
    """For a base `b` wide at `d` below the graded level, on the averaged `spans` and their `rows` of table 5.4."""

    symbol: str
    building: Building
    spans: Sequence[Span]
    rows: frozenset[str]
    b: Variable
    d: Variable
    φ: Variable
    c: Variable
    γ: Variable
    γ_above: Variable

    @cached_property
    def R(self) -> Variable:
        (γ_c1, γ_c2), (M_γ, M_q, M_c), (d_1, d_b) = self.conditions, self.M, self.depths
        k, k_z, b, c, γ, γ_above = self.building.k, self.k_z, self.b, self.c, self.γ, self.γ_above
        bearing = M_γ * k_z * b * γ + M_q * d_1 * γ_above + (M_q - 1) * d_b * γ_above + M_c * c
        return computed(self.symbol, γ_c1 * γ_c2 / k * bearing, kPa)

    @cached_property
    def conditions(self) -> tuple[Variable, Variable]:
        return condition_factors(self.rows, self.building.rigid_ratio)

    @cached_property
    def M(self) -> list[Variable]:
        return bearing_factors(self.φ)

    @cached_property
    def k_z(self) -> Variable:
        return found("k_z", 1) if self.b.value < _WIDE_FROM else computed("k_z", number(8, m) / self.b + 0.2)

    @cached_property
    def reduced_depth(self) -> Variable | None:
        """Formula 5.8. Over weightless peat it has no value, and note 5 applies."""
        if not (self.building.basement and self.γ_above.value > 0):
            return None
        floor_depth, h_cf, γ_cf = self.building.basement
        h_s = named("h_s", quantity(max(round(self.d.value - floor_depth.value - h_cf.value, 9), 0), m))
        return computed("d_1", h_s + h_cf * γ_cf / self.γ_above, m)

    @cached_property
    def depths(self) -> tuple[Variable, Variable]:
        """d₁ and d_b. With no basement, and by note 5 where d₁ > d, they are d and 0."""
        d_1 = self.reduced_depth
        if not (d_1 and self.building.basement) or d_1.value > self.d.value:
            return named("d_1", quantity(self.d.value, m)), found("d_b", 0, m)
        return d_1, named("d_b", quantity(min(self.building.basement[0].value, _DEEPEST_BASEMENT), m))


def building_of(sheet: Sheet, base: Base) -> Building:
    given, cellar = base.given, base.given.foundation.basement
    why = Phrase("text.strength_tested" if given.strength_tested else "text.strength_tabulated")
    k = sheet.constant("k", 1 if given.strength_tested else 1.1, note=why)
    sheet.fact("structure", Phrase("text.rigid" if given.length_to_height else "text.flexible"))
    ratio = sheet.given("L/H", given.length_to_height, ONE) if given.length_to_height else None
    if cellar is None:
        return Building(k, ratio, None)
    floor = sheet.given("h_cf", cellar.floor_thickness), sheet.given("γ_cf", cellar.floor_unit_weight, kN_m3)
    return Building(k, ratio, (sheet.given("h_b", cellar.depth), *floor))


def averaging_depth(b: float) -> float:
    """z of clause 5.6.10."""
    return round(b / 2 if b < _WIDE_FROM else 4 + 0.1 * b, 9)


def under_base(base: Base, building: Building) -> Resistance:
    bottom = base.depth + averaging_depth(base.plan.b.value)
    require_depth(base.site, bottom, Phrase("errors.averaging_depth"), base.given.foundation)
    return resistance_of("R", base, building, spans_between(base.site, base.depth, bottom), base.plan.b, base.d)


def resistance_of(
    symbol: str, base: Base, building: Building, spans: Sequence[Span], b: Variable, d: Variable
) -> Resistance:
    rows = frozenset(row_of(span, base.own.water) for span in spans)
    top, bottom = spans[0].top, spans[-1].bottom
    φ, c = _mean("φ_II", spans, "friction_angle", deg), _mean("c_II", spans, "cohesion", kPa)
    γ = _mean_weight("γ_II", base, top, bottom)
    if top > 0:
        γ_above = _mean_weight("γ′_II", base, 0, top)
    else:
        γ_above = named(
            "γ′_II", base.site.fill_properties.unit_weight if base.site.new_fill else quantity(0, kN_m3), kN_m3
        )
    return Resistance(symbol, building, spans, rows, b, d, φ, c, γ, γ_above)


def counting_new_fill(resistance: Resistance, base: Base) -> Resistance:
    """The same, with new fill among the soils that give γ′_II."""
    fill, natural = base.site.new_fill, resistance.spans[0].top
    weight = (base.site.fill_properties.unit_weight.value * fill + base.own.at(natural)) / (fill + natural)
    return replace(resistance, γ_above=found("γ′_II", weight, kN_m3))


def _mean(symbol: str, spans: Sequence[Span], key: str, unit: Unit) -> Variable:
    values = [span.layer.need(key) for span in spans]
    if len({own.value for own in values}) == 1:
        return named(symbol, values[0], unit)
    return computed(symbol, mean_over(spans, [named(f"{symbol[0]}_i", own, unit) for own in values]), unit)


def _mean_weight(symbol: str, base: Base, top: float, bottom: float) -> Variable:
    """Buoyant below groundwater."""
    spans = spans_between(base.site, top, bottom)
    if len(spans) == 1 and bottom <= base.own.water:
        return named(symbol, spans[0].layer.need("unit_weight"), kN_m3)
    height = named("h", quantity(round(bottom - top, 9), m))
    return computed(symbol, base.own.formula(bottom, top) / height, kN_m3)


def show_under_base(sheet: Sheet, resistance: Resistance) -> Variable:
    sheet.section("resistance")
    z = quantity(averaging_depth(resistance.b.value), m)
    sheet.say("averaging", z=z, labels=[span.label for span in resistance.spans], source=BASES.clause("5.6.10"))
    return show_resistance(sheet, resistance)


def show_resistance(sheet: Sheet, resistance: Resistance) -> Variable:
    """Formula 5.7, after whatever it takes from a formula of its own."""
    for mean in (resistance.φ, resistance.c, resistance.γ, resistance.γ_above):
        if mean.formula:
            sheet.show(mean)
    if resistance.k_z.formula:
        sheet.show(resistance.k_z, BASES.clause("5.6.7"))
    if d_1 := resistance.reduced_depth:
        sheet.show(d_1, BASES.eq("5.8").reconstructed)
        if d_1 is not resistance.depths[0]:
            sheet.say("depth_exceeded")
    soil = [resistance.φ, resistance.c, resistance.γ, resistance.γ_above]
    values = {"soil": soil, "M": resistance.M, "conditions": resistance.conditions}
    values["depths"] = [resistance.k_z, *resistance.depths]
    sheet.say("factors", **{key: [equation(own) for own in row] for key, row in values.items()})
    return sheet.show(resistance.R, BASES.eq("5.7"))
