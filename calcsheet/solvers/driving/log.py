"""A driving log: the set and the resistance over each interval."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcsheet.project.rows import notes_of
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Cell, Column
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m, mm
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.driving.balance import Balance, Blow, require_work_on_soil
from calcsheet.solvers.driving.inputs import Driving, LogRow

_LONGEST_NATURAL_RISE = 8


@dataclass(frozen=True)
class Interval:
    """`blow` is None at refusal, where the body did not advance."""

    number: int
    top: Variable
    bottom: Variable
    blows: Variable
    S: Variable
    blow: Blow | None


def intervals_of(rows: Sequence[LogRow], balance: Balance) -> list[Interval]:
    intervals, previous = [], quantity(0, m)
    for number, row in enumerate(rows, 1):
        top, bottom, n = named("z_1", previous), named("z_2", row.depth), named("n", row.blows)
        S = computed("S", (bottom - top) / n, mm)
        blow = require_work_on_soil(balance.at(S), bottom) if S.value else None
        intervals.append(Interval(number, top, bottom, n, S, blow))
        previous = row.depth
    return intervals


def explain_log(sheet: Sheet, given: Driving) -> None:
    """How the table was read, and a warning where blows that are headed as an interval's look like a running count."""
    notes = notes_of(given.log)
    sheet.assumptions += notes
    counts = [row.blows.value for row in given.readings]
    rises = [later - earlier for earlier, later in pairwise(counts)]
    if len(rises) < 2 or min(rises) <= 0 or any(note.key == "reading.notes.differences" for note in notes):
        return
    # In a running count each rise is an interval's blows, and so not far below the first interval's.
    if min(rises) >= counts[0] / 2 or len(rises) >= _LONGEST_NATURAL_RISE:
        sheet.warn("blows-look-cumulative")


def tabulate(sheet: Sheet, intervals: Sequence[Interval], worked: Blow | None) -> None:
    """The work terms that vary with the set get a column each, in the order of the `worked` blow."""
    terms = [Column(Phrase("text.symbol", of=term), term.unit) for term in _varying_terms(worked)] if worked else []
    rows: list[list[Cell]] = []
    for interval in intervals:
        blow = interval.blow
        outcome: list[Cell] = [*_varying_terms(blow), blow.F] if blow else [None] * (len(terms) + 1)
        rows.append([interval.number, interval.bottom, interval.blows, interval.S, *outcome])
    resistance = Column(Phrase("columns.resistance"), kN)
    notes = [] if all(interval.blow for interval in intervals) else [Phrase("text.refusal_note")]
    sheet.table("log", ["row", "depth", "blows", "set", *terms, resistance], rows, notes=notes)


def _varying_terms(blow: Blow) -> list[Variable]:
    return [*blow.terms_of_set, blow.A_s]
