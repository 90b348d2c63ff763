"""What surrounds the formulas of `pile_settlement`: its opening, scheme and chart."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Chart, DimensionLine, Drawing, Label, Line, Series
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m, mm
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.elastic.zones import zone_base
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.drawing.charting import level_at, load_settlement_chart, working_point
from calcsheet.solvers.drawing.pile_outline import widest_part
from calcsheet.solvers.drawing.soil_section import pile_scheme

_Point = tuple[Variable, Variable]


def introduce(sheet: Sheet, pile: Pile) -> None:
    sheet.entitle(pile=pile.own_name)
    sheet.describe("purpose", pile=pile.own_name, source=CODE.clause("7.4.2"))
    for assumption in ("two_layers", "means", "linear", "range"):
        sheet.assume(assumption)
    if pile.bulb_diameter:
        sheet.warn("bulbs-ignored", shaft=pile.width, bulb=pile.bulb_diameter)


def zones_scheme(site: Site, pile: Pile) -> Drawing:
    section = pile_scheme(site, pile, Phrase("text.design_load_mark"), zone_base(pile))
    head, toe, base = (section.y(depth) for depth in (pile.top_in_ground, pile.toe_depth, zone_base(pile)))
    middle, right = section.width / 2, section.width - 3
    half_length = Phrase("text.value", of=quantity(pile.embedded_length / 2, m))
    section.drawing.add(
        Line([(0, toe), (section.width, toe)], "axis"),
        DimensionLine((middle, toe), (middle, base), half_length, section.y(widest_part(pile)) / 2 + 4),
    )
    for top, bottom, key in ((head, toe, "text.upper_zone"), (toe, base, "text.lower_zone")):
        label = Label((right - 1.5, (top + bottom) / 2), Phrase(key), "right", backed=True)
        section.drawing.add(DimensionLine((right, top), (right, bottom), ""), label)
    return section.drawing


def settlement_chart(worked: _Point, points: Sequence[_Point], limit: Quantity | None) -> Chart:
    marked, *others = [(N.value, s.to(mm)) for N, s in (worked, *points)]
    series = [Series(Phrase("text.computed"), [(0, 0), max(marked, *others)])]
    if others := [point for point in others if point != marked]:
        series.append(Series(Phrase("text.given_loads"), others, "none", "circle"))
    series.append(working_point(marked))
    levels = [level_at(named("s_u", limit, mm), "y", mm)] if limit else []
    return load_settlement_chart(series, levels)
