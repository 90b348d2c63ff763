"""Fits W* = κ·W + λ·P to a load test, and sets computed settlements beside measured ones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import absolute, total
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm, percent
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.load_records import LoadReading, first_loading
from calcsheet.solvers.rit.settlement_law import Response, SettlementLaw

COMPLIANCE = mm / kN
_LEAST_ANGLE = 1e-12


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
    if len(test) < 2:
        raise Refusal(Phrase("errors.too_few_readings"), at)
    rows = [(seen.response.W.value / seen.measured.value, seen.response.P.value / seen.measured.value) for seen in test]
    # The two columns differ by many orders of magnitude, so each is scaled to its largest entry.
    scales = [max(column) or 1 for column in zip(*rows, strict=True)]
    κ, λ = _nearest_to_one([(w / scales[0], p / scales[1]) for w, p in rows])
    return Calibration(found("κ", κ / scales[0]), found("λ", λ / scales[1], COMPLIANCE))


def _nearest_to_one(rows: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Of two factors, both are free or one is nil. SciPy's `nnls` gives the same, but takes half a second to import."""
    a, b = zip(*rows, strict=True)
    fits = [(_share(a), 0.0), (0.0, _share(b))]
    # Gram and Schmidt: what is left of b at right angles to a. If nothing is, one factor does the work of both.
    along = _share(a, b)
    across = [p - along * w for w, p in rows]
    if math.hypot(*across) > _LEAST_ANGLE * math.hypot(*b):
        second = _share(across, [1 - fits[0][0] * w for w in a])
        fits.append((fits[0][0] - along * second, second))
    possible = (fit for fit in fits if min(fit) >= 0)
    return min(possible, key=lambda fit: math.hypot(*(fit[0] * w + fit[1] * p - 1 for w, p in rows)))


def _share(column: Sequence[float], target: Sequence[float] | None = None) -> float:
    """The multiple of the column that is nearest to the target, which is all ones unless given."""
    products = column if target is None else (own * aim for own, aim in zip(column, target, strict=True))
    return math.fsum(products) / (math.fsum(own * own for own in column) or 1)


def compare_with_test(
    sheet: Sheet, table: str, test: Sequence[Observation], calibration: Calibration | None, **values: object
) -> tuple[Variable, Variable | None]:
    """Prints the table, and returns the mean errors before and after calibration, not yet shown."""
    ratios, error = _against_test(test, [seen.response.W for seen in test], "k_i", "δ")
    columns = ["P", "W_m", "W", "k_i"]
    rows: list[list[Cell]] = [
        [seen.response.P, seen.measured, seen.response.W, ratio] for seen, ratio in zip(test, ratios, strict=True)
    ]
    calibrated_error = None
    if calibration:
        calibrated = [calibration.applied(seen.response) for seen in test]
        ratios, calibrated_error = _against_test(test, calibrated, "k*_i", "δ*")
        columns += ["W*", "k*_i"]
        rows = [[*row, W, ratio] for row, W, ratio in zip(rows, calibrated, ratios, strict=True)]
    sheet.table(table, columns, rows, footer=None, notes=[Phrase("text.ratio_defined")], **values)
    return error, calibrated_error


def _against_test(
    test: Sequence[Observation], settlements: Sequence[Variable], ratio_symbol: str, error_symbol: str
) -> tuple[list[Variable], Variable]:
    """Each settlement over the measured one, and the mean error."""
    # Ratios, not errors: a small error printed to three digits would force needless digits on W.
    ratios = [computed(ratio_symbol, W / seen.measured) for W, seen in zip(settlements, test, strict=True)]
    n = named("n_t", quantity(len(test)))
    return ratios, computed(error_symbol, total(absolute(ratio - 1) for ratio in ratios) / n, percent)
