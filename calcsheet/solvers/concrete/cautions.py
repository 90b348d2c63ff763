"""Which sections `pile_strength` can work, what it assumes, and the rules of detailing that it checks."""

from __future__ import annotations

from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import STEELS, Bars
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import mm, percent
from calcsheet.solvers.code_piles.pile_conditions import WIDEST_INJECTED, key_against_solid
from calcsheet.solvers.code_piles.sources import CODE, CONCRETE_CODE
from calcsheet.solvers.concrete.round_section import FEWEST_BARS, STEELS_COVERED
from calcsheet.solvers.concrete.section import Section
from calcsheet.solvers.method import Context

_MOST_SLENDER = 200

# In mm: table 10.1's 40 in the ground, less 5 for a precast member, less the 10 of СП 24's clause 8.19.
_LEAST_COVER = {"driven": 25, "rit": 30, "bored": 40}


def require_reinforcement(pile: Pile) -> tuple[str, Bars]:
    if key := key_against_solid(pile):
        raise Refusal(Phrase("errors.not_solid", key=key), pile.place_of(key))
    if not (pile.concrete and pile.bars):
        raise Refusal(Phrase("errors.no_reinforcement", pile=pile.own_name), pile)
    bars = pile.bars
    if pile.side and bars.count.value % 4:
        raise Refusal(Phrase("errors.uneven_bars", count=bars.count), bars.count)
    if not bars.fit_in(pile.width.value, is_round=pile.diameter is not None):
        raise Refusal(Phrase("errors.bars_do_not_fit", width=pile.width), bars)
    return pile.concrete, bars


def require_bending_formulas(pile: Pile) -> None:
    if pile.diameter and (bars := pile.bars):
        if bars.count.value < FEWEST_BARS:
            raise Refusal(Phrase("errors.few_bars", count=bars.count), bars.count)
        if bars.steel not in STEELS_COVERED:
            raise Refusal(Phrase("errors.strong_steel", steel=bars.steel), bars.place_of("steel"))


def may_be_injected(pile: Pile, context: Context) -> bool:
    """A narrow bored pile may be, unless a calculation of its capacity says how else it is made."""
    alike = (own for own in context.planned if getattr(getattr(own, "pile", None), "own_name", None) == pile.own_name)
    ways = {getattr(own, "installation", None) for own in alike} - {None}
    is_narrow_bored = pile.type == "bored" and pile.width.value <= WIDEST_INJECTED.value
    return pile.type == "rit" or "injected" in ways or (is_narrow_bored and not ways)


def introduce(sheet: Sheet, pile: Pile, bars: Bars, action: str, context: Context) -> None:
    sheet.entitle(action, pile=pile.own_name)
    sheet.describe("purpose", pile=pile.own_name, source=CONCRETE_CODE.clause("8.1"), piles=CODE.clause("7.1.8"))
    sheet.assume("long_term")
    if STEELS[bars.steel].compression < STEELS[bars.steel].tension:
        sheet.assume("short_term_steel")
    if action == "compression" and may_be_injected(pile, context):
        sheet.assume("injected")
    sheet.assume("left_out")


def check_detailing(sheet: Sheet, pile: Pile, section: Section, bars: Bars, λ: Variable | None) -> None:
    if λ and λ > _MOST_SLENDER:
        sheet.breach("too-slender", λ=λ)
    # 10.3.6 for bars round the outline: twice 0.1% up to a slenderness of 17, and twice 0.25% from 87.
    least = 0.2 + 0.3 * min(max((λ.value - 17) / 70, 0), 1) if λ else 0.2
    share = 100 * section.A_tot.value / section.A.value
    if share < least:
        sheet.breach(
            "too-little-steel", share=quantity(f"{share:.3g}", percent), least=quantity(f"{least:.3g}", percent)
        )
    cover = max(quantity(_LEAST_COVER[pile.type], mm), bars.diameter, key=lambda length: length.value)
    if bars.cover.value < cover.value:
        sheet.warn("thin-cover", cover=bars.cover, least=cover)
