"""The words and tables round the formulas of `pile_lateral`."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.document import class_name
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kNm, m, mm
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.drawing.pile_plan import least_spacing
from calcsheet.solvers.lateral.figures import diagrams
from calcsheet.solvers.lateral.inputs import PileLateral
from calcsheet.solvers.lateral.springs import Response, peak
from calcsheet.solvers.lateral.subgrade import WIDEST_SPACING
from calcsheet.solvers.method import Context


def introduce(sheet: Sheet, given: PileLateral, context: Context) -> None:
    name = given.pile.own_name
    sheet.entitle(pile=name)
    sheet.describe("purpose", pile=name, source=CODE.clause("Б.6"))
    sheet.fact("head", Phrase(f"choices.{given.head}"))
    sheet.assume("springs")
    if not (given.foundation or given.group_factor):
        sheet.assume("single")
        _warn_of_neighbours(sheet, given, context)
    if given.duration_factor.origin == Origin.DEFAULT:
        sheet.assume("least_duration_factor")
    if given.pile.bulb_diameter:
        sheet.assume("no_bulbs")
    sheet.assume("left_out")
    if context.structure_class == "КС-3":
        sheet.breach("class-three", name=class_name(context.structure_class), clause="Б.1")


def _warn_of_neighbours(sheet: Sheet, given: PileLateral, context: Context) -> None:
    """Where the force is a group's, and its piles stand within the spacings of table Б.2."""
    source = context.earlier(given.shear.reference.calculation).given if given.shear.reference else None
    cap = getattr(source, "foundation", None)
    if isinstance(cap, PileCap) and least_spacing(cap.points) <= WIDEST_SPACING * cap.pile.width.value + 1e-9:
        sheet.warn("group-ignored", foundation=cap.own_name, clause="Б.7")


def print_response(sheet: Sheet, response: Response, step: float) -> tuple[Variable, Variable, Variable]:
    """Returns the sizes of the head's displacement and rotation, and of the largest moment."""
    worst = peak(response.M)
    u_p, ψ_p = found("u_p", abs(response.u[0]), mm), found("ψ_p", abs(response.rotation))
    M_max = found("M_max", abs(response.M[worst]), kNm)
    place = Phrase("text.at_depth", z=quantity(round(response.z[worst], 2), m)) if worst else Phrase("text.at_head")
    sheet.say("springs", count=len(response.z) - 2, step=quantity(round(step, 3), m), source=CODE.eq("Б.5"))
    sheet.say("response" if response.rotation else "fixed_response", u=u_p, ψ=ψ_p, M=M_max, place=place)
    sheet.figure("diagrams", diagrams(response))
    return u_p, ψ_p, M_max


def print_balance(sheet: Sheet, response: Response, H: Variable, M: Variable | None, height: Expr, l: Variable) -> None:
    """The forces each way, and their moments about the toe, which stands `height` below the head."""
    (resisting, upper), (pushing, lower) = response.resultant(1), response.resultant(-1)
    R_1, z_1, R_2, z_2 = (
        found("R_1", resisting, kN),
        found("z_1", upper, m),
        found("R_2", pushing, kN),
        found("z_2", lower, m),
    )
    rows: list[list[Cell]] = [[Phrase("text.against"), R_1, z_1], [Phrase("text.along"), R_2, z_2]]
    sheet.table("reactions", ["reactions", "R", "z_R"], rows)
    if M and M.given is None:
        sheet.show(M)
    sheet.step("R", H + R_2, kN)
    turning = H * height + R_2 * (l - z_2)
    sheet.step("M_1", R_1 * (l - z_1), kNm)
    sheet.step("M_2", turning + M if M else turning, kNm)


def conclude(sheet: Sheet, pile: Pile, H: Variable, u_p: Variable, soil_holds: bool, limits: Sequence[bool]) -> None:
    sheet.conclude("displacement", pile=pile.own_name, H=H, u=u_p)
    sheet.conclude("soil_holds" if soil_holds else "soil_yields")
    if limits and (soil_holds or not all(limits)):
        sheet.conclude("within_limits" if all(limits) else "beyond_limits")
