"""What the tables ask of a layer."""

from __future__ import annotations

from calcsheet.project.ground.soils import SANDS, Layer
from calcsheet.project.structures.piles import Pile
from calcsheet.project.survey_tables.soil_names import has_clay_filler
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.variables import named
from calcsheet.solvers.ground import Span

UNTABULATED_SOILS = ("fill", "topsoil", "peat", "rock", "clayey_gravel")
LEAN_UP_TO_PLASTICITY, LEAN_BELOW_VOID_RATIO = 0.04, 0.8


class OutsideTables(Refusal):
    """The input is sound, but the code's tables have no value for it. In a search over lengths this is a gap."""

    def __init__(self, reason: str, at: Layer | None = None, /, **values: object) -> None:
        super().__init__(Phrase(f"outside.{reason}", **values), at)
        self.reason = reason

    @property
    def brief(self) -> Phrase:
        return Phrase(f"outside.{self.reason}.brief")

    def of(self, pile: Pile) -> Refusal:
        """For the pile as it is given. Where no layer is at fault, its length is."""
        return Refusal(self.message, self.place or pile.place_of("length"))


def soil_of(span: Span) -> str:
    """Gravel is read as gravelly sand, unless its filler is clay."""
    if span.layer.soil is None:
        raise Refusal(Phrase("reading.needed", key="soil"), span.layer.place_of("soil"))
    if span.layer.soil == "gravel":
        return "clayey_gravel" if has_clay_filler(span.layer) else "gravelly_sand"
    return span.layer.soil


def is_granular(span: Span) -> bool:
    return span.layer.soil in SANDS or span.layer.soil == "gravel"


def is_sand(span: Span, density: str) -> bool:
    return is_granular(span) and span.layer.density == density


def is_lean(span: Span) -> bool:
    """Note 7 to table 7.2: such sandy loam takes the R and f of medium-dense silty sand."""
    I_p, e = span.layer.plasticity_index, span.layer.void_ratio
    if not (span.layer.soil == "sandy_loam" and I_p and e):
        return False
    return I_p.value <= LEAN_UP_TO_PLASTICITY and e.value < LEAN_BELOW_VOID_RATIO


def liquidity_index(span: Span) -> Variable:
    return named("I_L", span.layer.need("liquidity_index"))
