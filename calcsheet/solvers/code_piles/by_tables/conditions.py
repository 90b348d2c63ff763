"""Where a pile falls outside what the tables assume, and the missing data that could put it there."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from calcsheet.project.ground.soils import CLAYEY_SOILS
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, m, percent
from calcsheet.solvers.code_piles.by_tables.forces import Bearing, Slice
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Installation
from calcsheet.solvers.code_piles.by_tables.lookups.soils import (
    LEAN_BELOW_VOID_RATIO,
    LEAN_UP_TO_PLASTICITY,
    is_granular,
)
from calcsheet.solvers.code_piles.by_tables.slicing import sand_friction_ends
from calcsheet.solvers.code_piles.pile_conditions import (
    NARROWEST_INJECTED,
    WIDEST_INJECTED,
    Breach,
    doubt_consistency,
    is_tested,
    peat_breach,
    section_breach,
    toe_breaches,
)
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, cut_between
from calcsheet.solvers.soil_states import measured_packing

DIAMETERS_BELOW_TOE = 5
_LEAST_IN_GROUND = quantity(3, m)

_PACKINGS = ("loose", "medium", "dense")
# Silty sand shares its column of table 7.3 with I_L = 0.4, and that of table 7.2 with I_L = 0.5.
_LIKE_SILTY_SAND_IN_F, _LIKE_SILTY_SAND_IN_R = 0.4, 0.5
_LEAN = {"plasticity_index": quantity(3, percent), "void_ratio": quantity(0.7, ONE)}
_COMPACT = {"void_ratio": quantity(0.45, ONE)}


def length_breaches(bearing: Bearing) -> Iterator[Breach]:
    """Those that another length may mend."""
    pile, toe = bearing.pile, bearing.toe
    yield from toe_breaches(pile, toe.span, bearing.embedment)
    if toe.ground.neutral is not None and toe.ground.neutral >= pile.toe_depth and not bearing.is_on_rock:
        yield Breach("toe-in-settling-ground", values={"source": CODE.clause("8.14")})
    yield from peat_breach(toe.ground.site, toe.ground.spans, pile, toe.ground.neutral)
    if bearing.is_on_rock and not is_tested(toe.span.layer):
        yield from _seam_breach(bearing)
    if bearing.is_on_rock or toe.span.layer.tip_resistance:
        return
    if toe.is_above_tables:
        depth = quantity(round(toe.h.value + toe.datum.height, 9), m)
        yield Breach("above-tables", values={"depth": depth, "source": CODE.table("7.2")})
    if pile.embedded_length < _LEAST_IN_GROUND.value and (toe.installation.displaces or is_granular(toe.span)):
        values = {"L": quantity(pile.embedded_length, m), "least": _LEAST_IN_GROUND, "source": CODE.table("7.2")}
        yield Breach("pile-too-short", values=values)


def _seam_breach(bearing: Bearing) -> Iterator[Breach]:
    """Formulas 7.7 and 7.8 are for rock with no weak seams. How deep a seam matters is our choice."""
    toe, depth = bearing.toe, bearing.pile.toe_depth
    below = cut_between(toe.ground.spans, toe.span.bottom, depth + DIAMETERS_BELOW_TOE * toe.d.value)
    if seam := next((span for span in below if span.layer.soil != "rock"), None):
        gap = quantity(round(seam.top - depth, 9), m)
        yield Breach("seam-in-rock", values={"label": seam.label, "gap": gap, "source": CODE.clause("7.2.3")})


def size_breach(pile: Pile, installation: Installation) -> Iterator[Breach]:
    yield from section_breach(pile)
    is_injected = installation.name in ("injected", "rit")
    if is_injected and not NARROWEST_INJECTED.value <= pile.width.value <= WIDEST_INJECTED.value:
        limits = {"least": NARROWEST_INJECTED, "most": WIDEST_INJECTED}
        yield Breach("shaft-size", values={"d": pile.width, "source": CODE.clause("6.5"), **limits})


def doubt_bearing(sheet: Sheet, bearing: Bearing) -> None:
    span = bearing.toe.span
    doubt_packing(sheet, span)
    if not is_tested(span.layer):
        doubt_consistency(sheet, span)
    if bearing.toe.installation.displaces and not span.layer.tip_resistance:
        _doubt_plasticity(sheet, span, _liquidity(span) < _LIKE_SILTY_SAND_IN_R)
    doubt_shaft(sheet, bearing.slices, bearing.pile)
    for span in (piece.span for piece in bearing.dragging if "own" not in piece.friction.remarks):
        # For drag the stronger reading is the worse. A layer that also holds has been doubted the other way.
        doubt_packing(sheet, span, drags=True)
        _doubt_plasticity(sheet, span, _liquidity(span) > _LIKE_SILTY_SAND_IN_F)
        if span.layer.soil in CLAYEY_SOILS and not span.layer.void_ratio:
            _doubt_once(sheet, span, "void_ratio", Phrase("doubts.compact", label=span.label), _COMPACT)


def doubt_shaft(sheet: Sheet, slices: Sequence[Slice], pile: Pile) -> None:
    for piece in slices:
        span = piece.span
        if "own" not in piece.friction.remarks:
            doubt_packing(sheet, span)
            is_stronger = _liquidity(span) < _LIKE_SILTY_SAND_IN_F or piece.friction.increase > 1
            _doubt_plasticity(sheet, span, is_stronger or span.bottom > sand_friction_ends(pile))


def _liquidity(span: Span) -> float:
    return span.layer.liquidity_index.value if span.layer.liquidity_index else 0


def _doubt_plasticity(sheet: Sheet, span: Span, is_lean_worse: bool) -> None:
    """Note 7 to table 7.2."""
    layer = span.layer
    I_p, e = layer.plasticity_index, layer.void_ratio
    is_ruled_out = (I_p and I_p.value > LEAN_UP_TO_PLASTICITY) or (e and e.value >= LEAN_BELOW_VOID_RATIO)
    if layer.soil == "sandy_loam" and is_lean_worse and not is_ruled_out and not (I_p and e):
        missing = {key: value for key, value in _LEAN.items() if getattr(layer, key) is None}
        key = next(iter(missing))
        _doubt_once(sheet, span, key, Phrase(f"doubts.{key}", label=span.label), missing)
    elif layer.soil in ("loam", "clay") and I_p and is_lean_worse and not is_ruled_out:
        lean = {"soil": "sandy_loam", "void_ratio": e or _LEAN["void_ratio"]}
        _doubt_once(sheet, span, "soil", Phrase("doubts.soil", label=span.label), lean)


def doubt_packing(sheet: Sheet, span: Span, drags: bool = False) -> None:
    layer = span.layer
    if not (packing := measured_packing(layer)):
        return
    denser_by = _PACKINGS.index(packing) - _PACKINGS.index(layer.density)
    if (denser_by > 0 and packing == "dense") if drags else denser_by < 0:
        packings = {"taken": Phrase(f"choices.{layer.density}"), "measured": Phrase(f"choices.{packing}")}
        reason = Phrase("doubts.density", label=span.label, e=layer.void_ratio, **packings)
        _doubt_once(sheet, span, "density", reason, {"density": packing})


def _doubt_once(sheet: Sheet, span: Span, key: str, reason: Phrase, worse: Mapping[str, object]) -> None:
    if span.layer.place not in (doubt.layer.place for doubt in sheet.doubts):
        sheet.doubt(span.layer, key, reason, **worse)
