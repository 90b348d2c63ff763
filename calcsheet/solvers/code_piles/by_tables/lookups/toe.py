"""Under the toe: R from tables 7.2 and 7.8, and the coefficients of table 7.7."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from calcsheet.project.site import Site
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import minimum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, kPa, m
from calcsheet.solvers.code_piles.by_tables.lookups.soils import UNTABULATED_SOILS, OutsideTables, is_sand, soil_of
from calcsheet.solvers.code_piles.by_tables.overburden import Overburden
from calcsheet.solvers.code_piles.code_tables import Curve, column, look_up, neighbours, numbered_columns, table_rows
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


def tabulated_soil(toe: Toe) -> str:
    span, soil = toe.span, soil_of(toe.span)
    if soil in UNTABULATED_SOILS or is_sand(span, "loose"):
        kind = soil if soil in UNTABULATED_SOILS else "loose_sand"
        raise OutsideTables("soil", span.layer, h=toe.h, label=span.label, soil=Phrase(f"untabulated.{kind}"))
    if not column("7.2", "fine_sand").covers(toe.h.value):
        raise OutsideTables("depth", h=toe.h, label=span.label)
    return soil


def in_clayey_soil(sheet: Sheet, toe: Toe, table: str) -> Variable:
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


def in_sand(sheet: Sheet, toe: Toe, soil: str, symbol: str) -> Variable:
    return sheet.show(column("7.2", soil).at(toe.h, symbol, kPa), CODE.table("7.2"), numbers_only=True)


def driven_in_sand(sheet: Sheet, toe: Toe, soil: str) -> Variable:
    if is_sand(toe.span, "dense"):
        if soil in _DENSE_SAND_INCREASE:
            raised = _DENSE_SAND_INCREASE[soil] * in_sand(sheet, toe, soil, "R_tab")
            lead = Phrase("text.dense_sand")
            return sheet.step("R", minimum(raised, _HIGHEST_IN_DENSE_SAND), kPa, CODE.table("7.2"), lead=lead)
        sheet.say("dense_gravelly_sand")
    return in_sand(sheet, toe, soil, "R")


@cache
def _curves(coefficient: str) -> Mapping[float, Curve]:
    """Against the friction angle, one for each h/d or d. A coefficient with no second argument has one, at 0."""
    return {
        float(row["at"] or 0): Curve({float(angle): float(row[angle]) for angle in row if angle.isdigit()})
        for row in table_rows("7.7")
        if row["coefficient"] == coefficient
    }


def alphas(sheet: Sheet, bearing: Span, h: Variable, d: Variable) -> list[Variable]:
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
        reading = look_up(_curves(f"alpha{index}"), φ, across, f"α_{index}")
        for value in reading.steps:
            sheet.show(value, CODE.table("7.7"), numbers_only=True)
        coefficients.append(reading.value)
    return coefficients
