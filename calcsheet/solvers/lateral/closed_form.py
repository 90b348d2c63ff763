"""The head's displacement in uniform ground, which a reviewer can redo and set beside that of the springs."""

from __future__ import annotations

import math

from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, kNm, mm
from calcsheet.sheet.variables import found

# Beyond this reduced length the toe no longer matters.
LONG_PILE = 4.0


def head_flexibilities(reduced_length: float) -> tuple[float, float, float]:
    """A₀, B₀ and C₀ of a pile with a free toe, from the power series that solve u⁗ + z·u = 0."""

    def at_toe(start: int, derivative: int) -> float:
        """Of the solution whose `start`-th derivative is 1 at the surface, and whose others are 0."""
        value, factor = 0.0, 1 / math.factorial(start)
        for power in range(start, 60, 5):
            if power >= derivative:
                value += factor * math.perm(power, derivative) * reduced_length ** (power - derivative)
            factor /= -math.perm(power + 5, 4)
        return value

    (A_3, B_3, C_3, D_3), (A_4, B_4, C_4, D_4) = ([at_toe(start, order) for start in range(4)] for order in (2, 3))
    determinant = A_3 * B_4 - A_4 * B_3
    return (
        (B_3 * D_4 - B_4 * D_3) / determinant,
        (A_3 * D_4 - A_4 * D_3) / determinant,
        (A_3 * C_4 - A_4 * C_3) / determinant,
    )


def head_displacement(
    sheet: Sheet,
    source: Source,
    *,
    α: Variable,
    EI: Variable,
    reduced_length: Variable,
    l_0: Variable | None,
    H: Variable,
    M: Variable | None,
    is_fixed: bool,
) -> Variable:
    factors = head_flexibilities(min(reduced_length.value, LONG_PILE))
    A_0, B_0, C_0 = (found(symbol, own) for symbol, own in zip(("A_0", "B_0", "C_0"), factors, strict=True))
    length = Phrase("text.long_pile") if reduced_length >= LONG_PILE else equation(reduced_length)
    sheet.say("closed_form", length=length, A=A_0, B=B_0, C=C_0)
    if is_fixed:
        turn = (B_0 / α**2 + C_0 * l_0 / α + l_0**2 / 2) / (C_0 / α + l_0) if l_0 else B_0 / (C_0 * α)
        M = sheet.step("M_f", -(H * turn), kNm, source)
    M_0 = sheet.step("M_0", M + H * l_0 if M else H * l_0, kNm) if l_0 else M
    shift: Expr = H * A_0 / (α**3 * EI) + M_0 * B_0 / (α**2 * EI) if M_0 else H * A_0 / (α**3 * EI)
    if not (l_0 and M_0):
        return sheet.step("u′", shift, mm, source)
    u_0 = sheet.step("u_0", shift, mm, source)
    ψ_0 = sheet.step("ψ_0", H * B_0 / (α**2 * EI) + M_0 * C_0 / (α * EI), ONE, source)
    cantilever = u_0 + ψ_0 * l_0 + H * l_0**3 / (3 * EI)
    return sheet.step("u′", cantilever + M * l_0**2 / (2 * EI) if M else cantilever, mm, source)
