"""The settlement of a pad or strip by layer summation (СП 22.13330, 5.6.31–5.6.41)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.kinds import Example
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kPa, m
from calcsheet.solvers.footings.base import OnFooting, base_of
from calcsheet.solvers.footings.cautions import judge_base
from calcsheet.solvers.footings.resistance import building_of, counting_new_fill, show_under_base, under_base
from calcsheet.solvers.footings.schemes import stress_scheme
from calcsheet.solvers.method import Context, Trial, largest, method
from calcsheet.solvers.summation.conditions import judge_compressible_depth
from calcsheet.solvers.summation.layers import layer_summation, require_compressible_depth
from calcsheet.solvers.summation.limits import (
    FOUNDATION_LOAD,
    SettlementLimits,
    check_settlement,
    differential_settlement,
)
from calcsheet.solvers.summation.stresses import BASES, LoadedGround


class _Loaded(OnFooting):
    load: Annotated[Quantity, FOUNDATION_LOAD, Example("700 kN")]


class FootingSettlement(SettlementLimits, _Loaded):
    pass


def _over_boreholes(sheet: Sheet, given: FootingSettlement, context: Context, trials: Sequence[Trial]) -> None:
    if any(trial.site.new_fill for trial in trials):
        sheet.assume("fill_first")
    differential_settlement(sheet, given, context, trials)


@method(FootingSettlement, BASES, governing=largest("settlement"), finish=_over_boreholes)
def footing_settlement(sheet: Sheet, given: FootingSettlement, context: Context) -> Variable:
    site, name = context.site, given.foundation.own_name
    sheet.entitle(name=name)
    sheet.describe("purpose", name=name, kind=Phrase(f"text.kind.{given.foundation.type}"), source=BASES)
    for assumption in ("service_values", "slices", "reloading", "left_out"):
        sheet.assume(assumption)
    if not given.pit:
        sheet.assume("no_pit")
    N = sheet.given("N", given.load, kN)
    base = base_of(sheet, given, site)
    p = sheet.step("p", base.mean_pressure(N), kPa, BASES.clause("5.6.28"))

    resistance = under_base(base, building_of(sheet, base))
    R = show_under_base(sheet, resistance)
    judge_base(sheet, base, resistance)
    if p > R:
        sheet.breach("pressure-above-resistance", p=p, R=R)
    elif site.new_fill and p > (R_with_fill := counting_new_fill(resistance, base).R):
        sheet.breach("light-fill", R=R_with_fill)
    else:
        sheet.say("linear", p=p, R=R, source=BASES.clause("5.6.6"))

    sheet.section("settlement")
    ground = base.under(p)
    require_compressible_depth(base.site, ground, given.foundation)
    judge_compressible_depth(sheet, ground)
    if context.structure_class == "КС-3":
        _require_tested_reloading(sheet, ground)
    sheet.scheme("stresses", stress_scheme(base, ground), name=name)
    s = layer_summation(sheet, ground, "s")

    sheet.conclude("settlement", name=name, p=p, s=s, H_c=ground.compressible.H_c)
    check_settlement(sheet, s, given, BASES.clause("5.6.5"))
    sheet.result("compressible_depth", ground.compressible.H_c, m)
    return s


def _require_tested_reloading(sheet: Sheet, ground: LoadedGround) -> None:
    """E_e = 5E is allowed in geotechnical categories 1 and 2, and class КС-3 is always of the third (table 4.1)."""
    spans = ground.spans(0, ground.compressible.H_c.value)
    if untested := list(dict.fromkeys(span.label for span in spans if not span.layer.reloading_modulus)):
        sheet.breach("reloading-untested", labels=untested)
