"""The capacity over a range of lengths, and the shortest pile that carries the design load."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import groupby

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.digits import last_digit
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Chart, Series
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.allowable_load import Allowance, required_capacity
from calcsheet.solvers.code_piles.lengths.attempts import Attempt, Gap, Lengths
from calcsheet.solvers.drawing.charting import level_at

_MOST_ROWS = 30
_MOST_MARKERS = 50


def search_lengths(
    sheet: Sheet,
    pile: Pile,
    lengths: Lengths,
    attempt: Callable[[Quantity], Attempt | Gap],
    allowance: Allowance,
    columns: Sequence[str] = (),
    notes: Sequence[Text] = (),
) -> Attempt | None:
    """Returns the shortest that passes. Every length is tried, since capacity is not monotonic in it.

    `columns` head the attempts' `cells`.
    """
    outcomes = [attempt(length) for length in lengths.each()]
    attempts = [outcome for outcome in outcomes if isinstance(outcome, Attempt)]
    searched = {"first": lengths.from_, "last": outcomes[-1].length, "step": lengths.step}
    sheet.section("lengths")
    sheet.say("lengths", **searched)
    needed = shortest = None
    if allowance.N:
        needed = required_capacity(sheet, allowance.γ_cg, allowance.γ_n, allowance.N)
        shortest = next((own for own in attempts if not own.fault and allowance.condition(own.F_d)), None)
    if gaps := _gaps(outcomes):
        sheet.say("gaps", gaps=gaps)
    if attempts:
        shown = _sample(attempts, shortest)
        if len(shown) < len(attempts):
            notes = [*notes, Phrase("text.lengths_sampled", shown=len(shown), count=len(attempts))]
        if needed:
            for own in shown:
                _tell_apart(own.F_d, needed)
        rows: list[list[Cell]] = [[own.length, *own.cells, own.F_d, _verdict(own, allowance)] for own in shown]
        sheet.table("lengths", ["L", *columns, "F_d", "verdict"], rows, notes=notes)
        sheet.figure("lengths", _chart(outcomes, shortest, needed), pile=pile.own_name)
    if not allowance.N:
        return None
    sheet.result("required_length", named("L_req", shortest.length) if shortest else None, m)
    if shortest:
        sheet.conclude("required_length", L=shortest.length, F_d=shortest.F_d, needed=needed, **searched)
        if pile.cap_embedment:
            sheet.conclude("required_full_length", full=quantity(shortest.length.value + pile.cap_embedment.value, m))
    else:
        sheet.warn("no-length-passes", N=allowance.N, **searched)
        sheet.conclude("no_length", **searched)
    return shortest


def _gaps(outcomes: Sequence[Attempt | Gap]) -> list[Text]:
    gaps: list[Text] = []
    for _, group in groupby(outcomes, lambda outcome: outcome.why.key if isinstance(outcome, Gap) else None):
        first, *rest = group
        if isinstance(first, Gap):
            why = Phrase("text.fault_at", fault=first.why, name=first.borehole) if first.borehole else first.why
            last = (rest or [first])[-1].length
            gaps.append(Phrase("text.gap_run" if rest else "text.gap", first=first.length, last=last, why=why))
    return gaps


def _sample(attempts: Sequence[Attempt], shortest: Attempt | None) -> list[Attempt]:
    """Of many lengths, an even sample, with the shortest that passes and the one before it."""
    kept = {*range(0, len(attempts), math.ceil(len(attempts) / _MOST_ROWS)), len(attempts) - 1}
    for index, attempt in enumerate(attempts):
        if attempt is shortest:
            kept |= {index, max(index - 1, 0)}
    return [attempts[index] for index in sorted(kept)]


def _tell_apart(first: Variable, second: Variable) -> None:
    """Lengthens both until no later rounding can print them as equal, or in the wrong order."""
    if math.isclose(first.value, second.value, rel_tol=1e-12):
        return
    for digits in (first.digits, second.digits):
        while digits.can_grow and last_digit(digits.printed()) >= abs(first.value - second.value):
            digits.significant += 1


def _verdict(attempt: Attempt, allowance: Allowance) -> Phrase | None:
    faults = [Phrase("text.overloaded")] if allowance.N and not allowance.condition(attempt.F_d) else []
    if attempt.fault:
        faults.append(attempt.fault)
    if faults:
        return Phrase("text.value", of=faults)
    return Phrase("text.passes") if allowance.N else None


def _chart(outcomes: Sequence[Attempt | Gap], shortest: Attempt | None, needed: Variable | None) -> Chart:
    points = [outcome.point if isinstance(outcome, Attempt) else None for outcome in outcomes]
    marked = [outcome for outcome in outcomes if isinstance(outcome, Attempt)]
    marked = marked[:: math.ceil(len(marked) / _MOST_MARKERS)]
    series = [Series(None, points)]
    if sound := [attempt.point for attempt in marked if not attempt.fault]:
        series.append(Series(Phrase("text.within_conditions"), sound, "none", "dot"))
    if faulty := [attempt.point for attempt in marked if attempt.fault]:
        series.append(Series(Phrase("text.beyond_conditions"), faulty, "none", "cross"))
    if shortest:
        series.append(Series(Phrase("text.shortest", L=shortest.length), [shortest.point], "none", "square"))
    levels = [level_at(needed, "x", kN)] if needed else []
    lengths = Axis(Phrase("text.length_axis"), downward=True, start=None)
    return Chart(Axis(Phrase("text.capacity_axis")), lengths, series, levels)
