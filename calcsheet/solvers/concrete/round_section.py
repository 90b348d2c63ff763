"""What a round section with evenly spaced bars can carry (СП 63, clause Д.2)."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import pi, sin
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, kN, kNm, m, m4
from calcsheet.sheet.variables import computed, found
from calcsheet.solvers.code_piles.sources import CONCRETE_CODE
from calcsheet.solvers.concrete.section import Section

FEWEST_BARS = 7
STEELS_COVERED = ("A240", "A400")


@dataclass(frozen=True)
class Round:
    """`N_b` and `N_s` are what all the concrete and all the bars carry."""

    section: Section
    r_s: Variable
    N_b: Variable
    N_s: Variable

    @classmethod
    def of(cls, sheet: Sheet, section: Section) -> Round:
        r_s = sheet.step("r_s", section.h / 2 - section.a, m)
        N_b = sheet.step("N_b", section.R_b * section.A, kN)
        return cls(section, r_s, N_b, sheet.step("N_s", section.R_s * section.A_tot, kN))

    @property
    def squash_load(self) -> Expr:
        return self.N_b + self.N_s

    def steel_inertia(self) -> Variable:
        return computed("I_s", self.section.A_tot * self.r_s**2 / 2, m4)

    def in_bending(self, sheet: Sheet) -> Variable:
        return self.in_compression(sheet, None)

    def in_compression(self, sheet: Sheet, N: Variable | None) -> Variable:
        """The ultimate moment, under a force below the squash load."""
        from scipy.optimize import brentq

        N_b, N_s, r_s, d = self.N_b, self.N_s, self.r_s, self.section.h
        stretched = N is None or bool(N <= sheet.step("N_R", 0.77 * N_b + 0.645 * N_s, kN, CONCRETE_CODE.eq("Д.7")))

        def compressed_share(ξ: Expr) -> Expr:
            segment = N_b * (sin(number(360, deg) * ξ) / (2 * pi))
            if N and not stretched:
                return (N + segment) / (N_b + N_s)
            return ((N + N_s if N else N_s) + segment) / (N_b + 2.55 * N_s)

        ξ = found("ξ_cir", brentq(lambda ξ: compressed_share(number(ξ)).value - ξ, 0, 1))
        lead = Phrase("text.bars_stretched" if stretched else "text.bars_not_stretched") if N else None
        sheet.root(ξ, compressed_share, ξ, CONCRETE_CODE.eq("Д.8" if stretched else "Д.9"), lead=lead)
        φ_s = computed("φ_s", 1.6 * (1 - 1.55 * ξ) * ξ) if stretched else found("φ_s", 0)
        sheet.show(φ_s, CONCRETE_CODE.clause("Д.2").reconstructed)
        sine = sin(number(180, deg) * ξ)
        moment = N_b * d * sine**3 / (3 * pi) + N_s * (sine / pi + φ_s) * r_s
        return sheet.step("M_u" if N else "M_u,0", moment, kNm, CONCRETE_CODE.eq("Д.6"))

    def in_tension(self, N: Variable, M_0: Variable) -> Variable:
        """On the chord between pure bending and pure tension, which lies inside the convex curve of strength."""
        return computed("M_u", M_0 * (1 - N / self.N_s), kNm)
