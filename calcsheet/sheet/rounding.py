"""The calculator rule: each line's printed numbers give its printed result, to one unit of the last digit and 1%."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from math import isclose

from calcsheet.sheet.arithmetic import add
from calcsheet.sheet.digits import ALL_DIGITS, Digits, last_digit
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.items import Check, Table
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, Unit

# Just inside the rule, so that another calculator's own rounding cannot tip a line over it.
_MARGIN = 0.98
_RELATIVE_LIMIT = 0.01
# In a long sum no one term is to blame, and trying each alone would take quadratic time.
_MOST_TRIED_ALONE = 24


def settle_digits(sheets: Iterable[Sheet]) -> None:
    """Lengthen printed values until every line holds. Sheets are settled together, since they share references."""
    listed = list(sheets)
    checks = [check for sheet in listed for check in sheet.checks]
    printed = {variable for sheet in listed for variable in (*sheet.lines(), *_table_cells(sheet))}
    printed.update(ratio for check in checks if (ratio := _utilisation_line(check)))
    # Latest first: a longer operand makes its own, earlier line stricter.
    lines = sorted(printed, key=lambda variable: -variable.age)
    twins = _twins(lines)
    rivals = [pair for sheet in listed for pair in _rivals(sheet)]
    changed = True
    while changed:
        changed = _make_alike(twins)
        for cell, step in rivals:
            changed |= _separate(cell.digits, step.digits, cell.unit)
        for check in checks:
            changed |= _make_evident(check)
        for line in lines:
            changed |= _make_convertible(line) | _make_reproducible(line)


def _table_cells(sheet: Sheet) -> Iterator[Variable]:
    for block in sheet.body:
        if isinstance(block, Table):
            for row in (*block.rows, block.footer or ()):
                yield from (cell for cell in row if isinstance(cell, Variable) and cell.formula)


def _rivals(sheet: Sheet) -> Iterator[tuple[Variable, Variable]]:
    """A table's value and another quantity's step that would print alike, as a capacity just short of the required."""
    steps = {(step.unit, step.digits.printed(step.unit)): step for step in sheet.lines() if step.unit.parts}
    for cell in _table_cells(sheet):
        step = steps.get((cell.unit, cell.digits.printed(cell.unit)))
        if step and step.symbol != cell.symbol and not isclose(step.value, cell.value, rel_tol=1e-9):
            yield cell, step


def _twins(lines: Iterable[Variable]) -> list[list[Digits]]:
    """Results that are one quantity computed twice, as by a step and again by a check or a later chapter."""
    by_value: dict[tuple[float, Unit], list[Digits]] = defaultdict(list)
    for line in lines:
        by_value[line.value, line.unit].append(line.digits)
    return [group for group in by_value.values() if len(group) > 1]


def _make_alike(twins: Iterable[list[Digits]]) -> bool:
    changed = False
    for group in twins:
        longest = max(digits.significant for digits in group)
        for digits in group:
            changed |= digits.significant != longest
            digits.significant = longest
    return changed


def _utilisation_line(check: Check) -> Variable | None:
    if not (check.inequality and check.utilisation):
        return None
    return Variable("", check.utilisation, ONE, "", formula=check.inequality.demand / check.inequality.supply)


def _allowed_miss(printed: Decimal) -> float:
    return _MARGIN * min(last_digit(printed), _RELATIVE_LIMIT * abs(float(printed)))


def _make_convertible(line: Variable) -> bool:
    """`= 9277 m = 9 276 857 mm` does not hold either: the first number must give the second."""
    digits, changed = line.digits, False
    while line.unit.factor != 1 and digits.can_grow:
        converted = digits.printed(line.unit)
        if abs(digits.printed() / line.unit.factor - converted) <= _allowed_miss(converted):
            break
        digits.significant += 1
        changed = True
    return changed


def _make_reproducible(line: Variable) -> bool:
    assert line.formula is not None
    formula, changed = line.formula, False
    printed = line.digits.printed()
    harms: dict[Digits, float] = {}
    while _miss(formula, float(printed)) > _allowed_miss(printed):
        rounded = [variable.digits for variable in formula.variables() if variable.digits.can_grow]
        if not rounded:
            break
        if len(rounded) <= _MOST_TRIED_ALONE:
            harms |= {digits: _harm(formula, digits, rounded) for digits in rounded if digits not in harms}
            rounded = [max(rounded, key=harms.__getitem__)]
        for digits in rounded:
            digits.significant += 1
            harms.pop(digits, None)
        changed = True
    return changed


def _harm(formula: Expr, suspect: Digits, rounded: list[Digits]) -> float:
    """How far the rounding of one operand alone moves the result."""
    lengths = {digits: digits.significant for digits in rounded if digits is not suspect}
    for digits in lengths:
        digits.significant = ALL_DIGITS
    harm = _miss(formula, formula.value)
    for digits, length in lengths.items():
        digits.significant = length
    return harm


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
    left, right = check.inequality.left, check.inequality.right
    changes = [_separate(left.digits, right.digits, unit) for unit in (ONE, left.unit, right.unit)]
    if check.utilisation:
        changes.append(_separate(check.utilisation, Digits.exact(1.0), ONE))
    return any(changes)


def _separate(left: Digits, right: Digits, unit: Unit) -> bool:
    truth, changed = _sign(add(left.value, -right.value)), False
    while _sign(left.printed(unit) - right.printed(unit)) != truth:
        shorter = min(left, right, key=lambda side: side.significant)
        if shorter.significant >= ALL_DIGITS:
            break
        shorter.significant += 1
        changed = True
    return changed


def _sign(value: float | Decimal) -> int:
    return (value > 0) - (value < 0)
