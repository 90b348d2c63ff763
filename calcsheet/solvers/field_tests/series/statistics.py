"""F_d from several limit resistances (СП 24.13330, clause 7.3.4 and formula 7.20)."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import minimum, sqrt, total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, kN
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.sources import CODE

STATISTICS = Source("soil_statistics")
FEWEST_FOR_STATISTICS = 6


def capacity_of_series(sheet: Sheet, values: Sequence[Variable], clause: Source) -> Variable:
    """Formula 7.20, with γ_c = 1 by `clause`. Its wording is in `series.yaml`."""
    if len(values) < FEWEST_FOR_STATISTICS:
        sheet.say("least_governs", count=len(values))
        least = minimum(*values) if values[1:] else values[0]
        F_n = sheet.step("F_u,n", least, kN, CODE.clause("7.3.4"), numbers_only=len(values) > 1)
        γ_g = sheet.constant("γ_g", 1, note=CODE.clause("7.3.4"))
    else:
        sheet.say("statistics", count=len(values), source=STATISTICS)
        n = sheet.given("n", quantity(len(values)))
        F_n = sheet.step("F_u,n", total(values) / n, kN, CODE.clause("7.3.4"))
        S = sheet.step("S", sqrt(total((F_u - F_n) ** 2 for F_u in values) / (n - 1)), kN, STATISTICS)
        V = sheet.step("V", S / F_n, ONE, STATISTICS)
        K = named("K", quantity(len(values) - 1))
        t_α = sheet.show(
            column("student", "t").held_at(K, "t_α"), STATISTICS, lead=Phrase("text.student", K=K), numbers_only=True
        )
        ρ_α = sheet.step("ρ_α", t_α * V / sqrt(n), ONE, STATISTICS)
        if ρ_α.value >= 1:
            raise Refusal(Phrase("errors.scattered", V=V))
        γ_g = sheet.step("γ_g", 1 / (1 - ρ_α), ONE, STATISTICS)
    γ_c = sheet.constant("γ_c", 1, note=clause)
    return sheet.step("F_d", γ_c * F_n / γ_g, kN, CODE.eq("7.20"))
