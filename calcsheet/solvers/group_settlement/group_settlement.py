"""The settlement of a piled foundation (СП 24.13330, 7.4.1): by mutual influence, or as a block."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.ground.soils import POISSON_RATIO
from calcsheet.project.kinds import Choice, Example, Flag, Link
from calcsheet.project.model import Calculation
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.elastic.zones import deep_enough
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import require_pile_in_profile
from calcsheet.solvers.group_settlement.block import block_settlement
from calcsheet.solvers.group_settlement.influence import influence_settlement
from calcsheet.solvers.group_settlement.plan import Group, group_of
from calcsheet.solvers.method import Context, largest, method
from calcsheet.solvers.settlement import require_settled_fill, warn_above_allowable
from calcsheet.solvers.summation.limits import (
    FOUNDATION_LOAD,
    SettlementLimits,
    check_settlement,
    differential_settlement,
)

_SMALL_UP_TO = 25
_CAPS = {"жёсткий": "rigid", "жесткий": "rigid", "гибкий": "flexible"}
_MODELS = {"куст": "influence", "условный фундамент": "block"}


class _OnCap(Calculation):
    foundation: Annotated[PileCap, Link("foundations", ("pile_cap",)), Example("C1")]
    load: Annotated[Quantity, FOUNDATION_LOAD, Example("1500 kN")]
    cap: Annotated[str, Choice(("rigid", "flexible"), _CAPS)] = "rigid"
    model: Annotated[str | None, Choice(("influence", "block"), _MODELS)] = None
    poisson_ratio: Annotated[Quantity | None, POISSON_RATIO] = None
    extend_last_layer: Annotated[bool, Flag()] = False
    consolidated: Annotated[bool | None, Flag()] = None


class GroupSettlement(SettlementLimits, _OnCap):
    def verify(self) -> None:
        if self.is_block:
            self.refuse_unused("cap", "extend_last_layer", "consolidated", because="model: block")
            if len(self.foundation.points) == 1:
                raise Refusal(Phrase("errors.lone_block"), self.place_of("model"))

    @property
    def is_block(self) -> bool:
        return self.model == "block" if self.model else len(self.foundation.points) > _SMALL_UP_TO


@method(GroupSettlement, CODE, governing=largest("settlement"), finish=differential_settlement)
def group_settlement(sheet: Sheet, given: GroupSettlement, context: Context) -> Variable:
    site, pile, name = context.site, given.foundation.pile, given.foundation.own_name
    require_pile_in_profile(site, pile)
    group = group_of(given.foundation)
    N, n = sheet.given("N", given.load, kN), sheet.given("n", quantity(len(group.points)))
    _introduce(sheet, given, group)
    if given.is_block:
        s = block_settlement(sheet, site, group, N, given.poisson_ratio, given.settlement_limit)
    else:
        require_settled_fill(sheet, context, pile, given.consolidated)
        site = deep_enough(sheet, site, pile, given.extend_last_layer)
        s = influence_settlement(sheet, site, group, N / n, given.cap == "rigid", given.poisson_ratio)
    warn_above_allowable(sheet, context, pile, [computed("N_m", N / n, kN)])
    sheet.conclude("settlement", name=name, N=N, s=s)
    check_settlement(sheet, s, given, CODE.clause("7.1.16"))
    return s


def _introduce(sheet: Sheet, given: GroupSettlement, group: Group) -> None:
    name, count, model = given.foundation.own_name, len(group.points), "block" if given.is_block else "influence"
    sheet.entitle(name=name)
    sheet.describe(f"purpose.{model}", name=name, pile=group.pile.own_name, source=CODE)
    sheet.assume("central_load")
    if group.pile.bulb_diameter:
        sheet.warn("bulbs-ignored", shaft=group.pile.width, bulb=group.pile.bulb_diameter)
    if given.is_block and count <= _SMALL_UP_TO:
        sheet.warn("small-block", count=count)
    if not given.is_block and count > _SMALL_UP_TO:
        sheet.breach("large-group", count=count)
