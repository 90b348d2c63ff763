"""Fits W* = κ·W + λ·P to a load test, and sets computed settlements beside measured ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import absolute, total
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.sheet import Sheet, computed, found, named
from calcsheet.sheet.units import kN, mm, percent
from calcsheet.solvers.load_records import LoadReading, first_loading
from calcsheet.solvers.rit.settlement_law import Response, SettlementLaw

COMPLIANCE = mm / kN


@dataclass(frozen=True)
class Calibration:
    κ: Variable
    λ: Variable
    _by_settlement: dict[Variable, Variable] = field(default_factory=dict, init=False)

    def applied(self, response: Response) -> Variable:
        """One W* for each W, so that it too prints alike wherever it appears."""
        W, P = response.W, response.P
        return self._by_settlement.setdefault(W, computed("W*", self.κ * W + self.λ * P, mm))


@dataclass(frozen=True)
class Observation:
    response: Response
    measured: Variable


def observations(law: SettlementLaw, record: Sequence[LoadReading], at: Place) -> list[Observation]:
    """The first-loading curve, without readings of zero settlement, against which no relative error exists."""
    readings = [reading for reading in first_loading(record) if reading.settlement.value > 0]
    if not readings:
        raise Refusal(Phrase("errors.no_readings"), at)
    return [Observation(law.at(named("P", r.load, kN)), named("W_m", r.settlement, mm)) for r in readings]


def fitted(test: Sequence[Observation], at: Place) -> Calibration:
    """Non-negative least squares on relative error."""
    from scipy.optimize import nnls

    if len(test) < 2:
        raise Refusal(Phrase("errors.too_few_readings"), at)
    rows = [(seen.response.W.value / seen.measured.value, seen.response.P.value / seen.measured.value) for seen in test]
    # The two columns differ by many orders of magnitude, so each is scaled to its largest entry.
    scales = [max(column) or 1 for column in zip(*rows, strict=True)]
    (κ, λ), _ = nnls([[w / scales[0], p / scales[1]] for w, p in rows], [1.0] * len(rows))
    return Calibration(found("κ", κ / scales[0]), found("λ", λ / scales[1], COMPLIANCE))


def compare_with_test(
    sheet: Sheet, table: str, test: Sequence[Observation], calibration: Calibration | None, **values: object
) -> tuple[Variable, Variable | None]:
    """Prints the table, and returns the mean errors before and after calibration, not yet shown."""
    errors = [computed("δ_i", seen.response.W / seen.measured - 1, percent) for seen in test]
    columns = ["P", "W_m", "W", "δ"]
    rows: list[list[Cell]] = [
        [seen.response.P, seen.measured, seen.response.W, error] for seen, error in zip(test, errors, strict=True)
    ]
    n = named("n_t", quantity(len(test)))
    calibrated_mean = None
    if calibration:
        columns += ["W*", "δ*"]
        calibrated_errors = []
        for row, seen in zip(rows, test, strict=True):
            W = calibration.applied(seen.response)
            calibrated_errors.append(computed("δ*_i", W / seen.measured - 1, percent))
            row += [W, calibrated_errors[-1]]
        calibrated_mean = computed("δ*", total(map(absolute, calibrated_errors)) / n, percent)
    sheet.table(table, columns, rows, footer=None, notes=[Phrase("text.error_defined")], **values)
    return computed("δ", total(map(absolute, errors)) / n, percent), calibrated_mean
