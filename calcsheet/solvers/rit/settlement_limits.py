"""Where the RIT settlement formula leaves the ground that it was tested on."""

from __future__ import annotations

import math
from dataclasses import replace

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import sin
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, mm
from calcsheet.sheet.variables import computed, found
from calcsheet.solvers.rit.settlement_law import Response, SettlementLaw, power_law_soil

LARGEST_TESTED_SETTLEMENT = quantity(25, mm)
_TESTED_BULB_COUNTS = (16, 33)
_ANGLES_FOR_ONE_BULB = (18.0, 30.0)
_ANGLES_FOR_SEVERAL = (27.5, 29.5)
# Our own bound. Under the tests' lowest load the formula gives some 6% of the free shaft's shortening.
_LEAST_SHARE_OF_SHORTENING = 0.001


def warn_outside_tests(sheet: Sheet, law: SettlementLaw, largest: Variable, is_calibrated: bool = False) -> bool:
    """Returns whether the pile or the soil is one for which k_c has no support. Only a test then vouches for it."""
    several = law.bulbs > 1
    caution = sheet.breach if several and not is_calibrated else sheet.warn
    fewest, most = _TESTED_BULB_COUNTS
    untested_count = several and not fewest <= law.bulbs <= most
    if untested_count:
        caution("bulb-count-untested", n=law.bulbs, fewest=fewest, most=most)
    low, high = _ANGLES_FOR_SEVERAL if several else _ANGLES_FOR_ONE_BULB
    untested_soil = not low <= round(law.soil.φ.value, 9) <= high
    if untested_soil:
        limits = {"low": quantity(low, deg), "high": quantity(high, deg)}
        caution("soil-untested", "several" if several else "one", φ=law.soil.φ, **limits)
    if law.possible(largest) is None:
        sheet.warn("load-untested", "beyond_length", L=law.L)
    elif largest.value > LARGEST_TESTED_SETTLEMENT.value:
        sheet.warn("load-untested", W=largest, limit=LARGEST_TESTED_SETTLEMENT)
    return untested_count or (several and untested_soil)


def require_possible(sheet: Sheet, pile: Pile, law: SettlementLaw, P: Variable, W: Variable) -> bool:
    """The power law has no bounds of its own: it can give kilometres, or less than the size of an atom."""
    shortening = P.value * law.L.value / (pile.shaft_modulus.value * math.pi * pile.width.value**2 / 4)
    if law.possible(W) is None:
        sheet.breach("settlement-impossible", "large", P=P)
    elif W.value < _LEAST_SHARE_OF_SHORTENING * shortening:
        sheet.breach("settlement-impossible", "small", P=P, W=W, shortening=found("Δ", shortening, mm))
    else:
        return True
    return False


def judge_applicability(sheet: Sheet, law: SettlementLaw, unsupported: bool, is_calibrated: bool) -> bool:
    if unsupported:
        reason = "applicable_by_test" if is_calibrated else "not_applicable"
    else:
        reason = "applicable" if law.bulbs > 1 else "applicable_one_bulb"
    (fewest, most), (low, high) = _TESTED_BULB_COUNTS, (quantity(angle, deg) for angle in _ANGLES_FOR_SEVERAL)
    state = Phrase("text.against_range", n=law.bulbs, fewest=fewest, most=most, φ=law.soil.φ, low=low, high=high)
    return sheet.verdict("applicability", is_calibrated or not unsupported, Phrase(f"text.{reason}", state=state))


def show_sensitivity(sheet: Sheet, law: SettlementLaw, result: Response) -> list[Variable]:
    """Tabulates W at φ ± 1°, and returns those of the two that exist."""
    φ, m = law.soil.φ, law.soil.m
    rows: list[list[Cell]] = []
    settlements = []
    for shift in (-1, 0, 1):
        soil, response = law.soil, result
        if shift:
            φ_x = computed("φ", φ + number(shift, deg), deg)
            # A given exponent stands for sin φ, so it moves as sin φ does.
            m_x = computed("m", m + sin(φ_x) - sin(φ) if m.given else sin(φ_x))
            if not (φ_x.value > 0 and 0 < m_x.value < 1):
                continue
            try:
                soil = power_law_soil(φ_x, law.soil.c, law.soil.E, m_x)
                response = replace(law, soil=soil).at(result.P)
            except Refusal:
                continue
            settlements.append(response.W)
        rows.append([soil.φ, soil.m, soil.μ, soil.σ_cr, soil.A_0, response.k_c, response.A, response.W])
    notes = [Phrase("text.exponent_shifted")] if m.given else []
    sheet.table("sensitivity", ["φ", "m", "μ", "σ_cr", "A_0", "k_c", "A", "W"], rows, notes=notes, P=result.P)
    return settlements
