"""Conditions that the code sets on a pile in the ground, however its capacity is computed.

Their wording is in `pile_conditions.yaml`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import CLAYEY_SOILS, SANDS, Layer
from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import STIFFEST_CONCRETE
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import kPa, m
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, cut_between
from calcsheet.solvers.soil_states import doubt_softness, is_softer_than

SOFTEST_UNDER_TOE = 0.6
THICKEST_HARMLESS_FILL = 1.0
DRAG_OF_PEAT = quantity(5, kPa)  # Clause 7.2.31.
NARROWEST_INJECTED, WIDEST_INJECTED = quantity(0.15, m), quantity(0.35, m)  # Clause 6.5.
_HARD_CLAY = 0.1
_LONGEST_PILE = 40.0
_WIDEST_DRIVEN = 0.8  # Clause 6.3. A wider one is a shell.

_THICKEST_HARMLESS_PEAT, _FILL_THAT_DRAGS_TO_PEAT = 0.3, 2.0
_HALF_A_METRE, _ONE_METRE, _TWO_METRES = quantity(0.5, m), quantity(1, m), quantity(2, m)
_OF_DRIVEN, _OF_BORED = CODE.clause("8.14"), CODE.clause("7.2.11")


@dataclass(frozen=True)
class Breach:
    """A condition that is not met, held apart from the sheet so that a search can reject a length by it."""

    code: str
    variant: str = ""
    values: Mapping[str, object] = field(default_factory=dict)

    @property
    def brief(self) -> Phrase:
        return Phrase(f"faults.{self.code}")


def report(sheet: Sheet, breaches: Iterable[Breach]) -> None:
    for breach in breaches:
        sheet.breach(breach.code, breach.variant, **breach.values)


@dataclass(frozen=True)
class Embedment:
    """How far the pile enters its bearing layer, and how far the code wants it to."""

    actual: Quantity
    least: Quantity
    source: Source

    @property
    def is_enough(self) -> bool:
        return self.actual.value >= self.least.value


def embedment(pile: Pile, stratum: Sequence[Span], as_driven: bool) -> Embedment:
    """`stratum` ends with the toe's layer, as `ground.strata` gives it. Rock needs no embedment."""
    actual = quantity(max(round(pile.toe_depth - max(stratum[0].top, pile.top_in_ground), 9), 0), m)
    soil, I_L = stratum[-1].layer.soil, stratum[-1].layer.liquidity_index
    if soil == "rock":
        return Embedment(actual, quantity(0, m), CODE.clause("7.2.1"))
    if not as_driven:
        return Embedment(actual, _TWO_METRES, _OF_BORED)
    is_hard_clay = soil in CLAYEY_SOILS and I_L and I_L.value <= _HARD_CLAY
    is_hard = is_hard_clay or soil in ("gravel", "gravelly_sand", "coarse_sand")
    return Embedment(actual, _HALF_A_METRE if is_hard else _ONE_METRE, _OF_DRIVEN)


def is_tested(layer: Layer) -> bool:
    """Whether the layer's R comes from static tests, which is what the code asks for beyond its tables."""
    return bool(layer.tip_resistance and layer.tip_resistance.origin == Origin.TESTED)


def toe_breaches(pile: Pile, span: Span, entered: Embedment) -> Iterator[Breach]:
    """Clauses 7.2.5, 7.2.8, 7.2.14, 7.2.15 and 8.14, and note 1 to 7.2.11. `span` is the toe's layer."""
    layer, label = span.layer, span.label
    if not entered.is_enough:
        values = {"label": label, "actual": entered.actual, "least": entered.least, "source": entered.source}
        yield Breach("embedment-short", values=values)
    if is_tested(layer):
        return
    source = CODE.clause("7.2.5" if pile.type == "driven" else "7.2.14")
    if is_softer_than(layer, SOFTEST_UNDER_TOE):
        yield Breach("weak-toe", "soft", {"label": label, "I_L": layer.liquidity_index, "source": source})
    elif layer.soil in SANDS and layer.density == "loose":
        yield Breach("weak-toe", "loose", {"label": label, "source": source if pile.type == "driven" else _OF_DRIVEN})
    elif layer.soil in ("fill", "topsoil", "peat"):
        yield Breach("weak-toe", "unfit", {"label": label, "soil": Phrase(f"soils.{layer.soil}"), "source": _OF_DRIVEN})
    if layer.soil != "rock":
        yield from length_breach(pile)


def doubt_consistency(sheet: Sheet, span: Span) -> None:
    """`span` is the toe's layer, which may be too soft if its I_L is not known."""
    doubt_softness(sheet, span, SOFTEST_UNDER_TOE, "text.toe_consistency_unknown")


def section_breach(pile: Pile) -> Iterator[Breach]:
    """Open piles and shells have rules of their own: clauses 7.2.4 and 7.2.17 to 7.2.20, and row 5 of table 7.4."""
    if pile.type != "driven" or pile.closed_end:
        return
    outline = pile.width.value**2 * (math.pi / 4 if pile.diameter else 1)
    signs = {
        "open": pile.closed_end is False,
        "hollow": pile.area is not None and pile.area.value < 0.99 * outline,
        "steel": pile.modulus.value > STIFFEST_CONCRETE.value,
        "wide": pile.width.value > _WIDEST_DRIVEN + 1e-9,
    }
    if sign := next((name for name, is_shown in signs.items() if is_shown), None):
        yield Breach("section-not-solid", values={"sign": Phrase(f"text.not_solid.{sign}")})


def key_against_solid(pile: Pile) -> str | None:
    """The key by which the shaft may be hollow or of steel, so that its width does not give its section."""
    signs = {
        "area": pile.area is not None,
        "closed_end": pile.closed_end is not None,
        "modulus": pile.modulus.value > STIFFEST_CONCRETE.value,
    }
    return next((key for key, is_shown in signs.items() if is_shown), None)


def peat_breach(site: Site, spans: Sequence[Span], pile: Pile, neutral: float | None) -> Iterator[Breach]:
    """Clause 7.2.31, б and в: under 2 m of fill, all the ground drags down to the base of the lowest peat."""
    if neutral is None or site.new_fill < _FILL_THAT_DRAGS_TO_PEAT:
        return
    peat = [span for span in cut_between(spans, pile.top_in_ground, pile.toe_depth) if span.layer.soil == "peat"]
    if round(sum(span.thickness.value for span in peat), 9) > _THICKEST_HARMLESS_PEAT and neutral < peat[-1].bottom:
        values = {"label": peat[-1].label, "depth": quantity(peat[-1].bottom, m), "source": CODE.clause("7.2.31")}
        yield Breach("drag-above-peat", values=values)


def length_breach(pile: Pile) -> Iterator[Breach]:
    if pile.length.value > _LONGEST_PILE:
        yield Breach("pile-too-long", values={"L": pile.length, "source": CODE.clause("7.2.15")})


def fill_breach(site: Site) -> Iterator[Breach]:
    """Clause 7.2.30, for a calculation that neither computes the drag nor is told that the ground has consolidated."""
    if site.new_fill > THICKEST_HARMLESS_FILL:
        yield Breach("new-fill", values={"thickness": quantity(site.new_fill, m), "source": CODE.clause("7.2.30")})
