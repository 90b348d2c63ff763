"""Capacity of a pile in tension (formulas 7.11 and 7.16), and the pull that it may take."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import Annotated

from calcsheet.project.kinds import Example
from calcsheet.project.measure import Measure
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Chart, Series
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, kN, m
from calcsheet.solvers.code_piles.allowable_load import (
    CHECK_CLAUSE,
    conclude_on_load,
    importance_factor,
    tension_factor,
)
from calcsheet.solvers.code_piles.by_tables.cautions import warn_of_factor, warn_of_shaft
from calcsheet.solvers.code_piles.by_tables.chapter import introduce, length_text, state_depths
from calcsheet.solvers.code_piles.by_tables.conditions import doubt_shaft, size_breach
from calcsheet.solvers.code_piles.by_tables.forces import Slice, has_own_friction
from calcsheet.solvers.code_piles.by_tables.geometry import shaft_in_ground
from calcsheet.solvers.code_piles.by_tables.inputs import Installed
from calcsheet.solvers.code_piles.by_tables.presentation.scheme import uplift_scheme
from calcsheet.solvers.code_piles.by_tables.presentation.shaft_tables import show_friction
from calcsheet.solvers.code_piles.by_tables.slicing import holding
from calcsheet.solvers.code_piles.pile_conditions import length_breach, report
from calcsheet.solvers.code_piles.pile_weight import pile_weight
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.drawing.charting import level_at
from calcsheet.solvers.measures import DESIGN_LOAD
from calcsheet.solvers.method import Context, Trial, least, method

_SHALLOW_BELOW = 4.0
_SHALLOW, _DEEP = 0.6, 0.8
_FAVOURABLE_WEIGHT = 0.9


class PileUplift(Installed):
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("50 kN")] = None
    pile_count: Annotated[Quantity, Measure(ONE, 1, 100_000, whole=True)] = default(1)


def _conclude(sheet: Sheet, given: PileUplift, context: Context, trials: Sequence[Trial]) -> None:
    """Once every borehole's breaches are known."""
    if given.design_load:
        conclude_on_load(sheet, given.design_load, is_carried=all(check.ok for check in sheet.checks))


@method(PileUplift, CODE, limit_state="I", governing=least("capacity"), finish=_conclude)
def pile_uplift(sheet: Sheet, given: PileUplift, context: Context) -> None:
    pile = given.pile
    formula = CODE.eq("7.11" if pile.type == "driven" else "7.16")
    introduce(sheet, given)
    sheet.describe("purpose", pile=pile.own_name, kind=Phrase(f"kinds.{pile.type}"), source=formula)
    L = sheet.given("L", pile.length)

    shaft = shaft_in_ground(sheet, given, context.site, given.installed, given.pilot_diameter, context.uncut)
    slices = shaft.slices(holding(shaft.spans, pile, neutral=None))
    if not slices:
        raise Refusal(Phrase("solving.toe_above_ground", pile=pile.own_name), pile.place_of("length"))
    F_f = shaft.force("F_f", slices)
    show_friction(sheet, slices, F_f, formula)
    sheet.scheme("slices", uplift_scheme(shaft.site, pile, slices), pile=pile.own_name)

    sheet.section("capacity")
    γ_c = _condition_factor(sheet, given, formula)
    F_du = sheet.step("F_du", γ_c * F_f, kN, formula)
    sheet.result("capacity", F_du, kN)

    sheet.section("allowable_load")
    state_depths(sheet, shaft)
    W = pile_weight(sheet, pile, shaft.section, L).against_tension(sheet, context.sites)
    γ_f = sheet.constant("γ_f", _FAVOURABLE_WEIGHT, note=CHECK_CLAUSE)
    n = sheet.given("n", given.pile_count)
    γ_cg = tension_factor(sheet, given, round(n.value))
    γ_n = importance_factor(sheet, given, context.structure_class)
    N_a = sheet.step("N_a", F_du / (γ_cg * γ_n) + γ_f * W, kN, CHECK_CLAUSE)
    sheet.result("allowable_load", N_a, kN)
    if given.design_load:
        sheet.check("capacity", sheet.given("N", given.design_load) <= N_a, CHECK_CLAUSE)
    sheet.figure("build_up", _build_up(slices, γ_c.value * shaft.u.value, F_du), pile=pile.own_name)

    report(sheet, [*length_breach(pile), *size_breach(pile, shaft.installation)])
    doubt_shaft(sheet, slices, pile)
    warn_of_shaft(sheet, shaft, pile, slices)
    if any("rock" in piece.friction.remarks for piece in slices):
        sheet.warn("socket-ignored")
    if pile.bulb_diameter:
        sheet.assume("bulbs")
    sheet.assume("left_out")
    sheet.assume("scope")
    basis = Phrase("resting_on.own" if has_own_friction(slices) else "resting_on.tables")
    sheet.conclude("capacity", pile=pile.own_name, L=length_text(pile), basis=basis, F_du=F_du, allowed=N_a)


def _condition_factor(sheet: Sheet, given: PileUplift, formula: Source) -> Variable:
    in_ground = quantity(given.pile.embedded_length, m)
    usual = _SHALLOW if in_ground.value < _SHALLOW_BELOW else _DEEP
    if given.condition_factor:
        warn_of_factor(sheet, "condition_factor", given.condition_factor.value, usual)
        return sheet.given("γ_c", given.condition_factor)
    sheet.say("shallow" if usual == _SHALLOW else "deep", length=in_ground, factor=usual)
    return sheet.given("γ_c", default(usual), note=formula)


def _build_up(slices: Sequence[Slice], factor: float, F_du: Variable) -> Chart:
    """The resistance gathered from the head down. `factor` is γ_c·u."""
    forces = accumulate((factor * piece.t.value for piece in slices), initial=0.0)
    depths = [slices[0].span.top, *(piece.span.bottom for piece in slices)]
    curve = Series(None, list(zip(forces, depths, strict=True)), marker="dot" if len(slices) <= 40 else None)
    axes = Axis(Phrase("text.resistance_axis")), Axis(Phrase("text.depth_axis"), downward=True)
    return Chart(*axes, [curve], [level_at(F_du, "x", kN)])
