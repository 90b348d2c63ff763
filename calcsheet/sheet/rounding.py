"""The calculator rule: each line's printed numbers give its printed result, to one unit of the last digit and 1%."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from decimal import Decimal

from calcsheet.sheet.digits import ALL_DIGITS, Digits, last_digit
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.items import Check, Table
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet

# Just inside the rule, so that another calculator's own rounding cannot tip a line over it.
_MARGIN = 0.98
_RELATIVE_LIMIT = 0.01


def settle_digits(sheets: Iterable[Sheet]) -> None:
    """Lengthen printed values until every line holds. Sheets are settled together, since they share references."""
    listed = list(sheets)
    checks = [check for sheet in listed for check in sheet.checks]
    printed = {variable for sheet in listed for variable in (*sheet.lines(), *_table_cells(sheet))}
    # Latest first: a longer operand makes its own, earlier line stricter.
    lines = sorted(printed, key=lambda variable: -variable.age)
    changed = True
    while changed:
        changed = False
        for check in checks:
            changed |= _make_evident(check)
        for line in lines:
            changed |= _make_reproducible(line)


def _table_cells(sheet: Sheet) -> Iterator[Variable]:
    for block in sheet.body:
        if isinstance(block, Table):
            for row in (*block.rows, block.footer or ()):
                yield from (cell for cell in row if isinstance(cell, Variable) and cell.formula)


def _make_reproducible(line: Variable) -> bool:
    assert line.formula is not None
    formula, changed = line.formula, False
    printed = line.digits.printed()
    allowed = _MARGIN * min(last_digit(printed), _RELATIVE_LIMIT * abs(float(printed)))
    while _miss(formula, float(printed)) > allowed:
        rounded = [variable.digits for variable in formula.variables() if variable.digits.can_grow]
        if not rounded:
            break
        # In a long sum no one term is to blame, and trying each alone would take quadratic time.
        for digits in rounded if len(rounded) > 24 else [_most_harmful(formula, rounded)]:
            digits.significant += 1
        changed = True
    return changed


def _most_harmful(formula: Expr, rounded: list[Digits]) -> Digits:
    """The operand whose rounding alone moves the result furthest."""
    lengths = [digits.significant for digits in rounded]
    for digits in rounded:
        digits.significant = ALL_DIGITS
    harm = []
    for digits, length in zip(rounded, lengths, strict=True):
        digits.significant = length
        harm.append(_miss(formula, formula.value))
        digits.significant = ALL_DIGITS
    for digits, length in zip(rounded, lengths, strict=True):
        digits.significant = length
    return rounded[harm.index(max(harm))]


def _miss(formula: Expr, wanted: float) -> float:
    try:
        return abs(formula.substituted().value - wanted)
    except Refusal:
        # Rounded operands may divide by zero where the true ones do not.
        return float("inf")


def _make_evident(check: Check) -> bool:
    """Print the sides, and the utilisation against 1, long enough to show which is the larger."""
    if not check.inequality:
        return False
    left, right = check.inequality.left.digits, check.inequality.right.digits
    changed = _separate(left, right)
    return _separate(check.utilisation, Digits.exact(1.0)) or changed if check.utilisation else changed


def _separate(left: Digits, right: Digits) -> bool:
    difference = left.value - right.value
    truth = 0 if abs(difference) <= 1e-15 * max(abs(left.value), abs(right.value)) else _sign(difference)
    changed = False
    while _sign(left.printed() - right.printed()) != truth and (left.can_grow or right.can_grow):
        min((side for side in (left, right) if side.can_grow), key=lambda side: side.significant).significant += 1
        changed = True
    return changed


def _sign(value: float | Decimal) -> int:
    return (value > 0) - (value < 0)
