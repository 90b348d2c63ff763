"""What needs every borehole's answer: the verdict on the load, and the search over lengths."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Caution, Cell
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.allowable_load import Allowance
from calcsheet.solvers.code_piles.by_tables.cautions import warn_of_length
from calcsheet.solvers.code_piles.by_tables.conditions import doubt_bearing, length_breaches
from calcsheet.solvers.code_piles.by_tables.forces import Bearing
from calcsheet.solvers.code_piles.by_tables.formulas import PileInGround
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.lengths.attempts import Attempt, Gap, Lengths, worst_of
from calcsheet.solvers.code_piles.lengths.search import search_lengths
from calcsheet.solvers.method import Context, Trial


@dataclass(frozen=True)
class Outcome:
    """One borehole's answer. `capacity` gives the F_d that the check uses, at any length."""

    ground: PileInGround
    capacity: Callable[[Bearing], Variable]
    allowance: Allowance


def over_boreholes(sheet: Sheet, given: ByTables, context: Context, trials: Sequence[Trial]) -> None:
    governing: Outcome = next(trial.outcome for trial in trials if trial.sheet is sheet)
    governing.allowance.conclude(sheet)
    if given.lengths and context.replacements:
        _search_unprinted(sheet, [trial.outcome for trial in trials], given.lengths)
    elif given.lengths:
        outcomes = {trial.site.borehole if len(trials) > 1 else None: trial.outcome for trial in trials}
        search(sheet, governing, outcomes, given.lengths, context.structure_class)


def search(
    sheet: Sheet,
    governing: Outcome,
    outcomes: Mapping[str | None, Outcome],
    lengths: Lengths,
    structure_class: str | None = None,
) -> None:
    given = governing.ground.given

    def attempt(length: Quantity) -> Attempt | Gap:
        return worst_of([_attempt(outcome, length, name) for name, outcome in outcomes.items()])

    columns = ["bearing_layer", "embedment", "R", "F_R", "F_f", "γ_c"]
    kind = "driven" if governing.ground.installation.displaces else "cast"
    notes: list[Text] = [Phrase(f"text.least_embedment.{kind}")]
    if governing.allowance.F_d.symbol != "F_d":
        notes.append(Phrase("text.compacted_lengths"))
    if given.negative_friction_depth:
        columns.append("P_n")
    if len(outcomes) > 1:
        columns.insert(0, "borehole")
        notes.append(Phrase("text.worst_borehole"))
    shortest = search_lengths(sheet, given.pile, lengths, attempt, governing.allowance, columns, notes)
    if shortest and shortest.length.value != given.pile.length.value:
        _caution(sheet, outcomes, shortest, structure_class)


def _search_unprinted(sheet: Sheet, outcomes: Sequence[Outcome], lengths: Lengths) -> None:
    """The repeat with doubtful data needs only its answer, so a length is dropped at the first borehole to fail it."""

    def passes(outcome: Outcome, length: Quantity) -> bool:
        attempt = _attempt(outcome, length, None)
        return isinstance(attempt, Attempt) and not attempt.fault and bool(outcome.allowance.condition(attempt.F_d))

    if outcomes[0].allowance.N:
        passing = (length for length in lengths.each() if all(passes(outcome, length) for outcome in outcomes))
        sheet.result("required_length", next((named("L_req", length) for length in passing), None), m)


def _attempt(outcome: Outcome, length: Quantity, borehole: str | None) -> Attempt | Gap:
    try:
        bearing = outcome.ground.trial(length)
    except OutsideTables as outside:
        return Gap(length, outside.brief, borehole)
    ground: list[Cell] = [borehole] if borehole else []
    ground += [bearing.toe.span.label, bearing.embedment.actual, bearing.R]
    forces: list[Cell] = [bearing.F_R, None if bearing.is_on_rock else bearing.F_f, bearing.γ_c]
    forces += [bearing.P_n] if bearing.P_n else []
    fault = next((breach.brief for breach in length_breaches(bearing)), None)
    return Attempt(length, outcome.capacity(bearing), [*ground, *forces], fault, borehole)


def _caution(sheet: Sheet, outcomes: Mapping[str | None, Outcome], found: Attempt, structure_class: str | None) -> None:
    """The length found has its own doubts and warnings. None of them is a breach by the pile as it is given."""
    said = {warning.code for warning in sheet.warnings} - {"weak-layer-below"}
    for name in sorted(outcomes, key=lambda name: (name != found.borehole, name or "")):
        bearing, own = outcomes[name].ground.trial(found.length), Sheet()
        doubt_bearing(own, bearing)
        warn_of_length(own, bearing, structure_class)
        sheet.doubts += own.doubts
        for warning in own.warnings:
            if warning.code not in said:
                said.add(warning.code)
                message = Phrase("text.at_borehole", name=name, message=warning.message) if name else warning.message
                sheet.warnings.append(Caution(warning.code, message))
