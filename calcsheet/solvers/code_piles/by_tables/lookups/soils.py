"""What the tables ask of a layer."""

from __future__ import annotations

from calcsheet.project.site import SANDS, Layer
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.variables import named
from calcsheet.solvers.ground import Span

UNTABULATED_SOILS = ("fill", "peat", "rock")


class OutsideTables(Refusal):
    """The input is sound, but the code's tables have no value for it. In a search over lengths this is a gap."""

    def __init__(self, reason: str, at: Layer | None = None, /, **values: object) -> None:
        super().__init__(Phrase(f"outside.{reason}", **values), at)
        self.reason = reason


def soil_of(span: Span) -> str:
    if span.layer.soil is None:
        raise Refusal(Phrase("reading.needed", key="soil"), span.layer)
    return span.layer.soil


def is_sand(span: Span, density: str) -> bool:
    return span.layer.soil in SANDS and span.layer.density == density


def liquidity_index(span: Span) -> Variable:
    return named("I_L", span.layer.need("liquidity_index"))
