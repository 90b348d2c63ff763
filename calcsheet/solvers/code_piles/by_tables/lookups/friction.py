"""The resistance f of a slice of the shaft, from table 7.3."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcsheet.project.ground.soils import SANDS
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kPa, m
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.by_tables.lookups.depths import DEEPEST_IN_LOESS
from calcsheet.solvers.code_piles.by_tables.lookups.soils import (
    UNTABULATED_SOILS,
    OutsideTables,
    is_lean,
    is_sand,
    liquidity_index,
    soil_of,
)
from calcsheet.solvers.code_piles.code_tables import column, look_up, neighbours, numbered_columns
from calcsheet.solvers.code_piles.pile_conditions import DRAG_OF_PEAT
from calcsheet.solvers.ground import Span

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
    z: Variable | None = None
    """The depth at which loess is read, in place of the slice's own."""


def _no_friction(remark: str) -> Friction:
    return Friction(found("f_i", 0, kPa), [remark])


def read_friction(span: Span, z: Variable, role: str, is_driven: bool) -> Friction:
    """Where the table is silent, soil that holds gets 0, and soil that drags the nearest value above."""
    if role == "above_bulb":
        return _no_friction("above_bulb")
    if own := span.layer.shaft_resistance:
        return Friction(named("f_i", own, kPa), ["own"])
    soil, drags = "silty_sand" if is_lean(span) else soil_of(span), role == "drags"
    if drags and soil == "peat":
        return Friction(found("f_i", DRAG_OF_PEAT.value, kPa), ["dragging_peat"])
    if drags and soil in ("fill", "topsoil", "clayey_gravel"):
        raise Refusal(Phrase("errors.fill_friction", label=span.label), span.layer)
    if soil in UNTABULATED_SOILS:
        return _no_friction(soil)
    increase, remarks = _increase(span, soil)
    is_liquid = soil not in SANDS and liquidity_index(span).value > max(numbered_columns("7.3"))
    if is_liquid or is_sand(span, "loose"):
        if not drags:
            return _no_friction("liquid" if is_liquid else "loose_sand")
        remarks.append("dragging_liquid" if is_liquid else "dragging_loose")
    in_loess = None
    if span.layer.loess and is_driven and not drags and z.value > DEEPEST_IN_LOESS:
        z = in_loess = found("z_i", DEEPEST_IN_LOESS, m)
        remarks.append("loess")
    depths = list(column("7.3", "fine_sand").points)
    if z.value > depths[-1]:
        raise OutsideTables("deep_shaft", span.layer, label=span.label)
    if z.value < depths[0]:
        z, remarks = found("z_i", depths[0], m), [*remarks, "shallow"]
    rows, symbol = neighbours(depths, z.value), "f_i" if increase == 1 else "f_0"
    tabulated = _in_sand(soil, z, rows, symbol) if soil in SANDS else _in_clayey_soil(span, z, rows, symbol)
    f = tabulated.f if increase == 1 else computed("f_i", increase * tabulated.f, kPa)
    return replace(tabulated, f=f, remarks=[*tabulated.remarks, *remarks], increase=increase, z=in_loess)


def _increase(span: Span, soil: str) -> tuple[float, list[str]]:
    """With the remarks on how the soil is read."""
    if is_lean(span):
        return 1, ["lean"]
    if soil in SANDS:
        read_as = ["gravel" if span.layer.soil == "gravel" else soil] if soil == "gravelly_sand" else []
        return (_DENSE_SAND_INCREASE, [*read_as, "dense_sand"]) if is_sand(span, "dense") else (1, read_as)
    if span.layer.void_ratio is None:
        return 1, ["void_ratio_unknown"]
    return (_COMPACT_CLAY_INCREASE, ["compact"]) if span.layer.void_ratio.value < _COMPACT_BELOW[soil] else (1, [])


def _in_sand(soil: str, z: Variable, depths: Sequence[float], symbol: str) -> Friction:
    heading = soil if soil in ("fine_sand", "silty_sand") else "coarse_sand"
    curve = column("7.3", heading)
    f = curve.at(z, symbol, kPa)
    reading = Reading(heading, [(depth, curve.points[depth]) for depth in depths], f)
    return Friction(f, [], [reading], [f])


def _in_clayey_soil(span: Span, z: Variable, depths: Sequence[float], symbol: str) -> Friction:
    columns, I_L = numbered_columns("7.3"), liquidity_index(span)
    is_stiffer = I_L.value < min(columns)
    within = min(max(I_L.value, min(columns)), max(columns))
    f = look_up(columns, z, I_L if within == I_L.value else number(within), symbol, kPa)
    readings = [
        Reading(heading, [(depth, columns[heading].points[depth]) for depth in depths], value)
        for heading, value in f.parts.items()
    ]
    return Friction(f.value, ["stiff"] if is_stiffer else [], readings, f.steps)
