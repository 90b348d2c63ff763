"""Bearing capacity of a RIT pile by the paper's formulas (1) and (2)."""

from __future__ import annotations

from functools import partial
from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import total
from calcsheet.sheet.phrase import ChapterLink, Phrase, equation
from calcsheet.sheet.quantity import Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN, m, percent
from calcsheet.sheet.variables import computed, named
from calcsheet.solvers.code_piles.by_tables.chapter import basis_of, close, introduce, toe_and_shaft
from calcsheet.solvers.code_piles.by_tables.finishing import Outcome, over_boreholes
from calcsheet.solvers.code_piles.by_tables.forces import PER_METRE, Bearing, Slice
from calcsheet.solvers.code_piles.by_tables.formulas import less_drag
from calcsheet.solvers.code_piles.by_tables.inputs import FACTOR, ByTables
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.measures import DESIGN_LOAD
from calcsheet.solvers.method import Context, least, method
from calcsheet.solvers.rit.sources import PAPER
from calcsheet.solvers.rit.treated_zones import (
    Compacted,
    TreatedSlice,
    length_within,
    show_treated_shaft,
    treated_zones,
)

_SAME_GROUND = ("pile", "condition_factor", "tip_factor", "shaft_factor", "mean_diameter", "negative_friction_depth")
_REPORTED_GAIN = quantity(30, percent)


class RitCapacity(ByTables):
    pile: Annotated[Pile, Link("piles", ("rit",)), Example("P1")]
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("80 kN")] = None
    technology_factor: Annotated[Quantity, FACTOR] = default(1)
    compaction_ratio: Annotated[Quantity | None, Measure(ONE, 1, 50), Example("2")] = None
    compaction_exponent: Annotated[Quantity | None, Measure(ONE, 0, 2), Example("0.35")] = None
    use_compaction: Annotated[bool, Flag()] = False

    def verify(self) -> None:
        super().verify()
        self.together("compaction_ratio", "compaction_exponent")
        if self.use_compaction and not self.compaction_ratio:
            raise Refusal(Phrase("errors.no_compaction"), self.place_of("use_compaction"))


def _capacity(γ_rit: Variable, bearing: Bearing) -> Variable:
    """Formula (1)."""
    return computed("F_d", less_drag(γ_rit * bearing.γ_c * bearing.resistance, bearing), kN)


class Compaction:
    """Formula (2). It keeps the slices worked out, since most recur from one length of a search to the next."""

    def __init__(self, γ_rit: Variable, k: Variable) -> None:
        self.γ_rit, self.k = γ_rit, k
        self._known: dict[tuple[int, Variable, float], TreatedSlice] = {}

    def of(self, bearing: Bearing) -> Compacted:
        if bearing.is_on_rock:
            return Compacted(bearing.pile, [], bearing.F_R, bearing.F_f, self._sum(bearing.F_R, bearing))
        zones = treated_zones(bearing.pile)
        slices = [
            self._treated(index, piece, length_within(zones, piece.span))
            for index, piece in enumerate(bearing.slices, bearing.first_holding)
            if piece.t.value
        ]
        F_R = computed("F*_R", self.k * bearing.F_R, kN)
        F_f = computed("F*_f", bearing.u * total((piece.t for piece in slices), PER_METRE), kN)
        return Compacted(bearing.pile, slices, F_R, F_f, self._sum(F_R + F_f, bearing))

    def _sum(self, resistance: Expr, bearing: Bearing) -> Variable:
        return computed("F*_d", less_drag(self.γ_rit * bearing.γ_c * resistance, bearing), kN)

    def _treated(self, index: int, piece: Slice, inside: float) -> TreatedSlice:
        key = index, piece.t, inside
        if key not in self._known:
            l = named("l_i", quantity(inside, m))
            t = computed("t*_i", piece.t * (1 + (self.k - 1) * l / piece.h), PER_METRE)
            self._known[key] = TreatedSlice(index, piece, l, t)
        return self._known[key]


@method(
    RitCapacity, PAPER, CODE, limit_state="I", governing=least("capacity", by="allowable_load"), finish=over_boreholes
)
def rit_capacity(sheet: Sheet, given: RitCapacity, context: Context) -> Outcome:
    sheet.describe("purpose", pile=given.pile.own_name, paper=PAPER, code=CODE)
    introduce(sheet, given)
    earlier = _worked_earlier(given, context)

    _, bearing = toe_and_shaft(Sheet() if earlier else sheet, given, context.site, "rit", log=context.uncut)

    sheet.section("capacity")
    if earlier:
        parts = (bearing.u, bearing.F_R, None if bearing.is_on_rock else bearing.F_f, bearing.γ_c, bearing.P_n)
        sheet.say("worked_earlier", chapter=ChapterLink(earlier), values=[equation(part) for part in parts if part])
    γ_rit = sheet.given("γ_c,rit", given.technology_factor)
    if not given.has("technology_factor"):
        sheet.say("no_technology_factor")
    if γ_rit.value > 1 or given.use_compaction:
        sheet.warn("beyond-code", "compaction" if given.use_compaction else "technology", factor=γ_rit)
    capacity = partial(_capacity, γ_rit)
    F_d = sheet.show(capacity(bearing), PAPER.eq(1))
    sheet.result("capacity", F_d, kN)
    if not (given.compaction_ratio and given.compaction_exponent):
        return close(sheet, bearing, F_d, capacity, context.structure_class)

    sheet.section("compaction")
    ρ, n = sheet.given("ρ", given.compaction_ratio), sheet.given("n", given.compaction_exponent)
    k = sheet.step("k", ρ**n, source=PAPER.eq(2))
    compaction = Compaction(γ_rit, k)
    compacted = compaction.of(bearing)
    if bearing.is_on_rock:
        sheet.say("rock_not_compacted")
    else:
        sheet.show(compacted.F_R, PAPER.eq(2))
        show_treated_shaft(sheet, compacted)
        sheet.show(compacted.F_f)
    F_c = sheet.show(compacted.F_d, PAPER.eq(2))
    sheet.result("compacted_capacity", F_c, kN)
    gain = sheet.step("δ", F_c / F_d - 1, percent) if F_d.value > 0 else None
    sheet.result("gain", gain, percent, working=True)
    if gain and round(gain.value, 9) > _REPORTED_GAIN.value:
        sheet.warn("gain-untested", gain=gain, reported=_REPORTED_GAIN)
    share = Phrase("text.gain", gain=gain) if gain else ""

    sheet.section("allowable_load")
    if given.use_compaction:
        sheet.say("compaction_used")
        outcome = close(sheet, bearing, F_c, lambda other: compaction.of(other).F_d, context.structure_class)
        sheet.conclude("compaction_used", F_d=F_d, gain=share)
        return outcome
    sheet.say("compaction_unused")
    outcome = close(sheet, bearing, F_d, capacity, context.structure_class)
    sheet.conclude("compaction_unused", F_c=F_c, gain=share)
    sheet.compare(given.pile.own_name, basis_of(F_c, bearing), capacity=F_c)
    return outcome


def _worked_earlier(given: RitCapacity, context: Context) -> str | None:
    """The first chapter with the very same toe and shaft, whose pages need not be printed again."""
    for name, solved in context.solved.items():
        other = solved.given if solved and solved.borehole == context.borehole else None
        if isinstance(other, ByTables) and all(getattr(other, key) == getattr(given, key) for key in _SAME_GROUND):
            return name
    return None
