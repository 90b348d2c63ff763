"""The eccentricity of a compressive force, and its growth as the pile deflects (СП 63, 8.1.2, 8.1.7 and 8.1.15)."""

from __future__ import annotations

from calcsheet.project.structures.reinforcement import CONCRETES
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import maximum, minimum, pi
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, kN, kNm2, m, mm
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.sources import CONCRETE_CODE
from calcsheet.solvers.concrete.round_section import Round
from calcsheet.solvers.concrete.section import Section, steel_modulus
from calcsheet.solvers.concrete.square_section import Square

_STOCKY = 14


def initial_eccentricity(
    sheet: Sheet, section: Section, N: Variable, M: Variable | None, length: Variable, indeterminate: bool
) -> Variable:
    source = CONCRETE_CODE.clause("8.1.7")
    accidental = maximum(length / 600, section.h / 30, number(10, mm))
    if M is None:
        return sheet.step("e_0", accidental, m, source, lead=Phrase("text.accidental_alone"))
    e_a = sheet.step("e_a", accidental, m, source)
    sheet.assume("indeterminate" if indeterminate else "determinate")
    return sheet.step("e_0", maximum(M / N, e_a) if indeterminate else M / N + e_a, m, source)


def deflection_factor(
    sheet: Sheet, shape: Square | Round, N: Variable, e_0: Variable, l_0: Variable, λ: Variable
) -> Variable | None:
    """η. There is none where the pile buckles, and the check `strength` has then failed."""
    if λ <= _STOCKY:
        return sheet.show(found("η", 1), CONCRETE_CODE.clause("8.1.2"), lead=Phrase("text.stocky"))
    section, source = shape.section, CONCRETE_CODE.clause("8.1.15")
    E_b = sheet.constant("E_b", CONCRETES[section.concrete].modulus, MPa, note=CONCRETE_CODE.table("6.11"))
    E_s = steel_modulus(sheet)
    φ_l = sheet.constant("φ_l", 2, note=source)
    ratio = e_0 / section.h
    δ_e = sheet.step("δ_e", maximum(ratio, 0.15) if ratio < 1.5 else minimum(ratio, 1.5), source=source)
    I_b, I_s = sheet.show(section.concrete_inertia()), sheet.show(shape.steel_inertia())
    D = sheet.step("D", 0.15 / (φ_l * (0.3 + δ_e)) * E_b * I_b + 0.7 * E_s * I_s, kNm2, source)
    N_cr = sheet.step("N_cr", pi**2 * D / l_0**2, kN, CONCRETE_CODE.eq("8.15"))
    if N >= N_cr:
        sheet.check("strength", N < N_cr, source, Phrase("checks.stability"))
        sheet.conclude("buckles", N=N, N_cr=N_cr)
        return None
    return sheet.step("η", 1 / (1 - N / N_cr), source=CONCRETE_CODE.eq("8.14"))
