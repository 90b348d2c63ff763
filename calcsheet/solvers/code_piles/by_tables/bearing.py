"""What one pile bears at its toe and along its shaft. A search over lengths runs the same steps on a spare sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.piles import Pile
from calcsheet.project.site import CLAYEY_SOILS, Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kN, m
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.by_tables.installation import Installation
from calcsheet.solvers.code_piles.by_tables.overburden import Overburden, RunningOverburden
from calcsheet.solvers.code_piles.by_tables.shaft import PER_METRE, Shaft, Slice
from calcsheet.solvers.code_piles.by_tables.toe import Toe, bearing_layer, toe_resistance
from calcsheet.solvers.code_piles.cross_section import CrossSection
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, profile, strata

_SATURATED = 0.85
_ON_UNSATURATED_CLAY = 0.8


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
        self.shaft = Shaft(self.spans, installation)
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
        span = bearing_layer(self.spans, pile.toe_depth)
        toe = Toe(self.site, self.spans, overburden, span, h, self.d, self.is_driven)

        sheet.section("toe")
        on_boundary = span.top > 0 and pile.toe_depth <= span.top
        sheet.say("toe_on_boundary" if on_boundary else "toe_in", h=h, label=span.label, soil=span.name)
        R = toe_resistance(sheet, toe)
        γ_c = self._condition_factor(sheet, span)
        F_R = sheet.step("F_R", self._tip_factor(sheet, span) * R * self.A, kN, self.formula)

        slices = self.shaft.slices(pile)
        F_f = computed("F_f", self.u * total((piece.t for piece in slices), PER_METRE), kN)
        return Bearing(pile, toe, self._strata[span.top], R, F_R, slices, self.u, F_f, γ_c)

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
