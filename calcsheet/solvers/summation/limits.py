"""The limits on a foundation's settlement, and on its difference between boreholes (5.6.4, 5.6.5)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Annotated

from calcsheet.project.kinds import Example
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, kN, m, mm
from calcsheet.sheet.variables import found
from calcsheet.solvers.measures import SETTLEMENT_LIMIT
from calcsheet.solvers.method import Context, Trial
from calcsheet.solvers.settlement import conclude_on_limit
from calcsheet.solvers.summation.stresses import BASES

FOUNDATION_LOAD = Measure(kN, 0.1, 10_000_000)
# Nearer boreholes are one point of the site, and their difference over their distance means nothing.
_LEAST_DISTANCE = 1.0
_CAMBER_ABOVE = 0.1


class SettlementLimits(Calculation):
    settlement_limit: Annotated[Quantity | None, SETTLEMENT_LIMIT, Example("10 cm")] = None
    differential_limit: Annotated[Quantity | None, Measure(ONE, 0.0001, 0.02)] = None


def check_settlement(sheet: Sheet, s: Variable, given: SettlementLimits, source: Source) -> None:
    sheet.result("settlement", s, mm)
    if given.settlement_limit:
        s_u = sheet.given("s_u", given.settlement_limit, mm)
        conclude_on_limit(sheet, s_u, sheet.check("settlement", s <= s_u, source), sheet.is_applicable)
    if s.value > _CAMBER_ABOVE:
        sheet.warn("camber")


def differential_settlement(sheet: Sheet, given: SettlementLimits, _: Context, trials: Sequence[Trial]) -> None:
    """The same foundation stands at each borehole. Each trial's outcome is its settlement."""
    placed = [(trial, (trial.site.x.value, trial.site.y.value)) for trial in trials if trial.site.x and trial.site.y]
    pairs = [
        (abs(one.outcome.value - other.outcome.value) / distance, distance, one, other)
        for (one, here), (other, there) in combinations(placed, 2)
        if (distance := math.dist(here, there)) >= _LEAST_DISTANCE
    ]
    if given.differential_limit and (not pairs or len(placed) < len(trials)):
        raise Refusal(Phrase("errors.no_positions"), given.differential_limit)
    if not pairs:
        return
    distance, *ends = max(pairs, key=lambda pair: pair[0])[1:]
    more, less = sorted(ends, key=lambda trial: -trial.outcome.value)
    # Copies, since the digits that a small difference needs would otherwise spread through the whole chapter.
    s_1, s_2 = (
        found(symbol, trial.outcome.value, mm, Phrase("symbols.s_at", borehole=trial.site.borehole))
        for symbol, trial in (("s_max", more), ("s_min", less))
    )
    L = found("L_b", distance, m)
    sheet.section("differential")
    sheet.say("differential")
    ratio = sheet.step("Δs/L", (s_1 - s_2) / L, ONE, BASES.clause("5.6.4"))
    sheet.result("relative_difference", ratio, ONE)
    verdict: Text = ""
    if given.differential_limit:
        limit = sheet.given("(Δs/L)_u", given.differential_limit)
        holds = sheet.check("differential", ratio <= limit, BASES.clause("5.6.5"))
        verdict = Phrase(
            "conclusions.differential.within" if holds else "conclusions.differential.exceeded", limit=limit
        )
    sheet.conclude("differential", ratio=ratio, first=more.site.borehole, second=less.site.borehole, verdict=verdict)
