"""Loads on the piles under a rigid cap, and their checks (СП 24.13330, 7.1.11 to 7.1.13 and 8.13)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link, Name
from calcsheet.project.model import Calculation
from calcsheet.project.structures.combinations import COMBINATIONS, Combination
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import absolute, sqrt
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.sheet.variables import found, named
from calcsheet.solvers.code_piles.allowable_load import (
    CHECK_CLAUSE,
    importance_factor,
    reliability_factor,
    tension_factor,
)
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.code_piles.earlier_capacity import earlier_capacity
from calcsheet.solvers.code_piles.pile_weight import pile_weight
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.pile_groups import chapter
from calcsheet.solvers.pile_groups.layout import Layout, Share, value_of
from calcsheet.solvers.pile_groups.pile_loads import RigidCap
from calcsheet.solvers.pile_groups.spacing import check_spacing
from calcsheet.solvers.pile_groups.tables import combinations_table

_OVERLOAD = 1.2
_EXAMPLE = '[{name: "1", force: 1500 kN, moment_y: 120 kN*m, shear_x: 30 kN}, {name: "2", force: 900 kN}]'


class PileGroup(Calculation):
    foundation: Annotated[PileCap, Link("foundations", ("pile_cap",)), Example("C1")]
    capacity_from: Annotated[str, Name(), Example("pile_capacity")]
    uplift_from: Annotated[str | None, Name()] = None
    combinations: Annotated[tuple[Combination, ...], COMBINATIONS, Example(_EXAMPLE)]
    tied: Annotated[bool, Flag()] = False


@method(PileGroup, CODE)
def pile_group(sheet: Sheet, given: PileGroup, context: Context) -> None:
    cap, pile = given.foundation, given.foundation.pile
    down = earlier_capacity(context, given.capacity_from, given.place_of("capacity_from"), pile)
    up = None
    if given.uplift_from:
        up = earlier_capacity(context, given.uplift_from, given.place_of("uplift_from"), pile, in_tension=True)
    layout = Layout(cap.points)
    shares = [layout.share(own, value_of(cap.cap_weight), value_of(cap.cap_height)) for own in given.combinations]
    chapter.require_buildable(cap, layout, shares)
    chapter.introduce(sheet, cap, given.capacity_from, given.combinations)
    chapter.check_conditions(sheet, shares, given.tied, context.structure_class)

    sheet.section("plan")
    rigid_cap = RigidCap(sheet, cap, layout)
    section = cross_section(sheet, pile)
    weight = pile_weight(sheet, pile, section, sheet.given("L", pile.length))
    W, W_buoyant = weight.W, weight.against_tension(sheet, context.sites if context.written_site else [])

    sheet.section("loads")
    heaviest, lightest = max(shares, key=lambda own: own.most), min(shares, key=lambda own: own.least)
    governing, outermost, overload = _governing(shares, 1.1 * W.value)
    sheared = max(shares, key=lambda own: own.shear)
    combinations_table(sheet, shares, (heaviest, lightest, governing, sheared))
    most, least = heaviest.most_loaded(range(layout.count)), lightest.least_loaded()
    sheet.say("most", number=most + 1, name=heaviest.combination.name)
    N_j = rigid_cap.load(heaviest.combination, most)
    N = N_max = sheet.step("N_max", N_j + 1.1 * W, kN, CHECK_CLAUSE)
    loads = [N_j if j == most else found("N_j", own, kN) for j, own in enumerate(heaviest.loads(layout.offsets))]
    chapter.show_loads(sheet, cap, heaviest, loads)
    if (governing, outermost) != (heaviest, most):
        sheet.say("governing", number=outermost + 1, name=governing.combination.name)
        N = sheet.step("N_p", rigid_cap.load(governing.combination, outermost) + 1.1 * W, kN, CHECK_CLAUSE)
    sheet.say("least", number=least + 1, name=lightest.combination.name)
    N_min = sheet.step("N_min", rigid_cap.load(lightest.combination, least) + 0.9 * W_buoyant, kN, CHECK_CLAUSE)
    sheet.result("max_load", N_max, kN)
    sheet.result("min_load", N_min, kN)
    sheet.result("pile_loads", loads, kN, working=True)
    H = _shear(sheet, sheared.combination, rigid_cap.n)
    sheet.result("shear", H, kN, working=H.value == 0)

    F_d = sheet.given("F_d", down.F_d)
    stricter = max((own.given for own in (down, up) if own), key=lambda own: own.importance_factor.value)
    γ_n = importance_factor(sheet, stricter, context.structure_class)
    γ_cg = reliability_factor(sheet, down.given, N_max.value, is_single=layout.count == 1)
    down_limit = F_d / γ_cg
    allowed = down_limit if overload == 1 else sheet.constant("k_w", overload, note=CHECK_CLAUSE) * F_d / γ_cg
    faults = [] if sheet.check("capacity", γ_n * N <= allowed, CHECK_CLAUSE) else ["overloaded"]
    if not faults and down.at_worst is not None and (γ_n * N).value > allowed.value * down.at_worst / F_d.value:
        sheet.breach("capacity-in-doubt", chapter=ChapterLink(given.capacity_from), F_d=found("F_d", down.at_worst, kN))
    if N_min < 0 and up:
        F_du, γ_cg = sheet.given("F_du", up.F_d), tension_factor(sheet, up.given, layout.count, "γ_c,g,u")
        sheet.assume("anchored")
        if cap.cap_weight:
            sheet.assume("holding_weight")
        faults += [] if sheet.check("uplift", γ_n * absolute(N_min) <= F_du / γ_cg, CHECK_CLAUSE) else ["pulled_out"]
    elif N_min < 0:
        sheet.verdict("uplift", False, Phrase("text.no_uplift", number=least + 1, N=N_min))
        faults.append("uplift_unknown")
    is_injected = getattr(down.given, "installation", None) == "injected"
    is_spaced = layout.count == 1 or check_spacing(sheet, pile, section.width, layout.spacing, is_injected, context)
    sheet.conclude("loads", foundation=cap.own_name, least=N_min, most=N_max)
    carried = "carried" if γ_n * N_max <= down_limit else "carried_with_overload"
    for key in (*(faults or [carried]), *([] if is_spaced else ["too_close"])):
        sheet.conclude(key)


def _governing(shares: Sequence[Share], weight: float) -> tuple[Share, int, float]:
    """The combination and the pile nearest to the limit, and the overload that note 3 to 7.1.11 allows that pile."""
    layout = shares[0].layout
    candidates: list[tuple[float, Share, Sequence[int], float]] = []
    for share in shares:
        overload = _OVERLOAD if share.combination.wind_or_crane and layout.count > 1 else 1
        candidates.append(((share.most + weight) / overload, share, range(layout.count), overload))
        if overload > 1 and layout.inner:
            candidates.append((max(share.loads(layout.inner_corners)) + weight, share, layout.inner, 1))
    _, share, piles, overload = max(candidates, key=lambda candidate: candidate[0])
    return share, share.most_loaded(piles), overload


def _shear(sheet: Sheet, worst: Combination, n: Variable) -> Variable:
    parts = [
        named(name, own, kN) for name, own in (("Q_x", worst.shear_x), ("Q_y", worst.shear_y)) if own and own.value
    ]
    if not parts:
        return found("H", 0, kN)
    resultant: Expr = sqrt(parts[0] ** 2 + parts[1] ** 2) if len(parts) > 1 else parts[0]
    size = resultant if resultant > 0 else absolute(resultant)
    return sheet.step("H", size / n, kN, CODE.clause("7.1.13"), lead=Phrase("text.shear_in", name=worst.name))
