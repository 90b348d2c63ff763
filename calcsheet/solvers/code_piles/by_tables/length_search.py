"""The capacity over a range of lengths, and the shortest pile that carries the design load."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Chart, Point, Series
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m
from calcsheet.sheet.variables import named
from calcsheet.solvers.charting import level_at
from calcsheet.solvers.code_piles.allowable_load import Allowance, required_capacity
from calcsheet.solvers.code_piles.by_tables.cautions import embedment, warn_of_drag, warn_of_weak_layer
from calcsheet.solvers.code_piles.by_tables.formulas import Bearing, PileInGround
from calcsheet.solvers.code_piles.by_tables.inputs import Lengths
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables

_MOST_ROWS = 30
_MOST_MARKERS = 50


@dataclass(frozen=True)
class Trial:
    bearing: Bearing
    F_d: Variable
    is_embedded: bool
    is_overloaded: bool

    @property
    def length(self) -> Quantity:
        return self.bearing.pile.length

    @property
    def point(self) -> Point:
        return self.F_d.value, self.length.value


@dataclass(frozen=True)
class Gap:
    """A length for which the tables have no answer."""

    length: Quantity
    reason: str


def search_lengths(
    sheet: Sheet, ground: PileInGround, lengths: Lengths, capacity: Callable[[Bearing], Variable], allowance: Allowance
) -> None:
    """Every length is tried, since capacity is not monotonic in it. `capacity` is the one that the check uses."""
    outcomes = [_try(ground, length, capacity, allowance) for length in lengths.each()]
    trials = [outcome for outcome in outcomes if isinstance(outcome, Trial)]
    searched = {"first": lengths.from_, "last": outcomes[-1].length, "step": lengths.step}
    sheet.section("lengths")
    sheet.say("lengths", **searched)
    needed = shortest = None
    if allowance.N:
        needed = required_capacity(sheet, allowance.γ_cg, allowance.γ_n, allowance.N)
        shortest = next((trial for trial in trials if trial.is_embedded and not trial.is_overloaded), None)
    if gaps := _gaps(outcomes):
        sheet.say("gaps", gaps=gaps)
    if trials:
        _tabulate(sheet, trials, shortest, needed is not None)
        sheet.figure("lengths", _chart(outcomes, shortest, needed), pile=ground.given.pile.own_name)
    if not allowance.N:
        return
    sheet.result("required_length", named("L_req", shortest.length) if shortest else None, m)
    if shortest:
        sheet.conclude("required_length", L=shortest.length, F_d=shortest.F_d, needed=needed, **searched)
        if shortest.length.value != ground.given.pile.length.value:
            warn_of_weak_layer(sheet, shortest.bearing)
            warn_of_drag(sheet, shortest.bearing)
    else:
        sheet.warn("no-length-passes", N=allowance.N, **searched)
        sheet.conclude("no_length", **searched)


def _try(
    ground: PileInGround, length: Quantity, capacity: Callable[[Bearing], Variable], allowance: Allowance
) -> Trial | Gap:
    try:
        bearing = ground.trial(length)
    except OutsideTables as outside:
        return Gap(length, outside.reason)
    F_d = capacity(bearing)
    condition = allowance.condition(F_d)
    return Trial(bearing, F_d, embedment(bearing).is_enough, condition is not None and not condition)


def _gaps(outcomes: Sequence[Trial | Gap]) -> list[Text]:
    gaps: list[Text] = []
    for reason, group in groupby(outcomes, lambda outcome: outcome.reason if isinstance(outcome, Gap) else None):
        if reason:
            run, why = [outcome.length for outcome in group], Phrase(f"outside.{reason}.brief")
            gaps.append(Phrase("text.gap_run" if run[1:] else "text.gap", first=run[0], last=run[-1], why=why))
    return gaps


def _tabulate(sheet: Sheet, trials: Sequence[Trial], shortest: Trial | None, has_load: bool) -> None:
    """Of many lengths, an even sample, with the shortest that passes and the one before it."""
    kept = {*range(0, len(trials), math.ceil(len(trials) / _MOST_ROWS)), len(trials) - 1}
    for index, trial in enumerate(trials):
        if trial is shortest:
            kept |= {index, max(index - 1, 0)}
    rows: list[list[Cell]] = []
    for trial in (trials[index] for index in sorted(kept)):
        bearing = trial.bearing
        ground: list[Cell] = [bearing.toe.span.label, embedment(bearing).actual, bearing.R]
        capacity: list[Cell] = [bearing.F_R, bearing.F_f, bearing.γ_c, trial.F_d]
        rows.append([trial.length, *ground, *capacity, _verdict(trial, has_load)])
    columns = ["L", "bearing_layer", "embedment", "R", "F_R", "F_f", "γ_c", "F_d", "verdict"]
    notes = [Phrase("text.least_embedment.driven" if trials[0].bearing.toe.is_driven else "text.least_embedment.cast")]
    if len(kept) < len(trials):
        notes.append(Phrase("text.lengths_sampled", shown=len(kept), count=len(trials)))
    sheet.table("lengths", columns, rows, notes=notes)


def _verdict(trial: Trial, has_load: bool) -> Phrase | None:
    faults = []
    if trial.is_overloaded:
        faults.append(Phrase("text.overloaded"))
    if not trial.is_embedded:
        faults.append(Phrase("text.shallow"))
    if faults:
        return Phrase("text.value", of=faults)
    return Phrase("text.passes") if has_load else None


def _chart(outcomes: Sequence[Trial | Gap], shortest: Trial | None, needed: Variable | None) -> Chart:
    points = [outcome.point if isinstance(outcome, Trial) else None for outcome in outcomes]
    marked = [outcome for outcome in outcomes if isinstance(outcome, Trial)]
    marked = marked[:: math.ceil(len(marked) / _MOST_MARKERS)]
    series = [Series(None, points)]
    if embedded := [trial.point for trial in marked if trial.is_embedded]:
        series.append(Series(Phrase("text.deep_enough"), embedded, "none", "dot"))
    if shallow := [trial.point for trial in marked if not trial.is_embedded]:
        series.append(Series(Phrase("text.shallow"), shallow, "none", "cross"))
    if shortest:
        series.append(Series(Phrase("text.shortest", L=shortest.length), [shortest.point], "none", "square"))
    levels = [level_at(needed, "x", kN)] if needed else []
    lengths = Axis(Phrase("text.length_axis"), downward=True, start=None)
    return Chart(Axis(Phrase("text.capacity_axis")), lengths, series, levels)
