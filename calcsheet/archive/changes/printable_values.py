"""Recorded values as things that `Wording` can print, for the terminal and the chapter of changes alike."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from calcsheet.archive.changes.input_changes import Change
from calcsheet.archive.record.values import is_amount, is_default, mark_of, unit_named
from calcsheet.sheet.digits import USUAL_DIGITS, Digits, without_padding
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.sheet.quantity import Quantity

TOPIC = "changes"
_MOST_DIGITS = 9
_UTILISATION_DIGITS = 3


def told_sides(group: str, change: Change) -> tuple[Text, Text]:
    if group in ("results", "utilisations"):
        return told_results(change)
    if change.address[:2] == ("site", "boreholes") and "given" in (change.old, change.new):
        old, new = (Phrase("choices.given" if side else "values.absent") for side in (change.old, change.new))
        return old, new
    tell = told_verdict if group == "verdicts" else told_input
    return tell(change.old), tell(change.new)


def told_input(leaf: Any) -> Text:
    """As it was typed: an input is never rounded."""
    if leaf is None:
        return Phrase("values.absent")
    if is_default(leaf):
        return Phrase("values.default", of=_measure(leaf) if is_amount(leaf) else str(leaf.get("value")))
    if is_amount(leaf):
        return Phrase(f"origins.{mark_of(leaf) or 'given'}.value", of=_measure(leaf))
    return UserText(leaf["ru"], leaf["en"]) if isinstance(leaf, dict) else str(leaf)


def told_results(change: Change) -> tuple[Text, Text]:
    """The old and the new result, with as many digits as it takes to see them differ and to check the per cent."""
    digits = USUAL_DIGITS
    while digits < _MOST_DIGITS and not _shows_change(change, digits):
        digits += 1
    return _result(change.old, digits), _result(change.new, digits)


def told_verdict(check: dict[str, Any] | None) -> Text:
    if check is None:
        return Phrase("values.absent")
    verdict = Phrase("values.satisfied" if check["ok"] else "values.not_satisfied")
    if check["utilisation"] is None:
        return verdict
    return Phrase("values.verdict", verdict=verdict, utilisation=evident_utilisation(check["utilisation"]))


def told_percent(change: Change) -> Text:
    """To one decimal place, or to two digits if it is smaller than that."""
    percent = change.percent
    if not percent:
        return ""
    number = Decimal(f"{percent:.1f}") if abs(percent) >= 1 else Decimal(f"{percent:.2g}")
    return Phrase("values.rise" if percent > 0 else "values.fall", percent=number)


def evident_utilisation(utilisation: float) -> Digits:
    """With enough digits to show on which side of 1 it is."""
    digits = Digits(utilisation, _UTILISATION_DIGITS)
    while digits.printed() == 1 and digits.can_grow:
        digits.significant += 1
    return digits


def _shows_change(change: Change, digits: int) -> bool:
    if not change.percent:
        return True
    old, new = (side | {"value": float(_rounded(side["value"], digits))} for side in (change.old, change.new))
    from_printed = Change(change.address, old, new).percent or 0
    return abs(from_printed - change.percent) <= min(0.05, abs(change.percent) / 200)


def _result(result: dict[str, Any] | None, digits: int) -> Text:
    if result is None:
        return Phrase("values.absent")
    values = result["value"] if isinstance(result["value"], list) else [result["value"]]
    told = [Phrase("values.null") if own is None else _measure(result, _rounded(own, digits)) for own in values]
    return Phrase("values.list", of=told)


def _rounded(value: float, digits: int) -> Decimal:
    return Digits(float(value), digits).printed()


def _measure(amount: dict[str, Any], number: Decimal | None = None) -> Quantity | Phrase:
    number = without_padding(Decimal(repr(amount["value"]))) if number is None else number
    name = str(amount.get("unit", ""))
    unit = unit_named(name)
    return Quantity(number, unit) if unit else Phrase("values.in_unit", number=number, unit=name)
