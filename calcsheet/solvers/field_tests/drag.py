"""Negative friction on a tested pile (СП 24.13330, clause 7.2.30 and the note to 7.3.7). A test cannot show it."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Flag
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import kN, m
from calcsheet.solvers.code_piles.allowable_load import LoadCheck, capacities_of, is_said_to_be_consolidated
from calcsheet.solvers.code_piles.pile_conditions import THICKEST_HARMLESS_FILL
from calcsheet.solvers.measures import DESIGN_LOAD
from calcsheet.solvers.method import Context


class FieldTest(LoadCheck):
    drag: Annotated[Quantity | None, Measure(kN, 0, DESIGN_LOAD.high)] = None
    consolidated: Annotated[bool | None, Flag()] = None

    def verify(self) -> None:
        super().verify()
        if self.consolidated:
            self.refuse_unused("drag", because="consolidated: true")


def lost_to_drag(sheet: Sheet, given: FieldTest, context: Context, pile: Pile | None) -> Variable | None:
    """Prints what the drag takes from a test's result: the soil that will pull the pile down held it up in the test."""
    if given.drag:
        P_n = sheet.given("P_n", given.drag, kN)
        return sheet.step("ΔF", 2 * P_n, kN, EXTENSION, lead=Phrase("text.lost_to_drag"))
    sheet.assume("consolidated" if given.consolidated else "no_drag")
    if not (given.consolidated or _only_feeds_a_series(given, context)):
        _require_no_drag(sheet, context, pile)
    return None


def net_capacity(sheet: Sheet, F_d: Variable, lost: Variable | None) -> Variable:
    if not lost:
        return F_d
    net = sheet.step("F′_d", F_d - lost, kN, EXTENSION)
    sheet.result("net_capacity", net, kN)
    return net


def conclude_on_drag(sheet: Sheet, lost: Variable | None) -> None:
    if lost:
        sheet.conclude("less_drag", lost=lost)


def _require_no_drag(sheet: Sheet, context: Context, pile: Pile | None) -> None:
    """What the project says elsewhere of this pile, or else of the grading."""
    alike = capacities_of(pile, context) if pile else []
    if dragged := next((own for own in alike if own.has("negative_friction_depth") or own.has("drag")), None):
        sheet.breach("drag-not-counted", "elsewhere", chapter=ChapterLink(dragged.id))
    elif context.written_site and not is_said_to_be_consolidated(alike):
        fill = max(context.written_at(name).new_fill for name in context.boreholes)
        if fill > THICKEST_HARMLESS_FILL:
            sheet.breach("drag-not-counted", "fill", thickness=quantity(fill, m))


def _only_feeds_a_series(given: FieldTest, context: Context) -> bool:
    """The series then answers for the drag."""
    return not given.design_load and any(given.id in tests_in(own) for own in context.planned)


def tests_in(series: Calculation) -> list[str]:
    results: tuple[Quantity, ...] = getattr(series, "results", ()) if series.method == "test_series" else ()
    return [own.reference.calculation for own in results if own.reference]
