"""What the sum of toe and shaft does not show: short embedment, weaker soil below, and ground that may drag."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calcsheet.project.site import CLAYEY_SOILS, SANDS
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import m
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.by_tables.formulas import Bearing, toe_resistance
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, cut_between

_DIAMETERS_BELOW_TOE = 5
_THICKEST_HARMLESS_FILL = 1.0
_HARD_CLAY = 0.1


@dataclass(frozen=True)
class Embedment:
    """How far the pile enters its bearing layer, and how far the code wants it to."""

    actual: Quantity
    least: Quantity
    source: Source

    @property
    def is_enough(self) -> bool:
        return self.actual.value >= self.least.value


def embedment(bearing: Bearing) -> Embedment:
    span, pile = bearing.toe.span, bearing.pile
    actual = quantity(max(round(pile.toe_depth - max(bearing.stratum[0].top, pile.head_depth.value), 9), 0), m)
    if not bearing.toe.is_driven:
        return Embedment(actual, quantity(2, m), CODE.clause("7.2.11"))
    soil, I_L = span.layer.soil, span.layer.liquidity_index
    is_hard = soil in ("gravelly_sand", "coarse_sand") or (soil in CLAYEY_SOILS and I_L and I_L.value <= _HARD_CLAY)
    return Embedment(actual, quantity(0.5 if is_hard else 1, m), CODE.clause("8.14"))


def warn_of_ground(sheet: Sheet, bearing: Bearing, installation: str) -> None:
    span, entered = bearing.toe.span, embedment(bearing)
    if not entered.is_enough:
        sheet.warn(
            "embedment-short", label=span.label, actual=entered.actual, least=entered.least, source=entered.source
        )
    if span.layer.soil == "rock":
        sheet.warn("toe-on-rock", label=span.label)
    if installation == "jetted" and not any(own.layer.soil in SANDS for own in _passed(bearing)):
        sheet.warn("jetting-without-sand")
    warn_of_weak_layer(sheet, bearing)
    warn_of_drag(sheet, bearing)


def _passed(bearing: Bearing) -> list[Span]:
    return cut_between(bearing.toe.spans, bearing.pile.head_depth.value, bearing.pile.toe_depth)


def warn_of_drag(sheet: Sheet, bearing: Bearing) -> None:
    """Once in a chapter, though the length that a search finds may be the first to need it."""
    if any(warning.code == "negative-friction" for warning in sheet.warnings):
        return
    passed, L = _passed(bearing), bearing.pile.length
    fill = round(sum(own.thickness.value for own in passed if own.layer.soil == "fill"), 9)
    if peat := [own.label for own in passed if own.layer.soil == "peat"]:
        sheet.warn("negative-friction", "peat", labels=peat, L=L)
    elif fill > _THICKEST_HARMLESS_FILL:
        sheet.warn("negative-friction", "fill", thickness=quantity(fill, m), L=L)


def warn_of_weak_layer(sheet: Sheet, bearing: Bearing) -> None:
    toe = bearing.toe
    reach = round(_DIAMETERS_BELOW_TOE * toe.d.value, 9)
    where = {"L": bearing.pile.length, "reach": quantity(reach, m)}
    for span in cut_between(toe.spans, toe.span.bottom, toe.h.value + reach):
        if span.layer.soil != "rock" and (weakness := _weakness(bearing, span)):
            variant, values = weakness
            gap = quantity(round(span.top - toe.h.value, 9), m)
            sheet.warn("weak-layer-below", variant, label=span.label, gap=gap, **values, **where)
            return
    if toe.spans[-1].bottom < toe.h.value + reach - BOUNDARY_TOLERANCE:
        gap = quantity(round(toe.spans[-1].bottom - toe.h.value, 9), m)
        sheet.warn("weak-layer-below", "profile_ends", gap=gap, **where)


def _weakness(bearing: Bearing, span: Span) -> tuple[str, dict[str, object]] | None:
    """Judged by the R that the layer would give to the same toe standing on its top."""
    try:
        R = toe_resistance(Sheet(), replace(bearing.toe, span=span, h=found("h", span.top, m)))
    except Refusal as refusal:
        is_weak = isinstance(refusal, OutsideTables) and refusal.reason in ("soil", "too_soft")
        return "no_support" if is_weak else "unknown", {}
    return ("weaker", {"R": R, "own": bearing.R}) if R.value < bearing.R.value else None
