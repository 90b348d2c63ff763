"""Clause 7.3.14: a bored pile's capacity from soundings is set beside that from the tables of subsection 7.2."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import absolute
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, percent
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.pile_capacity import PileCapacity, pile_capacity
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.method import Consulted, Context, Solved, Trial
from calcsheet.solvers.running.boreholes import at_every_borehole
from calcsheet.solvers.soundings.inputs import CptCapacity

_LARGEST_DIFFERENCE = 0.25


def compare_with_tables(
    sheet: Sheet, given: CptCapacity, context: Context, trials: Sequence[Trial], F_d: Variable
) -> None:
    sheet.section("beside_tables")
    earlier = _earlier(given, context)
    solved = earlier or _by_tables(given, context, trials)
    tabulated = solved.sheet.results["capacity"].value if solved else None
    if not (isinstance(tabulated, Variable) and tabulated.value > 0):
        sheet.say("tables_give_nothing")
        return
    F_t = found("F_d,t", tabulated.value, kN)
    sheet.say("tables_give_in" if earlier else "tables_give", F=F_t, chapter=earlier and ChapterLink(earlier.given.id))
    δ = sheet.step("δ", absolute(F_d - F_t) / F_t, percent, CODE.clause("7.3.14"))
    if δ > _LARGEST_DIFFERENCE:
        sheet.warn("differs-from-tables", δ=δ, F_d=F_d, F_t=F_t)
    else:
        sheet.say("agrees_with_tables")


def _earlier(given: CptCapacity, context: Context) -> Solved | None:
    """The project's own calculation of this pile, at the same boreholes."""
    name = given.pile.own_name
    for solved in reversed(list(context.solved.values())):
        own = solved.given if solved else None
        if isinstance(own, PileCapacity) and own.pile.own_name == name and own.boreholes == given.boreholes:
            return solved
    return None


def _by_tables(given: CptCapacity, context: Context, trials: Sequence[Trial]) -> Solved | None:
    """Table 7.6 has one row for a dry hole and a cased one."""
    inputs = PileCapacity.model_construct(
        id=given.id,
        method="pile_capacity",
        pile=given.pile,
        boreholes=tuple(trial.site.borehole for trial in trials if trial.site.borehole),
        installation="slurry" if given.installed == "slurry" else "dry",
        negative_friction_depth=given.negative_friction_depth,
        consolidated=given.consolidated,
    )
    aside = replace(context, limit_state=pile_capacity.limit_state, consulted=Consulted())
    try:
        return at_every_borehole(pile_capacity, inputs, aside)
    except Refusal:
        return None
