"""Under the toe: R from tables 7.2 and 7.8, and the coefficients of table 7.7."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import maximum, minimum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import deg, kPa, m
from calcsheet.solvers.code_piles.by_tables.lookups.depths import DEEPEST_IN_LOESS, Datum
from calcsheet.solvers.code_piles.by_tables.lookups.installation import Installation
from calcsheet.solvers.code_piles.by_tables.lookups.soils import (
    UNTABULATED_SOILS,
    OutsideTables,
    is_lean,
    is_sand,
    soil_of,
)
from calcsheet.solvers.code_piles.code_tables import Curve, column, look_up, neighbours, numbered_columns, table_rows
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, Span

if TYPE_CHECKING:
    from calcsheet.solvers.code_piles.by_tables.formulas import PileInGround

_FIRST_ROW = 3.0
_DENSE_SAND_INCREASE = {"coarse_sand": 1.6, "medium_sand": 1.6, "fine_sand": 1.75, "silty_sand": 1.75}
_HIGHEST_IN_DENSE_SAND = number(20_000, kPa)


@dataclass(frozen=True)
class Toe:
    """A toe of width `d` in the layer `span`, at the depth `h` in natural ground."""

    ground: PileInGround
    span: Span
    h: Variable
    d: Variable

    @property
    def site(self) -> Site:
        return self.ground.site

    @property
    def spans(self) -> Sequence[Span]:
        return self.ground.spans

    @property
    def is_driven(self) -> bool:
        return self.installation.is_driven

    @property
    def datum(self) -> Datum:
        return self.ground.shaft.datum

    @property
    def installation(self) -> Installation:
        return self.ground.installation

    @property
    def is_above_tables(self) -> bool:
        return round(self.h.value + self.datum.height, 9) < _FIRST_ROW


def bearing_layer(spans: Sequence[Span], depth: float) -> Span:
    """A toe on a boundary bears on the lower layer."""
    if depth < BOUNDARY_TOLERANCE:
        raise OutsideTables("above_ground")
    index = bisect_right(spans, depth + BOUNDARY_TOLERANCE - 1e-9, key=lambda span: span.bottom)
    if index == len(spans):
        raise OutsideTables("no_soil", depth=quantity(depth, m), profile=quantity(spans[-1].bottom, m))
    return spans[index]


def soil_and_depth(sheet: Sheet, toe: Toe) -> tuple[str, Variable]:
    """The column and the row by which a table of R is entered."""
    span, soil, height = toe.span, soil_of(toe.span), toe.datum.height
    if soil in UNTABULATED_SOILS or is_sand(span, "loose"):
        kind = soil if soil in UNTABULATED_SOILS else "loose_sand"
        raise OutsideTables("soil", span.layer, h=toe.h, label=span.label, soil=Phrase(f"untabulated.{kind}"))
    if span.layer.soil == "gravel":
        sheet.say("gravel_as_sand")
    if toe.installation.displaces and is_lean(span):
        sheet.say("lean_sandy_loam", I_p=span.layer.plasticity_index, e=span.layer.void_ratio)
        soil = "silty_sand"

    depth: Expr = toe.h
    if height:
        Δh = sheet.given("Δh", quantity(abs(height), m), note=Phrase(f"datums.{toe.datum.rule}"))
        depth = toe.h + Δh if height > 0 else toe.h - Δh
    lead = None
    if toe.is_above_tables and round(toe.h.value + toe.datum.without_peat, 9) >= _FIRST_ROW:
        depth, lead = maximum(depth, number(_FIRST_ROW, m)), Phrase("text.first_row")
    elif span.layer.loess and toe.installation.displaces and depth.value > DEEPEST_IN_LOESS:
        depth, lead = minimum(depth, number(DEEPEST_IN_LOESS, m)), Phrase("text.loess_depth")
    z = toe.h if depth is toe.h else sheet.step("h_t", depth, m, lead=lead)
    if not column("7.2", "fine_sand").covers(z.value):
        raise OutsideTables("depth", h=z, label=span.label)
    return soil, z


def in_clayey_soil(sheet: Sheet, toe: Toe, z: Variable) -> Variable:
    layer, label, table = toe.span.layer, toe.span.label, "7.2" if toe.installation.displaces else "7.8"
    I_L = sheet.given("I_L", layer.need("liquidity_index"), note=toe.span.note)
    columns = numbered_columns(table)
    if I_L.value > max(columns):
        raise OutsideTables("too_soft", layer, h=toe.h, label=label, I_L=I_L, table=table)
    if I_L.value < 0:
        sheet.say("hard_clay")
    across = I_L if I_L.value > 0 else number(0)
    if not all(columns[heading].covers(z.value) for heading in neighbours(list(columns), across.value)):
        raise OutsideTables("empty_cell", layer, h=z, label=label, I_L=I_L, table=table)
    reading = look_up(columns, z, across, "R", kPa)
    for value in reading.steps:
        sheet.show(value, CODE.table(table), numbers_only=True)
    return reading.value


def in_sand(sheet: Sheet, soil: str, z: Variable, symbol: str) -> Variable:
    return sheet.show(column("7.2", soil).at(z, symbol, kPa), CODE.table("7.2"), numbers_only=True)


def driven_in_sand(sheet: Sheet, toe: Toe, soil: str, z: Variable) -> Variable:
    if is_sand(toe.span, "dense"):
        if toe.installation.name in ("jetted", "pilot_hole"):
            sheet.say("dense_sand_loosened")
        elif soil not in _DENSE_SAND_INCREASE:
            sheet.say("dense_gravelly_sand")
        else:
            raised = _DENSE_SAND_INCREASE[soil] * in_sand(sheet, soil, z, "R_tab")
            lead = Phrase("text.dense_sand")
            return sheet.step("R", minimum(raised, _HIGHEST_IN_DENSE_SAND), kPa, CODE.table("7.2"), lead=lead)
    return in_sand(sheet, soil, z, "R")


def tip_factor(sheet: Sheet, toe: Toe, formula: Source) -> Variable:
    factor = toe.installation.tip_factor(toe.span)
    if factor.is_least:
        sheet.say("least_tip_factor")
    if stated := factor.value.given:
        return sheet.given("γ_R,R", stated, note=None if toe.installation.own_tip else factor.source or formula)
    return sheet.show(factor.value, factor.source, lead=Phrase("text.tip_factor_between"), numbers_only=True)


@cache
def _curves(coefficient: str) -> Mapping[float, Curve]:
    """Against the friction angle, one for each h/d or d. A coefficient with no second argument has one, at 0."""
    return {
        float(row["at"] or 0): Curve({float(angle): float(row[angle]) for angle in row if angle.isdigit()})
        for row in table_rows("7.7")
        if row["coefficient"] == coefficient
    }


def alphas(sheet: Sheet, toe: Toe) -> list[Variable]:
    bearing, h, d, known = toe.span, toe.h, toe.d, toe.ground.known_alphas
    layer, label = bearing.layer, bearing.label
    φ = sheet.given("φ_I", layer.need("friction_angle"), deg, note=bearing.note)
    if not _curves("alpha1")[0].covers(φ.value):
        raise OutsideTables("friction_angle", layer, φ=φ, label=label)
    λ = sheet.step("λ", h / d)
    deepest, narrowest = max(_curves("alpha3")), min(_curves("alpha4"))
    if round(λ.value, 9) < min(_curves("alpha3")) or d.value > max(_curves("alpha4")):
        raise OutsideTables("too_stubby", h=h, d=d, label=label)
    second_arguments = [
        number(0),
        number(0),
        λ if λ.value < deepest else number(deepest),
        d if d.value > narrowest else number(narrowest, m),
    ]
    edges = []
    if λ.value >= deepest:
        edges.append(Phrase("text.deep_row"))
    if d.value <= narrowest:
        edges.append(Phrase("text.narrow_row"))
    sheet.say("alphas_on_edge" if edges else "alphas", φ=φ, edges=edges)
    coefficients = []
    for index, across in enumerate(second_arguments, 1):
        if (key := (index, φ.value, across.value)) not in known:
            known[key] = look_up(_curves(f"alpha{index}"), φ, across, f"α_{index}")
        reading = known[key]
        for value in reading.steps:
            sheet.show(value, CODE.table("7.7"), numbers_only=True)
        coefficients.append(reading.value)
    return coefficients
