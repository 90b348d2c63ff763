"""What a square section with symmetrical bars can carry (СП 63, 8.1.6 to 8.1.19)."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import maximum, minimum, pi
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kNm, m, m2, m4
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.code_tables import Curve
from calcsheet.solvers.code_piles.sources import CONCRETE_CODE
from calcsheet.solvers.concrete.section import Section, steel_modulus

# Table 8.1: φ against l₀/h under a long-term load. It has no row for B15.
_USUAL_CLASSES = Curve({6: 0.92, 10: 0.9, 15: 0.83, 20: 0.7})
BUCKLING_FACTORS = {
    **{f"B{grade}": _USUAL_CLASSES for grade in range(20, 60, 5)},
    "B60": Curve({6: 0.91, 10: 0.89, 15: 0.8, 20: 0.65}),
}


def axial_capacity(sheet: Sheet, section: Section, factors: Curve, l_0: Variable) -> Variable:
    sheet.say("accidental_only", source=CONCRETE_CODE.clause("8.1.16"))
    ratio = sheet.step("λ_h", l_0 / section.h)
    φ = factors.held_at(ratio, "φ")
    sheet.show(φ, CONCRETE_CODE.table("8.1"), numbers_only=True)
    formula = φ * (section.R_b * section.A + section.R_sc * section.A_tot)
    return sheet.step("N_ult", formula, kN, CONCRETE_CODE.eq("8.17").reconstructed)


@dataclass(frozen=True)
class Square:
    """Bent about an axis parallel to a side. `A_s` is the area of the bars along each of the two faces."""

    section: Section
    h_0: Variable
    A_s: Variable

    @classmethod
    def of(cls, sheet: Sheet, section: Section) -> Square:
        sheet.assume("square_bending")
        h_0 = sheet.step("h_0", section.h - section.a, m)
        return cls(section, h_0, sheet.step("A_s", (section.n_s / 4 + 1) * (pi * section.d_s**2 / 4), m2))

    def steel_inertia(self) -> Variable:
        return computed("I_s", self.A_s * (self.h_0 - self.section.a) ** 2 / 2, m4)

    def _about_centre(self, M_ult: Variable, N: Variable) -> Variable:
        moment = M_ult - N * ((self.h_0 - self.section.a) / 2)
        return computed("M_u", moment if moment > 0 else maximum(moment, 0), kNm)

    def in_compression(self, sheet: Sheet, N: Variable) -> tuple[Variable, Variable]:
        """The ultimate moment about the tensile bars, and the same about the section's centre."""
        own, h_0, A_s = self.section, self.h_0, self.A_s
        h, a, R_b, R_s, R_sc = own.h, own.a, own.R_b, own.R_s, own.R_sc
        ε_b2 = sheet.constant("ε_b2", 0.0035, note=CONCRETE_CODE.clause("6.1.20"))
        ξ_R = sheet.step("ξ_R", 0.8 / (1 + R_s / (steel_modulus(sheet) * ε_b2)), source=CONCRETE_CODE.eq("8.1", "8.2"))
        x = sheet.step("x", (N + R_s * A_s - R_sc * A_s) / (R_b * h), m, CONCRETE_CODE.eq("8.12"))
        ξ = sheet.step("ξ", x / h_0)
        if ξ > ξ_R:
            depth = (N + R_s * A_s * ((1 + ξ_R) / (1 - ξ_R)) - R_sc * A_s) / (
                R_b * h + 2 * R_s * A_s / (h_0 * (1 - ξ_R))
            )
            lead = Phrase("text.small_eccentricity")
            x = sheet.step("x", minimum(depth, h) if depth > h else depth, m, CONCRETE_CODE.eq("8.13"), lead=lead)
        else:
            sheet.say("large_eccentricity")
        M_ult = sheet.step(
            "M_ult", R_b * h * x * (h_0 - 0.5 * x) + R_sc * A_s * (h_0 - a), kNm, CONCRETE_CODE.eq("8.10")
        )
        return M_ult, self._about_centre(M_ult, N)

    def in_tension(self, sheet: Sheet, N: Variable) -> tuple[Variable, Variable]:
        """The ultimate moment about the less stretched bars, and the same about the centre. N is the pull."""
        arm = self.h_0 - self.section.a
        M_ult = sheet.step("M′_ult", self.section.R_s * self.A_s * arm, kNm, CONCRETE_CODE.eq("8.23"))
        return M_ult, self._about_centre(M_ult, N)

    def in_bending(self, sheet: Sheet) -> Variable:
        own, source = self.section, CONCRETE_CODE.clause("8.1.13")
        x = sheet.step("x", own.R_s * self.A_s / (own.R_b * own.h), m, source, lead=Phrase("text.without_top_bars"))
        return sheet.step("M_u,0", own.R_s * self.A_s * (self.h_0 - minimum(own.a, x / 2)), kNm, source)
