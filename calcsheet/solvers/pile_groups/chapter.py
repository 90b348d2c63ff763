"""What `pile_group` assumes, the conditions that it checks, and its figures in their places."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.document import class_name
from calcsheet.project.rows import notes_of
from calcsheet.project.structures.combinations import Combination
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kNm, m
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.drawing.pile_plan import PilePlan
from calcsheet.solvers.pile_groups.figures import load_scheme
from calcsheet.solvers.pile_groups.layout import TOLERANCE, Layout, Share
from calcsheet.solvers.pile_groups.tables import piles_table


def require_buildable(cap: PileCap, layout: Layout, shares: Sequence[Share]) -> None:
    if layout.spacing < cap.pile.width.value - TOLERANCE:
        message = Phrase("errors.piles_overlap", spacing=quantity(round(layout.spacing, 3), m), width=cap.pile.width)
        raise Refusal(message, cap.place_of("grid" if cap.grid else "positions"))
    if not cap.cap_height and any(own.shear for own in shares):
        raise Refusal(Phrase("errors.no_cap_height"), cap)


def introduce(sheet: Sheet, cap: PileCap, capacity_from: str, combinations: Sequence[Combination]) -> None:
    names = {"foundation": cap.own_name, "pile": cap.pile.own_name}
    sheet.entitle(**names)
    sheet.describe("purpose", source=CODE.clause("7.1.12"), chapter=ChapterLink(capacity_from), **names)
    sheet.assume("rigid_cap")
    sheet.assume("cap_weight" if cap.cap_weight else "no_cap_weight")
    if len(cap.points) > 1 and any(own.wind_or_crane for own in combinations):
        sheet.assume("wind")
    sheet.assume("left_out")
    sheet.assumptions += notes_of(combinations)
    sheet.scheme("signs", load_scheme(cap))
    if any(max(min(own), -max(own)) > cap.pile.width.value for own in zip(*cap.points, strict=True)):
        sheet.warn("origin-outside")


def check_conditions(sheet: Sheet, shares: Sequence[Share], is_tied: bool, structure_class: str | None) -> None:
    worst = max(shares, key=lambda own: own.unbalanced)
    M = found("M", worst.unbalanced, kNm, "")
    if worst.unbalanced and is_tied:
        sheet.assume("tied", M=M)
    elif worst.unbalanced:
        sheet.breach(
            "moment-not-carried", "row" if worst.layout.count > 1 else "lone", M=M, name=worst.combination.name
        )
    if structure_class == "КС-3" and worst.layout.count > 1 and any(own.shear for own in shares):
        sheet.breach("class-three", name=class_name(structure_class))
    if all(own.combination.force.value < 0 for own in shares):
        sheet.warn("all-pulled")


def show_loads(sheet: Sheet, cap: PileCap, share: Share, loads: Sequence[Variable]) -> None:
    """The plan says it all where it is a grid with room for every load."""
    layout, name = share.layout, share.combination.name
    if layout.count == 1:
        return
    plan = PilePlan(layout.points, cap.pile, room=(110, 86), around=[(0, 0)])
    most = share.most_loaded(range(layout.count))
    plan.add_axes()
    plan.add_dimensions()
    plan.add_piles(
        [Phrase("text.plain_load", of=load) for load in loads],
        {most} if plan.has_room else {most, share.least_loaded()},
    )
    sheet.figure("plan", plan.drawing, foundation=cap.own_name, name=name)
    if not (cap.grid and plan.has_room):
        piles_table(sheet, layout, loads, name)
