"""Typed text to a quantity: `0,018 МПа`, `700 mm (assumed)`, `23°30′`, `$capacity.capacity`."""

from __future__ import annotations

import re
from decimal import Decimal

from calcsheet.project.parsing.nodes import Cell
from calcsheet.project.typed.numbers import TypedNumber, both_readings, split_number
from calcsheet.project.typed.suggestions import brief, has_cyrillic
from calcsheet.project.typed.unit_names import parse_unit
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, Quantity, Reference
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import ONE

__all__ = ["parse_cell", "parse_quantity", "parse_unit", "split_origin"]

_ORIGINS = {
    "assumed": Origin.ASSUMED,
    "принято": Origin.ASSUMED,
    "illustrative": Origin.ILLUSTRATIVE,
    "условно": Origin.ILLUSTRATIVE,
    "tested": Origin.TESTED,
    "по испытаниям": Origin.TESTED,
    "испытано": Origin.TESTED,
}
_REFERENCE_WITHOUT_SIGN = re.compile(r"[^\W\d][\w-]*\.[a-z]+(?:_[a-z]+)*")
_MINUTES = re.compile(r"[°º˚] ?([0-5]?[0-9]) ?['′’]")
# Excel turns 1.5 into the first of May.
_DATE_FROM_EXCEL = re.compile(
    r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}(?: [0-9:]+)?|[0-9]{1,2}[-.]{month}|{month}[-.][0-9]{2}".replace(
        "{month}", "(?:янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
    ),
    re.IGNORECASE,
)


def parse_quantity(text: str, place: Place | None = None, span: Phrase | None = None) -> Quantity:
    """`span` is the input's range, which shows better than any example what to write in place of a word."""
    text = text.strip()
    if text.startswith("$"):
        return Quantity(Decimal(0), ONE, Origin.REFERENCE, place, reference=_reference(text))
    if _REFERENCE_WITHOUT_SIGN.fullmatch(text):
        raise Refusal(Phrase("reading.bad_reference", text=brief(text)))
    text, origin = split_origin(text)
    typed = _number_in(text, "reading.not_a_measure", range=span) if span else _number_in(text, "reading.not_a_number")
    unit = parse_unit(typed.rest)
    if typed.doubtful == "," and not has_cyrillic(typed.rest):
        raise Refusal(both_readings(typed.number))
    return Quantity(typed.number, unit, origin, place)


def parse_cell(cell: Cell) -> Quantity:
    """A table's cell, whose unit is its own or else its column's."""
    text, origin = split_origin(cell)
    if _DATE_FROM_EXCEL.fullmatch(text):
        raise Refusal(Phrase("reading.table.date_for_number", text=text))
    column = cell.column
    typed = _number_in(text, "reading.table.not_a_number" if column.has_spare_rows else "survey.not_a_number")
    unit = parse_unit(typed.rest) if typed.rest else column.unit
    is_doubtful = typed.doubtful and typed.doubtful in column.doubtful_marks and not cell.is_numeric
    if is_doubtful and not (typed.doubtful == "," and has_cyrillic(typed.rest)):
        raise Refusal(both_readings(typed.number))
    return Quantity(typed.number, unit, column.origin if origin is Origin.GIVEN else origin, cell.place)


def split_origin(text: str) -> tuple[str, Origin]:
    """The text without its closing `(assumed)` or `(illustrative)`, and what that mark says."""
    before, _, mark = text.rpartition("(")
    origin = _ORIGINS.get(mark[:-1].strip().lower()) if mark.endswith(")") else None
    return (before.strip(), origin) if origin else (text, Origin.GIVEN)


def _number_in(text: str, complaint: str, **values: object) -> TypedNumber:
    typed = split_number(text)
    if typed is None:
        raise Refusal(Phrase(complaint, text=brief(text), **values))
    if (minutes := _MINUTES.fullmatch(typed.rest)) and typed.number == int(typed.number):
        fraction = round(Decimal(minutes[1]) / 60, 6).normalize()
        return typed._replace(number=typed.number + fraction.copy_sign(typed.number), rest="deg")
    return typed


def _reference(text: str) -> Reference:
    calculation, _, result = text[1:].rpartition(".")
    if not calculation or not re.fullmatch(r"[^\s()*/+]+", result):
        raise Refusal(Phrase("reading.bad_reference", text=brief(text)))
    return Reference(calculation, result)
