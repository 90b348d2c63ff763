"""The shaft cut into slices, each with its resistance f from table 7.3."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from calcsheet.project.piles import Pile
from calcsheet.project.site import SANDS
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.units import kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.by_tables.lookups.soils import (
    UNTABULATED_SOILS,
    OutsideTables,
    is_sand,
    liquidity_index,
    soil_of,
)
from calcsheet.solvers.code_piles.code_tables import column, look_up, neighbours, numbered_columns
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span, cut_between

_THICKEST_SLICE = 2.0
_BULB_DIAMETERS_WITHOUT_FRICTION = 1.5
_DENSE_SAND_INCREASE = 1.3
_COMPACT_CLAY_INCREASE = 1.15
_COMPACT_BELOW = {"sandy_loam": 0.5, "loam": 0.5, "clay": 0.6}


@dataclass(frozen=True)
class Reading:
    """A column of table 7.3, headed by a sand or a liquidity index, read between the (depth, f) pairs `nodes`."""

    heading: str | float
    nodes: Sequence[tuple[float, float]]
    value: Variable


@dataclass(frozen=True)
class Friction:
    """f and the way to it. `remarks` are keys under `remarks`: the rules and choices that were applied."""

    f: Variable
    remarks: Sequence[str] = ()
    readings: Sequence[Reading] = ()
    steps: Sequence[Variable] = ()
    increase: float = 1


@dataclass(frozen=True)
class Piece:
    """A slice of the shaft, before anything is read for it."""

    span: Span = field(compare=False)
    depths: tuple[float, float]
    above_bulb: bool = False


def pieces(spans: Sequence[Span], pile: Pile) -> Iterator[Piece]:
    bulb = pile.bulb_diameter.value if pile.bulb_diameter else 0
    sand_ends = round(pile.toe_depth - _BULB_DIAMETERS_WITHOUT_FRICTION * bulb, 9)
    for span in cut_between(spans, pile.head_depth.value, pile.toe_depth):
        end = sand_ends if span.bottom > sand_ends and span.layer.soil in SANDS else span.bottom
        yield from (Piece(own, (own.top, own.bottom)) for part in cut_between([span], 0, end) for own in _cut(part))
        yield from (Piece(own, (own.top, own.bottom), True) for own in cut_between([span], end, span.bottom))


def _cut(span: Span) -> Iterator[Span]:
    """From the top down, the remainder last."""
    top = span.top
    while span.bottom - top > _THICKEST_SLICE + BOUNDARY_TOLERANCE:
        bottom = round(top + _THICKEST_SLICE, 9)
        yield replace(span, top=top, bottom=bottom)
        top = bottom
    yield replace(span, top=top)


def _no_friction(remark: str) -> Friction:
    return Friction(found("f_i", 0, kPa), [remark])


def read_friction(piece: Piece, z: Variable) -> Friction:
    span = piece.span
    if piece.above_bulb:
        return _no_friction("above_bulb")
    if own := span.layer.shaft_resistance:
        return Friction(named("f_i", own, kPa), ["own"])
    soil = soil_of(span)
    if soil in UNTABULATED_SOILS:
        return _no_friction(soil)
    if is_sand(span, "loose"):
        return _no_friction("loose_sand")
    if soil not in SANDS and liquidity_index(span).value > max(numbered_columns("7.3")):
        return _no_friction("liquid")
    increase, remarks = _increase(span, soil)
    depths = list(column("7.3", "fine_sand").points)
    if z.value > depths[-1]:
        raise OutsideTables("deep_shaft", span.layer, label=span.label)
    if z.value < depths[0]:
        z, remarks = found("z_i", depths[0], m), [*remarks, "shallow"]
    read = _in_sand if soil in SANDS else _in_clayey_soil
    tabulated = read(span, z, neighbours(depths, z.value), "f_i" if increase == 1 else "f_0")
    f = tabulated.f if increase == 1 else computed("f_i", increase * tabulated.f, kPa)
    return replace(tabulated, f=f, remarks=[*tabulated.remarks, *remarks], increase=increase)


def _increase(span: Span, soil: str) -> tuple[float, list[str]]:
    if soil in SANDS:
        return (_DENSE_SAND_INCREASE, ["dense_sand"]) if is_sand(span, "dense") else (1, [])
    if span.layer.void_ratio is None:
        return 1, ["void_ratio_unknown"]
    return (_COMPACT_CLAY_INCREASE, ["compact"]) if span.layer.void_ratio.value < _COMPACT_BELOW[soil] else (1, [])


def _in_sand(span: Span, z: Variable, depths: Sequence[float], symbol: str) -> Friction:
    soil = soil_of(span)
    heading = soil if soil in ("fine_sand", "silty_sand") else "coarse_sand"
    curve = column("7.3", heading)
    f = curve.at(z, symbol, kPa)
    reading = Reading(heading, [(depth, curve.points[depth]) for depth in depths], f)
    return Friction(f, ["gravelly_sand"] if soil == "gravelly_sand" else [], [reading], [f])


def _in_clayey_soil(span: Span, z: Variable, depths: Sequence[float], symbol: str) -> Friction:
    columns, I_L = numbered_columns("7.3"), liquidity_index(span)
    is_stiffer = I_L.value < min(columns)
    f = look_up(columns, z, number(min(columns)) if is_stiffer else I_L, symbol, kPa)
    readings = [
        Reading(heading, [(depth, columns[heading].points[depth]) for depth in depths], value)
        for heading, value in f.parts.items()
    ]
    return Friction(f.value, ["stiff"] if is_stiffer else [], readings, f.steps)
