"""Typed text to a number: `0,018`, `6 000`, `−0.2`, `1.8e-2`, `1,8·10⁻²`."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_MOST_DIGITS = 40
_LARGEST_EXPONENT = 30
_MINUSES = str.maketrans("−–—‐‑‒﹣－", "--------")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TIMES_TEN = r"[ ]?[·⋅∙•×*xх][ ]?10"
_NUMBER = re.compile(
    rf"""(?P<sign>[+-]?)[ ]?
    (?P<digits>[.,]?[0-9]+(?:[.,'’][0-9]+|[ ][0-9]{{3}}(?![0-9]))*(?:[.,](?![0-9]))?)
    (?:(?:[eEеЕ]|{_TIMES_TEN}(?:\^|\*\*))(?P<exponent>[+-]?[0-9]+)
      |{_TIMES_TEN}\^\((?P<bracketed>[+-]?[0-9]+)\)
      |{_TIMES_TEN}(?P<raised>[⁻⁺]?[⁰¹²³⁴-⁹]+))?""",
    re.VERBOSE,
)
_PLAIN = re.compile(r"[0-9]*(?:[.,][0-9]*)?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?P<gap>[ '’.,])[0-9]{3}(?:(?P=gap)[0-9]{3})*(?:(?!(?P=gap))[.,][0-9]+)?")
_MAYBE_THOUSANDS = re.compile(r"[0-9]*[1-9][0-9]*([.,])[0-9]{3}")


class TypedNumber(NamedTuple):
    """`rest` is what follows the number. `doubtful` is the mark in `1,200` or `1.200`, which may part thousands."""

    number: Decimal
    rest: str
    doubtful: str | None


def split_number(text: str) -> TypedNumber | None:
    """The number with which a text begins."""
    text = " ".join(text.translate(_MINUSES).split())
    found = _NUMBER.match(text)
    if not found:
        return None
    exponent = found["exponent"] or found["bracketed"] or (found["raised"] or "").translate(_SUPERSCRIPTS)
    if len(found["digits"]) > _MOST_DIGITS or len(exponent) > 4:
        raise Refusal(Phrase("reading.absurd_number", text=brief(text)))
    digits = _ungrouped(found["digits"])
    if digits is None:
        return None
    number = Decimal(f"{found['sign']}{digits}e{exponent or 0}")
    if abs(number.adjusted()) > _LARGEST_EXPONENT:
        raise Refusal(Phrase("reading.absurd_number", text=brief(text)))
    doubt = None if exponent else _MAYBE_THOUSANDS.fullmatch(found["digits"])
    number = Decimal(f"{number:f}") if exponent else number
    return TypedNumber(number if number else abs(number), text[found.end() :].strip(), doubt[1] if doubt else None)


def both_readings(number: Decimal) -> Phrase:
    """What to say of `1,200`."""
    typed = f"{number:f}"
    return Phrase(
        "reading.ambiguous_number",
        thousands=typed.replace(".", ""),
        point=f"{number.normalize():f}",
        comma=(typed[:-1] if typed.endswith("0") else typed + "0").replace(".", ","),
    )


def _ungrouped(digits: str) -> str | None:
    if _PLAIN.fullmatch(digits):
        return digits.replace(",", ".")
    grouped = _GROUPED.fullmatch(digits)
    return digits.replace(grouped["gap"], "").replace(",", ".") if grouped else None
