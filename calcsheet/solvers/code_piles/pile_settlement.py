"""Settlement of a single pile in elastic ground (СП 24.13330, clauses 7.4.2 and 7.4.3)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link, Several
from calcsheet.project.model import Calculation
from calcsheet.project.piles import PILE_LOAD, Pile
from calcsheet.project.site import POISSON_RATIO, Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Chart, DimensionLine, Drawing, Label, Line, Series
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, kN, m, mm
from calcsheet.sheet.variables import named
from calcsheet.solvers.charting import level_at, load_settlement_chart, working_point
from calcsheet.solvers.code_piles.pile_settlement_ground import deep_enough, elastic_zones, zone_base
from calcsheet.solvers.code_piles.pile_settlement_law import elastic_law, shaft_of
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import require_pile_in_profile
from calcsheet.solvers.measures import DESIGN_LOAD, SETTLEMENT_LIMIT
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.pile_outline import widest_part
from calcsheet.solvers.settlement import conclude_on_limit, worked_load
from calcsheet.solvers.soil_section import pile_scheme

_Point = tuple[Variable, Variable]


class PileSettlement(Calculation):
    pile: Annotated[Pile, Link("piles"), Example("P3")]
    loads: Annotated[tuple[Quantity, ...], Several(PILE_LOAD), Example("[200 kN, 400 kN, 600 kN]")]
    poisson_ratio: Annotated[Quantity | None, POISSON_RATIO] = None
    extend_last_layer: Annotated[bool, Flag()] = False
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("400 kN")] = None
    settlement_limit: Annotated[Quantity | None, SETTLEMENT_LIMIT, Example("20 mm")] = None

    def verify(self) -> None:
        self.together("design_load", "settlement_limit")
        if not self.design_load and all(load.value == 0 for load in self.loads):
            raise Refusal(Phrase("errors.no_load"), self.place_of("loads"))


@method(PileSettlement, CODE)
def pile_settlement(sheet: Sheet, given: PileSettlement, context: Context) -> None:
    pile, name = given.pile, given.pile.own_name
    require_pile_in_profile(context.site, pile)
    _introduce(sheet, pile)
    site = deep_enough(sheet, context.site, pile, given.extend_last_layer)
    sheet.scheme("scheme", _scheme(site, pile), pile=name)

    sheet.section("ground")
    along, below = elastic_zones(sheet, site, pile, given.poisson_ratio)
    sheet.section("pile")
    law = elastic_law(sheet, shaft_of(sheet, pile), along, below)

    sheet.section("settlement")
    N = worked_load(sheet, "N", given.design_load, given.loads)
    s = sheet.show(law.at(N), law.source)
    loads = [named("N", own, kN) for own in given.loads]
    points = [(N, s) if own.value == N.value else (own, law.at(own)) for own in loads]
    if any(own is not N for own, _ in points):
        sheet.table("settlements", ["N", "s"], points)
    sheet.figure("curve", _chart((N, s), points, given.settlement_limit), pile=name)

    sheet.result("settlement", [own for _, own in points], mm, Phrase("results.settlement", loads=loads))
    if given.design_load:
        sheet.result("design_settlement", s, mm, Phrase("results.design_settlement", load=N))
    sheet.result("shaft_shear_modulus", along.G, MPa)
    sheet.result("toe_shear_modulus", below.G, MPa)
    sheet.conclude("settlement", pile=name, N=N, s=s)
    if given.settlement_limit:
        _check(sheet, s, sheet.given("s_u", given.settlement_limit), law.in_range)
    sheet.compare(name, Phrase("text.basis"), load=N, settlement=s)


def _introduce(sheet: Sheet, pile: Pile) -> None:
    sheet.entitle(pile=pile.own_name)
    sheet.describe("purpose", pile=pile.own_name, source=CODE.clause("7.4.2"))
    for assumption in ("two_layers", "means", "linear", "range"):
        sheet.assume(assumption)
    if pile.bulb_diameter:
        sheet.warn("bulbs-ignored", shaft=pile.width, bulb=pile.bulb_diameter)


def _check(sheet: Sheet, s: Variable, s_u: Variable, in_range: bool) -> None:
    within_limit = sheet.check("settlement", s <= s_u)
    if not in_range:
        sheet.verdict("applicability", False, Phrase("text.not_applicable"))
    conclude_on_limit(sheet, s_u, within_limit, in_range)


def _scheme(site: Site, pile: Pile) -> Drawing:
    section = pile_scheme(site, pile, Phrase("text.design_load_mark"), zone_base(pile))
    head, toe, base = (section.y(depth) for depth in (pile.head_depth.value, pile.toe_depth, zone_base(pile)))
    middle, right = section.width / 2, section.width - 3
    half_length = Phrase("text.value", of=quantity(pile.length.value / 2, m))
    section.drawing.add(
        Line([(0, toe), (section.width, toe)], "axis"),
        DimensionLine((middle, toe), (middle, base), half_length, section.y(widest_part(pile)) / 2 + 4),
    )
    for top, bottom, key in ((head, toe, "text.upper_zone"), (toe, base, "text.lower_zone")):
        label = Label((right - 1.5, (top + bottom) / 2), Phrase(key), "right", backed=True)
        section.drawing.add(DimensionLine((right, top), (right, bottom), ""), label)
    return section.drawing


def _chart(worked: _Point, points: Sequence[_Point], limit: Quantity | None) -> Chart:
    marked, *others = [(N.value, s.to(mm)) for N, s in (worked, *points)]
    series = [Series(Phrase("text.computed"), [(0, 0), max(marked, *others)])]
    if others := [point for point in others if point != marked]:
        series.append(Series(Phrase("text.given_loads"), others, "none", "circle"))
    series.append(working_point(marked))
    levels = [level_at(named("s_u", limit, mm), "y", mm)] if limit else []
    return load_settlement_chart(series, levels)
