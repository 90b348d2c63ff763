"""Formulas 7.9 and 7.13 in order: the section, R under the toe, the toe's force, the shaft's, and their sum."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.piles import Pile
from calcsheet.project.site import CLAYEY_SOILS, SANDS, Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import minimum, total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kN, kN_m3, kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.by_tables.lookups import toe as tables
from calcsheet.solvers.code_piles.by_tables.lookups.friction import Friction, Piece, pieces, read_friction
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Factor, Installation
from calcsheet.solvers.code_piles.by_tables.lookups.soils import is_sand
from calcsheet.solvers.code_piles.by_tables.lookups.toe import Toe
from calcsheet.solvers.code_piles.by_tables.overburden import WATER_WEIGHT, Overburden, RunningOverburden
from calcsheet.solvers.code_piles.cross_section import CrossSection
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, cut_between, profile, strata

PER_METRE = kN / m
_SATURATED = 0.85
_ON_UNSATURATED_CLAY = 0.8


@dataclass(frozen=True)
class Slice:
    """`t` is what the slice carries for each metre of perimeter. Where f is 0 there is no factor."""

    span: Span
    z: Variable
    h: Variable
    friction: Friction
    factor: Factor | None
    t: Variable


@dataclass(frozen=True)
class Bearing:
    """`F_R` is carried by the toe and `F_f` by the shaft, both before `γ_c`.

    `stratum` is the toe's layer, after any entries right above it that repeat it.
    """

    pile: Pile
    toe: Toe
    stratum: Sequence[Span]
    R: Variable
    F_R: Variable
    slices: Sequence[Slice]
    u: Variable
    F_f: Variable
    γ_c: Variable


class PileInGround:
    """All that does not depend on the pile's length. Making one prints the section's area and perimeter."""

    def __init__(self, sheet: Sheet, site: Site, installation: Installation, section: CrossSection) -> None:
        self.site, self.installation, self.given = site, installation, installation.given
        self.spans = profile(site)
        self._strata = strata(self.spans)
        self._slices: dict[Piece, Slice] = {}
        self._running_overburden = RunningOverburden(site, self.spans)
        self.is_driven = self.given.pile.type == "driven"
        if bulb := self.given.pile.bulb_diameter:
            self.d = sheet.given("d_b", bulb)
            self.A = sheet.show(CrossSection(self.d, is_round=True).area(), lead=Phrase("text.bulb_area"))
            mean = self.given.mean_diameter
            shaft = CrossSection(sheet.given("d_m", mean), is_round=True) if mean else section
            self.u = sheet.show(shaft.perimeter(), lead=None if mean else Phrase("text.drilled_perimeter"))
        else:
            self.d, self.A, self.u = section.width, sheet.show(section.area()), sheet.show(section.perimeter())

    @property
    def formula(self) -> Source:
        return CODE.eq("7.9" if self.is_driven else "7.13")

    def bearing(self, sheet: Sheet) -> Bearing:
        """Prints the toe's steps. The shaft's are left to `show_shaft`."""
        return self._bearing(sheet, self.given.pile, Overburden(self.site, self.spans))

    def trial(self, length: Quantity) -> Bearing:
        return self._bearing(Sheet(), self.given.pile.model_copy(update={"length": length}), self._running_overburden)

    def _bearing(self, sheet: Sheet, pile: Pile, overburden: Overburden) -> Bearing:
        L = sheet.given("L", pile.length)
        h = sheet.step("h", sheet.given("h_0", pile.head_depth) + L, m)
        span = tables.bearing_layer(self.spans, pile.toe_depth)
        toe = Toe(self.site, self.spans, overburden, span, h, self.d, self.is_driven)

        sheet.section("toe")
        on_boundary = span.top > 0 and pile.toe_depth <= span.top
        sheet.say("toe_on_boundary" if on_boundary else "toe_in", h=h, label=span.label, soil=span.name)
        R = toe_resistance(sheet, toe)
        γ_c = self._condition_factor(sheet, span)
        F_R = sheet.step("F_R", self._tip_factor(sheet, span) * R * self.A, kN, self.formula)

        slices = [self._slice(piece) for piece in pieces(self.spans, pile)]
        F_f = computed("F_f", self.u * total((piece.t for piece in slices), PER_METRE), kN)
        return Bearing(pile, toe, self._strata[span.top], R, F_R, slices, self.u, F_f, γ_c)

    def _slice(self, piece: Piece) -> Slice:
        """Worked out once, since piles of different lengths share all their slices but the last."""
        if piece not in self._slices:
            span = piece.span
            z, h = named("z_i", quantity((span.top + span.bottom) / 2, m)), named("h_i", span.thickness)
            friction = read_friction(piece, z)
            factor = self.installation.shaft_factor(span) if friction.f.value else None
            t = computed("t_i", factor.value * friction.f * h, PER_METRE) if factor else found("t_i", 0, PER_METRE)
            self._slices[piece] = Slice(span, z, h, friction, factor, t)
        return self._slices[piece]

    def _condition_factor(self, sheet: Sheet, span: Span) -> Variable:
        if self.given.condition_factor:
            return sheet.given("γ_c", self.given.condition_factor)
        factor, saturation = 1.0, span.layer.saturation
        if not self.is_driven and span.layer.soil in (*CLAYEY_SOILS, None):
            factor = 1 if saturation and saturation.value >= _SATURATED else _ON_UNSATURATED_CLAY
            sheet.say("saturation" if saturation else "saturation_unknown", S_r=saturation, factor=factor)
        return sheet.given("γ_c", default(factor), note=self.formula)

    def _tip_factor(self, sheet: Sheet, span: Span) -> Variable:
        factor = self.installation.tip_factor(span)
        if factor.is_least:
            sheet.say("least_tip_factor")
        if stated := factor.value.given:
            return sheet.given("γ_R,R", stated, note=None if self.given.tip_factor else factor.source or self.formula)
        return sheet.show(factor.value, factor.source, lead=Phrase("text.tip_factor_between"), numbers_only=True)


def capacity(bearing: Bearing) -> Variable:
    return computed("F_d", bearing.γ_c * (bearing.F_R + bearing.F_f), kN)


def toe_resistance(sheet: Sheet, toe: Toe) -> Variable:
    if own := toe.span.layer.tip_resistance:
        sheet.say("own_tip_resistance")
        return sheet.given("R", own, kPa, note=toe.span.note)
    soil = tables.tabulated_soil(toe)
    if soil not in SANDS:
        return tables.in_clayey_soil(sheet, toe, "7.2" if toe.is_driven else "7.8")
    if toe.is_driven:
        return tables.driven_in_sand(sheet, toe, soil)
    h, d = toe.h, toe.d
    α_1, α_2, α_3, α_4 = tables.alphas(sheet, toe.span, h, d)
    γ_under, γ_above = _unit_weights(sheet, toe.overburden, toe.span, h)
    R_f = sheet.step("R_f", 0.75 * α_4 * (α_1 * γ_under * d + α_2 * α_3 * γ_above * h), kPa, CODE.eq("7.14"))
    if is_sand(toe.span, "dense"):
        sheet.say("cap_not_raised")
    R_tab = tables.in_sand(sheet, toe, soil, "R_tab")
    return sheet.step("R", minimum(R_f, R_tab), kPa, lead=Phrase("text.lesser_resistance"))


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
