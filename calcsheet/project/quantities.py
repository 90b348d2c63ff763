"""Typed text to a quantity: `0,018 МПа`, `700 mm (assumed)`, `$capacity.capacity`."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import cache

from calcsheet.language.catalogue import entries
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, Quantity, Reference
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import NAMED, ONE, Unit, deg

_ORIGINS = {
    "assumed": Origin.ASSUMED,
    "принято": Origin.ASSUMED,
    "illustrative": Origin.ILLUSTRATIVE,
    "условно": Origin.ILLUSTRATIVE,
}


def parse_quantity(text: str, place: Place | None = None) -> Quantity:
    if reference := re.fullmatch(r"\$(.+)\.([^.]+)", text.strip()):
        return Quantity(Decimal(0), ONE, Origin.REFERENCE, place, reference=Reference(reference[1], reference[2]))
    parts = re.fullmatch(rf"\s*([+-]?\d+(?:[.,]\d+)?)\s*(.*?)\s*(?:\(({'|'.join(_ORIGINS)})\))?\s*", text)
    if not parts:
        raise Refusal(Phrase("reading.not_a_number", text=text))
    return Quantity(
        Decimal(parts[1].replace(",", ".")), parse_unit(parts[2]), _ORIGINS.get(parts[3], Origin.GIVEN), place
    )


def parse_unit(text: str) -> Unit:
    unit = ONE
    for operator, name, power in re.findall(r"(^|[*·/])([^*·/\d²³]+)([\d²³]?)", text):
        if name not in _spellings():
            raise Refusal(Phrase("reading.unknown_unit", text=text))
        factor = _spellings()[name] ** int(power.translate(str.maketrans("²³", "23")) or 1)
        unit = unit / factor if operator == "/" else unit * factor
    return unit


@cache
def _spellings() -> dict[str, Unit]:
    words = entries("common")
    return {"°": deg, **NAMED, **{words[f"units.{name}"]["ru"]: unit for name, unit in NAMED.items()}}
