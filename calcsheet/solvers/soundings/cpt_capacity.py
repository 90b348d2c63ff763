"""A pile's capacity from cone soundings (СП 24.13330, clauses 7.3.8 to 7.3.14)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.allowable_load import Allowance, allowable_load
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.code_piles.lengths.attempts import Attempt, Gap, Lengths, worst_of
from calcsheet.solvers.code_piles.lengths.search import search_lengths
from calcsheet.solvers.code_piles.pile_conditions import report
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.series.statistics import capacity_of_series
from calcsheet.solvers.method import Context, Trial, least, method
from calcsheet.solvers.soundings.chapter import explain_tables, introduce, show_resistance
from calcsheet.solvers.soundings.conditions import breaches, caution, doubt_toe, require_sounding
from calcsheet.solvers.soundings.formulas import Resistance, SoundedGround
from calcsheet.solvers.soundings.inputs import CptCapacity
from calcsheet.solvers.soundings.log import sounding_log
from calcsheet.solvers.soundings.tables_beside import compare_with_tables

_SHAFT_FACTORS = {"dry": 1, "slurry": 0.7, "cased": 0.7}


def _is_sounded(site: Site, _: CptCapacity) -> bool:
    return bool(site.sounding)


def _combine(sheet: Sheet, given: CptCapacity, context: Context, trials: Sequence[Trial]) -> None:
    name = given.pile.own_name
    sheet.result("capacity_by_borehole", _each_capacity(sheet), kN, working=True)
    for part in ("tip_capacity", "shaft_capacity"):
        own = sheet.results[part]
        label = Phrase("results.at_weakest", result=own.label) if trials[1:] else own.label
        sheet.result(part, own.value, kN, label, working=True)
    if unsounded := [log for log in context.boreholes if not context.written_at(log).sounding]:
        sheet.assume("unsounded", count=len(unsounded))
    explain_tables(sheet, [trial.site for trial in trials])
    sheet.section("capacity")
    F_d = _capacity(sheet, given, _each_capacity(sheet))
    sheet.result("capacity", F_d, kN)
    allowance = allowable_load(sheet, given, F_d, structure_class=context.structure_class)
    if (F_u := min(_each_capacity(sheet), key=lambda own: own.value)).value < allowance.load.value:
        sheet.warn("sounding-below-allowable", name=context.borehole, F_u=F_u, allowable=allowance.load)
    if not given.is_driven:
        _doubt_dry_hole(sheet, given, trials, allowance)
        compare_with_tables(sheet, given, context, trials, F_d)
    sheet.conclude("capacity", pile=name, L=given.pile.length, count=len(trials), F_d=F_d, allowed=allowance.load)
    allowance.conclude(sheet)
    if given.lengths:
        _search(sheet, given.lengths, trials, allowance)
    sheet.compare(name, Phrase("text.basis"), capacity=F_d, allowable_load=allowance.load)


@method(CptCapacity, CODE, limit_state="I", governing=least("capacity"), where=_is_sounded, finish=_combine)
def cpt_capacity(sheet: Sheet, given: CptCapacity, context: Context) -> SoundedGround:
    """At one sounding. `_combine` then puts the pile's F_d in the place of this `capacity`."""
    site, pile = context.site, given.pile
    require_sounding(given, site)
    introduce(sheet, given, site)
    sheet.section("geometry")
    section = cross_section(sheet, pile)
    sheet.given("L", pile.length)
    A, u = sheet.show(section.area()), sheet.show(section.perimeter())
    γ_Rf = None
    if not given.is_driven:
        γ_Rf = sheet.constant("γ_R,f", _SHAFT_FACTORS[given.installed], note=CODE.clause("7.3.12"))
    depth = given.negative_friction_depth
    neutral = max(0.0, round(sheet.given("z_n", depth).value - site.cut, 9)) if depth else None
    ground = SoundedGround(site, A, u, γ_Rf, neutral)
    try:
        resistance = ground.resistance(pile)
    except OutsideTables as outside:
        raise outside.of(pile) from None

    name = Phrase("text.at_sounding", name=site.borehole) if site.borehole else ""
    sheet.scheme("log", sounding_log(ground, resistance), pile=pile.own_name, where=name)
    show_resistance(sheet, resistance)
    report(sheet, breaches(given, ground, resistance))
    caution(sheet, given, ground, resistance)
    sheet.result("capacity", resistance.F_u, kN)
    sheet.result("tip_capacity", resistance.F_R, kN)
    sheet.result("shaft_capacity", resistance.F_f, kN)
    if resistance.P_n:
        sheet.result("drag", resistance.P_n, kN, working=True)
    return ground


def _each_capacity(sheet: Sheet) -> list[Variable]:
    return [own for own in sheet.results.get("capacity_by_borehole", sheet.results["capacity"]).variables if own]


def _capacity(sheet: Sheet, given: CptCapacity, values: Sequence[Variable]) -> Variable:
    """Clause 7.3.8 for a driven pile, and 7.3.13 for a bored one."""
    if given.is_driven:
        return capacity_of_series(sheet, values, CODE.clause("7.3.8"))
    sheet.say("mean_governs" if values[1:] else "one_sounding")
    mean = total(values) / sheet.given("n", quantity(len(values))) if values[1:] else values[0]
    return sheet.step("F_d", mean, kN, CODE.clause("7.3.13"))


def _doubt_dry_hole(sheet: Sheet, given: CptCapacity, trials: Sequence[Trial], allowance: Allowance) -> None:
    """With neither groundwater nor the concreting given, no check passes on the friction of a dry hole."""
    unknown = [trial for trial in trials if trial.site.groundwater_depth is None]
    if given.installation or not unknown:
        return
    friction = sum(trial.outcome.resistance(trial.given.pile).F_f.value for trial in unknown) / len(trials)
    F_wet = found("F_d", allowance.F_d.value - (1 - _SHAFT_FACTORS["slurry"]) * friction, kN)
    tell = sheet.breach if allowance.would_fail_at(F_wet, sheet) else sheet.warn
    tell("concreting-unknown", "water_unknown", F_d=F_wet)


def _search(sheet: Sheet, lengths: Lengths, trials: Sequence[Trial], allowance: Allowance) -> None:
    def attempt(length: Quantity) -> Attempt | Gap:
        outcomes = [_try(trial, length) for trial in trials]
        if isinstance(worst := worst_of(outcomes), Gap):
            return worst
        values = [own.F_d for own in outcomes if isinstance(own, Attempt)]
        try:
            F_d = found("F_d", _capacity(Sheet(), trials[0].given, values).value, kN)
        except Refusal:
            return Gap(length, Phrase("text.scattered"))
        return replace(worst, F_d=F_d, cells=[*([worst.borehole] if trials[1:] else []), *worst.cells])

    columns = [*(["weakest"] if trials[1:] else []), "bearing_layer", "F_R", "F_f", "F_point"]
    notes = [Phrase("text.lengths_combined")] if trials[1:] else []
    shortest = search_lengths(sheet, trials[0].given.pile, lengths, attempt, allowance, columns, notes)
    if shortest:
        for trial in trials:
            doubt_toe(sheet, _at_length(trial, shortest.length))


def _at_length(trial: Trial, length: Quantity) -> Resistance:
    ground: SoundedGround = trial.outcome
    return ground.resistance(trial.given.pile.model_copy(update={"length": length}))


def _try(trial: Trial, length: Quantity) -> Attempt | Gap:
    ground, name = trial.outcome, trial.site.borehole
    try:
        own = _at_length(trial, length)
    except OutsideTables as outside:
        return Gap(length, outside.brief, name)
    fault = next((breach.brief for breach in breaches(trial.given, ground, own)), None)
    return Attempt(length, own.F_u, [own.toe.span.label, own.F_R, own.F_f, own.F_u], fault, name)
