"""Formulas 7.9 and 7.13 in order: the shaft's slices, R under the toe, the two forces, the drag, and their sum."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import CLAYEY_SOILS, SANDS
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import minimum, total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kN_m3, kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.by_tables.end_bearing import rock_resistance
from calcsheet.solvers.code_piles.by_tables.forces import PER_METRE, Bearing, Slice
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables
from calcsheet.solvers.code_piles.by_tables.lookups import toe as tables
from calcsheet.solvers.code_piles.by_tables.lookups.depths import Datum
from calcsheet.solvers.code_piles.by_tables.lookups.friction import read_friction
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Installation
from calcsheet.solvers.code_piles.by_tables.lookups.soils import is_sand
from calcsheet.solvers.code_piles.by_tables.lookups.toe import Toe
from calcsheet.solvers.code_piles.by_tables.slicing import Stretch, dragging, holding
from calcsheet.solvers.code_piles.code_tables import LookUp
from calcsheet.solvers.code_piles.cross_section import CrossSection
from calcsheet.solvers.code_piles.pile_conditions import embedment
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, profile, strata
from calcsheet.solvers.overburden import WATER_WEIGHT, OwnStress

_SATURATED = 0.85
_ON_UNSATURATED_CLAY_OR_LOESS = 0.8


class _Overburden(OwnStress):
    def unit_weight(self, span: Span) -> Quantity:
        """Peat lighter than water keeps its weight, which lowers R."""
        return span.layer.need("unit_weight") if span.layer.soil == "peat" else super().unit_weight(span)


class Shaft:
    """Keeps the slices that it has worked out, since piles of different lengths share all but their last."""

    def __init__(self, site: Site, datum: Datum, installation: Installation, section: CrossSection, u: Variable):
        self.site, self.datum, self.installation, self.section, self.u = site, datum, installation, section, u
        self.spans = profile(site)
        self._known: dict[tuple[float, float, str], Slice] = {}

    def slices(self, stretches: Iterable[Stretch]) -> list[Slice]:
        return [self._slice(span, stretch.role) for stretch in stretches for span in stretch.slices()]

    def force(self, symbol: str, slices: Iterable[Slice]) -> Variable:
        return computed(symbol, self.u * total((piece.t for piece in slices), PER_METRE), kN)

    def _slice(self, span: Span, role: str) -> Slice:
        key = span.top, span.bottom, role
        if key not in self._known:
            z = named("z_i", quantity(round((span.top + span.bottom) / 2 + self.datum.height, 9), m))
            h = span.height()
            friction = read_friction(span, z, role, self.installation.is_driven)
            factor = self.installation.shaft_factor(span, role == "drags") if friction.f.value else None
            t = computed("t_i", factor.value * friction.f * h, PER_METRE) if factor else found("t_i", 0, PER_METRE)
            self._known[key] = Slice(span, z, h, friction, factor, t)
        return self._known[key]


class PileInGround:
    """A pile of any length in one borehole. `base` is the section that bears on soil: a bulb's, or the shaft's."""

    def __init__(self, given: ByTables, shaft: Shaft, base: CrossSection, A: Variable) -> None:
        self.given, self.shaft, self.base, self.d, self.A = given, shaft, base, base.width, A
        self.site, self.spans, self.installation = shaft.site, shaft.spans, shaft.installation
        self.u, self.is_driven, self.strata = shaft.u, shaft.installation.is_driven, strata(self.spans)
        depth = given.negative_friction_depth
        self.neutral = round(depth.value - self.site.cut, 9) if depth else None
        self.formula = CODE.eq("7.9" if self.is_driven else "7.13")
        self.known_alphas: dict[tuple[int, float, float], LookUp] = {}

    def bearing(self, sheet: Sheet) -> Bearing:
        """Prints the toe's steps. The shaft's are left to `show_shaft`."""
        return self._bearing(sheet, self.given.pile)

    def trial(self, length: Quantity) -> Bearing:
        return self._bearing(Sheet(), self.given.pile.model_copy(update={"length": length}))

    def _bearing(self, sheet: Sheet, pile: Pile) -> Bearing:
        L = sheet.given("L", pile.length)
        if pile.free_length:
            h = sheet.step("h", L - sheet.given("L_0", quantity(pile.free_length, m)), m)
        else:
            h = sheet.step("h", sheet.given("h_0", pile.head_depth) + L, m)
        span = tables.bearing_layer(self.spans, pile.toe_depth)
        toe = Toe(self, span, h, self.d)
        entered = embedment(pile, self.strata[span.top], self.installation.displaces)

        sheet.section("toe")
        on_boundary = span.top > 0 and pile.toe_depth <= span.top
        sheet.say("toe_on_boundary" if on_boundary else "toe_in", h=h, label=span.label, soil=span.name)
        if span.layer.soil == "rock":
            formula, section = CODE.eq("7.5", "7.6"), self.shaft.section
            R = rock_resistance(sheet, toe, section.width, entered.actual)
            A = self.A if section is self.base else sheet.show(section.area(), lead=Phrase("text.socket_area"))
            γ_R = sheet.given("γ_R,R", self.given.tip_factor) if self.given.tip_factor else None
            γ_c, F_R, slices = self._condition_factor(sheet, span), γ_R * R * A if γ_R else R * A, []
        else:
            formula, R, A = self.formula, self.toe_resistance(sheet, toe), self.A
            γ_c = self._condition_factor(sheet, span)
            F_R = tables.tip_factor(sheet, toe, formula) * R * A
            slices = self.shaft.slices(holding(self.spans, pile, self.neutral))
        F_R = sheet.step("F_R", F_R, kN, formula)
        F_f = self.shaft.force("F_f", slices)

        drags, P_n = [], None
        if self.neutral is not None:
            drags = self.shaft.slices(dragging(self.site, self.spans, pile, self.neutral))
            P_n = self.shaft.force("P_n", drags)
        return Bearing(pile, toe, entered, formula, R, A, F_R, slices, self.u, F_f, γ_c, drags, P_n)

    def toe_resistance(self, sheet: Sheet, toe: Toe) -> Variable:
        if own := toe.span.layer.tip_resistance:
            sheet.say("own_tip_resistance")
            return sheet.given("R", own, kPa, note=toe.span.note)
        soil, z = tables.soil_and_depth(sheet, toe)
        if soil not in SANDS:
            return tables.in_clayey_soil(sheet, toe, z)
        if self.installation.displaces:
            return tables.driven_in_sand(sheet, toe, soil, z)
        R_f = self.resistance_by_formula(sheet, toe)
        if is_sand(toe.span, "dense"):
            sheet.say("cap_not_raised")
        R_tab = tables.in_sand(sheet, soil, z, "R_tab")
        return sheet.step("R", minimum(R_f, R_tab), kPa, lead=Phrase("text.lesser_resistance"))

    def resistance_by_formula(self, sheet: Sheet, toe: Toe) -> Variable:
        h, d = toe.h, toe.d
        α_1, α_2, α_3, α_4 = tables.alphas(sheet, toe)
        γ_under, γ_above = self._unit_weights(sheet, toe.span, h)
        return sheet.step("R_f", 0.75 * α_4 * (α_1 * γ_under * d + α_2 * α_3 * γ_above * h), kPa, CODE.eq("7.14"))

    def _unit_weights(self, sheet: Sheet, span: Span, h: Variable) -> tuple[Variable, Variable]:
        """Under the toe, and the mean above it. Both are buoyant below groundwater."""
        stress, depth = self._stress, round(h.value, 9)
        # A search prints no steps, and a term for each layer at each length would take quadratic time.
        above = stress.formula(depth) if depth == self.given.pile.toe_depth else number(stress.at(depth), kPa)
        if above.value <= 0:
            lightest = min((stress.unit_weight(own) for own in stress.spans if own.top < depth), key=lambda γ: γ.value)
            raise Refusal(Phrase("errors.lighter_than_water", weight=lightest), lightest)
        weight = stress.unit_weight(replace(span, top=depth))
        if stress.water > depth:
            sheet.say("above_groundwater")
            return sheet.given("γ′_I", weight, kN_m3, note=span.note), sheet.step("γ_I", above / h, kN_m3)
        γ, γ_w = sheet.given("γ", weight, kN_m3, note=span.note), sheet.given("γ_w", quantity(WATER_WEIGHT, kN_m3))
        sheet.given("z_w", self.site.need("groundwater_depth"), m)
        γ_under = sheet.step("γ′_I", γ - γ_w, kN_m3, lead=Phrase("text.buoyant_under"))
        return γ_under, sheet.step("γ_I", above / h, kN_m3, lead=Phrase("text.buoyant_above"))

    @cached_property
    def _stress(self) -> OwnStress:
        return _Overburden(self.site)

    def _condition_factor(self, sheet: Sheet, span: Span) -> Variable:
        if self.given.condition_factor:
            return sheet.given("γ_c", self.given.condition_factor)
        source = CODE.eq("7.6") if span.layer.soil == "rock" else self.formula
        return sheet.given("γ_c", default(self.usual_condition_factor(sheet, span)), note=source)

    def usual_condition_factor(self, sheet: Sheet, span: Span) -> float:
        layer = span.layer
        if self.is_driven or not (layer.loess or layer.soil in (*CLAYEY_SOILS, None)):
            return 1
        if layer.loess:
            sheet.say("on_loess", factor=_ON_UNSATURATED_CLAY_OR_LOESS)
            return _ON_UNSATURATED_CLAY_OR_LOESS
        factor = 1 if layer.saturation and layer.saturation.value >= _SATURATED else _ON_UNSATURATED_CLAY_OR_LOESS
        sheet.say("saturation" if layer.saturation else "saturation_unknown", S_r=layer.saturation, factor=factor)
        return factor


def capacity(bearing: Bearing) -> Variable:
    return computed("F_d", less_drag(bearing.γ_c * bearing.resistance, bearing), kN)


def less_drag(resistance: Expr, bearing: Bearing) -> Expr:
    """No factor that lowers a resistance may lower the drag."""
    return resistance - bearing.P_n if bearing.P_n else resistance
