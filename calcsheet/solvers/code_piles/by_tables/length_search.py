"""What needs every borehole's answer: the verdict on the load, and the search over lengths."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from calcsheet.sheet.items import Caution, Cell
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.code_piles.by_tables.bearing import Bearing
from calcsheet.solvers.code_piles.by_tables.cautions import warn_of_ground
from calcsheet.solvers.code_piles.by_tables.chapter import Outcome
from calcsheet.solvers.code_piles.by_tables.conditions import doubt_bearing, length_breaches
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.lengths.attempts import Attempt, Gap, worst_of
from calcsheet.solvers.code_piles.lengths.search import search_lengths
from calcsheet.solvers.method import Context, Trial


def finish(sheet: Sheet, given: ByTables, context: Context, trials: Sequence[Trial]) -> None:
    governing: Outcome = next(trial.outcome for trial in trials if trial.sheet is sheet)
    governing.allowance.conclude(sheet)
    if not given.lengths:
        return
    outcomes = {trial.site.borehole if len(trials) > 1 else None: trial.outcome for trial in trials}

    def attempt(length: Quantity) -> Attempt | Gap:
        return worst_of([_attempt(outcome, length, name) for name, outcome in outcomes.items()])

    columns = ["bearing_layer", "embedment", "R", "F_R", "F_f", "γ_c"]
    kind = "driven" if governing.ground.installation.displaces else "cast"
    notes: list[Text] = [Phrase(f"text.least_embedment.{kind}")]
    if given.negative_friction_depth:
        columns.append("P_n")
    if len(trials) > 1:
        columns.insert(0, "borehole")
        notes.append(Phrase("text.worst_borehole"))
    shortest = search_lengths(sheet, given.pile, given.lengths, attempt, governing.allowance, columns, notes)
    if shortest and shortest.length.value != given.pile.length.value:
        _caution(sheet, outcomes, shortest, context.structure_class)


def _bearing(outcome: Outcome, length: Quantity) -> Bearing:
    return outcome.ground.bearing(Sheet(), outcome.ground.given.pile.model_copy(update={"length": length}))


def _attempt(outcome: Outcome, length: Quantity, borehole: str | None) -> Attempt | Gap:
    try:
        bearing = _bearing(outcome, length)
    except OutsideTables as outside:
        return Gap(length, Phrase(f"outside.{outside.reason}.brief"), borehole)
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
        bearing, own = _bearing(outcomes[name], found.length), Sheet()
        doubt_bearing(own, bearing)
        warn_of_ground(own, outcomes[name].ground, bearing, structure_class)
        sheet.doubts += own.doubts
        for warning in own.warnings:
            if warning.code not in said:
                said.add(warning.code)
                message = Phrase("text.at_borehole", name=name, message=warning.message) if name else warning.message
                sheet.warnings.append(Caution(warning.code, message))
