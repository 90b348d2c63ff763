"""A footing in the ground of one borehole: its inputs, its dimensions and its mean pressure."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.ground.site import Site
from calcsheet.project.kinds import Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.footings import Footing
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN_m3, kPa, m, m2
from calcsheet.sheet.variables import named
from calcsheet.solvers.footings.compacted import Compacted, with_compacted
from calcsheet.solvers.ground import BOUNDARY_TOLERANCE, require_depth
from calcsheet.solvers.overburden import OwnStress
from calcsheet.solvers.summation.layers import fill_weight
from calcsheet.solvers.summation.stresses import BASES, LoadedGround, Plan

_PIT_SIDE = Measure(m, 0.1, 1000)


class Pit(Block):
    width: Annotated[Quantity, _PIT_SIDE]
    length: Annotated[Quantity | None, _PIT_SIDE] = None


class OnFooting(Calculation):
    foundation: Annotated[Footing, Link("foundations", ("pad", "strip")), Example("F1")]
    strength_tested: Annotated[bool, Flag()] = False
    length_to_height: Annotated[Quantity | None, Measure(ONE, 0.01, 100)] = None
    floor_load: Annotated[Quantity | None, Measure(kPa, 0, 500)] = None
    pit: Annotated[Pit | None, Nested(Pit)] = None
    compacted: Annotated[Compacted | None, Nested(Compacted)] = None

    def verify(self) -> None:
        if self.pit:
            if self.foundation.length:
                self.pit.need("length")
            if not fits(self.foundation, self.pit):
                raise Refusal(Phrase("errors.pit_too_small"), self.pit)


def fits(footing: Footing, pit: Pit) -> bool:
    inner, outer = (sorted(side.value for side in (own.width, own.length) if side) for own in (footing, pit))
    return not any(needed > dug for needed, dug in zip(inner, outer, strict=False))


@dataclass(frozen=True)
class Base:
    """`d` counts from the graded level and `depth` from the natural ground. A strip's `A` is that of one metre.

    `site` is the column after any compaction.
    """

    given: OnFooting
    site: Site
    own: OwnStress
    depth: float
    plan: Plan
    along_x: Variable
    along_y: Variable
    A: Variable
    d: Variable
    γ_mt: Variable
    q_f: Variable | None
    q: Variable | None
    pit: Plan

    def mean_pressure(self, N: Variable) -> Expr:
        """With the load on the floors (5.6.30)."""
        p = N / self.A + self.γ_mt * self.d
        return p + self.q_f if self.q_f else p

    def under(self, p: Variable) -> LoadedGround:
        return LoadedGround(self.own, self.depth, self.plan, p, self.q, self.pit)


def base_of(sheet: Sheet, given: OnFooting, site: Site) -> Base:
    """Lists the footing's inputs, and prints its area and the surcharge around it."""
    footing = given.foundation
    depth = (
        site.depth_of(footing.base_level)
        if footing.base_level
        else round(footing.need("depth").value - site.new_fill, 9)
    )
    if depth < -BOUNDARY_TOLERANCE:
        raise Refusal(Phrase("errors.base_above_ground", height=quantity(-depth, m)), footing)
    depth = max(depth, 0)
    require_depth(site, depth + 0.01, Phrase("errors.base_of", name=footing.own_name), footing)
    plan = _plan(sheet, footing, "b", "l")
    d = sheet.given("d", footing.depth or quantity(round(depth + site.new_fill, 9), m))
    if cellar := footing.basement:
        floor = quantity(cellar.depth.value + cellar.floor_thickness.value, m)
        if floor.value > d.value:
            raise Refusal(Phrase("errors.floor_below_base", floor=floor, d=d), cellar)
    γ_mt = sheet.given("γ_mt", footing.mean_unit_weight, kN_m3)
    q_f = sheet.given("q_f", given.floor_load, kPa) if given.floor_load else None
    pit = _plan(sheet, given.pit, "b_pit", "l_pit") if given.pit else plan
    if given.compacted:
        site = with_compacted(sheet, site, given.compacted, depth)
    for assumption, applies in (("strip", plan.l is None), ("basement", cellar), ("floor_load", q_f)):
        if applies:
            sheet.assume(assumption)
    l = plan.l or named("l", quantity(1, m), meaning=Phrase("symbols.l.strip"))
    x, y = (l, plan.b) if plan.l and footing.width.value > plan.b.value else (plan.b, l)
    sheet.section("loading")
    A = sheet.step("A", plan.b * l, m2)
    surcharge = fill_weight(sheet, site)
    if q_f:
        surcharge = surcharge + q_f if surcharge else q_f
    q = sheet.step("q", surcharge, kPa, BASES.clause("5.6.39")) if surcharge else None
    return Base(given, site, OwnStress(site), depth, plan, x, y, A, d, γ_mt, q_f, q, pit)


def _plan(sheet: Sheet, shape: Footing | Pit, shorter: str, longer: str) -> Plan:
    if shape.length is None:
        return Plan(sheet.given(shorter, shape.width), None)
    b, l = sorted((shape.width, shape.length), key=lambda side: side.value)
    return Plan(sheet.given(shorter, b), sheet.given(longer, l))
