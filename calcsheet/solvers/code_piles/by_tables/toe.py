"""The resistance R of the soil under the toe."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.site import SANDS, Site
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import minimum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kPa, m
from calcsheet.solvers.code_piles.by_tables.bored_in_sand import resistance_by_formula
from calcsheet.solvers.code_piles.by_tables.overburden import Overburden
from calcsheet.solvers.code_piles.by_tables.soils import UNTABULATED_SOILS, OutsideTables, is_sand, soil_of
from calcsheet.solvers.code_piles.code_tables import column, look_up, neighbours, numbered_columns
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span

_DENSE_SAND_INCREASE = {"coarse_sand": 1.6, "medium_sand": 1.6, "fine_sand": 1.75, "silty_sand": 1.75}
_HIGHEST_IN_DENSE_SAND = number(20_000, kPa)


@dataclass(frozen=True)
class Toe:
    """A toe of width `d` at the depth `h`, in the layer `span` of the profile `spans`."""

    site: Site
    spans: Sequence[Span]
    overburden: Overburden
    span: Span
    h: Variable
    d: Variable
    is_driven: bool


def bearing_layer(spans: Sequence[Span], depth: float) -> Span:
    """A toe on a boundary bears on the lower layer."""
    for span in spans:
        if depth < span.bottom - BOUNDARY_TOLERANCE + 1e-9:
            return span
    raise OutsideTables("no_soil", depth=quantity(depth, m), profile=quantity(spans[-1].bottom, m))


def toe_resistance(sheet: Sheet, toe: Toe) -> Variable:
    span = toe.span
    if own := span.layer.tip_resistance:
        sheet.say("own_tip_resistance")
        return sheet.given("R", own, kPa, note=span.note)
    soil = soil_of(span)
    if soil in UNTABULATED_SOILS or is_sand(span, "loose"):
        kind = soil if soil in UNTABULATED_SOILS else "loose_sand"
        raise OutsideTables("soil", span.layer, h=toe.h, label=span.label, soil=Phrase(f"untabulated.{kind}"))
    if not column("7.2", "fine_sand").covers(toe.h.value):
        raise OutsideTables("depth", h=toe.h, label=span.label)
    if soil not in SANDS:
        return _in_clayey_soil(sheet, toe, "7.2" if toe.is_driven else "7.8")
    return _driven_in_sand(sheet, toe, soil) if toe.is_driven else _bored_in_sand(sheet, toe, soil)


def _in_clayey_soil(sheet: Sheet, toe: Toe, table: str) -> Variable:
    layer, label = toe.span.layer, toe.span.label
    I_L = sheet.given("I_L", layer.need("liquidity_index"), note=toe.span.note)
    columns = numbered_columns(table)
    if I_L.value > max(columns):
        raise OutsideTables("too_soft", layer, h=toe.h, label=label, I_L=I_L, table=table)
    if I_L.value < 0:
        sheet.say("hard_clay")
    across = I_L if I_L.value > 0 else number(0)
    headings = neighbours(list(columns), across.value)
    if not all(columns[heading].covers(toe.h.value) for heading in headings):
        raise OutsideTables("empty_cell", layer, h=toe.h, label=label, I_L=I_L, table=table)
    reading = look_up(columns, toe.h, across, "R", kPa)
    for value in reading.steps:
        sheet.show(value, CODE.table(table), numbers_only=True)
    return reading.value


def _sand_from_table(sheet: Sheet, toe: Toe, soil: str, symbol: str) -> Variable:
    return sheet.show(column("7.2", soil).at(toe.h, symbol, kPa), CODE.table("7.2"), numbers_only=True)


def _driven_in_sand(sheet: Sheet, toe: Toe, soil: str) -> Variable:
    if is_sand(toe.span, "dense"):
        if soil in _DENSE_SAND_INCREASE:
            raised = _DENSE_SAND_INCREASE[soil] * _sand_from_table(sheet, toe, soil, "R_tab")
            lead = Phrase("text.dense_sand")
            return sheet.step("R", minimum(raised, _HIGHEST_IN_DENSE_SAND), kPa, CODE.table("7.2"), lead=lead)
        sheet.say("dense_gravelly_sand")
    return _sand_from_table(sheet, toe, soil, "R")


def _bored_in_sand(sheet: Sheet, toe: Toe, soil: str) -> Variable:
    R_f = resistance_by_formula(sheet, toe.overburden, toe.span, toe.h, toe.d)
    if is_sand(toe.span, "dense"):
        sheet.say("cap_not_raised")
    R_tab = _sand_from_table(sheet, toe, soil, "R_tab")
    return sheet.step("R", minimum(R_f, R_tab), kPa, lead=Phrase("text.lesser_resistance"))
