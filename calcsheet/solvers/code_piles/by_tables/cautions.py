"""What the sum of toe and shaft does not show: weaker soil below, ground that may drag, and the engineer's factors."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from calcsheet.project.document import class_name
from calcsheet.project.ground.soils import CLAYEY_SOILS
from calcsheet.project.structures.piles import Pile
from calcsheet.project.survey_tables.soil_names import is_loess_by_name_only
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, kN, kPa, m
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.by_tables.conditions import DIAMETERS_BELOW_TOE
from calcsheet.solvers.code_piles.by_tables.forces import Bearing, Slice
from calcsheet.solvers.code_piles.by_tables.formulas import Shaft
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables, is_granular
from calcsheet.solvers.code_piles.by_tables.lookups.toe import soil_and_depth
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.pile_conditions import (
    THICKEST_HARMLESS_FILL,
    Embedment,
    is_tested,
    peat_breach,
    report,
    toe_breaches,
)
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, cut_between

_STIFF_GROUND, _HIGHEST_END_BEARING = quantity(50, MPa), quantity(20_000, kPa)
_DEEPEST_HEAD_WITHOUT_CUT = 3.0
_CLASSES_TESTED_ON_ROCK = ("КС-2", "КС-3")


def warn_of_shaft(sheet: Sheet, shaft: Shaft, pile: Pile, slices: Sequence[Slice]) -> None:
    """With the defaults that stand in for a description of the soil."""
    passed = _passed(shaft, pile)
    if shaft.installation.name == "jetted" and not any(map(is_granular, passed)):
        (sheet.warn if shaft.installation.own_shaft else sheet.breach)("jetting-without-sand")
    if pile.head_depth.value > _DEEPEST_HEAD_WITHOUT_CUT and not shaft.site.graded_level:
        sheet.warn("deep-head", depth=pile.head_depth, source=CODE.table("7.2"))
    if (own := shaft.installation.own_shaft) and (usual := min(_usual_shaft_factors(shaft, slices), default=None)):
        warn_of_factor(sheet, "shaft_factor", own.value, usual)
    met = cut_between(shaft.spans, pile.top_in_ground, pile.toe_depth + 2 * BOUNDARY_TOLERANCE)
    if any(is_granular(span) and not span.layer.has("density") for span in met):
        sheet.assume("medium_density")
    if any(span.layer.soil in CLAYEY_SOILS for span in met):
        sheet.assume("loess" if any(span.layer.loess for span in met) else "not_loess")
    if named := [span.label for span in met if is_loess_by_name_only(span.layer)]:
        sheet.warn("named-loess", label=named[0])


def _usual_shaft_factors(shaft: Shaft, slices: Sequence[Slice]) -> Iterator[float]:
    usual = replace(shaft.installation, own_shaft=None)
    # Beside the engineer's factor, a pilot hole's size need not be given.
    for piece in slices if usual.name != "pilot_hole" else ():
        if piece.factor:
            with suppress(Refusal):
                yield usual.shaft_factor(piece.span).value.value


def warn_of_factor(sheet: Sheet, key: str, stated: float, usual: float) -> None:
    if stated > usual + 1e-9:
        sheet.warn("factor-above-code", key, stated=stated, usual=float(usual))


def warn_of_toe(sheet: Sheet, bearing: Bearing) -> None:
    ground, span = bearing.toe.ground, bearing.toe.span
    given = ground.given
    if given.condition_factor:
        warn_of_factor(sheet, "condition_factor", bearing.γ_c.value, ground.usual_condition_factor(Sheet(), span))
    if given.tip_factor:
        with suppress(Refusal):
            usual = 1 if bearing.is_on_rock else replace(ground.installation, own_tip=None).tip_factor(span).value.value
            warn_of_factor(sheet, "tip_factor", given.tip_factor.value, usual)


def warn_of_length(sheet: Sheet, bearing: Bearing, structure_class: str | None) -> None:
    """What may differ at the length that a search finds."""
    span = bearing.toe.span
    if bearing.is_on_rock and not is_tested(span.layer):
        about = {"label": span.label, "L": bearing.pile.length, "source": CODE.clause("7.2.3")}
        if structure_class in _CLASSES_TESTED_ON_ROCK:
            sheet.breach("toe-on-rock", "by_class", name=class_name(structure_class), **about)
        else:
            sheet.warn("toe-on-rock", "untested", **about)
    _warn_of_stiff_ground(sheet, bearing)
    warn_of_weak_layer(sheet, bearing)
    if not bearing.toe.ground.given.consolidated:
        warn_of_drag(sheet, bearing)


def _warn_of_stiff_ground(sheet: Sheet, bearing: Bearing) -> None:
    """By clause 6.2 a pile driven to stiff ground has no friction. The code's only figure for it is E_k0 in 7.2.1."""
    toe, E = bearing.toe, bearing.toe.span.layer.modulus
    is_tabulated = toe.installation.is_driven and not toe.span.layer.tip_resistance
    if not (is_tabulated and E and E.value >= _STIFF_GROUND.value):
        return
    R = column("7.2", "gravelly_sand").at(soil_and_depth(Sheet(), toe)[1], "R", kPa).value
    F = found("F_db", min(R * E.value / _STIFF_GROUND.value, _HIGHEST_END_BEARING.value) * bearing.A.value, kN)
    if F.value < bearing.resistance.value:
        sheet.warn("may-be-end-bearing", label=toe.span.label, E=E, F=F, L=bearing.pile.length)


def _passed(shaft: Shaft, pile: Pile) -> list[Span]:
    return cut_between(shaft.spans, pile.top_in_ground, pile.toe_depth)


def warn_of_drag(sheet: Sheet, bearing: Bearing) -> None:
    ground, pile = bearing.toe.ground, bearing.pile
    passed, L = _passed(ground.shaft, pile), pile.length
    holding = cut_between(passed, ground.neutral or 0, pile.toe_depth)
    peat = [span.label for span in holding if span.layer.soil == "peat"]
    fill = round(sum(span.thickness.value for span in passed if span.layer.soil == "fill"), 9)
    if any(peat_breach(ground.site, ground.spans, pile, ground.neutral)):
        return
    if peat and ground.neutral is not None:
        sheet.warn("negative-friction", "peat_below", labels=peat, L=L, source=CODE.clause("7.2.31"))
    elif peat:
        sheet.warn("negative-friction", "peat", labels=peat, L=L)
    elif fill > THICKEST_HARMLESS_FILL and ground.neutral is None:
        sheet.warn("negative-friction", "fill", thickness=quantity(fill, m), L=L)


def warn_of_weak_layer(sheet: Sheet, bearing: Bearing) -> None:
    toe, spans = bearing.toe, bearing.toe.ground.spans
    reach = round(DIAMETERS_BELOW_TOE * toe.d.value, 9)
    where = {"L": bearing.pile.length, "reach": quantity(reach, m)}
    for span in cut_between(spans, toe.span.bottom, toe.h.value + reach):
        if span.layer.soil != "rock" and (weakness := _weakness(bearing, span)):
            variant, values = weakness
            gap = quantity(round(span.top - toe.h.value, 9), m)
            sheet.warn("weak-layer-below", variant, label=span.label, gap=gap, **values, **where)
            return
    if spans[-1].bottom < toe.h.value + reach - BOUNDARY_TOLERANCE:
        gap = quantity(round(spans[-1].bottom - toe.h.value, 9), m)
        sheet.warn("weak-layer-below", "profile_ends", gap=gap, **where)


def _weakness(bearing: Bearing, span: Span) -> tuple[str, dict[str, object]] | None:
    """Judged by the R that the layer would give to the same toe standing on its top."""
    try:
        R = bearing.toe.ground.toe_resistance(Sheet(), replace(bearing.toe, span=span, h=found("h", span.top, m)))
    except Refusal as refusal:
        is_weak = isinstance(refusal, OutsideTables) and refusal.reason in ("soil", "too_soft")
        return "no_support" if is_weak else "unknown", {}
    return ("weaker", {"R": R, "own": bearing.R}) if R.value < bearing.R.value else None


# Kept for programs written against release 0.1.
def embedment(bearing: Bearing) -> Embedment:
    return bearing.embedment


def warn_of_ground(sheet: Sheet, bearing: Bearing, installation: str) -> None:
    report(sheet, toe_breaches(bearing.pile, bearing.toe.span, bearing.embedment))
    warn_of_length(sheet, bearing, None)
    warn_of_shaft(sheet, bearing.toe.ground.shaft, bearing.pile, bearing.slices)
