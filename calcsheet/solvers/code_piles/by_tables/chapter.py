"""The opening and the close of a chapter on capacity. Between them a method prints its own formula for F_d."""

from __future__ import annotations

from collections.abc import Callable

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kPa, m, m2
from calcsheet.sheet.variables import found
from calcsheet.solvers.code_piles.allowable_load import allowable_load
from calcsheet.solvers.code_piles.by_tables.cautions import warn_of_length, warn_of_shaft, warn_of_toe
from calcsheet.solvers.code_piles.by_tables.conditions import doubt_bearing, length_breaches, size_breach
from calcsheet.solvers.code_piles.by_tables.finishing import Outcome, search
from calcsheet.solvers.code_piles.by_tables.forces import Bearing
from calcsheet.solvers.code_piles.by_tables.formulas import PileInGround, Shaft
from calcsheet.solvers.code_piles.by_tables.geometry import base_of, shaft_in_ground
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables, Installed, OnShaft
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.by_tables.presentation.scheme import capacity_scheme
from calcsheet.solvers.code_piles.by_tables.presentation.shaft_tables import show_drag, show_shaft
from calcsheet.solvers.code_piles.pile_conditions import fill_breach, report
from calcsheet.solvers.code_piles.sources import CODE


def introduce(sheet: Sheet, given: OnShaft) -> None:
    sheet.entitle(pile=given.pile.own_name)
    sheet.assume("loading")
    if isinstance(given, Installed):
        way = Phrase(f"installations.{given.installed}")
        is_default = given.pile.type != "rit" and not given.installation
        sheet.fact("installation", Phrase("text.by_default", of=way) if is_default else way)
    if given.installed in ("pilot_hole", "jetted"):
        sheet.assume(given.installed)


def state_depths(sheet: Sheet, shaft: Shaft) -> None:
    """The level from which the tables are entered."""
    site, datum = shaft.site, shaft.datum
    graded = quantity(site.cut or site.new_fill, m)
    rule = datum.rule if datum.rule != "natural" else "cut" if site.cut else "fill"
    sheet.assume(f"datum.{rule}", graded=graded, offset=quantity(abs(datum.height), m), source=CODE.table("7.2"))
    if datum.rule != "bog" and any(span.layer.soil == "fill" for span in shaft.spans[:2]):
        sheet.assume("old_fill")
    if site.new_fill:
        sheet.assume("new_fill")
    sheet.assume("tables")


def toe_and_shaft(
    sheet: Sheet,
    given: ByTables,
    site: Site,
    installation: str,
    pilot_diameter: Quantity | None = None,
    log: Site | None = None,
) -> tuple[PileInGround, Bearing]:
    pile, shaft = given.pile, shaft_in_ground(sheet, given, site, installation, pilot_diameter, log)
    ground = PileInGround(given, shaft, *base_of(sheet, pile, shaft.section))
    try:
        bearing = ground.bearing(sheet)
    except OutsideTables as outside:
        raise outside.of(pile) from None
    if not bearing.is_on_rock:
        _show_embedment(sheet, bearing)
    if given.negative_friction_depth:
        show_drag(sheet, bearing, sheet.given("z_n", given.negative_friction_depth))
    if not bearing.is_on_rock:
        show_shaft(sheet, bearing, ground.formula)
    has_slices = bearing.slices or bearing.dragging
    sheet.scheme("slices" if has_slices else "scheme", capacity_scheme(bearing), pile=pile.own_name)
    return ground, bearing


def _show_embedment(sheet: Sheet, bearing: Bearing) -> None:
    entered, stratum = bearing.embedment, bearing.stratum
    if len(stratum) > 1 and stratum[0].top >= bearing.pile.head_depth.value:
        sheet.say("one_bearing_layer", labels=[span.label for span in stratum], top=quantity(stratum[0].top, m))
    outcome = "embedded" if entered.is_enough else "not_embedded"
    sheet.say(outcome, actual=entered.actual, least=entered.least, source=entered.source)


def close(
    sheet: Sheet, bearing: Bearing, F_d: Variable, capacity: Callable[[Bearing], Variable], structure_class: str | None
) -> Outcome:
    """`F_d` is the capacity that the check uses, and `capacity` gives the same at any other length."""
    ground, pile = bearing.toe.ground, bearing.pile
    given = ground.given
    _state_assumptions(sheet, ground, bearing)
    report(sheet, [*length_breaches(bearing), *size_breach(pile, ground.installation)])
    if not (given.consolidated or given.negative_friction_depth):
        report(sheet, fill_breach(ground.site))
    doubt_bearing(sheet, bearing)
    warn_of_length(sheet, bearing, structure_class)
    warn_of_toe(sheet, bearing)
    warn_of_shaft(sheet, ground.shaft, pile, bearing.slices)
    if bearing.P_n and F_d.value <= 0:
        sheet.warn("drag-exceeds-capacity", P_n=bearing.P_n)

    sheet.result("tip_resistance", bearing.R, kPa, working=True)
    allowance = allowable_load(sheet, given, F_d, structure_class=structure_class)
    if bearing.P_n:
        sheet.result("drag", bearing.P_n, kN)
    sheet.result("tip_capacity", bearing.F_R, kN, working=True)
    sheet.result("shaft_capacity", found("F_f", 0, kN) if bearing.is_on_rock else bearing.F_f, kN, working=True)
    sheet.result("area", bearing.A, m2, working=True)
    sheet.result("perimeter", bearing.u, m, working=True)

    basis = "own" if bearing.has_own_resistance else "rock" if bearing.is_on_rock else "tables"
    about = {"pile": pile.own_name, "L": length_text(pile), "basis": Phrase(f"resting_on.{basis}")}
    sheet.conclude("capacity", F_d=F_d, allowed=allowance.load, **about)
    if bearing.P_n:
        sheet.conclude("drag", P_n=bearing.P_n)
    sheet.compare(pile.own_name, basis_of(F_d, bearing), capacity=F_d, allowable_load=allowance.load)
    return Outcome(ground, capacity, allowance)


def finish(
    sheet: Sheet, ground: PileInGround, bearing: Bearing, F_d: Variable, capacity: Callable[[Bearing], Variable]
) -> None:
    """The whole close, for a method that does not combine boreholes."""
    outcome = close(sheet, bearing, F_d, capacity, None)
    outcome.allowance.conclude(sheet)
    if ground.given.lengths:
        search(sheet, outcome, {None: outcome}, ground.given.lengths)


def _state_assumptions(sheet: Sheet, ground: PileInGround, bearing: Bearing) -> None:
    given, pile = ground.given, bearing.pile
    state_depths(sheet, ground.shaft)
    if pile.type == "bored" and pile.side:
        sheet.assume("square")
    sheet.assume("drag" if bearing.P_n else "consolidated" if given.consolidated else "no_drag")
    if pile.type != "driven" and not bearing.is_on_rock:
        sheet.assume("control_tests")
    sheet.assume("left_out")


def basis_of(F_d: Variable, bearing: Bearing) -> Phrase:
    basis = Phrase("bases.rock" if bearing.is_on_rock else f"bases.{F_d.symbol}")
    return Phrase("bases.own", basis=basis) if bearing.has_own_resistance else basis


def length_text(pile: Pile) -> Phrase:
    if pile.cap_embedment:
        return Phrase("text.with_full_length", L=pile.length, full=quantity(pile.full_length, m))
    return Phrase("text.value", of=pile.length)
